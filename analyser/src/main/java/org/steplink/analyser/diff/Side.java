package org.steplink.analyser.diff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.measure.Measurement;
import org.steplink.importer.PublicApi;

/**
 * A subject as one of the two models has it.
 *
 * @param geometry the instances that it is linked to
 * @param measurement null for what is no dimension
 * @param product the name of its part, or empty
 */
@PublicApi
public record Side(
    long id,
    long line,
    SubjectKind kind,
    String name,
    String caption,
    LinkStatus status,
    List<Long> geometry,
    @Nullable Measurement measurement,
    String product) {

  /** A subject of no known part. */
  public Side(
      long id,
      long line,
      SubjectKind kind,
      String name,
      String caption,
      LinkStatus status,
      List<Long> geometry,
      @Nullable Measurement measurement) {
    this(id, line, kind, name, caption, status, geometry, measurement, "");
  }

  /** Its kind and caption: "dimension ⌀35 ±0.1", "datum A". */
  public String title() {
    return kind.title(caption);
  }
}
