package org.steplink.analyser.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.figure.Figure;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.Scope;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.graph.ModelGraph;

/** Loads small models and measures their scenes. */
final class Scenes {
  /**
   * #1 is a context in millimetres and degrees, #2 one in inches, and #5 the origin's placement.
   */
  private static final String BASICS =
      """
      #1=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#901,#903))REPRESENTATION_CONTEXT('',''));
      #2=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#905,#903))REPRESENTATION_CONTEXT('',''));
      #4=CARTESIAN_POINT('',(0.,0.,0.)); #5=AXIS2_PLACEMENT_3D('',#4,$,$);
      #6=DIRECTION('',(1.,0.,0.)); #7=DIRECTION('',(0.,1.,0.)); #8=DIRECTION('',(0.,0.,1.));
      #901=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
      #902=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
      #903=(CONVERSION_BASED_UNIT('degree',#904)NAMED_UNIT(#907)PLANE_ANGLE_UNIT());
      #904=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174532925),#902);
      #905=(CONVERSION_BASED_UNIT('inch',#906)LENGTH_UNIT()NAMED_UNIT(#907));
      #906=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#901);
      #907=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);
      """;

  private Scenes() {}

  /** The scene of these instances, with those of the given numbers as keys. */
  static Scene of(String instances, Long... wanted) {
    String text =
        """
        ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
        FILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF'));ENDSEC;DATA;
        %s%sENDSEC;END-ISO-10303-21;
        """
            .formatted(BASICS, instances);
    ModelGraph graph = graphOf(text);
    return Scene.of(graph, graph.byId(List.of(wanted)).values());
  }

  static ModelGraph graphOf(String text) {
    return graphOf(TestDatabase.get().load(Part21Reader.parse(text, "scene.stp"), "scene.stp"));
  }

  static ModelGraph graphOf(Path file) {
    return graphOf(TestDatabase.get().load(file));
  }

  private static ModelGraph graphOf(StoredModel model) {
    return new GraphReader(TestDatabase.get().database(), Scope.of(List.of(model))).of(model);
  }

  /** The polylines of the first figure that have a key, in its millimetres. */
  static List<List<Vector>> lines(Scene scene, long key) {
    List<List<Vector>> lines = new ArrayList<>();
    for (Figure.Use use : scene.figures().get(0).uses()) {
      use.block().pieces().stream()
          .filter(piece -> piece.keys().contains(key))
          .flatMap(piece -> piece.lines().stream())
          .forEach(line -> lines.add(line.stream().map(use.transform()::apply).toList()));
    }
    return lines;
  }

  static double length(List<Vector> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> line.get(i).distanceTo(line.get(i - 1)))
        .sum();
  }

  /** The area in square millimetres of the first figure's pieces that pass a test. */
  static double area(Scene scene, Predicate<ItemPicture> test) {
    double area = 0;
    for (Figure.Use use : scene.figures().get(0).uses()) {
      for (ItemPicture piece : use.block().pieces().stream().filter(test).toList()) {
        List<Vector> vertices = piece.vertices().stream().map(use.transform()::apply).toList();
        List<Vector> corners = piece.triangles().stream().map(vertices::get).toList();
        for (int i = 0; i < corners.size(); i += 3) {
          Vector a = corners.get(i);
          area += corners.get(i + 1).minus(a).cross(corners.get(i + 2).minus(a)).length() / 2;
        }
      }
    }
    return area;
  }

  static double area(Scene scene, long key) {
    return area(scene, piece -> piece.keys().contains(key));
  }
}
