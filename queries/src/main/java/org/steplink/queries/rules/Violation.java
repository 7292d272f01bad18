package org.steplink.queries.rules;

import java.util.List;
import org.neo4j.driver.types.Node;

/**
 * An instance that breaks a rule.
 *
 * @param severity the rule's own, unless its row says otherwise
 * @param remedy likewise
 * @param path the instances of an example, such as a cycle; most rules give none
 * @param faces the faces that are missing or suspect
 * @param about the dimensions, tolerances, datums and annotations that it concerns
 */
public record Violation(
    Rule rule,
    Severity severity,
    long model,
    long id,
    long line,
    String message,
    String remedy,
    List<Long> path,
    List<Long> faces,
    List<Long> about,
    Node node) {}
