package org.steplink.analyser.pmi;

import java.util.List;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.queries.graph.Entity;

/**
 * A subject as release 0.1.0 captioned it. Baselines hold digests of these words, so they must stay
 * as they are, however captions improve.
 */
public record ReleasedCaption(String type, String text) {
  private static final Notation NOTATION = Notation.FOUR_DECIMALS;

  /** Of any subject but a hole feature, which that release did not know. */
  public static ReleasedCaption of(Entity subject) {
    return switch (SubjectKind.of(subject)) {
      case DIMENSION -> {
        DimensionCaption caption = new DimensionCaption(subject, NOTATION);
        yield new ReleasedCaption(caption.type(), caption.withNotes(caption.tolerance()));
      }
      case TOLERANCE -> {
        ToleranceFrame frame = new ToleranceFrame(subject, NOTATION);
        Phrase zone = frame.zone(frame.projections().toList());
        yield new ReleasedCaption(
            frame.characteristic(), frame.cells(zone, Datums.citedBy(subject, NOTATION)));
      }
      case DATUM -> new ReleasedCaption("datum", Datums.caption(subject));
      case ANNOTATION -> new ReleasedCaption(Annotations.type(subject), annotation(subject));
    };
  }

  private static String annotation(Entity annotation) {
    List<Entity> definitions = Annotations.definitions(annotation);
    String text = AnnotationText.of(annotation, definitions);
    if (text.isEmpty()) {
      text =
          Annotations.shown(
              annotation,
              target -> new DatumTarget(target, NOTATION).title(),
              subject -> HoleType.of(subject) == null ? of(subject).text : "");
    }
    return Annotations.caption(annotation, text);
  }
}
