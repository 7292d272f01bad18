package org.steplink.importer.schema;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The schemas in the bundled tables, in the order in which they stand in for one another. */
enum BundledEdition implements Edition {
  /** The resource parts and application interpreted constructs on presentation and draughting. */
  PARTS,
  AP242E4,
  AP242E3,
  AP242E2,
  AP242E1,
  AP214E3,
  AP203E2,
  AP202,
  AP203E1,
  AP201;

  static final String ENTITY_TABLE = "entities.tsv";
  static final String TYPE_TABLE = "types.tsv";

  private static final SortedTable ENTITIES = new SortedTable(ENTITY_TABLE);
  private static final SortedTable TYPES = new SortedTable(TYPE_TABLE);

  static List<String> allEntities() {
    return ENTITIES.keys();
  }

  @Override
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public @Nullable EntityDeclaration entity(String name) {
    String row = ownRow(ENTITIES.rows(name));
    return row == null ? null : TableNotation.entity(row);
  }

  @Override
  public @Nullable DataType type(String name) {
    String row = ownRow(TYPES.rows(name));
    return row == null ? null : TableNotation.type(row);
  }

  private @Nullable String ownRow(List<String> rows) {
    for (String row : rows) {
      int tab = row.indexOf('\t');
      if (row.lastIndexOf(tag(), tab) >= 0) {
        return row.substring(tab + 1);
      }
    }
    return null;
  }
}
