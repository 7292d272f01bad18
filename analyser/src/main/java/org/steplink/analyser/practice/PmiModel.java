package org.steplink.analyser.practice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.FaceArea;
import org.steplink.analyser.geometry.FaceFinder;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Topology;
import org.steplink.analyser.pmi.Dimension;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** One model's PMI as the checks share it. Each fact is worked out once, when first asked for. */
final class PmiModel {
  private final ModelGraph graph;
  private final boolean hasOccurrencePaths;
  private final Map<Entity, Piece> pieces = new HashMap<>();
  private final Map<Entity, Feature> features = new HashMap<>();
  private final Map<Entity, Dimension> dimensions = new HashMap<>();
  private final Map<Entity, Set<Entity>> neighbours = new HashMap<>();
  private final Map<Entity, List<Entity>> otherHalves = new HashMap<>();
  private final Map<Entity, OptionalDouble> areas = new HashMap<>();
  private final Map<Entity, FaceFinder> shells = new HashMap<>();
  private @Nullable List<ControlFrame> frames;
  private @Nullable Presentation presentation;
  private @Nullable StatedProperties stated;

  PmiModel(ModelGraph graph) {
    this.graph = graph;
    this.hasOccurrencePaths = Aspects.mayNameOccurrences(graph);
  }

  static boolean isSubject(Entity instance) {
    return !instance.text("linkKind").isEmpty();
  }

  static boolean isDimension(Entity instance) {
    return instance.isAny("dimensional_size", "dimensional_location");
  }

  List<Entity> all(String entity) {
    return graph.all(entity);
  }

  Stream<Entity> subjects() {
    return graph.subjects().stream();
  }

  /** The subjects of a kind: "dimension", "tolerance", "datum" or "annotation". */
  Stream<Entity> subjects(String kind) {
    return subjects().filter(subject -> subject.text("linkKind").equals(kind));
  }

  /** The frame of each geometric tolerance. */
  Stream<ControlFrame> frames() {
    if (frames == null) {
      frames = all("geometric_tolerance").stream().map(ControlFrame::of).toList();
    }
    return frames.stream();
  }

  Presentation presentation() {
    if (presentation == null) {
      presentation =
          new Presentation(subjects("annotation").filter(Presentation::isDrawn).toList());
    }
    return presentation;
  }

  StatedProperties stated() {
    if (stated == null) {
      stated = new StatedProperties(graph);
    }
    return stated;
  }

  Dimension dimension(Entity dimension) {
    return dimensions.computeIfAbsent(dimension, Dimension::of);
  }

  /** A dimension's name in lower case, such as "spherical diameter". */
  String nameOf(Entity dimension) {
    return dimension(dimension).name().strip().toLowerCase(Locale.ROOT);
  }

  /** The geometry of a subject or of a shape aspect. */
  Feature feature(Entity owner) {
    return features.computeIfAbsent(owner, this::read);
  }

  /** The two ends of a location, or the one feature of anything else. */
  List<Feature> ends(Entity owner) {
    List<Entity> ends = owner.is("dimensional_location") ? Aspects.under(owner) : List.of(owner);
    return ends.stream().map(this::feature).toList();
  }

  private Feature read(Entity owner) {
    List<Entity> items = isSubject(owner) ? owner.geometry() : Aspects.geometry(owner);
    boolean linked =
        isSubject(owner) ? owner.text("linkStatus").equals("linked") : !items.isEmpty();
    List<Piece> faces =
        items.stream().filter(item -> item.is("face_surface")).map(this::piece).toList();
    return new Feature(items, faces, linked, hasOccurrencePaths && Aspects.namesOccurrence(owner));
  }

  /** A face or edge with its shape. */
  Piece piece(Entity item) {
    return pieces.computeIfAbsent(item, key -> Piece.of(List.of(key)).get(0));
  }

  /** The faces of the shell that holds a face, or null if none does. */
  @Nullable FaceFinder shellOf(Entity face) {
    List<Entity> holders = face.usedBy("connected_face_set", "cfs_faces");
    return holders.isEmpty()
        ? null
        : shells.computeIfAbsent(holders.get(0), shell -> new FaceFinder(Piece.of(List.of(shell))));
  }

  OptionalDouble area(Entity face) {
    return areas.computeIfAbsent(face, key -> FaceArea.of(piece(key)));
  }

  Set<Entity> neighbours(Entity face) {
    return neighbours.computeIfAbsent(face, Topology::neighbours);
  }

  /** A feature's faces, in sets that are joined by edges. */
  List<List<Piece>> joined(Feature feature) {
    List<List<Piece>> sets = new ArrayList<>();
    Set<Entity> left = new HashSet<>(feature.faceItems());
    for (Piece start : feature.faces()) {
      if (left.remove(start.item())) {
        List<Piece> set = new ArrayList<>(List.of(start));
        for (int i = 0; i < set.size() && !left.isEmpty(); i++) {
          for (Entity next : neighbours(set.get(i).item())) {
            if (left.remove(next)) {
              set.add(piece(next));
            }
          }
        }
        sets.add(set);
      }
    }
    return sets;
  }

  /** The faces that carry a cylindrical face on around its axis. */
  List<Entity> otherHalves(Piece face) {
    if (!face.shape().is(Form.CYLINDER)) {
      return List.of();
    }
    return otherHalves.computeIfAbsent(
        face.item(),
        item ->
            Topology.neighboursAlongLines(item).stream()
                // A face that was dropped from its shell still shares its edges.
                .filter(other -> !other.usedBy("connected_face_set", "cfs_faces").isEmpty())
                .filter(other -> Nominal.congruent(face.shape(), piece(other).shape()))
                .filter(other -> Nominal.coaxial(face.shape(), piece(other).shape()))
                .toList());
  }
}
