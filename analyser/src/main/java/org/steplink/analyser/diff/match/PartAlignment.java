package org.steplink.analyser.diff.match;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.diff.geometry.GeometryComparer;
import org.steplink.analyser.diff.geometry.ModelGeometry;
import org.steplink.analyser.diff.geometry.Patch;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Vector;

/**
 * Finds the rigid motion of a part that was exported in another coordinate system.
 *
 * <p>Subjects that say something unique propose motions. One is believed only if it carries most of
 * the part's faces onto faces, so a feature that really moved is never explained away.
 */
public final class PartAlignment {
  private static final int MOST_LANDMARKS = 16;
  private static final int MOST_FACES = 120;
  private static final int FEWEST_FACES = 4;
  private static final double NEAR = 0.02;

  private record Landmark(Vector before, Vector after) {}

  private PartAlignment() {}

  /** From the old model's coordinates to the new one's. Empty if the part stayed where it was. */
  public static Optional<Placement> find(
      List<ComparedSubject> olds, List<ComparedSubject> news, GeometryComparer comparer) {
    List<Landmark> landmarks = landmarks(olds, news);
    if (2 * agreeing(Placement.IDENTITY, landmarks) >= landmarks.size()) {
      return Optional.empty();
    }
    List<Patch> faces = comparer.before().someFaces(MOST_FACES);
    long still = carried(Placement.IDENTITY, faces, comparer.after(), NEAR);
    Placement best = null;
    long bestScore = 0;
    for (Placement motion : proposals(landmarks)) {
      long carried = carried(motion, faces, comparer.after(), NEAR);

      boolean convincing =
          carried >= FEWEST_FACES && 3 * carried >= 2L * faces.size() && carried > 2 * still;
      // A symmetric part fits in several ways, and then its PMI decides.
      long score =
          convincing
              ? carried
                  + carried(motion, faces, comparer.after(), comparer.precision())
                  + agreeing(motion, landmarks)
              : 0;
      if (score > bestScore) {
        best = motion;
        bestScore = score;
      }
    }
    return Optional.ofNullable(best);
  }

  private static List<Landmark> landmarks(List<ComparedSubject> olds, List<ComparedSubject> news) {
    Map<String, List<ComparedSubject>> others = byContent(news);
    List<Landmark> landmarks = new ArrayList<>();
    byContent(olds)
        .forEach(
            (content, alike) -> {
              List<ComparedSubject> counterparts = others.getOrDefault(content, List.of());
              if (alike.size() == 1 && counterparts.size() == 1) {
                landmarks.add(new Landmark(middle(alike.get(0)), middle(counterparts.get(0))));
              }
            });
    return landmarks;
  }

  private static Map<String, List<ComparedSubject>> byContent(List<ComparedSubject> subjects) {
    return subjects.stream()
        .filter(subject -> !subject.patches().isEmpty())
        .collect(
            Collectors.groupingBy(
                ComparedSubject::content, LinkedHashMap::new, Collectors.toList()));
  }

  private static Vector middle(ComparedSubject subject) {
    return Vector.mean(subject.patches().stream().map(Patch::centre).toList());
  }

  /** Each quarter turn through each landmark, then any turn that three landmarks make. */
  private static List<Placement> proposals(List<Landmark> all) {
    List<Landmark> landmarks = all.subList(0, Math.min(all.size(), MOST_LANDMARKS));
    List<Vector> axes =
        Stream.of(Vector.Z, Vector.X, Vector.Y).flatMap(a -> Stream.of(a, a.times(-1))).toList();
    List<Placement> motions = new ArrayList<>();
    for (Vector z : axes) {
      for (Vector x : axes.stream().filter(axis -> axis.dot(z) == 0).toList()) {
        Placement turn = Placement.of(Vector.ZERO, z, x);
        landmarks.forEach(
            mark -> motions.add(Placement.of(mark.after.minus(turn.rotate(mark.before)), z, x)));
      }
    }
    for (int i = 0; i < landmarks.size(); i++) {
      for (int j = i + 1; j < landmarks.size(); j++) {
        for (Landmark third : landmarks.subList(j + 1, landmarks.size())) {
          Placement from = frame(landmarks.get(i).before, landmarks.get(j).before, third.before);
          Placement to = frame(landmarks.get(i).after, landmarks.get(j).after, third.after);
          Placement motion = to.compose(from.inverse());
          if (agreeing(motion, landmarks) >= 3) {
            motions.add(motion);
          }
        }
      }
    }
    return motions;
  }

  private static Placement frame(Vector a, Vector b, Vector c) {
    Vector normal = b.minus(a).cross(c.minus(a));
    return Placement.of(a, normal.length() < NEAR ? Vector.Z : normal.unit(), b.minus(a));
  }

  private static long agreeing(Placement motion, List<Landmark> landmarks) {
    return landmarks.stream()
        .filter(mark -> motion.apply(mark.before).distanceTo(mark.after) < NEAR)
        .count();
  }

  private static long carried(
      Placement motion, List<Patch> faces, ModelGeometry after, double slack) {
    return faces.stream().filter(face -> landsOnAFace(face, motion, after, slack)).count();
  }

  private static boolean landsOnAFace(
      Patch face, Placement motion, ModelGeometry after, double slack) {
    Shape shape = face.shape().moved(motion);
    Vector centre = motion.apply(face.centre());
    // The box of a plane face comparer when it turns; the centre of anything round does not.
    double reach = slack + (shape.is(Shape.Form.PLANE) ? face.size() / 4 : 0);
    return after.facesNear(shape.form(), centre, 4).stream()
        .anyMatch(
            other ->
                other.shape().coincidesWith(shape, slack)
                    && other.centre().distanceTo(centre) <= reach);
  }
}
