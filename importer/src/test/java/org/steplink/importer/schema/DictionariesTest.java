package org.steplink.importer.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.steplink.importer.InputException;
import org.steplink.importer.testing.ProjectFiles;

class DictionariesTest {
  private static final Path TABLES =
      ProjectFiles.root().resolve("importer/src/main/resources/org/steplink/importer/schema");

  @ParameterizedTest
  @CsvSource({
    "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }, ap242e1, 4",
    "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF{1 0 10303 442 3 1 4}, ap242e2, 4",
    "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF {1 0 10303 442 4 1 4}, ap242e3, 4",
    "ap242_managed_model_based_3d_engineering_mim_lf, ap242e4, 4",
    "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }, ap214e3, 1",
    "AUTOMOTIVE_DESIGN_CC2 { 1 2 10303 214 -1 1 5 4 }, ap214e3, 1",
    "CONFIG_CONTROL_DESIGN, ap203e1, 2",
    "AP203_CONFIGURATION_CONTROLLED_3D_DESIGN_OF_MECHANICAL_PARTS_AND_ASSEMBLIES_MIM_LF, ap203e2, 2",
    "ASSOCIATIVE_DRAUGHTING, ap202, 1",
    "EXPLICIT_DRAUGHTING, ap201, 1",
    "AP209_MULTIDISCIPLINARY_ANALYSIS_AND_DESIGN_MIM_LF, ap242e4, 0",
    "'', ap242e4, 0"
  })
  void fileSchemaChoosesTheDictionary(String fileSchema, String dictionary, int editions) {
    SchemaChoice choice = Dictionaries.bundled().choose(List.of(fileSchema));
    assertEquals(dictionary, choice.preferred().name());
    assertEquals(editions, choice.declared().size());
  }

  @Test
  void otherSchemasAndThePartsStandIn() {
    Dictionary ap203 = Dictionaries.bundled().choose(List.of("CONFIG_CONTROL_DESIGN")).preferred();
    for (String entity : List.of("datum_system", "table_text_relationship")) {
      assertTrue(ap203.knows(entity));
      assertFalse(ap203.declares(entity));
    }
    assertFalse(ap203.knows("ifcwall"));
  }

  @Test
  void attributesComeInRecordOrderWithTheirRedeclarations() {
    List<Attribute> attributes =
        Dictionaries.bundled().choose(List.of()).preferred().attributes(List.of("oriented_edge"));
    assertEquals(
        List.of("name", "edge_start*", "edge_end*", "edge_element", "orientation"),
        attributes.stream().map(a -> a.name() + (a.derived() ? "*" : "")).toList());
  }

  @Test
  void aUsersSchemaComesFirstForItsFilesAndStandsInForOthers(@TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("jigs.exp"),
            """
            SCHEMA jigs;
            ENTITY jig_face SUBTYPE OF (shape_aspect); grip : REAL; END_ENTITY;
            ENTITY datum; letter : STRING; END_ENTITY;
            END_SCHEMA;
            """);
    Dictionaries dictionaries = Dictionaries.bundled().with(file);

    Dictionary own = dictionaries.choose(List.of("JIGS { 1 }")).preferred();
    assertEquals("jigs", own.name());
    assertEquals(List.of("datum"), own.lineage(List.of("datum")));

    Dictionary ap242 = dictionaries.choose(List.of("AP242")).preferred();
    assertEquals(List.of("shape_aspect", "datum"), ap242.lineage(List.of("datum")));
    assertEquals(5, ap242.attributes(List.of("jig_face")).size());
    assertFalse(Dictionaries.bundled().choose(List.of("AP242")).preferred().knows("jig_face"));
  }

  @Test
  void aMissingSchemaFileIsTheUsersFault() {
    InputException error =
        assertThrows(InputException.class, () -> Dictionaries.bundled().with(Path.of("none.exp")));
    assertEquals("none.exp: no such EXPRESS file", error.getMessage());
  }

  @ParameterizedTest
  @CsvSource({"entities.tsv", "types.tsv"})
  void theSearchFindsEveryLineOfATable(String name) throws IOException {
    SortedTable table = new SortedTable(name);
    for (String line : Files.readAllLines(TABLES.resolve(name))) {
      String[] keyAndRest = line.split("\t", 2);
      assertTrue(table.rows(keyAndRest[0]).contains(keyAndRest[1]), line);
    }
    assertEquals(List.of(), table.rows(""));
    assertEquals(List.of(), table.rows("zzzzzzzz"));
  }

  @Test
  void theCommittedTablesAreWhatTheGeneratorWrites() throws IOException {
    Map<String, String> tables = TableGenerator.tables(ProjectFiles.shared("schemas"));
    for (Map.Entry<String, String> table : tables.entrySet()) {
      assertTrue(
          table.getValue().equals(Files.readString(TABLES.resolve(table.getKey()))),
          table.getKey() + " is out of date: see docs/graph-model.md");
    }
  }
}
