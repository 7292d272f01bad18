package org.steplink.analyser.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.figure.Figure;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.importer.testing.ProjectFiles;

class PlacementsIT {
  /** A part in inches whose line #12 runs along x, and a place at (100, 0, 0) whose x is y. */
  private static final String PART =
      """
      #11=CARTESIAN_POINT('',(1.,0.,0.)); #12=POLYLINE('',(#4,#11)); #13=SHAPE_REPRESENTATION('',(#5,#12),#2);
      #14=CARTESIAN_POINT('',(100.,0.,0.)); #15=AXIS2_PLACEMENT_3D('',#14,#8,#7);
      """;

  private static final Vector PLACED_END = new Vector(100, 25.4, 0);

  @Test
  void placesAComponentOnceForEachOccurrence() {
    Scene scene =
        Scenes.of(
            PART
                + """
                #20=SHAPE_REPRESENTATION('',(#15,#21),#1); #21=AXIS2_PLACEMENT_3D('',#4,$,$);
                #22=ITEM_DEFINED_TRANSFORMATION('','',#5,#15); #23=ITEM_DEFINED_TRANSFORMATION('','',#5,#21);
                """
                + relationship(24, 13, 20, 22)
                + relationship(25, 13, 20, 23),
            12L);

    assertEnds(scene, PLACED_END, new Vector(25.4, 0, 0));
  }

  @Test
  void takesTheAssemblyFromTheProductStructureWhereTheOrderIsReversed() {
    Scene scene =
        Scenes.of(
            PART
                + """
                #20=SHAPE_REPRESENTATION('',(#15),#1); #22=ITEM_DEFINED_TRANSFORMATION('','',#15,#5);
                #30=PRODUCT_DEFINITION('assembly','',$,$); #31=PRODUCT_DEFINITION('part','',$,$);
                #32=PRODUCT_DEFINITION_SHAPE('','',#30); #33=SHAPE_DEFINITION_REPRESENTATION(#32,#20);
                #34=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#30,#31,$); #35=PRODUCT_DEFINITION_SHAPE('','',#34);
                #36=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#24,#35);
                """
                + relationship(24, 20, 13, 22),
            12L);

    assertEnds(scene, PLACED_END);
  }

  @Test
  void placesAMappedItemButNotAgainForTheDraughtingModel() {
    Scene scene =
        Scenes.of(
            PART
                + """
                #20=SHAPE_REPRESENTATION('',(#22),#1); #21=REPRESENTATION_MAP(#5,#13); #22=MAPPED_ITEM('',#21,#15);
                #23=DRAUGHTING_MODEL('',(#24),#1); #24=MAPPED_ITEM('',#21,#5);
                """,
            12L);

    assertEnds(scene, PLACED_END);
  }

  @Test
  void projectsAViewOntoItsSheetAtItsScale() {
    Scene scene =
        Scene.of(Scenes.graphOf(ProjectFiles.corpus("drawings/trj4_d2-tc-214.stp")), List.of());

    assertThat(scene.figures()).extracting(Figure::name).containsExactly("Sheet DETAIL", "Model");
    assertThat(scene.figures().get(0).uses().stream().filter(use -> use.window() != null))
        .extracting(use -> Math.round(use.transform().x().length()))
        .containsExactly(1L, 3L, 1L);
    assertThat(scene.notDrawn()).isEmpty();
  }

  @Test
  void drawsSupplementalGeometryAsAnAidOnlyWhereItIsWanted() {
    Scene scene =
        Scenes.of(
            PART
                + """
                #20=PLANE('',#15); #21=PLANE('',#5); #22=CONSTRUCTIVE_GEOMETRY_REPRESENTATION('',(#20,#21),#2);
                """,
            20L);

    assertThat(scene.figures().get(0).uses().stream().flatMap(use -> use.block().pieces().stream()))
        .extracting(ItemPicture::role)
        .containsExactly(ItemPicture.Role.SHAPE, ItemPicture.Role.AID);
    assertThat(Scenes.lines(scene, 20)).contains(List.of(new Vector(2540, 0, 0)));
  }

  private static String relationship(int id, int first, int second, int transformation) {
    return ("#%d=(REPRESENTATION_RELATIONSHIP('','',#%d,#%d)"
            + "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#%d)SHAPE_REPRESENTATION_RELATIONSHIP());\n")
        .formatted(id, first, second, transformation);
  }

  private static void assertEnds(Scene scene, Vector... ends) {
    List<List<Vector>> lines = Scenes.lines(scene, 12);
    assertThat(lines).hasSameSizeAs(ends);
    for (int i = 0; i < ends.length; i++) {
      assertThat(lines.get(i).get(1).distanceTo(ends[i])).isCloseTo(0, within(1e-9));
    }
  }
}
