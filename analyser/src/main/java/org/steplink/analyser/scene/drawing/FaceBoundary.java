package org.steplink.analyser.scene.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.steplink.analyser.geometry.Curve;
import org.steplink.analyser.geometry.Surface;
import org.steplink.analyser.geometry.Surface.Range;
import org.steplink.analyser.geometry.Surface.Uv;
import org.steplink.analyser.geometry.UnreadableGeometry;
import org.steplink.analyser.geometry.Vector;

/** A face's boundary in its surface's parameter plane. The face lies to the left of each chord. */
final class FaceBoundary {
  private final Surface surface;
  private final List<Chord> chords = new ArrayList<>();

  /** A straight step along the boundary. It does not cross the start of a periodic u. */
  record Chord(Uv from, Uv to) {
    double left() {
      return Math.min(from.u(), to.u());
    }

    double right() {
      return Math.max(from.u(), to.u());
    }

    /** Whether the face lies on the side of greater v. */
    boolean isFloor() {
      return to.u() > from.u();
    }

    double heightAt(double u) {
      if (u == to.u()) {
        return to.v();
      }
      return from.v() + (to.v() - from.v()) * (u - from.u()) / (to.u() - from.u());
    }
  }

  FaceBoundary(Surface surface) {
    this.surface = surface;
  }

  List<Chord> chords() {
    return chords;
  }

  void add(List<Vector> points) {
    Uv hint = null;
    Uv previous = null;
    for (Vector point : points) {
      Uv place = surface.locate(point, hint);
      UnreadableGeometry.require(Double.isFinite(place.v()));
      if (previous != null) {
        // A step to or from a pole runs along a meridian.
        double fromU = Double.isNaN(previous.u()) ? place.u() : previous.u();
        double toU = Double.isNaN(place.u()) ? previous.u() : place.u();
        if (Double.isFinite(fromU) && Double.isFinite(toU)) {
          addChord(new Uv(fromU, previous.v()), new Uv(toU, place.v()));
        }
      }
      previous = place;
      hint = Double.isNaN(place.u()) ? null : place;
    }
  }

  private void addChord(Uv from, Uv to) {
    Range u = surface.u();
    Uv start = new Uv(snap(from.u()), from.v());
    Uv end = new Uv(snap(to.u()), surface.v().near(to.v(), from.v()));
    if (!u.periodic() || Math.abs(end.u() - start.u()) <= u.length() / 2) {
      chords.add(new Chord(start, end));
      return;
    }
    boolean rising = end.u() < start.u();
    double leaves = rising ? u.high() : u.low();
    double enters = rising ? u.low() : u.high();
    double before = Math.abs(leaves - start.u());
    double after = Math.abs(end.u() - enters);
    double height = start.v() + (end.v() - start.v()) * before / Math.max(1e-300, before + after);
    chords.add(new Chord(start, new Uv(leaves, height)));
    chords.add(new Chord(new Uv(enters, height), end));
  }

  // On a curved surface each distinct u costs a row of facets, so near ones are made the same.
  private double snap(double value) {
    Range u = surface.u();
    if (Double.isInfinite(u.step())) {
      return value + 0.0;
    }
    double grain = u.step() / 1024;
    return u.clamp(u.low() + Math.rint((u.clamp(value) - u.low()) / grain) * grain);
  }

  /** Whether the face covers a value of u that no chord spans, as a pipe's bend does. */
  boolean covers(double u) {
    Chord tallest =
        Collections.max(
            chords, Comparator.comparingDouble(c -> Math.abs(c.to().v() - c.from().v())));
    double level = tallest.from().v() * 0.47 + tallest.to().v() * 0.53;
    Chord nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (Chord chord : chords) {
      double height = surface.v().near(level, chord.from().v());
      double distance = Curve.wrap(u - chord.left(), surface.u().length());
      if ((chord.from().v() < height) != (chord.to().v() < height) && distance < least) {
        least = distance;
        nearest = chord;
      }
    }
    return nearest != null && nearest.to().v() < nearest.from().v();
  }
}
