package org.steplink.analyser.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.practice.StatedProperties.Statement;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** A count such as 4X that the linked geometry does not bear out. */
final class PatternCount extends PracticeCheck {
  static final Pattern IN_DIMENSION = Pattern.compile("DIM\\\\w\\s*(\\d{1,6}) ?[Xx]");
  static final Pattern IN_NOTE = Pattern.compile("\\s*(\\d{1,6}) ?(X\\b|SURFACES|COPLANAR)");
  // Axes are compared in pairs.
  private static final int MOST_AXES = 1000;

  PatternCount() {
    super(
        "pattern-count",
        Severity.WARNING,
        SUBJECTS,
        "ASME Y14.5, repetitive features",
        "The text gives a number of places, such as 4X, and the link reaches another number of features.",
        "Add the lost members to the pattern, or correct the count.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return Stream.concat(
        model.stated().unicodeTexts().stream()
            .flatMap(text -> check(text, IN_DIMENSION, model).stream()),
        model.stated().semanticTexts().stream()
            .flatMap(text -> check(text, IN_NOTE, model).stream()));
  }

  private Optional<Breach> check(Statement text, Pattern form, PmiModel model) {
    Matcher count = form.matcher(text.text());
    List<Entity> owners =
        Presentation.isAnnotation(text.owner())
            ? Presentation.shows(text.owner())
            : List.of(text.owner());
    if (!count.lookingAt() || owners.size() != 1) {
      return Optional.empty();
    }
    Entity owner = owners.get(0);
    Feature feature = model.feature(owner);
    if (!feature.isLinked()
        || !feature.items().stream().allMatch(item -> item.isAny("face", "edge"))) {
      return Optional.empty();
    }
    int stated = Integer.parseInt(count.group(1));
    return reached(owner, stated, model)
        .map(
            found ->
                breach(owner, "says " + stated + "X, but is on " + found, feature.faceItems()));
  }

  /** What the owner is on, if that cannot be so many features. */
  private static Optional<String> reached(Entity owner, int stated, PmiModel model) {
    Feature feature = model.feature(owner);
    if (owner.is("dimensional_size")
        && model.nameOf(owner).equals("diameter")
        && feature.isOnly(Form.CYLINDER)) {
      int most = model.joined(feature).size();
      int found = stated > most ? most : Math.max(stated, axes(feature));
      String noun = feature.faces().get(0).isHole() ? "hole" : "cylinder";
      return found == stated ? Optional.empty() : Optional.of(Words.count(found, noun));
    }
    int most = model.ends(owner).stream().mapToInt(end -> end.items().size()).max().orElse(0);
    String noun = feature.faces().isEmpty() ? "edge" : "face";
    return stated > most ? Optional.of(Words.count(most, noun)) : Optional.empty();
  }

  private static int axes(Feature feature) {
    List<Shape> axes = new ArrayList<>();
    for (Piece face : feature.faces()) {
      if (axes.size() < MOST_AXES
          && axes.stream().noneMatch(axis -> Nominal.coaxial(axis, face.shape()))) {
        axes.add(face.shape());
      }
    }
    return axes.size();
  }
}
