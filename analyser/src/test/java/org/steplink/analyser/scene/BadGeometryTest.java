package org.steplink.analyser.scene;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.graph.ModelGraph;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BadGeometryTest {
  private static final String CIRCLE = "#10=CIRCLE('',#5,10.);\n";

  @Test
  void countsWhatIsMalformedAndDrawsTheRest() {
    Scene scene =
        Scenes.of(
            CIRCLE
                + """
                #11=CIRCLE('',#5,-1.); #12=CIRCLE('',#999,1.); #13=POLYLINE('',(#4));
                #14=B_SPLINE_CURVE_WITH_KNOTS('',1,(#4,#4),.UNSPECIFIED.,.F.,.F.,(2000000000,2),(0.,1.),.UNSPECIFIED.);
                #15=TRIMMED_CURVE('',#15,(#4),(#4),.T.,.CARTESIAN.);
                #16=COMPOSITE_CURVE('',(#17),.F.); #17=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#16);
                #18=TESSELLATED_CURVE_SET('',#19,((1,7))); #19=COORDINATES_LIST('',1,((0.,0.,0.)));
                #20=GEOMETRIC_SET('',(#20,#10)); #21=CIRCLE('',#5,1.E300); #22=SPHERE('',1.,#4);
                #23=REPRESENTATION_MAP(#5,#30); #24=MAPPED_ITEM('',#23,#5);
                #30=SHAPE_REPRESENTATION('',(#11,#12,#13,#14,#15,#16,#18,#20,#21,#22,#24),#1);
                """,
            10L);

    assertThat(Scenes.lines(scene, 10)).hasSize(1);
    assertThat(scene.notDrawn())
        .containsOnly(
            entry("circle", 3),
            entry("polyline", 1),
            entry("b_spline_curve_with_knots", 1),
            entry("trimmed_curve", 1),
            entry("composite_curve", 1),
            entry("tessellated_curve_set", 1),
            entry("geometric_set", 1),
            entry("sphere", 1),
            entry("mapped_item", 1));
  }

  @Test
  void stopsUnfoldingCopiesThatDoubleAtEachLevel() {
    StringBuilder text = new StringBuilder(CIRCLE + "#1000=SHAPE_REPRESENTATION('',(#10),#1);\n");
    for (int id = 1000; id < 1400; id += 10) {
      text.append(
          "#%2$d=REPRESENTATION_MAP(#5,#%1$d); #%3$d=MAPPED_ITEM('',#%2$d,#5); #%4$d=MAPPED_ITEM('',#%2$d,#5); #%5$d=SHAPE_REPRESENTATION('',(#%3$d,#%4$d),#1);%n"
              .formatted(id, id + 1, id + 2, id + 3, id + 10));
    }

    Scene scene = Scenes.of(text.toString());

    assertThat(scene.figures().get(0).uses()).hasSizeBetween(1_000, 100_000);
    assertThat(scene.notDrawn()).containsOnlyKeys("mapped_item");
  }

  @Test
  void visitsSetsThatDoubleAtEachLevelOnlyOnce() {
    StringBuilder text = new StringBuilder(CIRCLE + "#1000=GEOMETRIC_SET('',(#10));\n");
    for (int id = 1000; id < 1050; id++) {
      text.append("#%d=GEOMETRIC_SET('',(#%d,#%d));%n".formatted(id + 1, id, id));
    }

    Scene scene = Scenes.of(text + "#20=SHAPE_REPRESENTATION('',(#1050),#1);", 10L);

    assertThat(Scenes.lines(scene, 10)).hasSize(1);
    assertThat(scene.notDrawn()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bracket.stp", "drawing.stp"})
  void survivesReferencesAndNumbersChangedAtRandom(String sample) throws IOException {
    String text = Files.readString(ProjectFiles.testData(sample));
    int leftOut = 0;
    for (int seed = 0; seed < 3; seed++) {
      ModelGraph graph = Scenes.graphOf(damaged(text, new Random(seed)));
      Scene scene = Scene.of(graph, graph.all("representation_item"));
      leftOut += scene.notDrawn().size();
    }
    assertThat(leftOut).isPositive();
  }

  static String damaged(String text, Random random) {
    List<String> numbers = List.of("0.", "-1.", "1.E-300", "1.E300", "7.E15");
    int data = text.indexOf("DATA;");
    Matcher token =
        Pattern.compile("(?<=[(,])(#\\d+|-?\\d+\\.\\d*)(?=[,)])").matcher(text.substring(data));
    return text.substring(0, data)
        + token.replaceAll(
            match -> {
              if (random.nextInt(40) > 0) {
                return match.group();
              }
              return match.group().startsWith("#")
                  ? "#"
                      + Math.max(
                          1, Long.parseLong(match.group().substring(1)) + random.nextInt(21) - 10)
                  : numbers.get(random.nextInt(numbers.size()));
            });
  }
}
