package org.steplink.analyser.scene.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Conic;
import org.steplink.analyser.geometry.Curve;
import org.steplink.analyser.geometry.Revolution;
import org.steplink.analyser.geometry.Surface;
import org.steplink.analyser.geometry.Surface.Range;
import org.steplink.analyser.geometry.UnreadableGeometry;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.drawing.FaceBoundary.Chord;
import org.steplink.analyser.scene.figure.ItemPicture;

/**
 * Covers a face with triangles, by sweeping its parameter plane in strips of u.
 *
 * <p>The boundary cuts each strip into trapezoids. That needs no seam on a closed surface and no
 * bridge to a hole, and a boundary that crosses itself spoils only the strips in which it does.
 */
final class FaceTriangulator {
  private static final int MOST_WORK = 20_000_000;
  private static final int MOST_TRIANGLES = 200_000;

  private final Surface surface;
  private final FaceBoundary boundary;
  private final ItemPicture piece;

  /** The part of a strip between two chords. Null stands for the surface's own end. */
  private record Band(@Nullable Chord floor, @Nullable Chord ceiling) {}

  private FaceTriangulator(Surface surface, FaceBoundary boundary, ItemPicture piece) {
    this.surface = surface;
    this.boundary = boundary;
    this.piece = piece;
  }

  /** Adds the triangles within these polylines, or of the whole surface if there are none. */
  static void cover(Surface surface, List<List<Vector>> outline, ItemPicture piece) {
    FaceBoundary boundary = new FaceBoundary(surface);
    outline.forEach(boundary::add);
    new FaceTriangulator(surface, boundary, piece).sweep();
    UnreadableGeometry.require(!piece.triangles().isEmpty());
  }

  private void sweep() {
    Deque<Chord> waiting =
        boundary.chords().stream()
            .sorted(Comparator.comparingDouble(Chord::left))
            .collect(Collectors.toCollection(ArrayDeque::new));
    List<Chord> crossing = new ArrayList<>();
    Map<Band, Double> open = new LinkedHashMap<>();
    List<Double> cuts = cuts();
    boolean straight = Double.isInfinite(surface.u().step());
    long work = 0;
    for (int i = 0; i < cuts.size(); i++) {
      double u = cuts.get(i);
      while (!waiting.isEmpty() && waiting.getFirst().left() <= u) {
        crossing.add(waiting.removeFirst());
      }
      crossing.removeIf(chord -> chord.right() <= u);
      work += crossing.size();
      UnreadableGeometry.require(work < MOST_WORK && piece.triangles().size() < 3 * MOST_TRIANGLES);
      List<Band> bands =
          i + 1 < cuts.size() ? bands(crossing, (u + cuts.get(i + 1)) / 2) : List.of();
      // Where the surface is straight in u, a trapezoid grows for as long as its chords last.
      Map<Band, Double> next = new LinkedHashMap<>();
      for (Band band : bands) {
        Double start = straight ? open.remove(band) : null;
        next.put(band, start == null ? u : start);
      }
      open.forEach((band, start) -> fill(band, start, u));
      open = next;
    }
  }

  private List<Double> cuts() {
    Set<Double> cuts = new TreeSet<>();
    boundary.chords().forEach(chord -> cuts.addAll(List.of(chord.left(), chord.right())));
    Range u = surface.u();
    if (u.periodic() || (cuts.isEmpty() && Double.isFinite(u.length()))) {
      cuts.addAll(List.of(u.low(), u.high()));
    }
    List<Double> all = new ArrayList<>();
    for (double cut : cuts) {
      double previous = all.isEmpty() ? cut : all.get(all.size() - 1);
      int parts = Math.max(1, (int) Math.ceil((cut - previous) / u.step() - 0.1));
      all.addAll(Curve.evenly(previous, cut, parts).subList(1, parts + 1));
    }
    return all;
  }

  private List<Band> bands(List<Chord> crossing, double u) {
    Range v = surface.v();
    List<Chord> chords = new ArrayList<>(crossing);
    chords.sort(
        Comparator.comparingDouble(c -> v.periodic() ? v.clamp(c.heightAt(u)) : c.heightAt(u)));
    boolean closed = Double.isFinite(v.length());
    if (chords.isEmpty()) {
      boolean whole =
          closed && (boundary.chords().isEmpty() || (surface.u().periodic() && boundary.covers(u)));
      return whole ? List.of(new Band(null, null)) : List.of();
    }
    // Only a surface that closes on itself leaves the inside in doubt. There the sense decides.
    boolean odd = chords.size() % 2 == 1;
    boolean bySense = closed && (odd || v.periodic() || hasPoles());
    boolean startsInside = bySense ? !chords.get(0).isFloor() : (odd && Double.isFinite(v.low()));
    List<Band> bands = new ArrayList<>();
    if (startsInside && !v.periodic()) {
      bands.add(new Band(null, chords.get(0)));
    }
    for (int i = startsInside ? 1 : 0; i < chords.size(); i += 2) {
      if (i + 1 < chords.size() || v.periodic()) {
        bands.add(new Band(chords.get(i), chords.get((i + 1) % chords.size())));
      } else if (closed) {
        bands.add(new Band(chords.get(i), null));
      }
    }
    return bands;
  }

  private boolean hasPoles() {
    return surface instanceof Revolution turned && turned.profile() instanceof Conic;
  }

  private void fill(Band band, double left, double right) {
    Range v = surface.v();
    double middle = (left + right) / 2;
    double floor = height(band.floor(), middle, v.low());
    double ceiling = height(band.ceiling(), middle, v.high());
    double lift =
        v.periodic() && band.ceiling() != null
            ? Math.ceil((floor - ceiling) / v.length() - 1e-9) * v.length()
            : 0;
    List<Double> west = side(band, left, lift);
    List<Double> east = side(band, right, lift);
    int w = 0;
    int e = 0;
    Vector atWest = point(left, west.get(0));
    Vector atEast = point(right, east.get(0));
    while (w + 1 < west.size() || e + 1 < east.size()) {
      if (w + 1 == west.size() || (e + 1 < east.size() && east.get(e + 1) <= west.get(w + 1))) {
        Vector next = point(right, east.get(++e));
        piece.triangle(atWest, atEast, next);
        atEast = next;
      } else {
        Vector next = point(left, west.get(++w));
        piece.triangle(atWest, atEast, next);
        atWest = next;
      }
    }
  }

  // Inner heights lie on one grid, so that neighbouring strips share their corners.
  private List<Double> side(Band band, double u, double lift) {
    Range v = surface.v();
    double low = height(band.floor(), u, v.low());
    double high = height(band.ceiling(), u, v.high()) + lift;
    List<Double> heights = new ArrayList<>(List.of(low));
    double first = Math.ceil(low / v.step() + 0.2);
    for (int i = 0; i < 2 * Curve.CHORDS && (first + i + 0.2) * v.step() < high; i++) {
      heights.add((first + i) * v.step());
    }
    heights.add(high);
    return heights;
  }

  private Vector point(double u, double v) {
    return surface.at(u, surface.v().periodic() ? surface.v().clamp(v) : v);
  }

  private static double height(@Nullable Chord chord, double u, double otherwise) {
    return chord == null ? otherwise : chord.heightAt(u);
  }
}
