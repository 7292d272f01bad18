package org.steplink.analyser.scene;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.scene.figure.Figure;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/**
 * What can be drawn of one model.
 *
 * @param figures its drawing sheets, then the model itself
 * @param planes the annotation planes of the wanted callouts, by their instance numbers
 * @param notDrawn how many items were left out, by entity name
 */
public record Scene(
    List<Figure> figures, SortedMap<Long, Placement> planes, SortedMap<String, Integer> notDrawn) {
  /**
   * Draws a model.
   *
   * @param wanted the instances that a reader may want highlighted. Only these become keys, and
   *     those that the picture would not show otherwise are added as {@link ItemPicture.Role#AID}.
   */
  public static Scene of(ModelGraph model, Collection<Entity> wanted) {
    return new SceneBuilder(model, wanted).build();
  }
}
