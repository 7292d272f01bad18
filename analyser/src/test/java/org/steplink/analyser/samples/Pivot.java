package org.steplink.analyser.samples;

import java.nio.file.Path;
import java.util.List;
import org.steplink.analyser.samples.AssemblyFile.Occurrence;
import org.steplink.analyser.samples.AssemblyFile.Part;
import org.steplink.analyser.samples.AssemblyFile.Solid;

/**
 * The sample assembly: a pin in a base, in three files. In revision B the pin's head is made anew
 * and loses its id, and the pin sits higher. Run it with {@code test-data} to write both anew.
 */
public final class Pivot {
  private Pivot() {}

  /** The assembly, the base and the pin. */
  public static List<AssemblyFile> files(boolean revised) {
    return List.of(assembly(revised), base(), pin(revised));
  }

  public static void main(String[] arguments) {
    files(false).forEach(file -> file.writeInto(Path.of(arguments[0], "pivot")));
    files(true).forEach(file -> file.writeInto(Path.of(arguments[0], "pivot-rev-b")));
  }

  private static AssemblyFile assembly(boolean revised) {
    AssemblyFile file = new AssemblyFile("pivot.stp");
    Part pivot = file.part("PIVOT");
    Part base = file.partIn("BASE", "base.stp");
    Part pin = file.partIn("PIN", "pin.stp");
    Occurrence fixed = file.place(pivot, base, 0, 0, 0);
    Occurrence pressed = file.place(pivot, pin, 0, 0, revised ? 3 : 2);
    file.distance(pivot, file.through("top", fixed), file.through("head", pressed), 22);
    file.distance(pivot, file.through("seat", fixed), file.through("tip", pressed), 2);
    return file;
  }

  private static AssemblyFile base() {
    AssemblyFile file = new AssemblyFile("base.stp");
    Part base = file.part("BASE");
    Solid solid = file.cylinder(base, 60, 20, 10);
    long seat = file.publish("seat", file.aspect(base, solid.bottom()));
    long bore = file.aspect(base, solid.bore());
    file.distance(base, seat, file.publish("top", file.aspect(base, solid.top())), 10);
    file.diameter(base, bore, 20, 0.02);
    file.flatness(base, seat);
    file.perpendicularity(base, bore, file.datum(base, "A", solid.bottom()));
    return file;
  }

  private static AssemblyFile pin(boolean revised) {
    AssemblyFile file = new AssemblyFile("pin.stp");
    Part pin = file.part("PIN");
    double length = revised ? 32 : 30;
    Solid solid = file.cylinder(pin, 20, 0, length);
    long head = file.publish(revised ? "head-2" : "head", file.aspect(pin, solid.top()));
    file.distance(pin, file.publish("tip", file.aspect(pin, solid.bottom())), head, length);
    file.diameter(pin, file.aspect(pin, solid.side()), 20, 0.01);
    return file;
  }
}
