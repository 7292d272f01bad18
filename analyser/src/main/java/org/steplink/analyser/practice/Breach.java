package org.steplink.analyser.practice;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Rule;

/**
 * What a rule in Java found.
 *
 * @param faces the faces that are missing or suspect
 * @param about the dimensions, tolerances, datums and annotations that it concerns
 */
public record Breach(
    Rule rule, Entity instance, String message, List<Long> faces, List<Long> about) {

  /** The same, about the subjects among these as well. */
  Breach concerning(Collection<Entity> others) {
    Stream<Long> more = others.stream().filter(PmiModel::isSubject).map(Entity::id);
    List<Long> all = Stream.concat(about.stream(), more).distinct().sorted().toList();
    return new Breach(rule, instance, message, faces, all);
  }
}
