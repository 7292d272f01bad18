package org.steplink.analyser.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.report.Baseline;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.PublicApi;
import org.steplink.queries.rules.Severity;

/**
 * What became of each file between two deliveries.
 *
 * @param before the old folder or archive, as the user named it
 * @param files the gravest first
 */
@PublicApi
public record DeliveryReport(String before, String after, List<FilePair> files) {
  /** How a file came out, the gravest first. */
  public enum Outcome {
    NOT_READ,
    CHANGED,
    REMOVED,
    ADDED,
    /** Its bytes differ, but no part, dimension, tolerance, datum or annotation does. */
    UNCHANGED,
    IDENTICAL;

    /** Its name in reports. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * A file in the two deliveries.
   *
   * @param before its old path, or null if it was added
   * @param after its new path, or null if it was removed
   * @param product the part at its top, or empty
   * @param diff null unless it was read on both sides
   * @param presence its coming or going, or null
   * @param error why a side could not be read, or null
   */
  public record FilePair(
      @Nullable String before,
      @Nullable String after,
      String product,
      @Nullable DiffReport diff,
      @Nullable PartChange presence,
      @Nullable String error) {
    /** Its path as it is now, or as it last was. */
    public String path() {
      return after != null ? after : String.valueOf(before);
    }

    public Outcome outcome() {
      if (diff == null) {
        return error != null ? Outcome.NOT_READ : after == null ? Outcome.REMOVED : Outcome.ADDED;
      } else if (!diff.changes().isEmpty() || !diff.parts().isEmpty()) {
        return Outcome.CHANGED;
      }
      return diff.before().checksum().equals(diff.after().checksum())
          ? Outcome.IDENTICAL
          : Outcome.UNCHANGED;
    }

    public List<PartChange> parts() {
      return diff != null ? diff.parts() : Stream.ofNullable(presence).toList();
    }

    /** How many of its changes have a severity. A callout that follows its subject is none. */
    public long count(Severity severity) {
      return Stream.concat(
              parts().stream().map(PartChange::severity),
              Stream.ofNullable(diff)
                  .flatMap(each -> each.changes().stream())
                  .filter(change -> change.follows() == null)
                  .map(Change::severity))
          .filter(severity::equals)
          .count();
    }
  }

  /** Turns the changes that a baseline knows into accepted notes. */
  public DeliveryReport accepting(Baseline baseline) {
    Baseline.Known known = baseline.known(after, true);
    List<FilePair> judged = new ArrayList<>();
    for (FilePair file : files) {
      judged.add(
          new FilePair(
              file.before,
              file.after,
              file.product,
              file.diff == null ? null : file.diff.accepting(known),
              file.presence == null ? null : file.presence.judged(known),
              file.error));
    }
    return new DeliveryReport(before, after, judged);
  }

  /** The severities of all that no baseline accepts. */
  public Stream<Severity> severities() {
    return files.stream()
        .flatMap(
            file ->
                file.diff != null
                    ? file.diff.severities()
                    : file.parts().stream()
                        .filter(part -> !part.accepted())
                        .map(PartChange::severity));
  }

  /** "3 files: 2 changed, 1 identical." */
  public String summary() {
    return files.stream()
        .collect(Collectors.groupingBy(FilePair::outcome, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(count -> count.getValue() + " " + count.getKey().label().replace('-', ' '))
        .collect(Collectors.joining(", ", Words.count(files.size(), "file") + ": ", "."));
  }
}
