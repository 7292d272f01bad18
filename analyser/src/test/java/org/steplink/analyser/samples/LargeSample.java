package org.steplink.analyser.samples;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Writes a file of many brackets side by side, each with its own PMI, for the benchmark. */
public final class LargeSample {
  private static final int NUMBERS_PER_COPY = 100_000;
  private static final int COPIES_PER_ROW = 40;
  private static final double PITCH = 200;
  private static final Pattern NUMBER = Pattern.compile("#(\\d+)");
  private static final Pattern POINT =
      Pattern.compile("(CARTESIAN_POINT\\('[^']*',\\()([^,]+),([^,]+)(,[^,)]+\\))");
  private static final Pattern MODEL_NAME = Pattern.compile("(DRAUGHTING_MODEL\\('[^']*)");

  private LargeSample() {}

  /**
   * Takes the file, the least number of instances, and {@code b} for the next revision or {@code
   * broken}.
   */
  public static void main(String[] arguments) throws IOException {
    String kind = arguments.length > 2 ? arguments[2] : "";
    String sound = (kind.equals("broken") ? Bracket.broken() : new Bracket()).sample().text();
    String revised = kind.equals("b") ? Bracket.revisionB().sample().text() : sound;
    long each = data(sound).lines().filter(line -> line.startsWith("#")).count();
    long copies = (Long.parseLong(arguments[1]) + each - 1) / each;
    try (Writer out = Files.newBufferedWriter(Path.of(arguments[0]))) {
      out.write(sound.substring(0, sound.indexOf("DATA;\n") + "DATA;\n".length()));
      for (int copy = 0; copy < copies; copy++) {
        out.write(moved(data(copy % 10 == 0 ? revised : sound), copy));
      }
      out.write("ENDSEC;\nEND-ISO-10303-21;\n");
    }
  }

  private static String data(String file) {
    return file.substring(file.indexOf("DATA;\n") + "DATA;\n".length(), file.lastIndexOf("ENDSEC"));
  }

  private static String moved(String data, int copy) {
    long first = (long) copy * NUMBERS_PER_COPY;
    double x = PITCH * (copy % COPIES_PER_ROW);
    double y = PITCH * Math.floorDiv(copy, COPIES_PER_ROW);
    String renumbered =
        NUMBER.matcher(data).replaceAll(id -> "#" + (first + Long.parseLong(id.group(1))));
    String renamed = MODEL_NAME.matcher(renumbered).replaceAll("$1 " + copy);
    return POINT
        .matcher(renamed)
        .replaceAll(at -> "$1" + shifted(at.group(2), x) + "," + shifted(at.group(3), y) + "$4");
  }

  private static double shifted(String coordinate, double by) {
    return Math.rint((Double.parseDouble(coordinate) + by) * 1e8) / 1e8;
  }
}
