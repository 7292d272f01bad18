package org.steplink.analyser.report.pipeline;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.DeadEnd.Step;
import org.steplink.queries.rules.Severity;

/**
 * A check, a diff or an impact, in the one shape from which the pipeline formats are written.
 *
 * @param columns the headings of the sections' rows
 * @param faults what went wrong apart from any one file
 * @param config the config file that was in force, or null
 */
public record Digest(
    String command,
    List<String> columns,
    List<Section> sections,
    List<String> faults,
    @Nullable Config config) {

  public Digest(String command, List<String> columns, List<Section> sections, List<String> faults) {
    this(command, columns, sections, faults, null);
  }

  /** A config file, and the sentence that tells of it. */
  public record Config(String path, String remark) {}

  /**
   * One file.
   *
   * @param revision the label of a stored model, or empty
   * @param error why it could not be read, or null
   * @param summary its outcome in a sentence
   * @param subjects what was examined, whether or not it has a result
   * @param rows one for each subject: strings, numbers, and the empty string for no value
   */
  public record Section(
      String path,
      String revision,
      @Nullable String error,
      String summary,
      List<Subject> subjects,
      List<Result> results,
      List<List<Object>> rows) {

    /** The path, with {@code @revision} if there is one. */
    public String title() {
      return revision.isEmpty() ? path : path + "@" + revision;
    }

    /** The names of the parts that it has something to say about. */
    public List<String> products() {
      return Stream.concat(
              subjects.stream().map(Subject::place), results.stream().map(Result::place))
          .map(Place::product)
          .filter(name -> !name.isEmpty())
          .distinct()
          .toList();
    }
  }

  /**
   * A dimension, tolerance, datum or annotation.
   *
   * @param unchecked why nothing can be said about it, or empty
   */
  public record Subject(Place place, String title, String unchecked) {}

  /**
   * Something to tell the user.
   *
   * @param chain the instances that lead to it, or none
   * @param fingerprint the same for the same result in a renumbered file, or empty
   * @param accepted whether a baseline accepts it
   */
  public record Result(
      Kind kind,
      Severity severity,
      Place place,
      String message,
      String remedy,
      List<Step> chain,
      String fingerprint,
      boolean accepted) {}

  /** The rule, or the sort of change, that a result is an instance of. */
  public record Kind(String id, Severity severity, String description, String help) {}

  /**
   * An instance in a file.
   *
   * @param line 0 if the file does not have it
   * @param product the name of its part, or empty
   */
  public record Place(String path, long id, long line, String product) {
    public Place(String path, long id, long line) {
      this(path, id, line, "");
    }
  }
}
