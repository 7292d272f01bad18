package org.steplink.analyser.scene.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.steplink.analyser.geometry.UnreadableGeometry;
import org.steplink.analyser.geometry.Vector;

/** The picture of one item: a face, an edge, a curve, a text. It is highlighted as a whole. */
public final class ItemPicture {
  // Beyond any real model, and small enough that products of coordinates stay finite.
  private static final double FARTHEST = 1e30;

  private final Role role;
  private final Set<Long> keys = new TreeSet<>();
  private final List<List<Vector>> lines = new ArrayList<>();
  private final Map<Vector, Integer> vertices = new LinkedHashMap<>();
  private final List<Integer> triangles = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private boolean dashed;

  /** How a piece is painted. */
  public enum Role {
    /** Part of the shape: shaded triangles and dark lines. */
    SHAPE,
    /** Annotation, painted over the shape. */
    NOTE,
    /** Something that shows only while it is highlighted, such as a datum's plane. */
    AID,
    /** The edge of a sheet. */
    SHEET
  }

  /**
   * A line of text.
   *
   * @param along the direction of writing, as long as a capital is high
   * @param up from the baseline to the top of a capital
   * @param width in capital heights, or 0 for the font's own
   * @param anchor where the origin lies along the text: 0 at its start, 1 at its end
   */
  public record Label(
      String text, Vector origin, Vector along, Vector up, double width, double anchor) {}

  public ItemPicture(Role role) {
    this.role = role;
  }

  public Role role() {
    return role;
  }

  /** The numbers of the wanted instances that it belongs to. */
  public Set<Long> keys() {
    return keys;
  }

  /** Polylines. One of a single point is a dot. */
  public List<List<Vector>> lines() {
    return lines;
  }

  public List<Vector> vertices() {
    return List.copyOf(vertices.keySet());
  }

  /** Three places in {@link #vertices} for each triangle. */
  public List<Integer> triangles() {
    return triangles;
  }

  public List<Label> labels() {
    return labels;
  }

  public boolean dashed() {
    return dashed;
  }

  public void dash() {
    dashed = true;
  }

  public void line(List<Vector> points) {
    UnreadableGeometry.require(!points.isEmpty());
    points.forEach(ItemPicture::check);
    lines.add(points);
  }

  public void triangle(Vector a, Vector b, Vector c) {
    if (!a.equals(b) && !b.equals(c) && !c.equals(a)) {
      triangles.addAll(List.of(vertex(a), vertex(b), vertex(c)));
    }
  }

  public void label(Label label) {
    List.of(label.origin(), label.along(), label.up()).forEach(ItemPicture::check);
    UnreadableGeometry.require(Double.isFinite(label.width()));
    labels.add(label);
  }

  /** How many points it holds. */
  public int size() {
    return vertices.size() + labels.size() + lines.stream().mapToInt(List::size).sum();
  }

  private int vertex(Vector point) {
    check(point);
    int next = vertices.size();
    return vertices.computeIfAbsent(point, key -> next);
  }

  private static void check(Vector point) {
    UnreadableGeometry.require(point.length() < FARTHEST);
  }
}
