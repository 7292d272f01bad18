package org.steplink.analyser.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.figure.Figure;

/** A view at 3:1 of a line from (30, 0) to (40, 0), placed at (-20, 0) on its sheet. */
class DetailViewTest {
  private static final String SHEET =
      """
      #10=(GEOMETRIC_REPRESENTATION_CONTEXT(2)GLOBAL_UNIT_ASSIGNED_CONTEXT((#901,#903))REPRESENTATION_CONTEXT('',''));
      #11=CARTESIAN_POINT('',(30.,0.)); #12=CARTESIAN_POINT('',(40.,0.)); #13=POLYLINE('',(#11,#12));
      #14=ANNOTATION_CURVE_OCCURRENCE('',(),#13); #15=DRAUGHTING_MODEL('',(#14),#10);
      #20=CARTESIAN_POINT('',(25.,-10.)); #21=AXIS2_PLACEMENT_2D('',#20,$);
      #22=CARTESIAN_POINT('',(0.,0.)); #23=AXIS2_PLACEMENT_2D('',#22,$);
      #24=CARTESIAN_POINT('',(-20.,0.)); #25=AXIS2_PLACEMENT_2D('',#24,$);
      #30=PLANAR_BOX('',80.,40.,#21); #31=PLANAR_BOX('',240.,120.,%s);
      #32=CAMERA_MODEL_D2('',#30,.T.); #33=CAMERA_USAGE(#32,#15); #34=CAMERA_IMAGE('',#33,#31);
      #35=PRESENTATION_VIEW('detail',(#34,#23),#10); #36=REPRESENTATION_MAP(#23,#35);
      #37=MAPPED_ITEM('',#36,#25); #38=PRESENTATION_AREA('',(#37),#10);
      """;

  @Test
  void scalesTheWindowOntoTheViewport() {
    Scene scene = Scenes.of(SHEET.formatted("#23"), 13L);

    assertThat(Scenes.lines(scene, 13))
        .containsExactly(List.of(new Vector(-5, 30, 0), new Vector(25, 30, 0)));
    assertThat(window(scene)).isEqualTo(new Figure.Window(-20, 0, 220, 120));
  }

  @Test
  void takesAWindowWithTheViewportsCornerForAFrameOnTheSheet() {
    Scene scene = Scenes.of(SHEET.formatted("#21"), 13L);

    assertThat(Scenes.lines(scene, 13))
        .containsExactly(List.of(new Vector(70, 0, 0), new Vector(100, 0, 0)));
    assertThat(window(scene)).isEqualTo(new Figure.Window(25, -10, 105, 30));
  }

  private static Figure.Window window(Scene scene) {
    return scene.figures().get(0).uses().get(0).window();
  }
}
