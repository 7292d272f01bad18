package org.steplink.queries.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.TypeSystem;
import org.steplink.importer.InputException;
import org.steplink.queries.ScriptRunner;

/** Runs rules and turns their rows into violations. */
public record RuleRunner(ScriptRunner runner) {
  private static final TypeSystem TYPES = TypeSystem.getDefault();
  private static final Comparator<Violation> ORDER =
      Comparator.comparingLong(Violation::model)
          .thenComparingLong(Violation::id)
          .thenComparing(Violation::message);

  /**
   * At most one violation for each instance, in the order of model and instance number. A rule in
   * Java has no statement to run, and gives none.
   */
  public List<Violation> violations(Rule rule) {
    if (rule.isJava()) {
      return List.of();
    }
    List<Violation> found = new ArrayList<>();
    for (Record row : runner.read(rule.script())) {
      Violation violation = violation(rule, row);
      if (runner.scope().contains(violation.model())) {
        found.add(violation);
      }
    }
    found.sort(ORDER);
    Set<List<Long>> seen = new HashSet<>();
    found.removeIf(violation -> !seen.add(List.of(violation.model(), violation.id())));
    return found;
  }

  private static Violation violation(Rule rule, Record row) {
    Value subject = row.get("subject");
    if (!subject.hasType(TYPES.NODE()) || subject.get("stepId").isNull()) {
      throw new InputException("it must return an instance's node in a column named 'subject'");
    }
    return new Violation(
        rule,
        Severity.named(text(row.get("severity"), "")).orElse(rule.severity()),
        subject.get("stepModel").asLong(),
        subject.get("stepId").asLong(),
        subject.get("stepLine").asLong(0),
        text(row.get("message"), rule.reason().isEmpty() ? "breaks " + rule.id() : rule.reason()),
        text(row.get("remedy"), rule.remedy()),
        numbers(row.get("path")),
        instances(row.get("faces")),
        instances(row.get("about")),
        subject.asNode());
  }

  private static List<Long> numbers(Value list) {
    return list.hasType(TYPES.LIST()) ? list.asList(Value::asLong) : List.of();
  }

  /** The instances that a list gives as numbers or nodes. It may be a column of a user's own. */
  private static List<Long> instances(Value list) {
    List<Value> members = list.hasType(TYPES.LIST()) ? list.asList(member -> member) : List.of();
    return members.stream()
        .map(member -> member.hasType(TYPES.NODE()) ? member.get("stepId") : member)
        .filter(number -> number.hasType(TYPES.INTEGER()))
        .map(Value::asLong)
        .distinct()
        .sorted()
        .toList();
  }

  private static String text(Value value, String otherwise) {
    return value.isNull() ? otherwise : String.valueOf(value.asObject());
  }
}
