package org.steplink.analyser.scene.drawing;

import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.steplink.analyser.geometry.Conic;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.geometry.UnreadableGeometry;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.Symbols;
import org.steplink.analyser.scene.figure.Block;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.queries.graph.Entity;

/** Draws the predefined terminators, markers and signs. */
final class SymbolDrawer {
  private static final double USUAL_SIZE_MM = 3;

  private SymbolDrawer() {}

  /**
   * Draws a defined_symbol.
   *
   * @param textHeight that of the text around it, or 0
   */
  static void draw(Entity symbol, double textHeight, Block block, ItemPicture piece) {
    Entity definition = required(symbol.ref("definition"));
    String name = definition.text("name").toLowerCase(Locale.ROOT);
    Entity target = required(symbol.ref("target"));
    // Exporters write the scale as a length, or as a ratio to a size that the file does not state.
    double usual = textHeight > 0 ? textHeight : USUAL_SIZE_MM / block.millimetres();
    double stated = Objects.requireNonNullElse(target.number("x_scale"), 0.0);
    double size = stated > usual * 0.6 && stated < usual * 1.6 ? stated : usual;
    Transform place =
        Transform.of(required(Placement.of(target.ref("placement")))).stretched(size, size, size);
    String sign = Symbols.dimension(name);
    if (!definition.is("pre_defined_point_marker_symbol") && !sign.isEmpty()) {
      piece.label(new ItemPicture.Label(sign, place.origin(), place.x(), place.y(), 0, 0));
      return;
    }
    for (List<Vector> stroke : strokes(name)) {
      List<Vector> points = stroke.stream().map(place::apply).toList();
      piece.line(points);
      for (int i = 2; (name.startsWith("filled") || name.equals("dot")) && i < points.size(); i++) {
        piece.triangle(points.get(0), points.get(i - 1), points.get(i));
      }
    }
  }

  // An arrow has its tip at the origin and points along x.
  private static List<List<Vector>> strokes(String name) {
    List<Vector> slash = stroke(-0.4, -0.4, 0.4, 0.4);
    List<Vector> backslash = stroke(-0.4, 0.4, 0.4, -0.4);
    List<Vector> upright = stroke(0, -0.5, 0, 0.5);
    List<Vector> level = stroke(-0.5, 0, 0.5, 0);
    return switch (name.replaceFirst("^(filled|unfilled|blanked) ", "")) {
      case "open arrow" -> List.of(stroke(-1, 0.2, 0, 0, -1, -0.2));
      case "arrow" -> List.of(FaceDrawer.closed(stroke(0, 0, -1, 0.18, -1, -0.18)));
      case "triangle" -> List.of(FaceDrawer.closed(stroke(0, 0.5, -0.85, 0, 0, -0.5)));
      case "box", "square" ->
          List.of(FaceDrawer.closed(stroke(-.3, -.3, .3, -.3, .3, .3, -.3, .3)));
      case "dot" -> List.of(Conic.circle(Placement.IDENTITY, 0.2).whole());
      case "circle", "dimension origin" -> List.of(Conic.circle(Placement.IDENTITY, 0.4).whole());
      case "slash" -> List.of(slash);
      case "x" -> List.of(slash, backslash);
      case "plus" -> List.of(upright, level);
      case "asterisk" -> List.of(slash, backslash, upright, level);
      default -> throw new UnreadableGeometry();
    };
  }

  private static List<Vector> stroke(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Vector(xy[2 * i], xy[2 * i + 1], 0))
        .toList();
  }
}
