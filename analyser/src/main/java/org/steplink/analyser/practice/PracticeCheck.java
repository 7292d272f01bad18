package org.steplink.analyser.practice;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.steplink.queries.Script;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.Severity;

/** A rule in Java: the header that a Cypher rule has, and a search in place of the statement. */
abstract class PracticeCheck {
  static final List<String> TOLERANCES = List.of("GeometricTolerance");
  static final List<String> SIZES = List.of("DimensionalSize");
  static final List<String> DIMENSIONS = List.of("DimensionalSize", "DimensionalLocation");
  static final List<String> ANNOTATIONS = List.of("DraughtingCallout", "AnnotationOccurrence");
  static final List<String> SUBJECTS = List.of("Subject");

  private static final String PART = "pmi";

  private final Rule rule;

  /**
   * States the rule.
   *
   * @param name its id, after "pmi."
   * @param examines the labels of the instances that it looks at
   */
  PracticeCheck(
      String name,
      Severity severity,
      List<String> examines,
      String clause,
      String reason,
      String remedy) {
    Script header = Rule.javaHeader(getClass(), examines);
    this.rule = new Rule(PART + "." + name, PART, clause, severity, reason, remedy, header);
  }

  final Rule rule() {
    return rule;
  }

  /** The breaches in a model. Where the geometry leaves a doubt, there is none. */
  abstract Stream<Breach> find(PmiModel model);

  /** A breach whose message is the instance's caption, and then this complaint. */
  final Breach breach(Entity instance, String complaint, Collection<Entity> faces) {
    String message = Phrases.caption(instance) + " " + complaint;
    return new Breach(rule, instance, message, Phrases.ids(faces), List.of())
        .concerning(List.of(instance));
  }
}
