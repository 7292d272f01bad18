package org.steplink.analyser.diff;

import java.util.Locale;
import org.steplink.importer.PublicApi;
import org.steplink.queries.rules.Severity;

/** One way in which a subject can change, the gravest first. */
@PublicApi
public enum What {
  LINK_BROKEN(Severity.ERROR, "It has lost geometry that it was linked to."),
  STALE(Severity.ERROR, "Its geometry measures differently, but its value stayed."),
  REMOVED(Severity.WARNING, "The new model has no counterpart."),
  RELINKED(Severity.WARNING, "It points at other geometry."),
  VALUE(Severity.NOTE, "Its nominal value changed, or a size of a hole, or a surface texture."),
  TOLERANCE(Severity.NOTE, "Its limits, zone or modifiers changed."),
  DATUMS(Severity.NOTE, "The datums that it cites changed, or a datum's letter or targets."),
  TEXT(Severity.NOTE, "Its text or notes changed."),
  GEOMETRY(Severity.NOTE, "Its geometry moved or changed in size."),
  LINK_REPAIRED(Severity.NOTE, "It reaches geometry again."),
  ADDED(Severity.NOTE, "The old model has no counterpart.");

  private final Severity severity;
  private final String meaning;

  What(Severity severity, String meaning) {
    this.severity = severity;
    this.meaning = meaning;
  }

  public Severity severity() {
    return severity;
  }

  public String meaning() {
    return meaning;
  }

  /** Its name in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
