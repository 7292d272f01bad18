package org.steplink.analyser.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.steplink.analyser.fingerprint.Identity;
import org.steplink.analyser.testing.LooseGeometry;
import org.steplink.analyser.testing.SampleText;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.importer.graph.FileGraph;
import org.steplink.importer.graph.GraphMapper;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.schema.Dictionaries;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.Scope;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.graph.ModelGraph;

/** Changes each meaningful attribute of the samples in turn. Diff and fingerprints must notice. */
class MeaningPropertyIT {
  private static final long SEED = 242;
  private static final Pattern MEASURE =
      Pattern.compile("(?m)^(?!.*(?:UNCERTAINTY|0\\.01745|POSITIVE_)).*?_MEASURE\\((-?[\\d.]+)\\)");

  /** A pattern, and what may stand in place of its first group. */
  private static final List<List<String>> REWRITES =
      List.of(
          List.of("(ALL_AROUND|BETWEEN)_SHAPE_ASPECT", "COMPOSITE", "CONTINUOUS"),
          List.of("\\.(ALL_OVER)\\.", "UNLESS_OTHERWISE_SPECIFIED"),
          List.of("\\.(MAXIMUM_MATERIAL_REQUIREMENT)\\.", "LEAST_MATERIAL_REQUIREMENT"),
          List.of("\\.(FREE_STATE)\\.", "TANGENT_PLANE", "UNITED_FEATURE", "SEPARATE_ZONES"),
          List.of("\\.(CIRCULAR_OR_CYLINDRICAL)\\.", "SPHERICAL", "DISTANCE", "PROJECTED"),
          List.of("\\.(RECTANGULAR)\\.", "CYLINDRICAL", "SPHERICAL", "CIRCULAR"),
          List.of("DIRECTED_TOLERANCE_ZONE.*\\.(PARALLEL)\\.", "PERPENDICULAR", "INCLUDING"),
          List.of("\\.(SMALL)\\.", "LARGE", "EQUAL"),
          List.of("BASIC_ROUND_HOLE\\(.*\\.(F)\\.", "T"),
          List.of("COUNTERBORE_HOLE_DEFINITION\\(.*\\.(T)\\.", "F"),
          List.of("(DIRECTED_)DIMENSIONAL_LOCATION", ""),
          List.of("ZONE_FORM\\('([^']*)'", "spherical", "non uniform", "within a cone"),
          List.of("TOLERANCE_RELATIONSHIP\\('(composite)'", "precedence", ""),
          List.of("'(envelope requirement)'", "independency", ""),
          List.of("'(continuous feature|auxiliary|theoretical)'", "statistical", "square"),
          List.of("outer (outer)'", "inner", "centre"),
          List.of("DIMENSIONAL_SIZE\\(#\\d+,'(diameter)'", "radius", "toroidal minor diameter"),
          List.of("LIMITS_AND_FITS\\('(H)'", "G", "h"),
          List.of("LIMITS_AND_FITS\\('H','(hole)'", "shaft"),
          List.of("LIMITS_AND_FITS\\('H','hole','(7)'", "6", "11"),
          List.of("=DATUM\\(.*'([A-C])'", "X", "Y"),
          List.of("TARGET_FEATURE\\('','(\\w+)'", "area", "circular curve"),
          List.of("TARGET_FEATURE\\(.*'(\\d)'", "3", "4"),
          List.of("POINT\\('target',\\((\\d+)", "11", "70"),
          List.of("DIRECTION\\('along',\\((1\\.,0\\.)", "0.,1.", "0.6,0.8"),
          List.of("'end',.*\\n.*,(#\\d+)\\)", "#23", "#27"),
          List.of("'(Ra|ground)'", "Rz", "Rt"),
          List.of("UNTIL (PACKED)", "PAINTED", "SEALED"),
          List.of("(STRAIGHTNESS|FLATNESS)_TOLERANCE", "CYLINDRICITY", "ROUNDNESS"),
          List.of("(?m)^(#\\d+=(?:PLUS_MINUS_TOL|RUNOUT_ZONE_DEF|GEOMETRIC_TOLERANCE_AUX).*)", ""));

  private record Mutant(String name, String text) {}

  private final Random random = new Random(SEED);

  @TestFactory
  Stream<DynamicTest> everyEditOfTheModifiersIsNoticed() {
    String sample = SampleText.of("modifiers.stp").text();
    assertThat(REWRITES).allMatch(each -> Pattern.compile(each.get(0)).matcher(sample).find());
    return tests(sample, mutants(sample));
  }

  @TestFactory
  Stream<DynamicTest> everyEditOfTheBracketIsNoticed() {
    String sample = SampleText.of("bracket.stp").text();
    return tests(sample, mutants(sample));
  }

  private List<Mutant> mutants(String sample) {
    List<Mutant> mutants = new ArrayList<>();
    for (MatchResult found : MEASURE.matcher(sample).results().toList()) {
      double value = Double.parseDouble(found.group(1));
      double other = value + Math.copySign(0.001 * (1 + random.nextInt(9)), value);
      mutants.add(mutant(sample, found, LooseGeometry.real(other)));
    }
    for (List<String> rewrite : REWRITES) {
      for (MatchResult found : Pattern.compile(rewrite.get(0)).matcher(sample).results().toList()) {
        mutants.add(mutant(sample, found, rewrite.get(1 + random.nextInt(rewrite.size() - 1))));
      }
    }
    return mutants;
  }

  private static Mutant mutant(String sample, MatchResult found, String replacement) {
    String head = sample.substring(0, found.start(1));
    return new Mutant(
        "line %d: %s to '%s'".formatted(head.split("\n", -1).length, found.group(1), replacement),
        head + replacement + sample.substring(found.end(1)));
  }

  /** No edit touches a link, so the sample is traced once for all. */
  private static Stream<DynamicTest> tests(String sample, List<Mutant> mutants) {
    StoredModel model = TracedModels.load(sample, "sample.stp");
    GraphReader reader = new GraphReader(TestDatabase.get().database(), Scope.of(List.of(model)));
    Function<String, ModelGraph> read = text -> withLinksOf(model, reader, text);
    ModelGraph original = read.apply(sample);
    List<String> fingerprints = fingerprints(original);
    assertThat(mutants).hasSizeGreaterThan(30);
    assertThat(Differ.compare(original, read.apply(sample)).changes()).isEmpty();
    return mutants.stream()
        .map(
            mutant ->
                dynamicTest(
                    mutant.name(),
                    () -> verify(original, fingerprints, read.apply(mutant.text()))));
  }

  private static ModelGraph withLinksOf(StoredModel traced, GraphReader reader, String text) {
    FileGraph graph =
        GraphMapper.map(Part21Reader.parse(text, "sample.stp"), Dictionaries.bundled());
    StoredModel model =
        new StoredModel(
            traced.id(),
            traced.name(),
            traced.path(),
            "",
            "",
            traced.schema(),
            "",
            traced.instances(),
            List.of(),
            graph.labelsByType());
    return reader.of(model, graph.table());
  }

  private static void verify(ModelGraph original, List<String> known, ModelGraph mutant) {
    List<Change> changes = Differ.compare(original, mutant).changes();
    assertThat(changes).isNotEmpty();
    assertThat(changes)
        .extracting(Change::sentence)
        .noneMatch(sentence -> sentence.isBlank() || sentence.matches("(.* )?(\\S+) → \\2(;.*)?"));
    assertThat(fingerprints(mutant)).isNotEqualTo(known);
  }

  private static List<String> fingerprints(ModelGraph model) {
    return model.subjects().stream().map(Identity::of).sorted().toList();
  }
}
