package org.steplink.analyser.answers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Record;
import org.steplink.analyser.query.QueryRunner;
import org.steplink.analyser.query.Question;
import org.steplink.analyser.report.query.TableCell;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.samples.Sample;
import org.steplink.analyser.testing.Stored;
import org.steplink.analyser.workspace.BatchImport;
import org.steplink.analyser.workspace.FileOutcome;
import org.steplink.analyser.workspace.ImportListener;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.ModelDump;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.Derivation;
import org.steplink.queries.Scope;
import org.steplink.queries.StoredDerivation;

class AnswersInTheGraphIT {
  private static final Sample WIDE_BORE = new Bracket().bore(22, 20).sample();

  @TempDir private static Path temp;
  private static StoredModel wideBore;
  private static StoredModel broken;

  private final TestDatabase test = TestDatabase.get();
  private final Database database = test.database();

  @BeforeAll
  static void importBoth() throws IOException {
    List<StoredModel> models =
        imported(
            WIDE_BORE.writeTo(temp.resolve("wide-bore.stp")),
            Bracket.broken().sample().writeTo(temp.resolve("broken.stp")));
    wideBore = models.get(0);
    broken = models.get(1);
  }

  @Test
  void theQueryGivesTheFindingsOfCheckInItsOrder() throws IOException {
    for (StoredModel model : List.of(wideBore, broken)) {
      String json = Stored.run("check", "--model", "" + model.id(), "--format", "json").out();
      List<String> checked = new ArrayList<>();
      for (JsonNode finding : new ObjectMapper().readTree(json).at("/files/0/findings")) {
        checked.add(
            "%s | %s | #%s | %s | %s"
                .formatted(
                    Stream.of("severity", "rule", "id", "line", "message")
                        .map(field -> finding.get(field).asText())
                        .toArray()));
      }
      assertThat(ask("findings", model, Map.of(), "severity rule instance line message"))
          .isNotEmpty()
          .isEqualTo(checked);
    }
  }

  @Test
  void findingsAreChosenByRuleFamilyOrInstance() {
    long height = Bracket.broken().sample().id("height");

    assertThat(ask("findings", broken, Map.of("rule", "link.partial"), "rule"))
        .containsExactly("link.partial", "link.partial");
    assertThat(ask("findings", broken, Map.of("rule", "link"), "rule"))
        .contains("link.broken", "link.partial")
        .allMatch(rule -> rule.startsWith("link."));
    assertThat(ask("findings", broken, Map.of("rule", "link", "id", "#" + height), "instance"))
        .containsExactly("#" + height);
  }

  @Test
  void aMismatchShowsBothValues() {
    assertThat(ask("mismatches", wideBore, Map.of(), "caption stated measured unit geometry"))
        .containsExactly("⌀20 +0.05/-0 | 20.0 | 22.0 | mm | [#" + WIDE_BORE.id("bore face") + "]");
    assertThat(ask("dimensions", wideBore, Map.of(), "caption nominal measured verdict"))
        .hasSize(9)
        .contains("⌀20 +0.05/-0 | 20.0 | 22.0 | mismatch", "80 ±0.2 | 80.0 | 80.0 | agrees");
    assertThat(read("MATCH (n:ValueMismatch {stepModel: $model}) RETURN n", wideBore)).hasSize(1);
  }

  @Test
  void everySubjectHasACaptionAndAToleranceItsZone() {
    String subjects = "MATCH (n:Subject {stepModel: $model}) ";

    assertThat(read(subjects + "RETURN n.pmiCaption", broken))
        .hasSize(32)
        .allSatisfy(row -> assertThat(row.get(0).asString("")).isNotBlank());
    assertThat(
            read(
                subjects + "WHERE n.name = 'pattern position' RETURN n.statedValue, n.statedUnit",
                broken))
        .extracting(row -> row.values().toString())
        .contains("[0.25, \"mm\"]");
  }

  @Test
  void derivingAgainGivesTheSameAnswersOnceAndRemovalTakesThemAlong() throws IOException {
    StoredModel model =
        imported(Bracket.revisionB().sample().writeTo(temp.resolve("b.stp"))).get(0);
    List<String> nodes = ModelDump.of(database, model.id());
    List<String> findings = ask("findings", model, Map.of(), "rule instance message");
    database.write(
        """
        MATCH (m:StepModel {stepModel: $model}), (n:Subject {stepModel: $model})
        SET m.derivation = 'other', n:ValueMismatch, n.pmiCaption = 'old', n.measuredValue = 1.0
        """,
        Map.of("model", model.id()));

    try (Store store = Store.open(test.address())) {
      StoredDerivation.refresh(store, List.of(model.id()));
    }

    assertThat(ModelDump.of(database, model.id())).isEqualTo(nodes);
    assertThat(ask("findings", model, Map.of(), "rule instance message")).isEqualTo(findings);
    String stored = "MATCH (n:Finding {stepModel: $model}) RETURN n";
    assertThat(read(stored, model)).isNotEmpty().hasSameSizeAs(findings);
    assertThat(Stored.run("remove", "" + model.id()).code()).isZero();
    assertThat(read(stored, model)).isEmpty();
  }

  @Test
  void aModelThatCannotBeCheckedSaysSoAndCostsTheOthersNothing() {
    StoredModel odd = test.load(ProjectFiles.testData("bracket.stp"));
    StoredModel other = test.load(ProjectFiles.testData("bracket-rev-b.stp"));

    Derivation.run(database, Scope.of(List.of(odd, other)));
    Map<Long, String> faults =
        StoredDerivation.finish(
            database,
            List.of(odd, other),
            model -> {
              if (model.equals(odd)) {
                throw new IllegalStateException("no instances");
              }
              return Optional.empty();
            });

    assertThat(faults).containsOnlyKeys(odd.id());
    assertThat(ask("findings", odd, Map.of(), "message"))
        .singleElement()
        .asString()
        .contains("could not be checked", "no instances");
    assertThat(ask("mismatches", other, Map.of(), "measured")).containsExactly("22.0");
  }

  private static List<StoredModel> imported(Path... files) {
    return BatchImport.run(
            TestDatabase.get().address(),
            Stream.of(files).map(Path::toString).toList(),
            ImportSettings.defaults(),
            "",
            ImportListener.SILENT)
        .stream()
        .map(outcome -> ((FileOutcome.Imported) outcome).written().model())
        .toList();
  }

  private List<Record> read(String cypher, StoredModel model) {
    return database.read(cypher, Map.of("model", model.id()));
  }

  private List<String> ask(
      String query, StoredModel model, Map<String, String> parameters, String columns) {
    Map<String, String> all = new HashMap<>(parameters);
    all.putAll(Map.of("model", "" + model.id(), "table", "true"));
    return new QueryRunner(database, Duration.ofMinutes(5))
        .read(Question.of(query, all)).records().stream()
            .map(row -> Stream.of(columns.split(" ")).map(name -> row.get(name).asObject()))
            .map(cells -> String.join(" | ", cells.map(TableCell::text).toList()))
            .toList();
  }
}
