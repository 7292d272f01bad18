package org.steplink.analyser.measure;

import java.util.List;
import org.steplink.analyser.geometry.Piece;

/**
 * What one member of a dimension measures.
 *
 * @param values in millimetres or degrees: each way in which it may be meant, the usual one first
 * @param doubt why a value that fits none of these is still no sure mismatch, or empty
 * @param where the geometry in words, as the subject of a sentence
 * @param pieces the geometry
 */
record Reading(List<Double> values, String doubt, String where, List<Piece> pieces) {
  static Reading impossible(String reason) {
    return new Reading(List.of(), reason, "", List.of());
  }

  static Reading on(Piece piece, List<Double> values, String doubt) {
    return new Reading(values, doubt, name(piece), List.of(piece));
  }

  static Reading between(Piece one, Piece other, List<Double> values, String doubt) {
    return new Reading(values, doubt, name(one) + " to " + name(other), List.of(one, other));
  }

  /** The same reading, no longer sure if a reason is given. */
  Reading doubted(String reason) {
    return reason.isEmpty() ? this : new Reading(values, reason, where, pieces);
  }

  private static String name(Piece piece) {
    return piece.shape().form().label() + " #" + piece.item().id();
  }
}
