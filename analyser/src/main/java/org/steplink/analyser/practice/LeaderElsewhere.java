package org.steplink.analyser.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.FaceFinder;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Proximity;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/**
 * An annotation whose leader points at one face while its link goes to another. A touch is strong
 * evidence and its absence is weak, so this needs both: none on its own faces, one on another.
 */
final class LeaderElsewhere extends PracticeCheck {
  // Of the part's size.
  private static final double TOUCH = 2e-5;
  private static final int FEWEST_WITNESSES = 3;
  private static final int MOST_ITEMS = 64;

  LeaderElsewhere() {
    super(
        "leader-elsewhere",
        Severity.WARNING,
        ANNOTATIONS,
        "ASME Y14.41 and ISO 16792, leaders and associated geometry",
        "The drawn leader ends on a face that the link does not have, and nothing drawn touches the linked faces. A person and a program read different faces.",
        "Attach the annotation to the face that its leader points at, or move the leader.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    List<Breach> breaches = new ArrayList<>();
    int touching = 0;
    for (Entity annotation : model.subjects("annotation").toList()) {
      Feature feature = model.feature(annotation);
      List<Shape> own = shapes(feature);
      if (own.isEmpty()) {
        continue;
      }
      Linework lines = new Linework(annotation, feature.faces().get(0).units());
      FaceFinder shell = model.shellOf(feature.faces().get(0).item());
      if (lines.points().isEmpty() || shell == null) {
        continue;
      }
      double reach = TOUCH * shell.size();
      if (own.stream().anyMatch(shape -> touches(lines, shape, reach))) {
        touching++;
      } else {
        List<Piece> pointedAt = pointedAt(lines, shell, reach);
        if (!pointedAt.isEmpty()
            && pointedAt.stream().noneMatch(face -> standsFor(face, feature, model))) {
          breaches.add(elsewhere(annotation, feature, pointedAt));
        }
      }
    }
    // Only leaders that do end on their faces show that this file draws them so.
    return touching >= FEWEST_WITNESSES && touching > 2 * breaches.size()
        ? breaches.stream()
        : Stream.empty();
  }

  /** All that a leader may rightly end on; nothing if some of it cannot be tested. */
  private static List<Shape> shapes(Feature feature) {
    if (!feature.isLinked() || !feature.isInOnePlace() || feature.items().size() > MOST_ITEMS) {
      return List.of();
    }
    boolean onlyFaces = feature.faces().size() == feature.items().size();
    List<Shape> shapes =
        (onlyFaces ? feature.faces() : Piece.of(feature.items()))
            .stream().map(Piece::shape).toList();
    return shapes.stream().anyMatch(Shape::isFree) ? List.of() : shapes;
  }

  /** An extension line lies on the unbounded surface, and a centre line on the axis. */
  private static boolean touches(Linework lines, Shape shape, double reach) {
    return lines.points().stream()
        .anyMatch(
            point ->
                Proximity.distance(shape, point) < reach || Proximity.toAxis(shape, point) < reach);
  }

  /** Text that is written on a face touches it all over, and points at nothing. */
  private static List<Piece> pointedAt(Linework lines, FaceFinder shell, double reach) {
    Vector normal = lines.plane().z();
    return lines.tips().stream()
        .flatMap(tip -> shell.at(tip, reach).stream())
        .filter(
            face ->
                !face.shape().is(Form.PLANE)
                    || Nominal.degrees(face.shape().axis(), normal) > Nominal.ANGLE)
        .distinct()
        .toList();
  }

  /** A leader may go to a round feature's rim, to its counterbore, or to another of its pattern. */
  private static boolean standsFor(Piece face, Feature feature, PmiModel model) {
    return feature.faces().stream()
        .filter(own -> !own.shape().is(Form.PLANE))
        .anyMatch(
            own ->
                Nominal.coaxial(own.shape(), face.shape())
                    || Nominal.congruent(own.shape(), face.shape())
                    || model.neighbours(own.item()).contains(face.item()));
  }

  private Breach elsewhere(Entity annotation, Feature feature, List<Piece> pointedAt) {
    List<Entity> faces = pointedAt.stream().map(Piece::item).toList();
    String complaint =
        "points at "
            + Phrases.faces(faces)
            + ", but is linked to "
            + Phrases.faces(feature.faceItems());
    return breach(annotation, complaint, faces).concerning(Presentation.subjects(annotation));
  }
}
