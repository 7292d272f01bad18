package org.steplink.analyser.diff;

import java.util.List;
import java.util.Locale;
import org.steplink.analyser.fingerprint.Fingerprint;
import org.steplink.analyser.report.Baseline;
import org.steplink.importer.PublicApi;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/**
 * What happened to a part, or to one of its occurrences.
 *
 * @param product the part's name
 * @param id its product or occurrence: in the old model if it was removed, else in the new
 * @param sentence for an engineer: "moved 5 mm in PIVOT"
 * @param accepted whether a baseline knows it. It is then a note
 */
@PublicApi
public record PartChange(
    Kind kind, String product, long id, long line, String sentence, boolean accepted) {
  /** The ways in which a part can change, the gravest first. */
  public enum Kind {
    REMOVED,
    MOVED,
    ADDED,
    RENAMED;

    /** Its name in reports. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static PartChange of(Kind kind, String product, Entity instance, String sentence) {
    return new PartChange(kind, product, instance.id(), instance.line(), sentence, false);
  }

  public Severity severity() {
    return kind == Kind.REMOVED && !accepted ? Severity.WARNING : Severity.NOTE;
  }

  /** The same for the same change between renumbered files. */
  public String fingerprint() {
    return Fingerprint.ofChange(List.of("part", kind.label(), product, sentence), List.of())
        .toString();
  }

  PartChange judged(Baseline.Known known) {
    return new PartChange(kind, product, id, line, sentence, known.accepts("", fingerprint()));
  }
}
