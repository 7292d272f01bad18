package org.steplink.analyser.scene.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;

/**
 * A camera that the file keeps or implies.
 *
 * @param toward the direction from the part to the eye
 * @param shows the annotations that go with it; empty if it names none
 */
public record SavedView(String name, Vector toward, Vector up, Set<Long> shows) {
  public static List<SavedView> in(Entity draughtingModel) {
    Set<Long> shows = new TreeSet<>();
    annotationsOf(draughtingModel).forEach(annotation -> shows.add(annotation.id()));
    List<SavedView> views = new ArrayList<>();
    for (Entity camera : draughtingModel.refs("items")) {
      Placement system =
          camera.is("camera_model_d3") ? Placement.of(camera.ref("view_reference_system")) : null;
      if (system != null) {
        String name = camera.text("name").isBlank() ? "#" + camera.id() : camera.text("name");
        views.add(new SavedView(name, system.z().times(eyeSide(camera)), system.y(), shows));
      }
    }
    return views;
  }

  /** The corner from which most callouts read the right way round. */
  public static SavedView facing(List<Entity> annotationPlanes) {
    Vector normals = new Vector(0.1, -0.1, 0.1);
    Vector ups = new Vector(0, 0, 0.1);
    for (Entity annotationPlane : annotationPlanes) {
      Placement place = placementOf(annotationPlane);
      if (place != null) {
        int callouts = annotationPlane.refs("elements").size();
        normals = normals.plus(place.z().times(callouts));
        ups = ups.plus(place.y().times(callouts));
      }
    }
    Vector lean = ups;
    Vector up =
        Stream.of(Vector.Z, Vector.Y, Vector.X)
            .flatMap(axis -> Stream.of(axis, axis.times(-1)))
            .max(Comparator.comparingDouble(lean::dot))
            .orElse(Vector.Z);
    Vector corner =
        new Vector(
            Math.copySign(1, normals.x()),
            Math.copySign(1, normals.y()),
            Math.copySign(1, normals.z()));
    return new SavedView("Facing the callouts", corner.unit(), up, Set.of());
  }

  public static @Nullable Placement placementOf(Entity annotationPlane) {
    Entity plane = annotationPlane.ref("item");
    return plane == null
        ? null
        : Placement.of(plane.ref(plane.is("plane") ? "position" : "placement"));
  }

  public SavedView named(String other) {
    return new SavedView(other, toward, up, shows);
  }

  /** Whether it looks along no axis, and so shows more than one side. */
  public boolean isOblique() {
    return Math.max(Math.abs(toward.x()), Math.max(Math.abs(toward.y()), Math.abs(toward.z())))
        < 0.95;
  }

  public static List<Entity> annotationsOf(Entity draughtingModel) {
    return draughtingModel.refs("items").stream()
        .flatMap(
            item -> item.is("annotation_plane") ? item.refs("elements").stream() : Stream.of(item))
        .filter(item -> item.isAny("draughting_callout", "annotation_occurrence"))
        .toList();
  }

  // Exporters disagree on which way z points, but the eye is always at the projection point.
  private static double eyeSide(Entity camera) {
    Entity volume = camera.ref("perspective_of_volume");
    Vector eye = volume == null ? null : Vector.point(volume.ref("projection_point"));
    Double plane = volume == null ? null : volume.number("view_plane_distance");
    return eye != null && plane != null && eye.z() < plane ? -1 : 1;
  }
}
