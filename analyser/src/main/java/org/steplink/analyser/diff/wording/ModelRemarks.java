package org.steplink.analyser.diff.wording;

import java.util.ArrayList;
import java.util.List;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.geometry.Units;
import org.steplink.analyser.pmi.Notation;
import org.steplink.queries.graph.ModelGraph;

/** What a reader should know before going through the changes. */
public final class ModelRemarks {
  private ModelRemarks() {}

  public static List<String> on(ModelGraph before, ModelGraph after, Placement motion) {
    if (before.subjects().isEmpty() && after.subjects().isEmpty()) {
      return List.of("Neither model has a dimension, tolerance, datum or annotation to compare.");
    }
    List<String> remarks = new ArrayList<>();
    Units old = Units.of(before);
    Units now = Units.of(after);
    if (old.declared() && now.declared() && !old.length().equals(now.length())) {
      remarks.add(
          "The model's unit changed from %s to %s. Everything is compared after conversion."
              .formatted(old.length().symbol(), now.length().symbol()));
    }
    if (!motion.equals(Placement.IDENTITY)) {
      remarks.add(moved(motion, Notation.readable(now.length())));
    }
    if (isSemantic(before) != isSemantic(after)) {
      remarks.add(
          "The %s model has no semantic dimensions, tolerances or datums."
              .formatted(isSemantic(before) ? "new" : "old"));
    }
    return remarks;
  }

  private static String moved(Placement motion, Unit unit) {
    double cosine = (motion.x().x() + motion.y().y() + motion.z().z() - 1) / 2;
    double turn = Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
    String how =
        turn < 0.01
            ? "moved " + Quantity.fromBase(motion.origin().length(), unit)
            : "turned by " + new Quantity(turn, Unit.DEGREE);
    return "The whole part " + how + ". That is no change; positions are in the new coordinates.";
  }

  private static boolean isSemantic(ModelGraph model) {
    return model.subjects().stream()
        .anyMatch(subject -> SubjectKind.of(subject) != SubjectKind.ANNOTATION);
  }
}
