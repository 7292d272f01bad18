package org.steplink.analyser.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.steplink.analyser.geometry.Vector;

class CurvesTest {
  private static Scene scene;

  @BeforeAll
  static void draw() {
    scene =
        Scenes.of(
            """
            #10=CIRCLE('',#5,10.); #11=ELLIPSE('',#5,10.,5.);
            #12=CARTESIAN_POINT('',(10.,0.,0.)); #13=CARTESIAN_POINT('',(10.,10.,0.));
            #14=CARTESIAN_POINT('',(0.,10.,0.)); #15=VECTOR('',#6,4.); #16=LINE('',#4,#15);
            #20=TRIMMED_CURVE('',#10,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(90.)),.T.,.PARAMETER.);
            #21=TRIMMED_CURVE('',#10,(#12),(#14),.F.,.CARTESIAN.);
            #22=TRIMMED_CURVE('',#16,(PARAMETER_VALUE(1.)),(PARAMETER_VALUE(3.)),.T.,.PARAMETER.);
            #23=(BOUNDED_CURVE()B_SPLINE_CURVE(2,(#12,#13,#14),.CIRCULAR_ARC.,.F.,.F.)
              B_SPLINE_CURVE_WITH_KNOTS((3,3),(0.,1.),.UNSPECIFIED.)CURVE()GEOMETRIC_REPRESENTATION_ITEM()
              RATIONAL_B_SPLINE_CURVE((1.,0.70710678,1.))REPRESENTATION_ITEM(''));
            #24=COMPOSITE_CURVE('',(#30,#31),.F.); #32=POLYLINE('',(#4,#14));
            #30=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#20); #31=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.F.,#32);
            #25=BEZIER_CURVE('',2,(#12,#13,#14),.UNSPECIFIED.,.F.,.F.);
            #26=TRIMMED_CURVE('',#10,(PARAMETER_VALUE(270.)),(PARAMETER_VALUE(90.)),.T.,.PARAMETER.);
            #27=TESSELLATED_CURVE_SET('',#33,((1,2,3))); #33=COORDINATES_LIST('',3,((0.,0.,0.),(3.,0.,0.),(3.,4.,0.)));
            #40=GEOMETRIC_CURVE_SET('',(#11,#20,#21,#22,#23,#24,#25,#26));
            #41=SHAPE_REPRESENTATION('',(#40,#27),#1);
            """,
            11L,
            20L,
            21L,
            22L,
            23L,
            24L,
            25L,
            26L,
            27L);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a whole ellipse, 11, 48.442, 10, 0",
    "an arc in degrees, 20, 15.708, 0, 10",
    "an arc against its circle, 21, 47.124, 0, 10",
    "a line by the length of its vector, 22, 8, 12, 0",
    "a rational spline, 23, 15.708, 0, 10",
    "a composite with a reversed segment, 24, 25.708, 0, 0",
    "a spline without knots, 25, 16.232, 0, 10",
    "an arc across its circle's start, 26, 31.416, 0, 10",
    "a tessellated curve, 27, 7, 3, 4"
  })
  void hasItsLengthAndEnd(String what, long id, double length, double endX, double endY) {
    List<Vector> line = Scenes.lines(scene, id).get(0);

    assertThat(Scenes.length(line)).isCloseTo(length, withinPercentage(0.2));
    assertThat(line.get(line.size() - 1).distanceTo(new Vector(endX, endY, 0)))
        .isCloseTo(0, within(1e-6));
    assertThat(scene.notDrawn()).isEmpty();
  }
}
