package org.steplink.analyser.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.rules.RuleCatalogue;

/** The commands {@code rules} and {@code explain}. */
class RulesCommandTest {
  @TempDir Path folder;

  @Test
  void theManualsReferenceIsCurrent() throws IOException {
    String committed = Files.readString(ProjectFiles.root().resolve("docs/rule-reference.md"));
    assertTrue(
        committed
            .lines()
            .toList()
            .equals(run("rules", "--format", "markdown").out().lines().toList()),
        "docs/rule-reference.md is stale. Run: ./steplink rules -o docs/rule-reference.md");
  }

  @Test
  void theTableNamesEveryRuleAndStartsWithTheLinks() {
    String table = run("rules").out();
    assertTrue(table.startsWith("link: "), table);
    RuleCatalogue.bundled()
        .rules()
        .forEach(rule -> assertTrue(table.contains("\n  " + rule.id() + " "), rule.id()));
  }

  @Test
  void filtersByIdGlobAndPartInReadingOrder() throws IOException {
    assertEquals(
        List.of(
            "link.broken",
            "draughting_annotation_occurrence.wr2",
            "draughting_annotation_occurrence.wr20",
            "pre_defined_point_marker_symbol.wr1",
            "pre_defined_terminator_symbol.wr1"),
        json("rules", "--format=json", "1003", "draughting_ann*.wr2*,link.broken")
            .findValuesAsText("id"));
  }

  @Test
  void csvHasOneRowForEachRule() {
    List<String> rows = run("rules", "520", "--format", "csv").out().lines().toList();
    assertEquals("id,part,severity,clause,reason,remedy,erratum", rows.get(0));
    assertEquals(12, rows.size() - 1);
  }

  @Test
  void aFaultyUserRuleIsNamedAndTheOthersAreListedAsText() throws IOException {
    Files.writeString(
        folder.resolve("good.cypher"),
        "// id: shop.names\n// severity: note\n// reason: <b>|\u001b\nMATCH (subject:Product)");
    Files.writeString(folder.resolve("bad.cypher"), "MATCH (subject:Product) RETURN subject");
    Result result = run("rules", "user", "--rules", folder.toString(), "--format", "markdown");
    assertEquals(ExitCode.BAD_INPUT, result.exitCode());
    assertTrue(result.err().contains("bad.cypher:1: "), result.err());
    assertTrue(result.out().contains("| shop.names | note | \\<b\\>\\|\\\\u001b |"), result.out());
  }

  @Test
  void explainShowsTheHeaderAndTheCypher() {
    String id = "shape_aspect_associativity.wr3";
    String text = run("explain", "SHAPE_ASPECT_ASSOCIATIVITY.WR3").out();
    assertTrue(text.startsWith(id + "\n  Clause    ISO 10303-520"), text);
    for (String field : List.of("Severity  error", "Reason", "Remedy", "Erratum")) {
      assertTrue(text.contains("\n  " + field), text);
    }
    String cypher = RuleCatalogue.bundled().find(id).orElseThrow().script().cypher();
    assertTrue(text.endsWith(cypher.indent(4)), text);
  }

  @Test
  void explainShowsAConfiguredSeverityBesideTheDefault() throws IOException {
    Path config = Files.writeString(folder.resolve("a.toml"), "[severity]\n\"520\" = \"note\"\n");
    String text = run("explain", "draughting_model.ur1", "--config", config.toString()).out();
    assertTrue(text.contains("Severity  note (by default warning)"), text);
  }

  @Test
  void aSlipGetsSuggestions() {
    Result result = run("explain", "link.borken");
    assertEquals(ExitCode.BAD_INPUT, result.exitCode());
    assertTrue(result.err().contains("did you mean link.broken?"), result.err());
    assertTrue(run("rules", "drafting_model").err().contains("did you mean draughting_model."));
    assertTrue(run("explain", "zzzzzz").err().contains("'steplink rules' lists them"));
  }

  private static JsonNode json(String... arguments) throws IOException {
    return new ObjectMapper().readTree(run(arguments).out());
  }

  private static Result run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode = Steplink.run(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Result(exitCode, out.toString(), err.toString());
  }

  private record Result(int exitCode, String out, String err) {}
}
