package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
          "dimensional_size", "dimensional_location", "geometric_tolerance", "datum")) {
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

  static SubjectFacts facts(Entity annotation) {
    String name = annotation.text("name").strip();
    String type =
        SORTS.stream().filter(annotation::is).findFirst().orElse("annotation").replace('_', ' ');
    String text = AnnotationText.of(annotation, definitions(annotation));
    String caption = text.isEmpty() ? presented(annotation) : text;
    if (caption.isEmpty()) {
      caption = name.isEmpty() ? type : name;
    }
    return new SubjectFacts(
        SubjectKind.ANNOTATION,
        name,
        type,
        shorten(caption),
        null,
        Tolerance.NONE,
        List.of(),
        text);
  }

  private static List<Entity> definitions(Entity annotation) {
    return annotation.usedBy("draughting_model_item_association", "identified_item").stream()
        .flatMap(association -> association.refs("definition").stream())
        .distinct()
        .toList();
  }

  private static String presented(Entity annotation) {
    List<String> targets =
        definitions(annotation).stream()
            .filter(definition -> definition.is("datum_target"))
            .map(Annotations::target)
            .toList();
    // Of a dimension, a frame and a datum, the dimension comes first, as on a drawing.
    Stream<String> captions =
        presentedBy(annotation).stream()
            .filter(subject -> !subject.text("linkKind").isEmpty())
            .filter(subject -> SubjectKind.of(subject) != SubjectKind.ANNOTATION)
            .map(SubjectFacts::of)
            .filter(facts -> facts.kind() != SubjectKind.DIMENSION || facts.value() != null)
            .sorted(Comparator.comparing(SubjectFacts::kind).thenComparing(SubjectFacts::caption))
            .map(SubjectFacts::caption);
    return String.join("; ", targets.isEmpty() ? captions.distinct().toList() : targets);
  }

  private static String target(Entity target) {
    String id = target.text("target_id").strip();
    List<Entity> datums = Datums.establishedBy(target);
    String letter = datums.isEmpty() ? "" : Datums.letter(datums.get(0));
    return ("datum target " + (id.startsWith(letter) ? id : letter + id)).strip();
  }

  private static String shorten(String caption) {
    if (caption.codePointCount(0, caption.length()) <= LONGEST_CAPTION) {
      return caption;
    }
    return caption.substring(0, caption.offsetByCodePoints(0, LONGEST_CAPTION - 1)) + "…";
  }
}
