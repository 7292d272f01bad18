package org.steplink.analyser.query;

import java.util.List;
import java.util.Map;
import org.neo4j.driver.Record;

/**
 * What a query gave.
 *
 * @param changes the counts of what it wrote, such as "nodes created"; none is zero
 */
public record Rows(List<String> columns, List<Record> records, Map<String, Integer> changes) {}
