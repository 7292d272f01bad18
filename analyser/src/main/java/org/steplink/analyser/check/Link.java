package org.steplink.analyser.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.importer.PublicApi;

/**
 * One subject and how it stands to the geometry.
 *
 * @param type the subject's entity name; of a complex instance, the most telling one
 * @param geometry the items that it reaches, by instance number
 * @param measurement null for what is no dimension
 * @param shownBy annotations that are in trouble only because this subject is
 * @param citedBy the tolerances that cite a datum that is in trouble
 * @param product the name of its part, or empty
 * @param shows for a callout that is only the picture of other subjects, those. It is counted with
 *     them
 */
@PublicApi
public record Link(
    long id,
    long line,
    String type,
    LinkStatus status,
    SubjectFacts facts,
    List<Long> geometry,
    @Nullable Measurement measurement,
    List<DeadEnd> deadEnds,
    List<Long> shownBy,
    List<Long> citedBy,
    String product,
    List<Long> shows) {

  /** A link of no known part. */
  public Link(
      long id,
      long line,
      String type,
      LinkStatus status,
      SubjectFacts facts,
      List<Long> geometry,
      @Nullable Measurement measurement,
      List<DeadEnd> deadEnds,
      List<Long> shownBy,
      List<Long> citedBy) {
    this(
        id,
        line,
        type,
        status,
        facts,
        geometry,
        measurement,
        deadEnds,
        shownBy,
        citedBy,
        "",
        List.of());
  }

  public SubjectKind kind() {
    return facts.kind();
  }

  public String title() {
    return kind().title(facts.caption());
  }
}
