package org.steplink.analyser.diff;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.fingerprint.Fingerprint;
import org.steplink.importer.PublicApi;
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
 * @param sides the fingerprints of the subject before and after, as far as it was there
 */
@PublicApi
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
    boolean accepted,
    List<Fingerprint> sides) {

  /** A change whose sides have no fingerprints. */
  public Change(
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
    this(
        before,
        after,
        what,
        severity,
        sentence,
        match,
        replacements,
        follows,
        fingerprint,
        accepted,
        List.of());
  }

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

  Change identifiedBy(List<Fingerprint> subjects) {
    String own = Fingerprint.ofChange(what.stream().map(What::label).toList(), subjects).toString();
    return new Change(
        before,
        after,
        what,
        severity,
        sentence,
        match,
        replacements,
        follows,
        own,
        accepted,
        subjects);
  }

  Change following(Side cause) {
    return new Change(
        before,
        after,
        what,
        Severity.NOTE,
        sentence,
        match,
        replacements,
        cause,
        fingerprint,
        accepted,
        sides);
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
        true,
        sides);
  }

  /** The subject as it is now, or as it last was. */
  public Side subject() {
    return after != null ? after : Objects.requireNonNull(before);
  }

  /** The name of its part, or empty. */
  public String product() {
    return subject().product();
  }

  public SubjectKind kind() {
    return subject().kind();
  }
}
