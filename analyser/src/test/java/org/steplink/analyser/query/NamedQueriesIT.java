package org.steplink.analyser.query;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.steplink.analyser.report.query.TableCell;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.samples.Drawing;
import org.steplink.analyser.samples.StoredSample;
import org.steplink.importer.store.Database;
import org.steplink.importer.testing.TestDatabase;

/** In the expected rows, {@code <name>} stands for the number of the sample's instance. */
class NamedQueriesIT {
  private static final Pattern NAMED = Pattern.compile("<([\\w ]+)>");

  private final Database database = TestDatabase.get().database();
  private final StoredSample bracket = StoredSample.bracket();
  private final StoredSample broken = StoredSample.of(Bracket.broken().sample());
  private final StoredSample drawing = StoredSample.drawing();
  private final StoredSample faulty =
      StoredSample.of(
          Drawing.sample()
              .plus(
                  """
                  #9001=SHAPE_ASPECT('one','',$,.T.);
                  #9002=SHAPE_ASPECT('other','',$,.F.);
                  #9003=SHAPE_ASPECT_RELATIONSHIP('','',#9001,#9002);
                  #9004=SHAPE_ASPECT_RELATIONSHIP('','',#9002,#9001);
                  #9005=DATUM('','',$,.F.,'D');
                  #9006=SHAPE_ASPECT_ASSOCIATIVITY('','',#9001,#9002);
                  #9007=PROPERTY_DEFINITION('','',#9006);
                  #9008=SHAPE_REPRESENTATION('',(<hole>,<left edge>),$);
                  #9009=SHAPE_DEFINITION_REPRESENTATION(#9007,#9008);
                  """));

  @Test
  void brokenLinks() {
    assertRows(
        broken,
        ask("broken-links", broken),
        "status path",
        "broken | #<datum C> → #<left aspect> → #<left old face>",
        "broken | #<length> → #<left aspect> → #<left old face>",
        "broken | #<height> → #<top aspect> → #<top old face>",
        "broken | #<wall thickness> → #<wall front aspect>",
        "partial | #<pattern diameter> → #<pattern aspect> → #<hole 4 aspect>",
        "partial | #<pattern position> → #<pattern diameter> → #<pattern aspect> → #<hole 4 aspect>");
    assertThat(ask("broken-links", bracket)).isEmpty();
  }

  @Test
  void linkSummary() {
    assertRows(
        bracket,
        ask("link-summary", bracket),
        "kind status subjects",
        "annotation | linked | 16",
        "datum | linked | 3",
        "dimension | linked | 9",
        "tolerance | linked | 4");
  }

  @Test
  void brokenLinksByExporter() {
    assertRows(
        broken,
        ask("broken-links-by-exporter", broken),
        "exporter models links broken partial percentBroken",
        "steplink samples | 1 | 26 | 4 | 2 | 15.4");
  }

  @Test
  void dimensionToFaces() {
    assertRows(
        bracket,
        ask("dimension-to-faces", bracket, "length"),
        "path",
        "#<length> → #<right aspect> → #<right face>",
        "#<length> → #<left aspect> → #<left face>");
    assertThat(ask("dimension-to-faces", bracket)).hasSize(7 * 2 + 1 + 4);
  }

  @Test
  void attachedToFace() {
    assertRows(
        bracket,
        ask("attached-to-face", bracket, "top face"),
        "kind subject",
        "annotation | #<height callout> draughting_callout",
        "dimension | #<height> dimensional_location");
  }

  @Test
  void attachedToFaceHasTheBrokenLinksThatEndThere() {
    List<Record> rows = ask("attached-to-face", broken, "top old face");
    assertRows(
        broken,
        rows,
        "status subject",
        "broken | #<height callout> draughting_callout",
        "broken | #<height> dimensional_location");
    assertThat(cells(rows, "why")).allMatch(why -> why.contains("lies in no representation"));
    assertThat(cells(ask("attached-to-face", broken), "geometry"))
        .contains("#" + broken.id("top old face") + " advanced_face")
        .noneMatch(geometry -> geometry.contains("shape_aspect"));
  }

  @Test
  void impact() {
    assertRows(
        bracket,
        ask("impact", bracket, "top surface"),
        "kind through",
        "annotation | [#<top surface> plane, #<top face> advanced_face, #<top aspect> shape_aspect, #<height> dimensional_location]",
        "dimension | [#<top surface> plane, #<top face> advanced_face, #<top aspect> shape_aspect]");
    assertThat(
            ask("impact", bracket, Map.of("id", bracket.ids("top face", "right face").toString())))
        .hasSize(4);
    assertThat(ask("impact", bracket)).hasSize(3 + 2 * 3);
  }

  @Test
  void dimensions() {
    assertThat(cells(ask("dimensions", bracket), "name nominal lower upper unit"))
        .hasSize(9)
        .contains(
            "diameter | 20.0 | 0.0 | 0.05 | millimetre",
            "angle | 45.0 | -0.5 | 0.5 | degree",
            "linear distance | 31.0 |  |  | millimetre");
  }

  @Test
  void datumUsers() {
    assertRows(
        bracket,
        ask("datum-users", bracket),
        "datum name",
        "A | perpendicularity",
        "A | bore position",
        "A | pattern position");
    assertRows(
        bracket,
        ask("datum-users", bracket, Map.of("datum", "C")),
        "name",
        "bore position",
        "pattern position");
  }

  @Test
  void unusedDatums() {
    assertRows(faulty, ask("unused-datums", faulty), "letter", "D");
    assertThat(ask("unused-datums", bracket)).isEmpty();
  }

  @Test
  void facesWithoutPmi() {
    assertRows(
        bracket,
        ask("faces-without-pmi", bracket),
        "face surface",
        "#<front face> advanced_face | plane");
  }

  @Test
  void calloutStructure() {
    assertRows(
        drawing,
        ask("callout-structure", drawing, "hole size"),
        "callout role text",
        "<hole size> | primary | [⌀, 20, THRU]",
        "<hole size value> | prefix | [⌀]",
        "<hole size value> | suffix | [THRU]");
    assertRows(
        drawing,
        ask("callout-structure", drawing, "right distance"),
        "callout role other",
        "<left distance> | chained | <right distance>");
  }

  @Test
  void curveAppearance() {
    assertRows(
        drawing,
        ask("curve-appearance", drawing, "left distance"),
        "kind look size colour terminators",
        "projection curve | continuous | 0.25 | black | []",
        "projection curve | continuous | 0.25 | black | []",
        "dimension curve | continuous | 0.25 | black | [origin: filled arrow, target: filled arrow]");
    assertThat(cells(ask("curve-appearance", drawing), "kind look size"))
        .contains("point marker | plus | 4.0");
  }

  @Test
  void sheetsAndViews() {
    assertRows(
        drawing,
        ask("sheets-and-views", drawing),
        "kind name shows annotations",
        "draughting model | plate | [#<plate> geometrically_bounded_2d_wireframe_representation] | []",
        "view | front | [#<draughting model> draughting_model] | [<left distance>, <right distance>, <hole size>, <centre note>]",
        "sheet | sheet 1 | [#<view> presentation_view] | []");
  }

  @Test
  void representationsMappedInto() {
    assertRows(
        drawing,
        ask("representations_mapped_into", drawing),
        "path",
        "#<plate> → #<draughting model>",
        "#<draughting model> → #<view>",
        "#<view> → #<sheet>");
    assertRows(
        drawing, ask("representations-mapped-into", drawing, "view"), "path", "#<view> → #<sheet>");
  }

  @Test
  void usingRepresentations() {
    assertRows(
        bracket,
        ask("using-representations", bracket, "bore surface"),
        "representation",
        "#<shape representation> advanced_brep_shape_representation");
  }

  @Test
  void checkAssociativeShapeAspects() {
    assertRows(
        faulty,
        ask("check-associative-shape-aspects", faulty),
        "holds meetIn",
        "true | [#<view> presentation_view]",
        "true | [#<view> presentation_view]",
        "false | []");
  }

  @Test
  void cycles() {
    assertRows(
        faulty,
        ask("cycles", faulty),
        "among example size",
        "aspect | #9001 > #9003 > #9002 > #9004 > #9001 | 2");
    assertThat(ask("cycles", drawing)).isEmpty();
  }

  @Test
  void models() {
    assertRows(
        drawing,
        ask("models", drawing),
        "model instances",
        "sample.stp | " + drawing.model().instances());
  }

  @Test
  void entityCounts() {
    assertThat(cells(ask("entity-counts", bracket), "entity instances"))
        .contains("advanced_face | 14", "datum | 3");
  }

  @Test
  void instance() {
    assertRows(
        bracket,
        ask("instance", bracket, "top usage"),
        "attribute path",
        "definition | #<top usage> → #<top aspect>",
        "identified_item | #<top usage> → #<top face>",
        "used_representation | #<top usage> → #<shape representation>");
  }

  @Test
  void noQuerySeesAnIncompleteModel() {
    StoredSample hidden = StoredSample.of(Bracket.broken().named("hidden.stp").sample());
    String mark = "MATCH (m:StepModel {stepModel: $id}) SET m.complete = $complete";
    database.write(mark, Map.of("id", hidden.model().id(), "complete", false));

    assertThat(NamedQuery.all())
        .hasSizeGreaterThanOrEqualTo(15)
        .allSatisfy(query -> assertThat(ask(query.name(), hidden)).isEmpty());
  }

  @Test
  void shownTextRunsWithoutParameters() {
    Question question =
        Question.of("datum-users", Map.of("model", "" + bracket.model().id(), "datum", "B"));

    assertThat(database.read(question.standalone(), Map.of())).hasSize(2);
    assertThat(Question.of("RETURN $text", Map.of("text", "it's \\")).standalone())
        .isEqualTo("RETURN 'it\\'s \\\\'");
  }

  private List<Record> ask(String query, StoredSample sample) {
    return ask(query, sample, Map.of());
  }

  private List<Record> ask(String query, StoredSample sample, String instance) {
    return ask(query, sample, Map.of("id", "#" + sample.id(instance)));
  }

  private List<Record> ask(String query, StoredSample sample, Map<String, String> parameters) {
    Map<String, String> all = new HashMap<>(parameters);
    all.put(NamedQuery.MODEL, Long.toString(sample.model().id()));
    return new QueryRunner(database, Duration.ofMinutes(5)).read(Question.of(query, all)).records();
  }

  private static List<String> cells(List<Record> rows, String columns) {
    return rows.stream()
        .map(
            row ->
                Stream.of(columns.split(" "))
                    .map(column -> TableCell.text(row.get(column).asObject()))
                    .collect(joining(" | ")))
        .toList();
  }

  private static void assertRows(
      StoredSample sample, List<Record> rows, String columns, String... expected) {
    assertThat(cells(rows, columns))
        .isEqualTo(
            Stream.of(expected)
                .map(row -> NAMED.matcher(row).replaceAll(name -> "" + sample.id(name.group(1))))
                .toList());
  }
}
