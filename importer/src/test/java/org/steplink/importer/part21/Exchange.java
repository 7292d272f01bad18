package org.steplink.importer.part21;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Small exchange files for tests. The data begins on line 8. */
final class Exchange {
  static final String HEAD =
      """
      ISO-10303-21;
      HEADER;
      FILE_DESCRIPTION(('test'),'2;1');
      FILE_NAME('name','2024-01-01T00:00:00',('author'),('firm'),'writer','system','');
      FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));
      ENDSEC;
      DATA;
      """;
  static final String TAIL = "\nENDSEC;\nEND-ISO-10303-21;\n";

  private Exchange() {}

  static String text(String data) {
    return HEAD + data + TAIL;
  }

  static StepFile parse(String data) {
    return Part21Reader.parse(text(data), "test.stp");
  }

  static StepFile read(byte[] bytes) {
    return read(bytes, ReadOptions.DEFAULTS);
  }

  static StepFile read(byte[] bytes, ReadOptions options) {
    try {
      return Part21Reader.read(new ByteArrayInputStream(bytes), "test.stp", options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Value> values(StepFile file, long id) {
    return file.instances().stream()
        .filter(instance -> instance.id() == id)
        .findFirst()
        .orElseThrow()
        .records()
        .get(0)
        .values();
  }

  static String string(StepFile file, long id, int index) {
    return ((Value.Text) values(file, id).get(index)).value();
  }

  /** Every instance as the writer spells it, which leaves out line numbers. */
  static List<String> written(StepFile file) {
    return file.instances().stream().map(Part21Writer::format).toList();
  }

  /** Asserts the one warning that holds the text, or none at all for empty text. */
  static void assertWarning(String expected, StepFile file) {
    if (expected.isEmpty()) {
      assertEquals(List.of(), file.warnings());
    } else {
      assertEquals(1, file.warnings().size(), file.warnings()::toString);
      assertContains(expected, file.warnings().get(0));
    }
  }

  static void assertContains(String expected, Object actual) {
    assertTrue(
        String.valueOf(actual).contains(expected), () -> "no '" + expected + "' in: " + actual);
  }
}
