package org.steplink.analyser.scene.figure;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.geometry.Vector;

/**
 * One picture, in millimetres.
 *
 * @param flat whether it is seen square on, as a sheet is
 */
public record Figure(String name, boolean flat, List<Use> uses, List<SavedView> views) {
  /**
   * One appearance of a block.
   *
   * @param window the part of a sheet in which it shows, or null for no limit
   * @param keys the wanted instances that stand for all of it
   */
  public record Use(Block block, Transform transform, @Nullable Window window, Set<Long> keys) {}

  /** An upright rectangle on a sheet. */
  public record Window(double left, double bottom, double right, double top) {
    public static Window around(List<Vector> corners) {
      return new Window(
          corners.stream().mapToDouble(Vector::x).min().orElse(0),
          corners.stream().mapToDouble(Vector::y).min().orElse(0),
          corners.stream().mapToDouble(Vector::x).max().orElse(0),
          corners.stream().mapToDouble(Vector::y).max().orElse(0));
    }
  }
}
