package org.steplink.analyser.diff.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.steplink.analyser.geometry.Vector;

/**
 * A k-d tree: finds the items nearest to a point without looking at them all.
 *
 * @param <T> the item
 */
public final class KdTree<T> {
  private static final List<Vector> AXES = List.of(Vector.X, Vector.Y, Vector.Z);

  private record Spot<T>(T item, Vector at) {}

  private record Found<T>(T item, double distance) {}

  // Each range has its splitting spot in the middle, and that spot's axis at the same index.
  private final List<Spot<T>> spots = new ArrayList<>();
  private final Vector[] axes;

  public KdTree(Collection<T> items, Function<T, Vector> position) {
    items.forEach(item -> spots.add(new Spot<>(item, position.apply(item))));
    axes = new Vector[spots.size()];
    split(0, spots.size());
  }

  /** At most so many items, the nearest first. */
  public List<T> nearest(Vector point, int count) {
    Comparator<Found<T>> nearer = Comparator.comparingDouble(Found::distance);
    PriorityQueue<Found<T>> best = new PriorityQueue<>(nearer.reversed());
    search(0, spots.size(), point, count, best);
    return best.stream().sorted(nearer).map(Found::item).toList();
  }

  private void split(int from, int to) {
    if (from >= to) {
      return;
    }
    List<Spot<T>> range = spots.subList(from, to);
    Vector axis =
        AXES.stream().max(Comparator.comparingDouble(each -> spread(range, each))).orElseThrow();
    range.sort(Comparator.comparingDouble(spot -> spot.at.dot(axis)));
    int middle = (from + to) >>> 1;
    axes[middle] = axis;
    split(from, middle);
    split(middle + 1, to);
  }

  private double spread(List<Spot<T>> range, Vector axis) {
    var along = range.stream().mapToDouble(spot -> spot.at.dot(axis)).summaryStatistics();
    return along.getMax() - along.getMin();
  }

  private void search(int from, int to, Vector point, int count, PriorityQueue<Found<T>> best) {
    if (from >= to) {
      return;
    }
    int middle = (from + to) >>> 1;
    Spot<T> spot = spots.get(middle);
    best.add(new Found<>(spot.item, spot.at.distanceTo(point)));
    if (best.size() > count) {
      best.remove();
    }
    double beyond = point.minus(spot.at).dot(axes[middle]);
    search(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, point, count, best);
    if (best.size() < count || Math.abs(beyond) < best.element().distance) {
      search(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, point, count, best);
    }
  }
}
