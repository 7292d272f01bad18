package org.steplink.analyser.scene.drawing;

import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.figure.Block;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.queries.graph.Entity;

/** Draws text literals. */
final class TextDrawer {
  private static final double USUAL_HEIGHT_MM = 3.5;
  private static final double LINE_PITCH = 1.5;

  private final Block block;
  private final Map<Placement, List<String>> textsByPlace = new HashMap<>();

  TextDrawer(Block block) {
    this.block = block;
  }

  void draw(Entity literal, ItemStyles styles, ItemPicture piece) {
    Placement place = required(Placement.of(literal.ref("placement")));
    Entity extent = literal.ref("extent");
    double height =
        styles.box("box_height") > 0
            ? styles.box("box_height")
            : size(extent, "size_in_y", USUAL_HEIGHT_MM / block.millimetres());
    String alignment = literal.text("alignment").toLowerCase(Locale.ROOT);
    double anchor = alignment.contains("right") ? 1 : alignment.contains(" cent") ? 0.5 : 0;
    double drop = alignment.startsWith("top") ? 1 : alignment.startsWith("mid") ? 0.5 : 0;
    boolean column = literal.text("path").equals("down");
    String text = literal.text("literal");
    List<String> rows =
        column ? text.codePoints().mapToObj(Character::toString).toList() : text.lines().toList();
    drop += lineAt(place, text) * LINE_PITCH;
    Vector up = place.y().times(height * block.lettering());
    Vector along = place.x().times(height * block.lettering());
    double pitch = column ? size(extent, "size_in_y", 0) / height / rows.size() : 0;
    double boxes = Math.max(0, styles.box("box_width")) * text.length();
    double width = rows.size() == 1 ? size(extent, "size_in_x", boxes) / height : 0;
    for (int i = 0; i < rows.size(); i++) {
      double down = drop + (column ? 1 : 0) + i * (pitch >= 1 ? pitch : LINE_PITCH);
      Vector origin = place.origin().minus(up.times(down));
      piece.label(new ItemPicture.Label(rows.get(i), origin, along, up, width, anchor));
    }
  }

  // Some exporters give every line of a note the same placement.
  private int lineAt(Placement place, String text) {
    List<String> texts = textsByPlace.computeIfAbsent(place, key -> new ArrayList<>());
    if (!texts.contains(text)) {
      texts.add(text);
    }
    return texts.indexOf(text);
  }

  private static double size(@Nullable Entity extent, String attribute, double otherwise) {
    Double size = extent == null ? null : extent.number(attribute);
    return size != null && size > 0 ? size : otherwise;
  }

  /** The median height of the text in the block, or 0 if it has none. */
  double usualHeight() {
    double[] heights =
        block.pieces().stream()
            .flatMap(piece -> piece.labels().stream())
            .mapToDouble(label -> label.up().length())
            .sorted()
            .toArray();
    return heights.length == 0 ? 0 : heights[heights.length / 2];
  }
}
