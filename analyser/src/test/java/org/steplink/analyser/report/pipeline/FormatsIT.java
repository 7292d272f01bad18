package org.steplink.analyser.report.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.samples.Sample;
import org.steplink.analyser.testing.Stored;
import org.steplink.importer.testing.ProjectFiles;

/** Every command in every format for programs, each written in one run. */
class FormatsIT {
  private static final List<String> ENDINGS = List.of("json", "sarif", "xml", "md", "csv", "txt");
  private static final String HOSTILE = "=1+1 <b>&|[a](http://x) @all *\\X\\1B[31m";
  private static final Sample BROKEN = Bracket.broken().sample();
  private static final Sample SOUND = new Bracket().sample();

  @TempDir static Path folder;

  @BeforeAll
  static void writeReports() {
    String broken = Stored.model(BROKEN.text(), "in dir/broken.stp");
    String sound = Stored.model(SOUND.text(), "sound.stp");
    String revised = Stored.model(Bracket.revisionB().sample().text(), "revised.stp");
    String hostile = Stored.model(BROKEN.text().replace(",'C')", ",'" + HOSTILE + "')"), "h.stp");
    write("check", "check", "--model", broken);
    write("again", "check", "--model", broken);
    write("hostile", "check", "--model", hostile);
    write("diff", "diff", sound, revised);
    write("impact", "impact", sound, "--datum", "A");
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "diff", "impact"})
  void jsonFitsItsPublishedSchema(String command) throws IOException {
    String schema =
        Files.readString(ProjectFiles.root().resolve("docs/schemas/" + command + ".schema.json"));
    // The published schemas allow fields to come; here every field has to be described.
    String closed =
        schema.replace("\"properties\":", "\"additionalProperties\": false, \"properties\":");
    var validator =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(closed);
    assertThat(validator.validate(read(command + ".json"), InputFormat.JSON)).isEmpty();
    assertThat(validator.validate("{\"formatVersion\": 1}", InputFormat.JSON)).isNotEmpty();
  }

  @Test
  void sarifPointsAtTheInstancesLine() throws IOException {
    JsonNode sarif = new ObjectMapper().readTree(read("check.sarif"));
    JsonNode first = sarif.at("/runs/0/results/0");
    JsonNode place = first.at("/locations/0/physicalLocation");
    assertThat(sarif.get("version").asText()).isEqualTo("2.1.0");
    assertThat(first.get("ruleId").asText()).isEqualTo("link.broken");
    assertThat(place.at("/artifactLocation/uri").asText()).isEqualTo("in%20dir/broken.stp");
    assertThat(BROKEN.text().lines().toList().get(place.at("/region/startLine").asInt() - 1))
        .startsWith("#" + BROKEN.id("datum C") + "=DATUM(");
    assertThat(first.at("/codeFlows/0/threadFlows/0/locations")).hasSize(5);
    assertThat(sarif.at("/runs/0/tool/driver/rules").findValuesAsText("id"))
        .containsAll(sarif.at("/runs/0/results").findValuesAsText("ruleId"));
    assertThat(read("diff.sarif")).contains("\"diff.stale\"", "\"diff.link-broken\"");
    assertThat(read("impact.sarif")).contains("\"impact.affected\"");
  }

  @Test
  void junitFailsOneCaseForEachBrokenSubject() throws Exception {
    assertThat(xpath("check.xml", "count(//testcase/failure)")).isEqualTo("4");
    assertThat(xpath("check.xml", "/testsuites/@failures")).isEqualTo("4");
    assertThat(xpath("check.xml", "//testcase[failure][1]/@name")).startsWith("datum C #");
    assertThat(xpath("diff.xml", "count(//failure) > 0")).isEqualTo("true");
    assertThat(xpath("impact.xml", "count(//failure)")).isEqualTo("0");
  }

  @Test
  void csvHasARowForEachSubject() throws IOException {
    List<CSVRecord> rows = rows("check.csv");
    CSVRecord bore = rowOf(rows, BROKEN.id("bore diameter"));
    assertThat(read("check.csv")).startsWith("\uFEFFfile,id,").contains("\r\n");
    assertThat(rows).hasSize(32);
    assertThat(List.of("value", "unit", "status", "measured", "geometry").stream().map(bore::get))
        .containsExactly("20", "mm", "linked", "20", "#" + BROKEN.id("bore face"));
    assertThat(bore.get("tolerance")).startsWith("'+0.05");
    assertThat(rowOf(rows, BROKEN.id("bore position")).get("datums")).isEqualTo("A | B | C");
    assertThat(rows("diff.csv")).anyMatch(row -> row.get("what").contains("stale"));
    assertThat(rows("impact.csv")).anyMatch(row -> row.get("caption").equals("datum A"));
  }

  @Test
  void textFromAFileStaysText() throws Exception {
    for (String ending : ENDINGS) {
      assertThat(read("hostile." + ending)).contains("=1+1").doesNotContain("\u001b");
    }
    assertThat(read("hostile.md"))
        .contains("&lt;b&gt;&amp;\\|\\[a\\](http\\://x) \\@all \\*")
        .doesNotContain("<b>");
    assertThat(xpath("hostile.xml", "//testcase[failure][1]/@name")).contains("<b>&|");
    assertThat(rowOf(rows("hostile.csv"), BROKEN.id("datum C")).get("datums")).startsWith("'=1+1");
  }

  @Test
  void theSameInputGivesTheSameBytes() throws IOException {
    for (String ending : ENDINGS) {
      assertThat(read("again." + ending)).isEqualTo(read("check." + ending));
    }
  }

  private static void write(String name, String... command) {
    List<String> arguments = new ArrayList<>(List.of(command));
    ENDINGS.forEach(ending -> arguments.add("--output=" + folder.resolve(name + "." + ending)));
    assertThat(Stored.run(arguments.toArray(String[]::new)).err().lines())
        .allMatch(line -> line.startsWith("Wrote "));
  }

  private static String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private static List<CSVRecord> rows(String name) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().setSkipHeaderRecord(true).get();
    return CSVParser.parse(read(name).substring(1), format).getRecords();
  }

  private static CSVRecord rowOf(List<CSVRecord> rows, long id) {
    return rows.stream().filter(row -> row.get("id").equals("" + id)).findFirst().orElseThrow();
  }

  private static String xpath(String name, String expression) throws Exception {
    var document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve(name).toFile());
    return XPathFactory.newDefaultInstance().newXPath().evaluate(expression, document);
  }
}
