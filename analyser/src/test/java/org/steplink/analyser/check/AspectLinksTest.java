package org.steplink.analyser.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.steplink.analyser.check.Checks.findings;
import static org.steplink.analyser.check.Checks.links;
import static org.steplink.analyser.check.Checks.part;

import org.junit.jupiter.api.Test;

/** Dimensions, tolerances and datums, by each way from an aspect to geometry. */
class AspectLinksTest {
  @Test
  void usagesGiveOneItemOrASet() {
    FileReport file =
        part(
            """
            #50=SHAPE_ASPECT('','',#1,.T.);
            #51=ITEM_IDENTIFIED_REPRESENTATION_USAGE('','',#50,#2,SET_REPRESENTATION_ITEM((#12,#13)));
            #52=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#50,#2,#14);
            #100=DIMENSIONAL_SIZE(#21,'diameter');
            #101=DIMENSIONAL_SIZE(#50,'diameter');
            #102=DIMENSIONAL_LOCATION('','',#21,#22);
            """);
    assertThat(links(file))
        .containsExactly("100 linked 11", "101 linked 12 13 14", "102 linked 11 12");
    assertThat(file.findings()).isEmpty();
  }

  @Test
  void anAspectsOwnRepresentationGivesAllButItsMeasures() {
    FileReport file =
        part(
            """
            #50=PLACED_DATUM_TARGET_FEATURE('','circle',#1,.T.,'1');
            #51=PROPERTY_DEFINITION('','',#50);
            #52=SHAPE_DEFINITION_REPRESENTATION(#51,#53);
            #53=SHAPE_REPRESENTATION_WITH_PARAMETERS('',(#54,#55),$);
            #54=AXIS2_PLACEMENT_3D('orientation',$,$,$);
            #55=MEASURE_REPRESENTATION_ITEM('target diameter',LENGTH_MEASURE(2.),$);
            #56=FEATURE_FOR_DATUM_TARGET_RELATIONSHIP('','',#21,#50);
            #57=SHAPE_ASPECT_RELATIONSHIP('','',#50,#100);
            #100=DATUM('','',#1,.F.,'A');
            #60=SHAPE_ASPECT('','',#1,.T.);
            #61=PROPERTY_DEFINITION('','',#60);
            #62=SHAPE_DEFINITION_REPRESENTATION(#61,#999);
            #101=DIMENSIONAL_SIZE(#60,'');
            """);
    assertThat(links(file)).containsExactly("100 linked 11 54", "101 broken dangling@999");
  }

  @Test
  void eachKindOfDeadEndIsNamed() {
    FileReport file =
        part(
            """
            #50=SHAPE_ASPECT('','',#1,.T.);
            #51=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#50,#2,#19);
            #52=STYLED_ITEM('',(),#19);
            #53=REPRESENTATION('',(#52),$);
            #54=SHAPE_ASPECT('','',#1,.T.);
            #55=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#54,#2,#999);
            #56=SHAPE_ASPECT('','',#1,.T.);
            #57=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#56,#2,$);
            #100=DIMENSIONAL_SIZE(#23,'');
            #101=DIMENSIONAL_SIZE(#50,'');
            #102=DIMENSIONAL_SIZE(#54,'');
            #103=DIMENSIONAL_SIZE(#56,'');
            #104=DIMENSIONAL_SIZE($,'');
            #105=DIMENSIONAL_SIZE(#998,'');
            #106=DIMENSIONAL_SIZE(#11,'');
            #107=DIMENSIONAL_LOCATION('','',#21,#23);
            """);
    assertThat(links(file))
        .containsExactly(
            "100 broken empty@23",
            "101 broken outside@19",
            "102 broken dangling@999",
            "103 broken unset@57",
            "104 broken unset@104",
            "105 broken dangling@998",
            "106 broken wrong-type@11",
            "107 broken 11 empty@23");
    assertThat(file.findings().get(1).path()).containsExactly(101L, 50L, 51L, 19L);
    assertThat(file.findings().get(1).message())
        .endsWith(
            "identified_item of #51 names #19 advanced_face, which lies in no representation");
    assertThat(file.findings().get(4).message()).endsWith("has nothing in applies_to");
  }

  @Test
  void holeFeaturesOfEveryKindAreDimensions() {
    FileReport file =
        part(
            """
            #100=BASIC_ROUND_HOLE_OCCURRENCE('','',#1,.T.,$);
            #50=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#100,#2,#11);
            #101=COUNTERBORE_HOLE_OCCURRENCE('','',#1,.T.,$);
            #51=ITEM_IDENTIFIED_REPRESENTATION_USAGE('','',#101,#2,SET_REPRESENTATION_ITEM((#12,#19)));
            #102=COUNTERSINK_HOLE_OCCURRENCE('','',#1,.T.,$);
            #52=SHAPE_ASPECT_RELATIONSHIP('','',#102,#22);
            #103=COUNTERDRILL_HOLE_OCCURRENCE('','',#1,.T.,$);
            #104=SPOTFACE_OCCURRENCE_IN_ASSEMBLY('','',#1,.T.,$,(#54));
            #53=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#104,#2,#13);
            #54=MULTI_LEVEL_REFERENCE_DESIGNATOR('','','',*,*,$,(#55));
            #55=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',$,$,'1');
            #105=POSITION_TOLERANCE('','',$,#100);
            #106=DRAUGHTING_CALLOUT('',());
            #56=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#103,$,#106);
            """);
    assertThat(links(file))
        .containsExactly(
            "100 linked 11",
            "101 partial 12 outside@19",
            "102 linked 12",
            "103 broken empty@103",
            "104 linked 13",
            "105 linked 11",
            "106 broken empty@103");
    assertThat(file.links().subList(0, 5)).allMatch(link -> link.kind() == SubjectKind.DIMENSION);
    assertThat(findings(file)).containsExactly("error link.broken 103", "warning link.partial 101");
  }

  @Test
  void aDeadMemberMakesAGroupPartial() {
    FileReport file =
        part(
            """
            #50=COMPOSITE_GROUP_SHAPE_ASPECT('','',#1,.T.);
            #51=SHAPE_ASPECT_RELATIONSHIP('','',#50,#21);
            #52=SHAPE_ASPECT_RELATIONSHIP('','',#50,#23);
            #53=CENTRE_OF_SYMMETRY('','',#1,.F.);
            #54=SHAPE_ASPECT_DERIVING_RELATIONSHIP('','',#53,#22);
            #100=DIMENSIONAL_SIZE(#50,'');
            #101=DIMENSIONAL_SIZE(#53,'');
            #102=POSITION_TOLERANCE('','',$,#100);
            """);
    assertThat(links(file))
        .containsExactly("100 partial 11 empty@23", "101 linked 12", "102 partial 11 empty@23");
    assertThat(findings(file))
        .containsExactly("warning link.partial 100", "warning link.partial 102");
  }

  @Test
  void aToleranceReachesAnAspectADimensionOrTheWholePart() {
    FileReport file =
        part(
            """
            #50=COMPONENT_PATH_SHAPE_ASPECT('','',#1,.T.,#51,#22);
            #51=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',$,$,$);
            #100=DIMENSIONAL_LOCATION('','',#21,#22);
            #101=FLATNESS_TOLERANCE('','',$,#50);
            #102=POSITION_TOLERANCE('','',$,#100);
            #103=SURFACE_PROFILE_TOLERANCE('','',$,#1);
            #104=DIMENSIONAL_LOCATION('','',#21,#23);
            #105=POSITION_TOLERANCE('','',$,#104);
            """);
    assertThat(links(file))
        .containsExactly(
            "100 linked 11 12",
            "101 linked 12",
            "102 linked 11 12",
            "103 whole-part",
            "104 broken 11 empty@23",
            "105 broken 11 empty@23");
  }

  @Test
  void aBareDatumFeatureHasItsDatumsGeometry() {
    FileReport file =
        part(
            """
            #50=DATUM_FEATURE('','',#1,.T.);
            #51=SHAPE_ASPECT_RELATIONSHIP('','',#50,#100);
            #52=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#100,#2,#13);
            #100=DATUM('','',#1,.F.,'A');
            #101=FLATNESS_TOLERANCE('','',$,#50);
            """);
    assertThat(links(file)).containsExactly("100 linked 13", "101 linked 13");
  }

  @Test
  void aCommonDatumHasTheGeometryOfItsDatums() {
    FileReport file =
        part(
            """
            #50=SHAPE_ASPECT_RELATIONSHIP('','',#21,#100);
            #51=SHAPE_ASPECT_RELATIONSHIP('','',#22,#101);
            #52=SHAPE_ASPECT_RELATIONSHIP('','',#102,#100);
            #53=SHAPE_ASPECT_RELATIONSHIP('','',#102,#101);
            #100=DATUM('','',#1,.F.,'A');
            #101=DATUM('','',#1,.F.,'B');
            #102=COMMON_DATUM('','',#1,.F.,'A-B');
            """);
    assertThat(links(file)).containsExactly("100 linked 11", "101 linked 12", "102 linked 11 12");
  }

  @Test
  void aBrokenDatumNamesTheTolerancesThatCiteIt() {
    FileReport file =
        part(
            """
            #50=DATUM_FEATURE('','',#1,.T.);
            #51=SHAPE_ASPECT_RELATIONSHIP('','',#50,#100);
            #52=DATUM_REFERENCE_COMPARTMENT('','',#1,.F.,#100,$);
            #53=DATUM_SYSTEM('','',#1,.F.,(#52));
            #54=DATUM_REFERENCE(1,#100);
            #100=DATUM('','',#1,.F.,'A');
            #101=PARALLELISM_TOLERANCE('','',$,#21,(#53));
            #102=PARALLELISM_TOLERANCE('','',$,#22,(#54));
            #103=DATUM('','',#1,.F.,'B');
            """);
    assertThat(links(file))
        .containsExactly(
            "100 broken empty@50", "101 linked 11", "102 linked 12", "103 broken empty@103");
    assertThat(file.findings().get(0).message()).endsWith("cited by tolerance #101, #102");
  }

  @Test
  void anUnknownEntityOnTheWayLeavesItUndecided() {
    FileReport file =
        part(
            """
            #50=VENDOR_FEATURE('',#1);
            #51=SHAPE_ASPECT('','',#1,.T.);
            #52=VENDOR_USAGE(#51,#11);
            #53=VENDOR_FEATURE('',#1);
            #54=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#53,#2,#13);
            #55=SHAPE_ASPECT('','',#1,.T.);
            #56=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#55,#2,#19);
            #57=VENDOR_SHELL((#19));
            #100=DIMENSIONAL_SIZE(#50,'');
            #101=DIMENSIONAL_SIZE(#51,'');
            #102=DIMENSIONAL_SIZE(#53,'');
            #103=DIMENSIONAL_SIZE(#55,'');
            """);
    assertThat(links(file))
        .containsExactly(
            "100 undecided unknown-entity@50",
            "101 undecided unknown-entity@51",
            "102 linked 13",
            "103 undecided unknown-entity@19");
    assertThat(findings(file)).allMatch(finding -> finding.startsWith("note link.undecided"));
    assertThat(file.summary()).contains("3 of 4 could not be followed");
  }

  @Test
  void aCycleOfMembersIsADeadEnd() {
    FileReport file =
        part(
            """
            #50=COMPOSITE_SHAPE_ASPECT('','',#1,.T.);
            #51=COMPOSITE_SHAPE_ASPECT('','',#1,.T.);
            #52=SHAPE_ASPECT_RELATIONSHIP('','',#50,#51);
            #53=SHAPE_ASPECT_RELATIONSHIP('','',#51,#50);
            #54=SHAPE_ASPECT_RELATIONSHIP('','',#21,#21);
            #100=DIMENSIONAL_SIZE(#50,'');
            #101=DIMENSIONAL_SIZE(#21,'');
            """);
    assertThat(links(file))
        .containsExactly("100 broken cycle@50 cycle@51", "101 partial 11 cycle@21");
  }

  @Test
  void aLadderOfDiamondsAndALongChainAreFollowedToTheEnd() {
    StringBuilder data = new StringBuilder();
    int relationship = 100_000;
    for (int top = 1000; top < 1120; top += 3) {
      for (int[] hop : new int[][] {{0, 1}, {0, 2}, {1, 3}, {2, 3}}) {
        data.append(member(relationship++, top + hop[0], top + hop[1]));
      }
    }
    for (int aspect = 1120; aspect < 11_120; aspect++) {
      data.append(member(relationship++, aspect, aspect + 1));
    }
    for (int aspect = 1000; aspect <= 11_120; aspect++) {
      data.append("#" + aspect + "=SHAPE_ASPECT('','',#1,.T.);\n");
    }
    data.append(member(relationship++, 11_120, 21)).append(member(relationship, 11_120, 23));

    FileReport file = part(data + "#100=DIMENSIONAL_SIZE(#1000,'');");

    assertThat(links(file)).containsExactly("100 partial 11 empty@23");
    assertThat(file.findings().get(0).path()).hasSize(2 + 2 * (80 + 10_000 + 1));
  }

  private static String member(int id, int group, int member) {
    return "#%d=SHAPE_ASPECT_RELATIONSHIP('','',#%d,#%d);\n".formatted(id, group, member);
  }
}
