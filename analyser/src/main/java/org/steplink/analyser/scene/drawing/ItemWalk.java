package org.steplink.analyser.scene.drawing;

import static java.util.Map.entry;
import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.CurveReader;
import org.steplink.analyser.geometry.MappingReader;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.geometry.UnreadableGeometry;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.figure.Block;
import org.steplink.analyser.scene.figure.DetailFrame;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.analyser.scene.figure.ItemPicture.Role;
import org.steplink.queries.graph.Entity;

/** Walks down from a representation's items, and fills its block with their pieces. */
public final class ItemWalk {
  private static final int DEEPEST = 64;

  /** The items that only hold others, and the attributes in which they do. */
  private static final List<Map.Entry<String, List<String>>> HOLDERS =
      List.of(
          entry("oriented_edge", List.of("edge_element")),
          entry("face_bound", List.of("bound")),
          entry("path", List.of("edge_list")),
          entry("vertex_loop", List.of()),
          entry("annotation_plane", List.of("elements")),
          entry("styled_item", List.of("item")),
          entry("draughting_callout", List.of("contents")),
          entry("geometric_set", List.of("elements")),
          entry("tessellated_geometric_set", List.of("children")),
          entry("composite_text", List.of("collected_text", "associated_curves")),
          entry("oriented_face", List.of("face_element")),
          entry("manifold_solid_brep", List.of("outer", "voids")),
          entry(
              "connected_face_set",
              List.of("cfs_faces", "closed_shell_element", "open_shell_element")),
          entry("shell_based_surface_model", List.of("sbsm_boundary")),
          entry("face_based_surface_model", List.of("fbsm_faces")),
          entry("shell_based_wireframe_model", List.of("sbwm_boundary")),
          entry("edge_based_wireframe_model", List.of("ebwm_boundary")),
          entry("connected_edge_set", List.of("ces_edges")),
          entry("wire_shell", List.of("wire_shell_extent")),
          entry("tessellated_solid", List.of("items")),
          entry("tessellated_shell", List.of("items")),
          entry("tessellated_wire", List.of("items")),
          entry("compound_representation_item", List.of("item_element")));

  /** Attributes that name another instance for the same thing, to which a link may point. */
  private static final List<String> ALIASES =
      List.of("face_geometry", "edge_geometry", "vertex_geometry", "geometric_link");

  private final Block block;
  private final DrawingBudget budget;
  private final Function<Entity, Block> blocks;
  private final CurveReader curves;
  private final TextDrawer lettering;
  private final Set<Entity> path = new HashSet<>();
  private final Set<List<Object>> walked = new HashSet<>();
  private final Map<List<Object>, ItemPicture> pieces = new HashMap<>();
  private final Map<Entity, Set<Long>> mapped = new HashMap<>();
  private final Map<Entity, ItemPicture> symbols = new LinkedHashMap<>();
  private double aidSize;

  /** What an item inherits from those above it. */
  private record Above(Role role, Set<Long> keys, ItemStyles styles, Transform transform) {
    static Above nothing(Role role) {
      return new Above(role, Set.of(), ItemStyles.NONE, Transform.IDENTITY);
    }
  }

  /** Walks for one block. The function gives the block of a mapped representation. */
  public ItemWalk(Block block, DrawingBudget budget, Function<Entity, Block> blocks) {
    this.block = block;
    this.budget = budget;
    this.blocks = blocks;
    this.curves = new CurveReader(block.units());
    this.lettering = new TextDrawer(block);
  }

  public void draw(List<Entity> items, Role role) {
    items.forEach(item -> visit(item, Above.nothing(role)));
    // Symbols come last, as they take their size from the text.
    double height = symbols.isEmpty() ? 0 : lettering.usualHeight();
    symbols.forEach(
        (symbol, piece) ->
            keep(symbol, piece, () -> SymbolDrawer.draw(symbol, height, block, piece)));
    symbols.clear();
  }

  /** Draws items that show only when highlighted; unbounded ones at this size in millimetres. */
  public void drawAids(List<Entity> items, double size) {
    aidSize = size / block.millimetres();
    draw(items, Role.AID);
  }

  private void visit(Entity item, Above above) {
    if (!budget.visit(item) || path.size() > DEEPEST || !path.add(item)) {
      budget.leaveOut(item);
      return;
    }
    // A second way to an item matters only if it brings other keys, or puts it elsewhere.
    if (walked.add(List.of(item, above.keys(), above.transform()))) {
      budget.attempt(item, () -> descend(item, inherit(item, above)));
    }
    path.remove(item);
  }

  private Above inherit(Entity item, Above above) {
    Set<Long> keys = withKey(above.keys(), item);
    if (item.isAny("face_surface", "edge_curve", "vertex_point", "tessellated_item")) {
      for (String attribute : ALIASES) {
        Entity alias = item.ref(attribute);
        if (alias != null && budget.isWanted(alias)) {
          budget.visit(alias);
          keys = withKey(keys, alias);
        }
      }
    }
    if (item.is("annotation_occurrence")) {
      // A model may list the occurrences themselves, and leave their callout out.
      for (Entity callout : item.usedBy("draughting_callout", "contents")) {
        keys = withKey(keys, callout);
      }
    }
    // On a sheet the part's own outline is often made of annotation curves.
    boolean note =
        item.isAny("draughting_callout", "text_literal", "annotation_fill_area", "leader_curve")
            || (item.is("annotation_occurrence") && !block.flat());
    Transform transform = above.transform();
    if (item.is("repositioned_tessellated_item")) {
      transform = transform.compose(Transform.of(required(Placement.of(item.ref("location")))));
    }
    return new Above(
        note && above.role() != Role.AID ? Role.NOTE : above.role(),
        keys,
        item.is("styled_item") ? ItemStyles.of(item) : above.styles(),
        transform);
  }

  private Set<Long> withKey(Set<Long> keys, Entity item) {
    if (!budget.isWanted(item)) {
      return keys;
    }
    Set<Long> more = new TreeSet<>(keys);
    more.add(item.id());
    return more;
  }

  private void descend(Entity item, Above above) {
    if (item.is("annotation_placeholder_occurrence")) {
      // It reserves room for a callout that a CAD system would draw, and shows nothing itself.
      return;
    }
    for (Map.Entry<String, List<String>> holder : HOLDERS) {
      if (item.is(holder.getKey())) {
        holder.getValue().forEach(name -> item.refs(name).forEach(part -> visit(part, above)));
        return;
      }
    }
    // A dimension's text may be a mapped item too, which maps its value and no picture.
    if (item.is("mapped_item") && !item.is("text_literal")) {
      map(item, above);
    } else if (item.is("face")) {
      item.refs("bounds").forEach(bound -> visit(bound, above));
      leaf(item, above, piece -> FaceDrawer.shade(item, curves, piece));
    } else if (item.is("edge")) {
      leaf(item, above, piece -> piece.line(curves.edge(item)));
      Stream.of("edge_start", "edge_end")
          .flatMap(end -> item.refs(end).stream())
          .filter(budget::isWanted)
          .forEach(vertex -> visit(vertex, Above.nothing(Role.AID)));
    } else {
      drawLeaf(item, above);
    }
  }

  private void drawLeaf(Entity item, Above above) {
    if (item.is("tessellated_item") && !item.is("coordinates_list")) {
      leaf(item, above, piece -> TessellationDrawer.draw(item, above.transform(), piece));
    } else if (item.is("text_literal")) {
      leaf(item, above, piece -> lettering.draw(item, above.styles(), piece));
      item.refs("associated_curves").forEach(curve -> visit(curve, above));
    } else if (item.is("defined_symbol")) {
      symbols.computeIfAbsent(item, key -> new ItemPicture(Role.NOTE)).keys().addAll(above.keys());
    } else if (item.is("annotation_fill_area")) {
      leaf(item, above, piece -> FillDrawer.draw(item, above.styles(), curves, piece));
    } else if (item.is("poly_loop")) {
      leaf(item, above, piece -> piece.line(FaceDrawer.polygon(item)));
    } else if (item.isAny("point", "vertex_point")) {
      leaf(item, above, piece -> piece.line(List.of(required(Vector.point(item)))));
    } else if (UnboundedDrawer.isUnbounded(item) && aidSize > 0) {
      leaf(item, above, piece -> UnboundedDrawer.draw(item, aidSize, curves, piece));
    } else if (UnboundedDrawer.isUnbounded(item)) {
      budget.postpone(item);
    } else if (item.is("curve")) {
      leaf(item, above, piece -> piece.line(curves.of(item).whole()));
    } else if (item.is("surface")) {
      leaf(item, above, piece -> FaceDrawer.shadeSurface(item, curves, piece));
    } else if (hasShape(item)) {
      throw new UnreadableGeometry();
    }
  }

  private static boolean hasShape(Entity item) {
    boolean geometric = item.is("geometric_representation_item") || !item.is("representation_item");
    return geometric
        && !item.isAny(
            "camera_model",
            "planar_extent",
            "direction",
            "vector",
            "coordinates_list",
            "cartesian_transformation_operator",
            "symbol_target",
            "light_source");
  }

  private void leaf(Entity item, Above above, Consumer<ItemPicture> drawing) {
    List<Object> placed = List.of(item, above.transform());
    ItemPicture piece = pieces.get(placed);
    if (piece == null) {
      ItemPicture fresh = new ItemPicture(above.role());
      pieces.put(placed, fresh);
      if (item.is("curve") && above.styles().dashed()) {
        fresh.dash();
      }
      keep(item, fresh, () -> drawing.accept(fresh));
      piece = fresh;
    }
    piece.keys().addAll(above.keys());
  }

  private void keep(Entity item, ItemPicture piece, Runnable drawing) {
    if (budget.attempt(item, drawing) && piece.size() > 0) {
      block.pieces().add(piece);
    }
    budget.drew(piece);
  }

  private void map(Entity item, Above above) {
    if (!mapped.containsKey(item)) {
      Set<Long> keys = new TreeSet<>();
      mapped.put(item, keys);
      Transform transform = MappingReader.of(item, block.millimetres());
      List<Vector> window = MappingReader.window(item, block.millimetres());
      DetailFrame frame = DetailFrame.of(item);
      if (frame != null) {
        transform = frame.corrected(transform, block.millimetres());
        window = frame.corners().stream().map(corner -> corner.times(block.millimetres())).toList();
      }
      Block inner = blocks.apply(required(MappingReader.mapped(item)));
      block
          .children()
          .add(new Block.Child(item, inner, transform, window, frame != null, keys, false));
    }
    required(mapped.get(item)).addAll(above.keys());
  }
}
