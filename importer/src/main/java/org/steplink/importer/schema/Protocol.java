package org.steplink.importer.schema;

import static org.steplink.importer.schema.BundledEdition.AP201;
import static org.steplink.importer.schema.BundledEdition.AP202;
import static org.steplink.importer.schema.BundledEdition.AP203E1;
import static org.steplink.importer.schema.BundledEdition.AP203E2;
import static org.steplink.importer.schema.BundledEdition.AP214E3;
import static org.steplink.importer.schema.BundledEdition.AP242E1;
import static org.steplink.importer.schema.BundledEdition.AP242E2;
import static org.steplink.importer.schema.BundledEdition.AP242E3;
import static org.steplink.importer.schema.BundledEdition.AP242E4;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The application protocol that an entry of FILE_SCHEMA names.
 *
 * @param edition the edition that the entry declares, or else the nearest
 * @param editions all bundled editions of the protocol, newest first
 */
record Protocol(Edition edition, List<Edition> editions) {
  private static final Pattern AP242_VERSION = Pattern.compile("10303\\s+442\\s+(\\d+)");

  static Optional<Protocol> named(String fileSchema) {
    String name = schemaName(fileSchema);
    if (name.startsWith("ap242")) {
      return of(ap242Edition(fileSchema), AP242E4, AP242E3, AP242E2, AP242E1);
    }
    if (name.startsWith("automotive_design") || name.startsWith("ap214")) {
      return of(AP214E3, AP214E3);
    }
    if (name.startsWith("ap203") || name.startsWith("config_control_design")) {
      return of(name.equals("config_control_design") ? AP203E1 : AP203E2, AP203E2, AP203E1);
    }
    if (name.startsWith("associative_draughting")) {
      return of(AP202, AP202);
    }
    return name.startsWith("explicit_draughting") ? of(AP201, AP201) : Optional.empty();
  }

  /** Whether an entry is blank, or names a protocol such as AP210 that is built like AP242. */
  static boolean sharesModules(String fileSchema) {
    return schemaName(fileSchema).matches("(ap2\\d\\d(_.*)?)?");
  }

  /** An entry without its object identifier, in lower case. */
  static String schemaName(String fileSchema) {
    return fileSchema.strip().toLowerCase(Locale.ROOT).split("[\\s{]", 2)[0];
  }

  // The identifier counts versions of the module ISO/TS 10303-442, which run ahead of the editions.
  private static Edition ap242Edition(String fileSchema) {
    Matcher version = AP242_VERSION.matcher(fileSchema);
    return switch (version.find() ? version.group(1) : "") {
      case "1" -> AP242E1;
      case "2", "3" -> AP242E2;
      case "4" -> AP242E3;
      default -> AP242E4;
    };
  }

  private static Optional<Protocol> of(Edition edition, Edition... editions) {
    return Optional.of(new Protocol(edition, List.of(editions)));
  }
}
