package org.steplink.analyser.samples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.steplink.analyser.samples.AssemblyFile.Occurrence;
import org.steplink.analyser.samples.AssemblyFile.Part;
import org.steplink.analyser.samples.AssemblyFile.Solid;

/** Writes the inputs of {@code benchmark/assemblies} into a folder. */
public final class Programme {
  private static final int PARTS = 100;
  private static final int OCCURRENCES = 10_000;
  private static final int MODELS = 1_000;
  private static final int FAMILY = 10;
  private static final int BODIES = 10;

  private Programme() {}

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    AssemblyFile whole = new AssemblyFile("assembly.stp");
    AssemblyFile top = new AssemblyFile("top.stp");
    Part inOneFile = whole.part("TOP");
    Part inMany = top.part("TOP");
    for (int i = 0; i < PARTS; i++) {
      Part inside = part(whole, i, BODIES);
      Part outside = top.partIn("P" + i, "p" + i + ".stp");
      for (int copy = 0; copy < OCCURRENCES / PARTS; copy++) {
        whole.place(inOneFile, inside, 100 * i, 100 * copy, 0);
        top.place(inMany, outside, 100 * i, 100 * copy, 0);
      }
      AssemblyFile own = new AssemblyFile("p" + i + ".stp");
      part(own, i, BODIES);
      own.writeInto(folder.resolve("parts"));
    }
    whole.writeInto(folder);
    top.writeInto(folder);
    for (int first = 0; first < MODELS; first += FAMILY) {
      family(first, folder.resolve(first < MODELS / 10 ? "first" : "rest"));
    }
  }

  /** Nine parts, and an assembly with a dimension to the first of them. */
  private static void family(int first, Path folder) {
    AssemblyFile file = new AssemblyFile("a" + first + ".stp");
    Part assembly = file.part("A" + first);
    List<Long> tops = new ArrayList<>();
    for (int i = first + 1; i < first + FAMILY; i++) {
      AssemblyFile own = new AssemblyFile("p" + i + ".stp");
      part(own, i, 1);
      own.writeInto(folder);
      Part part = file.partIn("P" + i, "p" + i + ".stp");
      Occurrence occurrence = file.place(assembly, part, 0, 0, 20 * i);
      tops.add(file.through(file.proxy(part, "p" + i + ".stp", "top 0"), occurrence));
    }
    file.distance(assembly, tops.get(0), tops.get(1), 20);
    file.writeInto(folder);
  }

  /** Each body has four faces, two dimensions and a tolerance. */
  private static Part part(AssemblyFile file, int number, int bodies) {
    Part part = file.part("P" + number);
    for (int body = 0; body < bodies; body++) {
      Solid solid = file.cylinder(part, 24 + 6 * body, 20 + 6 * body, 10 + body);
      long top = file.publish("top " + body, file.aspect(part, solid.top()));
      file.distance(part, file.aspect(part, solid.bottom()), top, 10 + body);
      file.diameter(part, file.aspect(part, solid.bore()), 20 + 6 * body, 0.02);
      file.flatness(part, top);
    }
    return part;
  }
}
