package org.steplink.analyser.scene.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.geometry.Units;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;

/** What one representation shows, in its own coordinates. It is kept once, however often used. */
public final class Block {
  private final List<ItemPicture> pieces = new ArrayList<>();
  private final List<Child> children = new ArrayList<>();
  private final Units units;
  private final boolean flat;
  private final double lettering;

  private Block(Units units, boolean flat, double lettering) {
    this.lettering = lettering;
    this.units = units;
    this.flat = flat;
  }

  /** A block that only holds others. */
  public static Block group() {
    return new Block(Units.ASSUMED, false, 1);
  }

  public static Block of(Entity representation) {
    boolean flat = isFlat(representation);
    return new Block(
        Units.ofRepresentation(representation),
        flat,
        flat ? 1 / DetailFrame.scaleOf(representation) : 1);
  }

  public static boolean isFlat(Entity representation) {
    Entity context = representation.ref("context_of_items");
    return context != null && Objects.equals(context.number("coordinate_space_dimension"), 2.0);
  }

  public List<ItemPicture> pieces() {
    return pieces;
  }

  /** Whether its coordinates are two-dimensional. */
  public boolean flat() {
    return flat;
  }

  /** What the sizes of its text are multiplied by, to undo the enlargement of its view. */
  public double lettering() {
    return lettering;
  }

  public Units units() {
    return units;
  }

  public double millimetres() {
    return units.length().factor();
  }

  public List<Child> children() {
    return children;
  }

  public void add(Entity source, Block inner, Transform transform) {
    children.add(new Child(source, inner, transform, List.of(), false, Set.of(), false));
  }

  /**
   * A block inside another.
   *
   * @param source the instance that places it
   * @param transform from the inner block's millimetres to the outer one's
   * @param window the corners, in the outer block, of the area to which it is cut; or none
   * @param windowOnSheet whether those corners are in the sheet's coordinates instead
   * @param modelOnly whether a sheet that shows the outer block leaves it out
   */
  public record Child(
      Entity source,
      Block block,
      Transform transform,
      List<Vector> window,
      boolean windowOnSheet,
      Set<Long> keys,
      boolean modelOnly) {}
}
