package org.steplink.analyser.diff.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.fingerprint.Identity;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Vector;

/**
 * Gives geometry of either model one number when it is the same within the files' precision.
 *
 * <p>Rounding coordinates into a hash would part neighbours at the edge of a cell. So each shape is
 * filed under its position along one skew line, and compared with the few that lie close by.
 */
public final class GeometryNumbering {
  private static final Vector SKEW = new Vector(0.5377, 0.7129, 0.4501);
  // Exporters approximate a curved edge in different ways.
  private static final double OUTLINE_SLACK = 0.005;

  private record Entry(Shape shape, @Nullable Box extent, int number) {}

  private final double precision;
  private final NavigableMap<Double, List<Entry>> carriers = new TreeMap<>();
  private final Map<Integer, NavigableMap<Double, List<Entry>>> places = new HashMap<>();
  private final Map<String, Integer> shapeless = new HashMap<>();
  private final Map<List<Object>, Patch> patches = new HashMap<>();
  private int next;

  public GeometryNumbering(double precision) {
    this.precision = precision;
  }

  public double precision() {
    return precision;
  }

  public Patch patch(Piece piece) {
    return patches.computeIfAbsent(
        List.of(piece.item(), piece.motion()), key -> locate(plain(piece)));
  }

  /** Exporters each have their own way of turning a datum target's placement. */
  private static Piece plain(Piece piece) {
    Shape shape = piece.shape();
    return shape.is(Shape.Form.PLACEMENT)
        ? piece.as(Shape.of(Shape.Form.POINT, shape.point(), Vector.ZERO, 0))
        : piece;
  }

  public int carrier(Piece piece) {
    Shape shape = plain(piece).shape();
    if (shape.isFree()) {
      return patch(piece).carrier();
    }
    double lean = shape.axis().dot(SKEW);
    double key = shape.foot().dot(SKEW) + shape.radius() + 10 * lean * lean;
    double window =
        4 * precision + 2 * Shape.PARALLEL * (shape.point().length() + shape.foot().length() + 500);
    return file(carriers, key, window, shape, null, e -> e.shape.coincidesWith(shape, precision));
  }

  private Patch locate(Piece piece) {
    Shape shape = piece.shape();
    Box extent = piece.extent();
    if (extent == null) {
      int carrier =
          shape.isFree()
              ? shapeless.computeIfAbsent(Identity.of(piece.item()), key -> next++)
              : carrier(piece);
      return new Patch(piece, null, carrier, carrier);
    }
    double key = extent.centre().dot(SKEW);
    if (shape.isFree()) {
      double window = 4 * precision + OUTLINE_SLACK * extent.diagonal();
      int carrier =
          file(carriers, key, window, shape, extent, e -> sameFreeForm(e, shape, extent, window));
      return new Patch(piece, extent, carrier, carrier);
    }
    int carrier = carrier(piece);
    double window = 4 * precision;
    int place =
        file(
            places.computeIfAbsent(carrier, unused -> new TreeMap<>()),
            key,
            window,
            shape,
            extent,
            e -> e.extent != null && e.extent.departureFrom(extent) <= window);
    return new Patch(piece, extent, carrier, place);
  }

  /** Control points are compared only if there are as many: else the exporters differ. */
  private boolean sameFreeForm(Entry entry, Shape shape, Box extent, double slack) {
    int count = shape.controls().size();
    return entry.shape.form() == shape.form()
        && entry.extent != null
        && entry.extent.departureFrom(extent) <= slack
        && (entry.shape.controls().size() != count
            || entry.shape.point().distanceTo(shape.point()) <= precision);
  }

  private int file(
      NavigableMap<Double, List<Entry>> index,
      double key,
      double window,
      Shape shape,
      @Nullable Box extent,
      Predicate<Entry> same) {
    if (Double.isFinite(key + window) && window > 0) {
      for (List<Entry> entries : index.subMap(key - window, true, key + window, true).values()) {
        for (Entry entry : entries) {
          if (same.test(entry)) {
            return entry.number;
          }
        }
      }
    }
    index.computeIfAbsent(key, unused -> new ArrayList<>()).add(new Entry(shape, extent, next));
    return next++;
  }
}
