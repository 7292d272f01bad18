package org.steplink.analyser.suggest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Vector;

/** Finds the items on a given surface or curve without looking at them all. */
final class CarrierIndex {
  private static final Vector SKEW = new Vector(0.5377, 0.7129, 0.4501);
  private static final double WINDOW = 0.05;

  private final NavigableMap<Double, List<Locus>> byKey = new TreeMap<>();

  CarrierIndex(Collection<Locus> items) {
    items.forEach(item -> byKey.computeIfAbsent(key(item), unused -> new ArrayList<>()).add(item));
  }

  private static double key(Locus item) {
    Shape shape = item.shape();
    double key =
        shape.isFree() ? item.box().centre().dot(SKEW) : shape.foot().dot(SKEW) + shape.radius();
    return Double.isFinite(key) ? key : 0;
  }

  /** The items that are the same geometry. */
  List<Locus> twins(Locus item) {
    List<Locus> twins = near(item).filter(item::isTwinOf).toList();
    if (twins.size() < 2) {
      return twins;
    }
    // The two triangles of a square have one box.
    Vector middle = Vector.mean(item.points());
    List<Locus> exact =
        twins.stream()
            .filter(twin -> Vector.mean(twin.points()).distanceTo(middle) <= Locus.NEAR)
            .toList();
    return exact.isEmpty() ? twins : exact;
  }

  /** The items that cover some of the same surface or curve. */
  List<Locus> overlapping(Locus item) {
    return near(item).filter(item::overlaps).toList();
  }

  private Stream<Locus> near(Locus item) {
    double key = key(item);
    return byKey.subMap(key - WINDOW, true, key + WINDOW, true).values().stream()
        .flatMap(List::stream);
  }
}
