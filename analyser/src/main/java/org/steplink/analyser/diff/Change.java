package org.steplink.analyser.diff;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.queries.rules.Severity;

/**
 * What happened to one subject.
 *
 * @param before null if it was added
 * @param after null if it was removed
 * @param what never empty, the gravest first
 * @param sentence for an engineer: "hole ⌀10 → ⌀12; its dimension still says ⌀10"
 * @param match null if it was added or removed
 * @param replacements for a broken link, the likeliest faces of the new model, best first
 * @param follows for a callout that changed only with what it shows, that subject. It is then a
 *     note, which a report for people lists under the other change
 * @param fingerprint the same for the same change between renumbered files
 * @param accepted whether a baseline knows it. It is then a note, and fails no run
 */
public record Change(
    @Nullable Side before,
    @Nullable Side after,
    List<What> what,
    Severity severity,
    String sentence,
    @Nullable Match match,
    List<Replacement> replacements,
    @Nullable Side follows,
    String fingerprint,
    boolean accepted) {

  /** A change that stands on its own. */
  public Change(
      @Nullable Side before,
      @Nullable Side after,
      List<What> what,
      Severity severity,
      String sentence,
      @Nullable Match match,
      List<Replacement> replacements) {
    this(before, after, what, severity, sentence, match, replacements, null, "", false);
  }

  /**
   * A face of the new model that a broken link could be tied to.
   *
   * @param description such as "hole ⌀8, 2 mm from the old one"
   */
  public record Replacement(long id, long line, String description) {}

  Change withFingerprint(String identity) {
    return new Change(
        before, after, what, severity, sentence, match, replacements, follows, identity, accepted);
  }

  Change asAccepted() {
    String marked = sentence + " (accepted by the baseline)";
    return new Change(
        before,
        after,
        what,
        Severity.NOTE,
        marked,
        match,
        replacements,
        follows,
        fingerprint,
        true);
  }

  /** The subject as it is now, or as it last was. */
  public Side subject() {
    return after != null ? after : Objects.requireNonNull(before);
  }

  public SubjectKind kind() {
    return subject().kind();
  }
}
