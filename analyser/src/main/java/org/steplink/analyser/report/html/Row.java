package org.steplink.analyser.report.html;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.queries.graph.Entity;

/**
 * One subject in the table.
 *
 * @param key what a card names it by; unique in its table
 * @param states what it can be filtered by, the gravest first
 * @param marked whether the picture marks it even while it is not selected
 */
record Row(
    String key,
    long id,
    Head head,
    Tone tone,
    List<String> states,
    SubjectKind kind,
    String caption,
    String name,
    String detail,
    boolean marked,
    Lights now,
    Lights old) {

  /**
   * What a row shows of its subject besides the caption.
   *
   * @param number its balloon's, or 0 if it has none
   * @param callouts those that are its picture, and so have no row of their own
   */
  record Head(int number, @Nullable Entity subject, List<Link> callouts) {}

  /**
   * The instances of one model that light up with a row.
   *
   * @param lost geometry that it names, but that is no longer part of the shape
   */
  record Lights(Collection<Long> callouts, Collection<Long> geometry, Collection<Long> lost) {
    static final Lights NONE = new Lights(List.of(), List.of(), List.of());

    Stream<Long> all() {
      return Stream.of(callouts, geometry, lost).flatMap(Collection::stream);
    }
  }
}
