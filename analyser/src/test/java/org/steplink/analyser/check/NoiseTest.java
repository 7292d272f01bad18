package org.steplink.analyser.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.steplink.analyser.check.Checks.findings;
import static org.steplink.analyser.check.Checks.part;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Which findings are warnings, and whether their remedies and the summary fit. */
class NoiseTest {
  private static final String NAMESAKES =
      """
      #50=DRAUGHTING_MODEL('front',(),$);
      #51=DRAUGHTING_MODEL('front',(),$);
      """;

  @Test
  void aStructureFaultIsAWarningOnlyOnALinkOrInAValue() {
    FileReport file =
        part(
            """
            #100=DIMENSIONAL_SIZE(#50,'diameter');
            #50=SHAPE_ASPECT($,'',#1,.T.);
            #51=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#50,$,#13);
            #52=PLUS_MINUS_TOLERANCE(#53,#100);
            #53=TOLERANCE_VALUE(#54,#54);
            #54=LENGTH_MEASURE_WITH_UNIT(0.1,#55);
            #55=(LENGTH_UNIT()NAMED_UNIT(*)CONVERSION_BASED_UNIT('inch',#58));
            #56=LENGTH_MEASURE_WITH_UNIT(0.1,#55);
            #57=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#23,$,#14);
            #58=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#59);
            #59=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
            #60=VERTEX_POINT('',#999);
            """,
            List.of("structure"));
    assertThat(findings(file))
        .contains(
            "warning structure.missing-value 51",
            "warning structure.missing-value 13",
            "warning structure.wrong-type 54",
            "warning structure.dangling-reference 60",
            "note structure.missing-value 2",
            "note structure.missing-value 50",
            "note structure.missing-value 55",
            "note structure.wrong-type 56",
            "note structure.missing-value 57",
            "note structure.missing-value 19");
    Map<Long, String> remedies =
        file.findings().stream()
            .collect(Collectors.toMap(Finding::id, Finding::remedy, (a, b) -> a));
    assertThat(remedies.get(50L)).isEqualTo("Write '' in place of $.");
    assertThat(remedies.get(51L)).doesNotContain("''");
    assertThat(remedies.get(54L)).contains("LENGTH_MEASURE(");
    assertThat(remedies.get(55L)).contains("dimensional_exponents").doesNotContain("''");
    assertThat(file.summary()).startsWith("No broken link, but ");
  }

  @Test
  void draughtingModelsAreJudgedStrictlyOnlyInDrawings() {
    List<String> rules = List.of("draughting_model.ur1", "annotation_plane.wr3");
    String callout = "#52=DRAUGHTING_CALLOUT('',());";
    String planes =
        """
        #53=ANNOTATION_PLANE('',(#54),#55,(#52));
        #54=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.)));
        #55=PLANE('',$);
        #56=ANNOTATION_PLANE('',(#54),#11,(#52));
        """;
    assertThat(findings(part(NAMESAKES + callout, rules)))
        .containsExactly("warning draughting_model.ur1 50", "warning draughting_model.ur1 51");
    assertThat(findings(part(NAMESAKES, rules)))
        .containsExactly("note draughting_model.ur1 50", "note draughting_model.ur1 51");
    assertThat(findings(part(NAMESAKES + callout + planes, rules)))
        .containsExactly(
            "warning annotation_plane.wr3 56",
            "note annotation_plane.wr3 53",
            "note draughting_model.ur1 50",
            "note draughting_model.ur1 51");
  }

  @Test
  void anEmptyAspectsRemedyFitsItsSubject() {
    FileReport file =
        part(
            """
            #100=(GEOMETRIC_TOLERANCE('','',$,#23)GEOMETRIC_TOLERANCE_WITH_MODIFIERS((.FREE_STATE.))
              SURFACE_PROFILE_TOLERANCE());
            #101=FLATNESS_TOLERANCE('','',$,#23);
            #102=DATUM('','',#1,.F.,'A');
            """);
    assertThat(file.findings())
        .extracting(Finding::remedy)
        .satisfiesExactly(
            profile -> assertThat(profile).contains("general profile tolerance"),
            flatness -> assertThat(flatness).startsWith("Attach the annotation"),
            datum -> assertThat(datum).startsWith("Attach the datum's"));
  }
}
