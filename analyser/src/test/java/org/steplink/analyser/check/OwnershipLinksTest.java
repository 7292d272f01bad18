package org.steplink.analyser.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.steplink.analyser.check.Checks.findings;
import static org.steplink.analyser.check.Checks.links;
import static org.steplink.analyser.check.Checks.part;

import org.junit.jupiter.api.Test;

/** Geometry, occurrences and datums that are gone from a part, though a link still names them. */
class OwnershipLinksTest {
  private static final String SHAFT = product(200) + body(300) + shapeOf(200, 300);
  private static final String HUB = product(210) + body(310) + shapeOf(210, 310);

  /** Assembly #220, in which occurrence #230 places the shaft by #231, and #235 the hub by #236. */
  private static final String ASSEMBLY =
      SHAFT
          + HUB
          + product(220)
          + shapeOf(220, 320)
          + """
          #320=SHAPE_REPRESENTATION('',(),$);
          #230=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#221,#201,$);
          #235=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#221,#211,$);
          """
          + placement(231, 300, 320)
          + placement(236, 320, 310);

  @Test
  void aBodyThatNoProductOwnsIsNoGeometry() {
    FileReport file =
        part(
            SHAFT
                + body(310)
                + flatness(100, 200, 300, 303)
                + flatness(101, 200, 310, 313)
                + flatness(102, 200, 310, 311));
    assertThat(links(file))
        .containsExactly("100 linked 303", "101 broken unowned@313", "102 broken unowned@311");
    assertThat(file.findings().get(0).message())
        .endsWith("which lies in representation #310, a body that belongs to no product");
    assertThat(file.findings().get(0).remedy()).contains("old body");
  }

  @Test
  void whereNoBodyHasAnOwnerNoneIsOld() {
    assertThat(links(part(product(200) + body(300) + flatness(100, 200, 300, 303))))
        .containsExactly("100 linked 303");
  }

  @Test
  void aPartOwnsWhatIsRelatedMappedPlacedOrAnAspectsShape() {
    FileReport file =
        part(
            SHAFT
                + body(310)
                + body(320)
                + body(330)
                + body(340)
                + placement(54, 300, 330)
                + """
                #50=SHAPE_REPRESENTATION_RELATIONSHIP('','',#310,#300);
                #51=SHAPE_REPRESENTATION('',(#52),$);
                #52=MAPPED_ITEM('',#53,$);
                #53=REPRESENTATION_MAP($,#320);
                #55=SHAPE_REPRESENTATION_RELATIONSHIP('','',#310,#51);
                #56=PROPERTY_DEFINITION('','',#1031);
                #57=SHAPE_DEFINITION_REPRESENTATION(#56,#340);
                #60=CONSTRUCTIVE_GEOMETRY_REPRESENTATION('',(#61),$);
                #61=PLANE('',$);
                #70=TESSELLATED_SHAPE_REPRESENTATION('',(#71),$);
                #71=TESSELLATED_SOLID('',(#72),$);
                #72=TRIANGULATED_FACE('',$,0,(),$,(),());
                #73=SHAPE_REPRESENTATION_RELATIONSHIP('','',#300,#70);
                """
                + flatness(100, 200, 300, 313)
                + flatness(101, 200, 300, 323)
                + flatness(102, 200, 330, 333)
                + flatness(103, 200, 340, 343)
                + flatness(104, 200, 60, 61)
                + flatness(105, 200, 70, 72));
    assertThat(file.links()).hasSize(6).allMatch(link -> link.status() == LinkStatus.LINKED);
  }

  @Test
  void aComponentsFaceServesItsAssemblyButNotItsNeighbour() {
    FileReport file =
        part(
            ASSEMBLY
                + flatness(100, 200, 300, 313)
                + flatness(101, 210, 300, 303)
                + flatness(102, 220, 320, 303)
                + flatness(103, 220, 310, 313));
    assertThat(links(file))
        .containsExactly(
            "100 broken other-part@313",
            "101 broken other-part@303",
            "102 linked 303",
            "103 linked 313");
  }

  @Test
  void everyOccurrenceOnAPathHasToExist() {
    FileReport file =
        part(
            ASSEMBLY
                + flatness(100, 200, 300, 303)
                + onPath(101, "#230")
                + onPath(102, "#999")
                + onPath(103, "#50")
                + onPath(104, "$")
                + onChain(105, "#231")
                + onChain(106, "#998")
                + onChain(107, "#236")
                + onChain(108, "")
                + """
                #50=MULTI_LEVEL_REFERENCE_DESIGNATOR('','','',*,*,$,(#230,#997));
                #51=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#236,#52);
                #52=PRODUCT_DEFINITION_SHAPE('','',#996);
                #109=BASIC_ROUND_HOLE_OCCURRENCE_IN_ASSEMBLY('','',#220,.T.,$,(#50));
                #53=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#109,#300,#303);
                """);
    assertThat(links(file))
        .containsExactly(
            "100 linked 303",
            "101 linked 303",
            "102 broken lost-occurrence@999",
            "103 broken lost-occurrence@997",
            "104 broken unset@1041",
            "105 linked 303",
            "106 broken lost-occurrence@998",
            "107 broken lost-occurrence@996",
            "108 broken unset@1082",
            "109 partial 303 lost-occurrence@997");
    assertThat(file.findings().get(1).path()).containsExactly(103L, 1031L, 50L, 997L);
    assertThat(file.findings().get(4).path())
        .containsExactly(107L, 1071L, 1072L, 236L, 51L, 52L, 996L);
  }

  @Test
  void aToleranceThatLostADatumIsAnError() {
    FileReport file =
        part(
            """
            #50=DATUM('','',#1,.F.,'A');
            #51=SHAPE_ASPECT_RELATIONSHIP('','',#22,#50);
            #52=DATUM_REFERENCE_COMPARTMENT('','',#1,.F.,#50,$);
            #53=DATUM_REFERENCE_COMPARTMENT('','',#1,.F.,COMMON_DATUM_LIST((#54,#55)),$);
            #54=DATUM_REFERENCE_ELEMENT($,$,$,.F.,#50,$);
            #55=DATUM_REFERENCE_ELEMENT('','',#1,.F.,#999,$);
            #60=DATUM_SYSTEM($,'',#1,.F.,(#52));
            #61=DATUM_SYSTEM('','',#1,.F.,(#52,#53));
            #62=DATUM_SYSTEM('','',#1,.F.,());
            #100=ANGULARITY_TOLERANCE('','',$,#21,(#60));
            #101=ANGULARITY_TOLERANCE('','',$,#21,(#61));
            #102=ANGULARITY_TOLERANCE('','',$,#21,(#62));
            #103=ANGULARITY_TOLERANCE('','',$,#21,());
            #104=ANGULARITY_TOLERANCE('','',$,#21,(#998));
            """);
    assertThat(findings(file))
        .containsExactly(
            "error link.datum-lost 101",
            "error link.datum-lost 102",
            "error link.datum-lost 103",
            "error link.datum-lost 104");
    assertThat(file.findings().get(0).message())
        .endsWith("has lost a datum: base of #55 names #999, which is not in the file");
    assertThat(file.summary()).isEqualTo("4 tolerances have lost a datum. 4 errors.");
  }

  /** A product whose shape has the given number, and whose definition the next. */
  private static String product(int id) {
    return """
        #%d=PRODUCT_DEFINITION_SHAPE('','',#%2$d);
        #%2$d=PRODUCT_DEFINITION('','',#%3$d,$);
        #%3$d=PRODUCT_DEFINITION_FORMATION('','',#%4$d);
        #%4$d=PRODUCT('','','',());
        """
        .formatted(id, id + 1, id + 2, id + 3);
  }

  /** A representation, then its solid, shell and face, numbered in a row. */
  private static String body(int id) {
    return """
        #%d=ADVANCED_BREP_SHAPE_REPRESENTATION('',(#%2$d),$);
        #%2$d=MANIFOLD_SOLID_BREP('',#%3$d);
        #%3$d=CLOSED_SHELL('',(#%4$d));
        #%4$d=ADVANCED_FACE('',(),$,.T.);
        """
        .formatted(id, id + 1, id + 2, id + 3);
  }

  private static String shapeOf(int shape, int representation) {
    return "#%d=SHAPE_DEFINITION_REPRESENTATION(#%d,#%d);"
        .formatted(shape + 4, shape, representation);
  }

  private static String placement(int id, int first, int second) {
    return """
        #%d=(REPRESENTATION_RELATIONSHIP('','',#%d,#%d)
          REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION($)SHAPE_REPRESENTATION_RELATIONSHIP());
        """
        .formatted(id, first, second);
  }

  private static String flatness(int id, int shape, int representation, int item) {
    return """
        #%1$d=FLATNESS_TOLERANCE('','',$,#%1$d1);
        #%1$d1=SHAPE_ASPECT('','',#%2$d,.T.);
        #%1$d2=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#%1$d1,#%3$d,#%4$d);
        """
        .formatted(id, shape, representation, item);
  }

  private static String onPath(int id, String location) {
    return """
        #%1$d=FLATNESS_TOLERANCE('','',$,#%1$d1);
        #%1$d1=COMPONENT_PATH_SHAPE_ASPECT('','',#220,.T.,%2$s,#1001);
        """
        .formatted(id, location);
  }

  private static String onChain(int id, String link) {
    return """
        #%1$d=FLATNESS_TOLERANCE('','',$,#%1$d1);
        #%1$d1=SHAPE_ASPECT('','',#220,.T.);
        #%1$d2=CHAIN_BASED_GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#%1$d1,*,#303,(#320,#300),(%2$s));
        """
        .formatted(id, link);
  }
}
