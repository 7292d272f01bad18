package org.steplink.analyser.measure;

import java.util.List;
import org.steplink.analyser.geometry.Piece;

/**
 * What one member of a dimension measures.
 *
 * @param candidates each way in which it may be meant, the usual one first
 * @param doubt why a value that fits none of these is still no sure mismatch, or empty
 * @param fault what is wrong with the geometry whatever the value, or empty
 * @param where the geometry in words, as the subject of a sentence
 * @param pieces the geometry
 */
record GaugeReading(
    List<Candidate> candidates, String doubt, String fault, String where, List<Piece> pieces) {

  /**
   * One way to read a member.
   *
   * @param value in millimetres or degrees
   * @param name such as "centre to far side", or empty where there is only one way
   */
  record Candidate(double value, String name) {}

  /** Nothing can be measured, though the link may be right. */
  static GaugeReading unmeasurable(String reason) {
    return new GaugeReading(List.of(), reason, "", "", List.of());
  }

  /** Nothing can be measured, because no dimension of this kind could lie on such geometry. */
  static GaugeReading impossible(String fault) {
    return new GaugeReading(List.of(), "", fault, "", List.of());
  }

  static GaugeReading on(Piece piece, List<Candidate> candidates) {
    return new GaugeReading(candidates, "", "", name(piece), List.of(piece));
  }

  static GaugeReading on(Piece piece, double value) {
    return on(piece, List.of(new Candidate(value, "")));
  }

  static GaugeReading between(Piece one, Piece other, List<Candidate> candidates) {
    return new GaugeReading(
        candidates, "", "", name(one) + " to " + name(other), List.of(one, other));
  }

  static String name(Piece piece) {
    return piece.shape().form().label() + " #" + piece.item().id();
  }

  /** The same reading, no longer sure if a reason is given. */
  GaugeReading doubted(String reason) {
    boolean unmeasurable = candidates.isEmpty() && !doubt.isEmpty();
    return reason.isEmpty() || unmeasurable
        ? this
        : new GaugeReading(candidates, reason, fault, where, pieces);
  }

  GaugeReading withFault(String reason) {
    return new GaugeReading(candidates, doubt, reason, where, pieces);
  }
}
