package org.steplink.analyser.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.queries.graph.Entity;

/** Counts the features that a characteristic applies to. */
final class Places {
  // "4X ⌀6" and "4 X R2", but neither the chamfer "2 X 45°" nor the size "20X30".
  private static final Pattern STATED =
      Pattern.compile("([1-9]\\d{0,3})(?:[Xx×](?![\\d.])| [Xx×](?! ?[\\d.]))(?![A-LN-QT-Za-z])");
  // Axes are compared in pairs.
  private static final int MOST_FACES = 2000;
  private static final double SAME_AXIS_MM = 1e-3;

  private Places() {}

  /** What a callout states, else the number of axes among round faces, else 1. */
  static @Nullable Integer of(Entity subject, Link link, List<Link> callouts) {
    for (Link callout : callouts) {
      Matcher stated = STATED.matcher(callout.facts().text());
      if (stated.lookingAt()) {
        return Integer.valueOf(stated.group(1));
      }
    }
    if (link.status() == LinkStatus.WHOLE_PART) {
      return 1;
    } else if (link.status() != LinkStatus.LINKED || link.geometry().size() > MOST_FACES) {
      return null;
    } else if (subject.is("dimensional_location") || link.facts().type().endsWith("profile")) {
      return 1;
    }
    List<Shape> faces =
        Piece.of(subject.geometry()).stream()
            .filter(piece -> piece.item().is("face"))
            .map(piece -> piece.recognised().shape())
            .toList();
    boolean round =
        faces.stream().anyMatch(Shape::hasAxis)
            && (link.facts().type().endsWith("diameter")
                || link.facts().type().endsWith("hole")
                || faces.stream().allMatch(Shape::hasAxis));
    if (round) {
      return axes(faces);
    }
    // The faces of fillets run into each other.
    return link.facts().type().equals("radius") && faces.size() > 1 ? null : 1;
  }

  private static int axes(List<Shape> faces) {
    List<Shape> axes = new ArrayList<>();
    for (Shape face : faces) {
      if (face.hasAxis()
          && axes.stream().noneMatch(axis -> axis.isCoaxialWith(face, SAME_AXIS_MM))) {
        axes.add(face);
      }
    }
    return axes.size();
  }
}
