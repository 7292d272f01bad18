package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.Clause.Topic;
import org.steplink.queries.graph.Entity;

/** Reads a datum target's number, shape, size and place. */
record DatumTarget(Entity target, Notation notation) {
  /** The targets that establish a datum. */
  static Stream<DatumTarget> of(Entity datum, Notation notation) {
    return datum.usedBy("shape_aspect_relationship", "related_shape_aspect").stream()
        .flatMap(relationship -> relationship.refs("relating_shape_aspect").stream())
        .filter(aspect -> aspect.is("datum_target"))
        .distinct()
        .map(target -> new DatumTarget(target, notation));
  }

  /** Such as "datum target A1". */
  String title() {
    return ("datum target " + letter() + number()).strip();
  }

  /** Such as "datum target A1 ⌀8". */
  String caption() {
    return (title() + " " + size().text()).strip();
  }

  Clause clause() {
    String shape = Symbols.words(target.text("description"));
    List<Entity> placements = parameters().filter(item -> item.is("placement")).toList();
    List<Shape> places =
        Piece.of(placements).stream()
            .map(piece -> Shape.of(Shape.Form.POINT, piece.shape().point(), Vector.ZERO, 0))
            .toList();
    List<Vector> directions = new ArrayList<>();
    // Any turn of a point or circle is the same target.
    if (shape.equals("rectangle") || shape.equals("line")) {
      placements.stream()
          .flatMap(placement -> Stream.ofNullable(Placement.of(placement)))
          .forEach(placement -> directions.add(placement.x()));
    }
    List<Vector> moves =
        parameters()
            .filter(item -> item.is("direction"))
            .flatMap(item -> Stream.ofNullable(Vector.direction(item)))
            .toList();
    directions.addAll(moves);
    Phrase phrase =
        Phrase.join(
            " ", List.of(Phrase.of(shape), size(), Phrase.of(moves.isEmpty() ? "" : "movable")));
    return new Clause(Topic.DATUMS, ("target " + number()).strip(), phrase, places, directions);
  }

  private String letter() {
    List<Entity> datums = Datums.establishedBy(target);
    return datums.isEmpty() ? "" : Datums.letter(datums.get(0));
  }

  /** Some exporters write "A1", and others "1". */
  private String number() {
    String id = target.text("target_id").strip();
    return id.startsWith(letter()) ? id.substring(letter().length()) : id;
  }

  private Phrase size() {
    return Phrase.join(
        "×",
        List.of(size("⌀", "target diameter"), size("", "target length"), size("", "target width")));
  }

  private Phrase size(String sign, String name) {
    return parameters()
        .filter(item -> Symbols.words(item.text("name")).equals(name))
        .map(item -> notation.phrase(sign, item))
        .findFirst()
        .orElse(Phrase.EMPTY);
  }

  private Stream<Entity> parameters() {
    return PropertyValues.propertiesOf(target).stream()
        .flatMap(PropertyValues::representations)
        .filter(representation -> representation.is("shape_representation"))
        .flatMap(representation -> representation.refs("items").stream());
  }
}
