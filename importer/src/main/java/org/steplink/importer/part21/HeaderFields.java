package org.steplink.importer.part21;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Collects the header's entities. They describe the data, so no flaw in them refuses a file. */
final class HeaderFields {
  private static final String DESCRIPTION = "file_description";
  private static final String NAME = "file_name";
  private static final String SCHEMA = "file_schema";
  private static final Map<String, Integer> FIELD_COUNTS =
      Map.of(DESCRIPTION, 2, NAME, 7, SCHEMA, 1);
  private static final Set<String> OPTIONAL =
      Set.of("file_population", "schema_population", "section_language", "section_context");

  private final Warnings warnings;
  private final Map<String, EntityRecord> records = new HashMap<>();

  HeaderFields(Warnings warnings) {
    this.warnings = warnings;
  }

  void add(EntityRecord record, int line) {
    String name = record.name().toUpperCase(Locale.ROOT);
    Integer fields = FIELD_COUNTS.get(record.name());
    if (fields == null) {
      if (!OPTIONAL.contains(record.name()) && !name.startsWith("!")) {
        warnings.add(Irregularity.UNKNOWN_HEADER_ENTITY, line, name);
      }
    } else if (records.putIfAbsent(record.name(), record) != null) {
      warnings.add(Irregularity.HEADER_FIELDS, line, "a second " + name + " was skipped");
    } else if (record.values().size() != fields) {
      warnings.add(
          Irregularity.HEADER_FIELDS,
          line,
          name + " should have " + fields + " fields but has " + record.values().size());
    }
  }

  void warnOfMissing(int line) {
    for (String name : List.of(SCHEMA, NAME, DESCRIPTION)) {
      if (!records.containsKey(name)) {
        warnings.add(Irregularity.MISSING_KEYWORD, line, name.toUpperCase(Locale.ROOT));
      }
    }
  }

  Header toHeader() {
    return new Header(
        texts(DESCRIPTION, 0),
        text(DESCRIPTION, 1),
        text(NAME, 0),
        text(NAME, 1),
        texts(NAME, 2),
        texts(NAME, 3),
        text(NAME, 4),
        text(NAME, 5),
        text(NAME, 6),
        texts(SCHEMA, 0));
  }

  private String text(String entity, int index) {
    return String.join(" ", texts(entity, index));
  }

  private List<String> texts(String entity, int index) {
    EntityRecord record = records.get(entity);
    if (record == null || index >= record.values().size()) {
      return List.of();
    }
    Value field = record.values().get(index);
    List<Value> items = field instanceof Value.Aggregate list ? list.items() : List.of(field);
    return items.stream()
        .filter(Value.Text.class::isInstance)
        .map(item -> ((Value.Text) item).value())
        .toList();
  }
}
