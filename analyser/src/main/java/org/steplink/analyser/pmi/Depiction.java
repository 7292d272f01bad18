package org.steplink.analyser.pmi;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.queries.graph.Entity;

/** Tells the annotations that are the picture of a subject from those that speak for themselves. */
public final class Depiction {
  // Room for a target's size beside its letter and number.
  private static final int LONGEST_DATUM_TEXT = 32;

  private Depiction() {}

  /** The dimensions, tolerances and datums of which an annotation is the picture. */
  public static List<Entity> subjects(Entity annotation) {
    if (SubjectKind.of(annotation) != SubjectKind.ANNOTATION) {
      return List.of();
    }
    List<Entity> shown =
        Stream.concat(annotation.ties().stream(), Annotations.presentedBy(annotation).stream())
            .filter(each -> !each.text("linkKind").isEmpty())
            .filter(each -> SubjectKind.of(each) != SubjectKind.ANNOTATION)
            .distinct()
            .toList();
    boolean onlyDatums = shown.stream().allMatch(each -> SubjectKind.of(each) == SubjectKind.DATUM);
    return onlyDatums ? shown.stream().filter(datum -> names(annotation, datum)).toList() : shown;
  }

  /** The same, but none for an annotation whose link is damaged on its own account. */
  public static List<Entity> subjectsCountedWith(Entity annotation) {
    List<Entity> subjects = subjects(annotation);
    boolean followsThem =
        switch (LinkStatus.of(annotation)) {
          case LINKED, WHOLE_PART -> true;
          case UNDECIDED ->
              subjects.stream().anyMatch(each -> LinkStatus.of(each) == LinkStatus.UNDECIDED);
          default ->
              subjects.stream()
                  .anyMatch(each -> each.trouble().shownBy().contains(annotation.id()));
        };
    return followsThem ? subjects : List.of();
  }

  /** A note on a datum's feature is tied to it just as the datum's symbol is. */
  private static boolean names(Entity annotation, Entity datum) {
    String text = AnnotationText.of(annotation, Annotations.definitions(annotation));
    Pattern letter =
        Pattern.compile("(?<!\\p{L})" + Pattern.quote(Datums.letter(datum)) + "(?!\\p{L})");
    return text.isEmpty() || (text.length() <= LONGEST_DATUM_TEXT && letter.matcher(text).find());
  }
}
