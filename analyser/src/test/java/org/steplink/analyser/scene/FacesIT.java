package org.steplink.analyser.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

class FacesIT {
  private static Scene scene;

  @BeforeAll
  static void draw() {
    scene =
        Scenes.of(
            circle(100, "0.,0.,0.", "#8,#6", 10, "10.,0.,0.")
                + circle(110, "0.,0.,6.", "#8,#6", 8, "8.,0.,6.")
                + circle(120, "0.,0.,0.", "#8,#6", 4, "4.,0.,0.")
                + circle(130, "0.,0.,6.", "#8,#6", 10, "10.,0.,6.")
                + circle(140, "10.,0.,0.", "#7,#6", 2, "12.,0.,0.")
                + circle(150, "0.,10.,0.", "#6,#7", 2, "0.,12.,0.")
                + """
                #10=PLANE('',#5); #11=CYLINDRICAL_SURFACE('',#5,10.); #12=CONICAL_SURFACE('',#5,4.,45.);
                #13=SPHERICAL_SURFACE('',#5,10.); #14=TOROIDAL_SURFACE('',#5,10.,2.);
                #15=VECTOR('',#8,1.); #16=SURFACE_OF_LINEAR_EXTRUSION('',#102,#15);
                #17=LINE('',#103,#15); #18=AXIS1_PLACEMENT('',#4,#8); #19=SURFACE_OF_REVOLUTION('',#17,#18);
                #20=ADVANCED_FACE('',(#108,#129),#10,.T.); #21=ADVANCED_FACE('',(#108,#139),#11,.T.);
                #22=ADVANCED_FACE('',(#129),#12,.T.); #23=ADVANCED_FACE('',(#118),#13,.T.);
                #24=ADVANCED_FACE('',(#119),#13,.T.); #25=ADVANCED_FACE('',(#148,#158),#14,.T.);
                #26=ADVANCED_FACE('',(#148,#158),#14,.F.); #27=ADVANCED_FACE('',(#108,#139),#16,.T.);
                #28=ADVANCED_FACE('',(#108,#139),#19,.T.); #29=ADVANCED_FACE('',(#109,#128),#31,.T.);
                #30=ADVANCED_FACE('',(#37),#14,.T.); #36=VERTEX_LOOP('',#144); #37=FACE_BOUND('',#36,.T.);
                #31=B_SPLINE_SURFACE_WITH_KNOTS('',1,1,((#32,#33),(#34,#35)),.UNSPECIFIED.,.F.,.F.,.F.,
                  (2,2),(2,2),(0.,1.),(0.,7.),.UNSPECIFIED.);
                #32=CARTESIAN_POINT('',(-20.,-30.,0.)); #33=CARTESIAN_POINT('',(-20.,20.,0.));
                #34=CARTESIAN_POINT('',(20.,-20.,0.)); #35=CARTESIAN_POINT('',(40.,20.,0.));
                #38=COMPLEX_TRIANGULATED_FACE('',#39,4,(),$,(2,3,4,5),((1,2,4,3)),((1,2,3)));
                #39=COORDINATES_LIST('',5,((9.,9.,9.),(0.,0.,0.),(2.,0.,0.),(2.,3.,0.),(0.,3.,0.)));
                #40=OPEN_SHELL('',(#20,#21,#22,#23,#24,#25,#26,#27,#28,#29,#30));
                #41=SHELL_BASED_SURFACE_MODEL('',(#40)); #42=SHAPE_REPRESENTATION('',(#41,#38),#1);
                """,
            20L,
            21L,
            22L,
            23L,
            24L,
            25L,
            26L,
            27L,
            28L,
            29L,
            30L,
            38L);
  }

  /** A circular loop, whose bound is #(id + 8), and reversed #(id + 9). */
  private static String circle(int id, String centre, String axes, int radius, String start) {
    String prefix = "#" + id / 10;
    return """
        @0=CARTESIAN_POINT('',(%s)); @1=AXIS2_PLACEMENT_3D('',@0,%s); @2=CIRCLE('',@1,%d.);
        @3=CARTESIAN_POINT('',(%s)); @4=VERTEX_POINT('',@3); @5=EDGE_CURVE('',@4,@4,@2,.T.);
        @6=ORIENTED_EDGE('',*,*,@5,.T.); @7=EDGE_LOOP('',(@6));
        @8=FACE_BOUND('',@7,.T.); @9=FACE_BOUND('',@7,.F.);
        """
        .formatted(centre, axes, radius, start)
        .replace("@", prefix);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a plane with a hole, 20, 263.9",
    "a cylinder without a seam, 21, 377.0",
    "a cone up to its apex, 22, 71.09",
    "a sphere's cap, 23, 251.3",
    "the rest of that sphere, 24, 1005.3",
    "a quarter of a torus, 25, 197.4",
    "the rest of that torus, 26, 592.2",
    "an extruded circle, 27, 377.0",
    "a revolved line, 28, 377.0",
    "a trimmed spline surface, 29, 263.9",
    "a whole torus, 30, 789.6",
    "a strip and a fan through an index, 38, 9"
  })
  void hasItsArea(String what, long id, double area) {
    assertThat(Scenes.area(scene, id)).isCloseTo(area, withinPercentage(1));
  }

  // The areas are the files' own validation properties, which their exporters computed.
  @ParameterizedTest
  @CsvSource({
    "nist_ctc_01_asme1_ap242-e1.stp, 807080.8",
    "nist_ctc_02_asme1_ap242-e2.stp, 2480624.5",
    "nist_ftc_08_asme1_ap242-e1-tg.stp, 191437.9"
  })
  void coversTheAreaThatTheExporterStates(String file, double area) {
    ModelGraph graph = Scenes.graphOf(ProjectFiles.corpus("nist/" + file));
    List<Entity> solids = new ArrayList<>(graph.all("manifold_solid_brep"));
    solids.addAll(graph.all("tessellated_solid"));

    Scene part = Scene.of(graph, solids);

    assertThat(Scenes.area(part, solids.get(0).id())).isCloseTo(area, withinPercentage(0.2));
    assertThat(part.notDrawn()).isEmpty();
  }
}
