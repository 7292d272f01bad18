package org.steplink.queries;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;

/**
 * Tries the opening clauses of the PMI rules in one statement. Planning costs far more than
 * running, and a rule whose opening matches nothing need not be planned. The clauses are taken from
 * the rules' own text, so no condition is written twice.
 */
final class Screening {
  private static final String FOLDER = "rules/pmi";
  private static final Pattern OPENING =
      Pattern.compile(
          "(?s)MATCH \\(subject:(?<labels>[\\w|]+)\\)(?<pattern>.*?)\\sWHERE (?<condition>.*)");
  private static final Pattern NEXT_CLAUSE =
      Pattern.compile("\n(?=(?:MATCH|OPTIONAL|WITH|UNWIND|CALL|RETURN)\\b)");
  private static final Pattern GROUPING =
      Pattern.compile(
          "(?s)(?:WITH subject ORDER BY subject.stepId\n)?WITH (?<key>\\[(?:(?!\n\\S).)*]) AS key,"
              + "\\s+collect\\(subject\\) AS alike\nWHERE size\\(alike\\) > 1\n");

  private final Scope scope;
  private final Function<Script, List<Record>> reader;
  private @Nullable Set<String> ruledOut;

  /**
   * What a rule needs in order to go on.
   *
   * @param key if the rule compares instances: what two of them must have in common
   */
  private record Opening(String path, List<String> labels, String test, Optional<String> key) {
    /** A list of the rule, the number of instances that it needs, and their key; or null. */
    String hit() {
      return "CASE WHEN subject:%s AND %s THEN ['%s', %s] END"
          .formatted(String.join("|", labels), test, path, key.map("2, "::concat).orElse("1"));
    }
  }

  Screening(Scope scope, Function<Script, List<Record>> reader) {
    this.scope = scope;
    this.reader = reader;
  }

  /** Whether the script is a screened rule that can find nothing in the scope. */
  boolean rulesOut(Script script) {
    return script.path().startsWith(FOLDER + "/") && ruledOut().contains(script.path());
  }

  private synchronized Set<String> ruledOut() {
    if (ruledOut == null) {
      List<Opening> openings =
          Scripts.bundledIn(FOLDER).stream()
              .filter(scope::concerns)
              .flatMap(script -> opening(script).stream())
              .toList();
      Set<String> paths = new HashSet<>();
      openings.forEach(opening -> paths.add(opening.path()));
      if (!openings.isEmpty()) {
        reader.apply(statement(openings)).forEach(row -> paths.remove(row.get("rule").asString()));
      }
      ruledOut = paths;
    }
    return ruledOut;
  }

  private static Optional<Opening> opening(Script script) {
    String[] clauses = NEXT_CLAUSE.split(script.cypher().replaceAll("\n *//.*", ""), 2);
    Matcher first = OPENING.matcher(clauses[0]);
    if (!first.matches()) {
      return Optional.empty();
    }
    String pattern = first.group("pattern");
    String condition = first.group("condition");
    Matcher grouping = GROUPING.matcher(clauses[1]);
    return Optional.of(
        new Opening(
            script.path(),
            List.of(first.group("labels").split("\\|", -1)),
            pattern.isBlank()
                ? "(" + condition + ")"
                : "EXISTS { MATCH (subject)" + pattern + " WHERE " + condition + " }",
            grouping.lookingAt() ? Optional.of(grouping.group("key")) : Optional.empty()));
  }

  private static Script statement(List<Opening> openings) {
    String labels =
        openings.stream().flatMap(one -> one.labels().stream()).distinct().collect(joining("|"));
    return Script.parse(
        "screening",
        """
        MATCH (subject:%s)
        UNWIND [hit IN [%s] WHERE hit IS NOT NULL] AS hit
        WITH hit, count(*) AS instances WHERE instances >= hit[1]
        RETURN DISTINCT hit[0] AS rule"""
            .formatted(labels, openings.stream().map(Opening::hit).collect(joining(",\n"))));
  }
}
