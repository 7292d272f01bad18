package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;

/** Reads callouts and lone annotation occurrences. */
public final class Annotations {
  private static final int LONGEST_CAPTION = 80;
  private static final List<String> SORTS =
      List.of(
          "linear_dimension",
          "angular_dimension",
          "diameter_dimension",
          "radius_dimension",
          "ordinate_dimension",
          "curve_dimension",
          "datum_feature_callout",
          "datum_target_callout",
          "geometrical_tolerance_callout",
          "surface_condition_callout");

  private Annotations() {}

  /** The dimensions, tolerances and datums that an annotation is the picture of. */
  public static List<Entity> presentedBy(Entity annotation) {
    List<Entity> subjects = new ArrayList<>();
    for (Entity definition : definitions(annotation)) {
      if (definition.isAny(
              "dimensional_size", "dimensional_location", "geometric_tolerance", "datum")
          || HoleType.of(definition) != null) {
        subjects.add(definition);
      }
      if (definition.isAny("datum_feature", "datum_target")) {
        subjects.addAll(Datums.establishedBy(definition));
      }
    }
    return subjects.stream().distinct().toList();
  }

  /** Where its first text is drawn, in the coordinates of its view, or null if it has none. */
  public static @Nullable Vector textPosition(Entity annotation) {
    return AnnotationText.pieces(annotation).stream()
        .filter(piece -> piece.is("text_literal"))
        .flatMap(literal -> Stream.ofNullable(Placement.of(literal.ref("placement"))))
        .map(Placement::origin)
        .findFirst()
        .orElse(null);
  }

  /** What its draughting_model_item_associations tie it to. */
  public static List<Entity> definitions(Entity annotation) {
    return annotation.usedBy("draughting_model_item_association", "identified_item").stream()
        .flatMap(association -> association.refs("definition").stream())
        .distinct()
        .toList();
  }

  /**
   * An annotation with no words of its own borrows from the facts of the subjects that it shows.
   */
  public static SubjectFacts facts(
      Entity annotation, Notation notation, Function<Entity, SubjectFacts> ofShown) {
    List<Entity> definitions = definitions(annotation);
    String text = AnnotationText.of(annotation, definitions);
    // A dimension's or datum's callout is often tied to an aspect that has a texture too.
    Optional<Clause> texture =
        presentedBy(annotation).isEmpty()
            ? new SurfaceTexture(notation).of(definitions)
            : Optional.empty();
    String words = text.isEmpty() ? texture.map(Clause::text).orElse("") : text;
    if (words.isEmpty()) {
      words =
          shown(
              annotation,
              target -> new DatumTarget(target, notation).caption(),
              subject -> ofShown.apply(subject).caption());
    }
    return new SubjectFacts(
        SubjectKind.ANNOTATION,
        annotation.text("name").strip(),
        type(annotation),
        caption(annotation, words),
        null,
        Tolerance.NONE,
        List.of(),
        text,
        texture.stream().toList());
  }

  static String type(Entity annotation) {
    return SORTS.stream().filter(annotation::is).findFirst().orElse("annotation").replace('_', ' ');
  }

  /** Its words, or else its name, or else its type. */
  static String caption(Entity annotation, String words) {
    String name = annotation.text("name").strip();
    return shorten(!words.isEmpty() ? words : name.isEmpty() ? type(annotation) : name);
  }

  /** The captions of the datum targets that it shows, or else of the subjects. */
  static String shown(
      Entity annotation, Function<Entity, String> ofTarget, Function<Entity, String> ofSubject) {
    List<String> targets =
        definitions(annotation).stream()
            .filter(each -> each.is("datum_target"))
            .map(ofTarget)
            .toList();
    if (!targets.isEmpty()) {
      return String.join("; ", targets);
    }
    // Of a dimension, a frame and a datum, the dimension comes first, as on a drawing.
    return presentedBy(annotation).stream()
        .filter(subject -> !subject.text("linkKind").isEmpty())
        .map(subject -> Map.entry(SubjectKind.of(subject), subject))
        .filter(each -> each.getKey() != SubjectKind.ANNOTATION && !isValueless(each.getValue()))
        .map(each -> Map.entry(each.getKey(), ofSubject.apply(each.getValue())))
        .sorted(Map.Entry.<SubjectKind, String>comparingByKey().thenComparing(Map.Entry::getValue))
        .map(Map.Entry::getValue)
        .filter(caption -> !caption.isEmpty())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static boolean isValueless(Entity subject) {
    return subject.isAny("dimensional_size", "dimensional_location")
        && Dimension.of(subject).value() == null;
  }

  private static String shorten(String caption) {
    if (caption.codePointCount(0, caption.length()) <= LONGEST_CAPTION) {
      return caption;
    }
    return caption.substring(0, caption.offsetByCodePoints(0, LONGEST_CAPTION - 1)) + "…";
  }
}
