package org.steplink.analyser.diff.geometry;

import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Vector;

/**
 * A piece of geometry, with numbers that are the same in both models for the same geometry.
 *
 * @param carrier stands for its unbounded surface or curve
 * @param place stands for the carrier and the extent together
 */
public record Patch(Piece piece, @Nullable Box extent, int carrier, int place) {
  public Shape shape() {
    return piece.shape();
  }

  public Box box() {
    return extent == null ? new Box(shape().foot(), shape().foot()) : extent;
  }

  public Vector centre() {
    return box().centre();
  }

  /** How large it is, as a yardstick for how far it moved. */
  public double size() {
    return box().diagonal() + (shape().is(Shape.Form.CONE) ? 0 : 2 * shape().radius());
  }

  public boolean isFace() {
    return piece.item().isAny("face", "tessellated_face");
  }

  /** Whether it is the same face as another, though its neighbours may have trimmed it anew. */
  public boolean overlaps(Patch other, double precision) {
    return carrier == other.carrier
        && (extent == null || other.extent == null || extent.overlaps(other.extent, precision));
  }
}
