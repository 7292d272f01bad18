package org.steplink.analyser.check;

import java.util.Locale;
import org.steplink.importer.PublicApi;
import org.steplink.queries.graph.Entity;

/** What is to be tied to geometry. */
@PublicApi
public enum SubjectKind {
  DIMENSION,
  TOLERANCE,
  DATUM,
  ANNOTATION;

  public static SubjectKind of(Entity subject) {
    return named(subject.text("linkKind"));
  }

  public static SubjectKind named(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT));
  }

  /** A caption with its kind: "dimension ⌀35 +0/-0.2", "datum A". */
  public String title(String caption) {
    return caption.contains(label()) ? caption : label() + " " + caption;
  }

  /** Its name in the graph and in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
