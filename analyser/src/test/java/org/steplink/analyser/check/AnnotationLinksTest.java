package org.steplink.analyser.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.steplink.analyser.check.Checks.findings;
import static org.steplink.analyser.check.Checks.links;
import static org.steplink.analyser.check.Checks.part;

import org.junit.jupiter.api.Test;

/** Annotations, by each way in which they declare a link. */
class AnnotationLinksTest {
  @Test
  void aCalloutPresentsAspectsDimensionsOrThePart() {
    FileReport file =
        part(
            """
            #50=ANNOTATION_CURVE_OCCURRENCE('',(),$);
            #51=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#90,$,#100);
            #52=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#22,$,#50);
            #53=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#1,$,#101);
            #54=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#21,$,#102);
            #55=ANNOTATION_CURVE_OCCURRENCE('plain drawing line',(),$);
            #90=DIMENSIONAL_SIZE(#21,'');
            #100=DRAUGHTING_CALLOUT('',(#50));
            #101=DRAUGHTING_CALLOUT('',());
            #102=ANNOTATION_CURVE_OCCURRENCE('',(),$);
            """);
    assertThat(links(file))
        .containsExactly("90 linked 11", "100 linked 11 12", "101 whole-part", "102 linked 11");
  }

  @Test
  void aCalloutIsReportedUnderItsBrokenDimension() {
    FileReport file =
        part(
            """
            #50=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#90,$,#100);
            #51=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#23,$,#100);
            #52=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#90,$,#101);
            #53=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#999,$,#101);
            #90=DIMENSIONAL_LOCATION('','',#21,#23);
            #100=DRAUGHTING_CALLOUT('',());
            #101=DRAUGHTING_CALLOUT('',());
            """);
    assertThat(links(file))
        .containsExactly(
            "90 broken 11 empty@23", "100 broken empty@23", "101 broken empty@23 dangling@999");
    assertThat(findings(file)).containsExactly("error link.broken 90", "error link.broken 101");
    assertThat(file.links().get(0).shownBy()).containsExactly(100L);
  }

  @Test
  void aNoteOnAnEmptyAspectIsUnlinkedAndOtherCalloutsAreBroken() {
    FileReport file =
        part(
            """
            #50=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#23,$,#100);
            #51=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#23,$,#101);
            #52=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#23,$,#102);
            #53=ANNOTATION_CURVE_OCCURRENCE('',(),#54);
            #54=GEOMETRIC_CURVE_SET('general NOTE',());
            #100=DRAUGHTING_CALLOUT('Title block',());
            #101=DRAUGHTING_CALLOUT('',(#53));
            #102=DRAUGHTING_CALLOUT('Flatness.1',());
            """);
    assertThat(links(file)).containsExactly("100 unlinked", "101 unlinked", "102 broken empty@23");
  }

  @Test
  void anUnlinkedDimensionCalloutIsAWarningOnlyAmongLinkedOnes() {
    String unlinked = "#100=LINEAR_DIMENSION('',()); #101=DRAUGHTING_CALLOUT('',());";
    assertThat(findings(part(unlinked)))
        .containsExactly("note link.unlinked 100", "note link.unlinked 101");
    assertThat(findings(part(unlinked + "#90=DIMENSIONAL_SIZE(#21,'');")))
        .containsExactly("warning link.unlinked 100", "note link.unlinked 101");
  }

  @Test
  void aPropertyStandsForWhatItIsAPropertyOf() {
    FileReport file =
        part(
            """
            #50=PROPERTY_DEFINITION('surface texture','',#21);
            #51=PROPERTY_DEFINITION('surface texture','',#23);
            #52=PROPERTY_DEFINITION('semantic text','',#23);
            #53=PROPERTY_DEFINITION('semantic text','',#1);
            #54=PROPERTY_DEFINITION('semantic text','',$);
            #55=PROPERTY_DEFINITION('semantic text','',#999);
            """
                + callout(100, "", "", 50)
                + callout(101, "", "", 51)
                + callout(102, "", "", 52)
                + callout(103, "", "", 53)
                + callout(104, "", "", 54)
                + callout(105, "", "", 55));
    assertThat(links(file))
        .containsExactly(
            "100 linked 11",
            "101 broken empty@23",
            "102 unlinked",
            "103 whole-part",
            "104 broken unset@54",
            "105 broken dangling@999");
    assertThat(file.findings().get(0).path()).containsExactly(101L, 1013L, 51L, 23L);
  }

  @Test
  void wholeWordsAndTheDrawnTypeTellANoteFromALostAnnotation() {
    FileReport file =
        part(
            callout(100, "Texture 4", "", 23)
                + callout(101, "Remarque 2", "", 23)
                + callout(102, "Ebenheit 1", "flatness", 23)
                + callout(103, "Datum_notes", "", 23)
                + callout(104, "Composition", "", 23)
                + callout(105, "Soudure", "weld symbol", 23)
                + callout(106, "Cote 3", "", 23).replace("DRAUGHTING_CALLOUT", "LINEAR_DIMENSION"));
    assertThat(file.links())
        .filteredOn(link -> link.status() == LinkStatus.BROKEN)
        .extracting(Link::id)
        .containsExactly(100L, 102L, 105L, 106L);
    assertThat(file.count(LinkStatus.UNLINKED)).isEqualTo(3);
  }

  @Test
  void aFrameOrDatumAttachedToNothingIsAWarningAmongLinkedPmi() {
    String loose =
        drawn(100, "", "flatness") + drawn(101, "", "datum target") + drawn(102, "", "note");
    assertThat(findings(part(loose))).allMatch(finding -> finding.startsWith("note"));
    FileReport file = part(loose + "#90=DIMENSIONAL_SIZE(#21,'');");
    assertThat(findings(file))
        .containsExactly(
            "warning link.unlinked 100", "warning link.unlinked 101", "note link.unlinked 102");
    assertThat(file.summary()).isEqualTo("2 callouts are attached to nothing. 2 warnings, 1 note.");
  }

  private static String drawn(int id, String name, String drawnType) {
    return """
        #%1$d=DRAUGHTING_CALLOUT('%2$s',(#%1$d1));
        #%1$d1=ANNOTATION_CURVE_OCCURRENCE('',(),#%1$d2);
        #%1$d2=GEOMETRIC_CURVE_SET('%3$s',());
        """
        .formatted(id, name, drawnType);
  }

  private static String callout(int id, String name, String drawnType, int presented) {
    return drawn(id, name, drawnType)
        + "#%1$d3=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#%2$d,$,#%1$d);".formatted(id, presented);
  }

  @Test
  void aComponentCalloutBelongsToTheOuterOne() {
    FileReport file =
        part(
            """
            #50=DRAUGHTING_CALLOUT('',());
            #51=DIMENSION_CALLOUT_RELATIONSHIP('primary','',#100,#50);
            #52=DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#21,$,#50);
            #100=LINEAR_DIMENSION('',());
            """);
    assertThat(links(file)).containsExactly("100 linked 11");
  }

  @Test
  void shapeAspectAssociativityIsReadInBothForms() {
    FileReport file =
        part(
            """
            #50=SHAPE_ASPECT('','',#1,.F.);
            #51=PROPERTY_DEFINITION('','',#50);
            #52=SHAPE_DEFINITION_REPRESENTATION(#51,#53);
            #53=SHAPE_REPRESENTATION('',(#100),$);
            #54=SHAPE_ASPECT_ASSOCIATIVITY('','',#21,#50);
            #100=LEADER_DIRECTED_CALLOUT('',());
            #60=SHAPE_ASPECT_ASSOCIATIVITY('','',#23,#23);
            #61=PROPERTY_DEFINITION('','',#60);
            #62=SHAPE_DEFINITION_REPRESENTATION(#61,#63);
            #63=SHAPE_REPRESENTATION('',(#64,#13),$);
            #64=POLYLINE('',());
            #65=PROJECTION_CURVE('',(),#64);
            #101=LINEAR_DIMENSION('',(#65));
            #71=PROPERTY_DEFINITION('','',#60);
            #72=SHAPE_DEFINITION_REPRESENTATION(#71,#73);
            #73=SHAPE_REPRESENTATION('',(#74,#999),$);
            #74=POLYLINE('',());
            #75=ANNOTATION_FILL_AREA('',(#74));
            #102=ANNOTATION_FILL_AREA_OCCURRENCE('',(),#75,$);
            """);
    assertThat(links(file))
        .containsExactly("100 linked 11", "101 linked 13", "102 broken dangling@999");
    assertThat(file.findings().get(0).path()).containsExactly(102L, 75L, 74L, 73L, 999L);
  }

  @Test
  void aDimensionsTextLeadsToTheDimension() {
    FileReport file =
        part(
            """
            #50=ANNOTATION_TEXT_OCCURRENCE('',(),#55);
            #55=COMPOSITE_TEXT('',(#51));
            #51=DIMENSION_TEXT_ASSOCIATIVITY('','10',$,'',.RIGHT.,$,#52,#100);
            #52=REPRESENTATION_MAP($,#53);
            #53=SHAPE_DIMENSION_REPRESENTATION('',(),$);
            #54=DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#90,#53);
            #90=DIMENSIONAL_SIZE(#22,'');
            #100=DIAMETER_DIMENSION('',(#50));
            #60=ANNOTATION_TEXT_OCCURRENCE('',(),#61);
            #61=DIMENSION_TEXT_ASSOCIATIVITY('','10',$,'',.RIGHT.,$,#62,#101);
            #62=REPRESENTATION_MAP($,#63);
            #63=SHAPE_DIMENSION_REPRESENTATION('',(),$);
            #101=DIAMETER_DIMENSION('',(#60));
            """);
    assertThat(links(file))
        .containsExactly("90 linked 12", "100 linked 12", "101 broken no-dimension@63");
  }

  @Test
  void occurrenceAssociativityLinksOnlyOutsideTheCallout() {
    FileReport file =
        part(
            """
            #50=LEADER_CURVE('',(),$);
            #51=ANNOTATION_CURVE_OCCURRENCE('',(),$);
            #52=ANNOTATION_OCCURRENCE_ASSOCIATIVITY('','',#51,#50);
            #53=DRAUGHTING_MODEL('',(#51),$);
            #100=LEADER_DIRECTED_CALLOUT('',(#50));
            #60=LEADER_CURVE('',(),$);
            #61=ANNOTATION_TEXT_OCCURRENCE('',(),$);
            #62=ANNOTATION_OCCURRENCE_ASSOCIATIVITY('','',#61,#60);
            #101=LEADER_DIRECTED_CALLOUT('',(#60,#61));
            """);
    assertThat(links(file)).containsExactly("100 linked 51", "101 unlinked");
  }
}
