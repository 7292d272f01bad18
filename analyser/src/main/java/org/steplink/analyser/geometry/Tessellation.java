package org.steplink.analyser.geometry;

import static org.steplink.analyser.geometry.UnreadableGeometry.require;
import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.steplink.queries.graph.Entity;

/** Reads the points that a tessellated item names by index, and puts them in their place. */
public final class Tessellation {
  private final Entity item;
  private final Transform transform;
  private final List<?> coordinates;
  private final double[] places;

  public Tessellation(Entity item, Transform transform) {
    this.item = item;
    this.transform = transform;
    // Read in place: every face of a solid may share one long list.
    Object positions = required(item.ref("coordinates")).properties().get("position_coords");
    this.coordinates = positions instanceof List<?> list ? list : List.of();
    this.places = item.numbers("pnindex");
  }

  /** The strips, fans or triangles of an attribute. */
  public List<List<Vector>> rows(String attribute) {
    List<Vector> all = points(item.numbers(attribute));
    List<List<Vector>> rows = new ArrayList<>();
    int start = 0;
    for (double size : item.numbers(attribute + "Sizes")) {
      require(size >= 0 && start + size <= all.size());
      rows.add(all.subList(start, start + (int) size));
      start += (int) size;
    }
    return rows;
  }

  public List<Vector> points(double[] indices) {
    return Arrays.stream(indices).mapToObj(this::point).toList();
  }

  public Vector point(double index) {
    require(index >= 1 && (places.length == 0 || index <= places.length));
    double place = places.length == 0 ? index : places[(int) index - 1];
    require(place >= 1 && place * 3 <= coordinates.size());
    int x = ((int) place - 1) * 3;
    return transform.apply(new Vector(coordinate(x), coordinate(x + 1), coordinate(x + 2)));
  }

  private double coordinate(int place) {
    if (coordinates.get(place) instanceof Number number) {
      return number.doubleValue();
    }
    throw new UnreadableGeometry();
  }
}
