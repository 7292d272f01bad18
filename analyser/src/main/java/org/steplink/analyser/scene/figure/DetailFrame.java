package org.steplink.analyser.scene.figure;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;

/**
 * An enlarged view as CATIA V4 writes it. Its camera's window is not an area of the model, but the
 * view's frame on the sheet. The viewport has the same corner, and its size only gives the scale.
 * The model is scaled about the view's origin, and the lettering is not scaled.
 *
 * @param corners of the frame, in the sheet's unit
 */
public record DetailFrame(List<Vector> corners, double scale) {
  private static final double SAME = 1e-6;

  /**
   * Null for a camera's image that reads by the standard. There, a window and a viewport of
   * different sizes have the same corner only at the origin.
   */
  public static @Nullable DetailFrame of(Entity image) {
    Entity window = windowOf(image);
    Entity viewport = image.ref("mapping_target");
    if (window == null || viewport == null) {
      return null;
    }
    Placement corner = Placement.of(window.ref("placement"));
    Double width = window.number("size_in_x");
    Double height = window.number("size_in_y");
    Double enlarged = viewport.number("size_in_x");
    if (corner == null || width == null || height == null || enlarged == null) {
      return null;
    }
    double scale = enlarged / width;
    boolean shared =
        corner.equals(Placement.of(viewport.ref("placement"))) && corner.origin().length() > SAME;
    return shared && width > 0 && scale > 0 && Double.isFinite(scale) && Math.abs(scale - 1) > SAME
        ? new DetailFrame(corner.rectangle(0, 0, width, height), scale)
        : null;
  }

  private static @Nullable Entity windowOf(Entity image) {
    return image.refs("mapping_source").stream()
        .flatMap(usage -> usage.refs("mapping_origin").stream())
        .flatMap(
            camera ->
                Stream.concat(Stream.of(camera), camera.refs("perspective_of_volume").stream()))
        .flatMap(holder -> holder.refs("view_window").stream())
        .findFirst()
        .orElse(null);
  }

  /** By how much such a frame enlarges a flat representation; 1 if none shows it. */
  static double scaleOf(Entity representation) {
    return representation.usedBy("camera_usage", "mapped_representation").stream()
        .flatMap(usage -> usage.usedBy("mapped_item", "mapping_source").stream())
        .flatMap(image -> Stream.ofNullable(of(image)))
        .mapToDouble(DetailFrame::scale)
        .findFirst()
        .orElse(1);
  }

  /** The standard's transform scales about the corner. This moves its centre to the origin. */
  public Transform corrected(Transform standard, double millimetres) {
    Vector shift = corners.get(0).times((scale - 1) * millimetres);
    return new Transform(standard.origin().plus(shift), standard.x(), standard.y(), standard.z());
  }
}
