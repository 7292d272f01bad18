package org.steplink.importer.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.steplink.importer.InputException;

class ExpressReaderTest {
  private static final String WORKSHOP =
      """
      (* A remark (* within a remark *) that says ENTITY ghost; *)
      SCHEMA Workshop 'version 1';
      USE FROM elsewhere (thing AS object);
      CONSTANT slogan : STRING := 'it''s END_CONSTANT; (*'; END_CONSTANT;
      TYPE tag = STRING(8) FIXED; WHERE wr1: SELF <> ''; END_TYPE; -- it's a tag
      TYPE hand = ENUMERATION OF (left, right); END_TYPE;
      TYPE kit = EXTENSIBLE GENERIC_ENTITY SELECT; END_TYPE;
      TYPE power_kit = SELECT BASED_ON kit WITH (drill); END_TYPE;
      TYPE stock = SELECT (tool, tag); END_TYPE;
      ENTITY tool ABSTRACT SUPERTYPE OF (ONEOF(drill, saw) ANDOR other);
        name, maker : OPTIONAL tag;
        spare : tool;
        grid : ARRAY [-1:1] OF OPTIONAL UNIQUE LIST [2:sizes[1] + 1] OF REAL(6);
      INVERSE users : SET OF tool FOR spare;
      UNIQUE ur1: name;
      END_ENTITY;
      ENTITY drill SUBTYPE OF (tool);
        SELF\\tool.spare RENAMED twin : drill;
        bits : SET [1:?] OF stock;
      DERIVE
        SELF\\tool.maker : tag := 'own';
        weight : REAL := 1.5;
      WHERE wr1: SIZEOF(QUERY(b <* bits | TRUE)) > 0;
      END_ENTITY;
      FUNCTION outer : INTEGER;
        FUNCTION inner : INTEGER; RETURN (1); END_FUNCTION;
        RETURN (inner);
      END_FUNCTION;
      END_SCHEMA;
      SCHEMA annex; TYPE stock = SELECT (hand); END_TYPE; END_SCHEMA;
      """;

  @Test
  void readsEntitiesAndPassesOverAlgorithms() {
    ExpressSchema schema = ExpressReader.parse(WORKSHOP, "w.exp");
    assertEquals(List.of("workshop", "annex"), schema.schemaNames());
    assertEquals(
        Map.of(
            "tool", "\tname=?tag maker=?tag spare=tool grid=[3:3]?[2:]REAL",
            "drill", "tool\tbits=[1:]stock\ttool.spare=drill tool.maker=*"),
        formatted(schema.entities(), TableNotation::format));
  }

  @Test
  void readsTypesAndJoinsTheSelectsOfSeveralSchemas() {
    assertEquals(
        Map.of(
            "tag", "STRING",
            "hand", "ENUMERATION\tleft right",
            "kit", "SELECT+\t",
            "power_kit", "SELECT+\tdrill",
            "stock", "SELECT\thand tag tool"),
        formatted(ExpressReader.parse(WORKSHOP, "w.exp").types(), TableNotation::format));
  }

  @Test
  void theTableNotationGivesEntitiesBack() {
    for (EntityDeclaration entity : ExpressReader.parse(WORKSHOP, "w.exp").entities().values()) {
      assertEquals(entity, TableNotation.entity(TableNotation.format(entity)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
          "" => 1: expected 'SCHEMA' but found the end of the file
          ISO-10303-21; => 1: expected 'SCHEMA' but found 'iso'
          SCHEMA s;|ENTITY e;|a STRING; => 3: expected ':' but found 'string'
          SCHEMA s;|(* open| => 2: the remark that starts here is never closed
          SCHEMA s;||RULE r 'open| => 3: the string that starts here is never closed
          SCHEMA s;|FUNCTION f;|END_SCHEMA; => 2: the FUNCTION that starts here has no END_FUNCTION
          SCHEMA s;|ENTITY e; WHERE w: x;|ENTITY f; END_ENTITY; => 2: the ENTITY that starts here has no END_ENTITY
          SCHEMA s;|TYPE t = LIST [1 OF REAL; => 2: expected ':' but found ';'
          SCHEMA s;|TYPE t = SELECT (); => 2: expected a name but found ')'
          SCHEMA s;|é => 2: expected a declaration or END_SCHEMA but found the byte 0xE9
          """)
  void anErrorGivesFileLineAndCause(String text, String message) {
    assertEquals("w.exp:" + message, errorIn(text.replace('|', '\n')));
  }

  @Test
  void nestingIsBounded() {
    assertEquals(
        "w.exp:1: aggregates are nested more than 32 deep",
        errorIn("SCHEMA s; TYPE t = " + "LIST OF ".repeat(100_000)));
    String remarks = "(*".repeat(100_000) + "*)".repeat(100_000);
    String functions = "FUNCTION f; ".repeat(100_000) + "END_FUNCTION; ".repeat(100_000);
    ExpressSchema schema =
        ExpressReader.parse(remarks + "SCHEMA s;" + functions + "END_SCHEMA;", "");
    assertEquals("s", schema.tag());
  }

  @Test
  void circularDeclarationsComeToAnEnd() {
    String text =
        """
        SCHEMA s;
        TYPE a = b; END_TYPE; TYPE b = a; END_TYPE; TYPE c = SELECT (c, a, x); END_TYPE;
        ENTITY x SUBTYPE OF (y); p : a; END_ENTITY; ENTITY y SUBTYPE OF (x); q : c; END_ENTITY;
        END_SCHEMA;
        """;
    Dictionary dictionary = new Dictionary(List.of(ExpressReader.parse(text, "")));
    assertEquals(List.of("y", "x"), dictionary.lineage(List.of("x")));
    assertTrue(dictionary.choices("c").names().containsAll(Set.of("a", "x")));
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void damagedTextIsReadOrRefusedWithItsLine() {
    Random random = new Random(10303);
    int refused = 0;
    int rounds = 4000;
    for (int round = 0; round < rounds; round++) {
      try {
        ExpressSchema schema = ExpressReader.parse(damaged(random), "w.exp");
        Dictionary dictionary = new Dictionary(List.of(schema));
        dictionary.attributes(schema.entities().keySet());
        schema.types().keySet().forEach(dictionary::choices);
      } catch (InputException e) {
        assertTrue(String.valueOf(e.getMessage()).matches("w\\.exp:\\d+: [ -~]+"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < rounds, "refused " + refused);
  }

  private static String damaged(Random random) {
    StringBuilder text = new StringBuilder(WORKSHOP);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(WORKSHOP.length() - 40);
      switch (random.nextInt(3)) {
        case 0 -> text.delete(at, at + random.nextInt(40));
        case 1 -> text.insert(at, WORKSHOP, from, from + random.nextInt(40));
        default -> text.setCharAt(at, (char) random.nextInt(256));
      }
    }
    return text.toString();
  }

  private static String errorIn(String text) {
    return String.valueOf(
        assertThrows(InputException.class, () -> ExpressReader.parse(text, "w.exp")).getMessage());
  }

  private static <T> Map<String, String> formatted(Map<String, T> map, Function<T, String> format) {
    Map<String, String> texts = new TreeMap<>();
    map.forEach((name, declaration) -> texts.put(name, format.apply(declaration)));
    return texts;
  }
}
