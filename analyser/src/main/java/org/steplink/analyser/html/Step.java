package org.steplink.analyser.html;

import java.util.List;
import org.steplink.analyser.check.DeadEnd;

/**
 * An instance in a chain.
 *
 * @param type its entity name, or empty if the file does not have it
 * @param attribute the attribute between it and the step before, or empty
 * @param backward whether that attribute is its own
 */
record Step(long id, String type, long line, String attribute, boolean backward) {
  Step(long id, String type, long line) {
    this(id, type, line, "", false);
  }

  static List<Step> of(DeadEnd end) {
    return end.chain().stream()
        .map(s -> new Step(s.id(), s.type(), s.line(), s.attribute(), s.backward()))
        .toList();
  }
}
