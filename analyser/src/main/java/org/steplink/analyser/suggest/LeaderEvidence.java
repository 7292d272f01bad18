package org.steplink.analyser.suggest;

import java.util.List;
import java.util.function.Predicate;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Proximity;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Units;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.practice.PracticeFacts;
import org.steplink.queries.graph.Entity;

/** Where the callout's lines end. A touch speaks for a face, and its absence says little. */
final class LeaderEvidence {
  // Of the part's size.
  private static final double TOUCH = 2e-5;
  private static final double CLOSE = 0.03;
  private static final int MOST_CALLOUTS = 4;
  private static final int MOST_TIPS = 200;

  private LeaderEvidence() {}

  static void gather(Inquiry inquiry) {
    List<Locus> faces = inquiry.part().items(Locus.Sort.FACE);
    if (faces.isEmpty() || faces.get(0).pieces().isEmpty()) {
      return;
    }
    Units units = faces.get(0).pieces().get(0).units();
    inquiry.annotations().stream()
        .limit(MOST_CALLOUTS)
        .forEach(callout -> add(inquiry, callout, inquiry.survey().leaders(callout, units)));
  }

  private static void add(Inquiry inquiry, Entity callout, PracticeFacts.Leaders leaders) {
    double size = inquiry.part().size();
    double reach = TOUCH * size;
    List<Locus> kept = inquiry.loci().of(inquiry.tree().geometry(callout));
    Vector normal = leaders.normal();
    // A line that ends on a face which the callout still has is accounted for.
    List<Vector> tips =
        leaders.tips().stream()
            .limit(MOST_TIPS)
            .filter(
                tip ->
                    kept.stream()
                        .noneMatch(
                            item ->
                                !item.shape().isParallelTo(normal) && isInLine(item, tip, reach)))
            .toList();
    if (tips.isEmpty()) {
      return;
    }
    double weight = inquiry.isInPattern() ? 0.3 : 1;
    // Text that is written on a face touches it all over.
    Predicate<Locus> pointable =
        item -> !(item.shape().is(Form.PLANE) && item.shape().isParallelTo(normal));
    String leader = "callout #" + callout.id();
    inquiry.add(
        Criterion.hint(
            Clue.LEADER,
            0.4 * weight,
            "a leader of " + leader + " ends on it",
            candidate ->
                candidate.any(
                    item ->
                        pointable.test(item)
                            && tips.stream().anyMatch(tip -> isOn(item, tip, reach)))));
    inquiry.add(
        Criterion.hint(
            Clue.LEADER,
            0.7 * weight,
            "a line of " + leader + " is in line with it",
            candidate ->
                candidate.any(
                    item ->
                        pointable.test(item)
                            && tips.stream().anyMatch(tip -> isInLine(item, tip, reach)))));
    inquiry.add(
        Criterion.hint(
            Clue.NEARNESS,
            0.7 * weight,
            "a line of " + leader + " ends near it",
            candidate ->
                candidate.any(
                    item ->
                        tips.stream().anyMatch(tip -> isWithin(item.box(), tip, CLOSE * size)))));
  }

  /** Whether a point is on an item's surface or curve, within the box around its bounds. */
  static boolean isOn(Locus item, Vector point, double reach) {
    return isWithin(item.box(), point, reach)
        && (item.shape().isFree() || Proximity.distance(item.shape(), point) < reach);
  }

  /** An extension line lies on the unbounded surface, and a centre line on the axis. */
  private static boolean isInLine(Locus item, Vector point, double reach) {
    Shape shape = item.shape();
    return Proximity.distance(shape, point) < reach
        || (shape.hasAxis() && Proximity.toAxis(shape, point) < reach);
  }

  private static boolean isWithin(Box box, Vector point, double reach) {
    return box.overlaps(new Box(point, point), reach);
  }
}
