package org.steplink.importer.input;

import java.util.List;
import java.util.Locale;

/** Which names are picked from a folder or an archive. A path given outright needs no ending. */
final class FileNames {
  static final String USUAL_ENDINGS = ".stp, .step, .p21, .stpZ";
  private static final List<String> ENDINGS =
      List.of(".stp", ".step", ".p21", ".ifc", ".stpz", ".stepz", ".p2z", ".ifczip");

  private FileNames() {}

  static boolean isStep(String name) {
    String unpacked = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|zip)$", "");
    return ENDINGS.stream().anyMatch(unpacked::endsWith);
  }

  static boolean isZip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  /** Also true of the {@code ._part.stp} companions that macOS leaves on other file systems. */
  static boolean isHidden(String name) {
    return name.startsWith(".") || name.equals("__MACOSX");
  }
}
