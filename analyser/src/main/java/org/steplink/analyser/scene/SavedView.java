package org.steplink.analyser.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;

/**
 * A camera that the file keeps.
 *
 * @param toward the direction from the part to the eye
 * @param shows the annotations that go with it; empty if it names none
 */
public record SavedView(String name, Vector toward, Vector up, Set<Long> shows) {
  static List<SavedView> in(Entity draughtingModel) {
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

  static List<Entity> annotationsOf(Entity draughtingModel) {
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
