package org.steplink.queries.rules;

import java.util.List;
import org.neo4j.driver.types.Node;

/**
 * An instance that breaks a rule.
 *
 * @param severity the rule's own, unless its row says otherwise
 * @param remedy likewise
 * @param path the instances of an example, such as a cycle; most rules give none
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
    Node node) {}
