package org.steplink.queries.rules;

import java.util.List;
import java.util.Map;
import org.steplink.importer.InputException;
import org.steplink.importer.PublicApi;
import org.steplink.queries.Anchor;
import org.steplink.queries.Script;

/**
 * One rule: what its header says, and the script that finds its violations.
 *
 * @param part the folder under {@code cypher/rules} that holds it, or {@code user}
 * @param script of a rule in Java, a header with no statement, whose path is the class's name
 */
@PublicApi
public record Rule(
    String id,
    String part,
    String clause,
    Severity severity,
    String reason,
    String remedy,
    Script script) {
  /** The part of every rule that a user adds. */
  public static final String USER_PART = "user";

  private static final String EXAMINES = "examines";

  static Rule of(Script script, String part) {
    String severity = script.requiredField("severity");
    return new Rule(
        script.requiredField("id"),
        part,
        script.field("clause").orElse(""),
        Severity.named(severity)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s:1: the severity is '%s', not error, warning or note"
                            .formatted(script.path(), severity))),
        script.field("reason").orElse(""),
        script.field("remedy").orElse(""),
        script);
  }

  /** The header of a rule that a class decides, for the instances of some labels. */
  public static Script javaHeader(Class<?> decider, List<String> labels) {
    return new Script(decider.getName(), Map.of(EXAMINES, labels), "");
  }

  /** Whether a class of the analyser decides it, and it has no statement. */
  public boolean isJava() {
    return !isUsers() && script.header().containsKey(EXAMINES);
  }

  /** The labels of the instances that it looks at. */
  public List<String> examinedLabels() {
    return isJava()
        ? script.fields(EXAMINES)
        : script.anchor().map(Anchor::labels).orElse(List.of("Instance"));
  }

  /** Whether it is a {@code link.*} rule, whose findings stand at subjects. */
  public boolean isAboutLinks() {
    return part.equals("link");
  }

  /** Whether the analyser's measurement decides it, and not its statement. */
  public boolean isMeasured() {
    return !isUsers() && script.field("measured").isPresent();
  }

  public boolean isUsers() {
    return part.equals(USER_PART);
  }
}
