package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Vector;

/**
 * A part of a subject's meaning beyond its value, tolerance, datum letters and text.
 *
 * @param label what it is, unique within its subject: "all around", "target 2", "depth"
 * @param phrase what it states; empty if being there is all that it says
 * @param places the geometry that it singles out, such as a datum target's point
 * @param directions the unit vectors along which it runs, either way
 */
public record Clause(
    Topic topic, String label, Phrase phrase, List<Shape> places, List<Vector> directions) {

  /** Which side of a subject a clause belongs to. */
  public enum Topic {
    VALUE,
    TOLERANCE,
    DATUMS,
    /** It only gives a place or a direction, which many exporters leave out. */
    PLACE
  }

  static Clause flag(Topic topic, String label) {
    return of(topic, label, Phrase.EMPTY);
  }

  static Clause of(Topic topic, String label, Phrase phrase) {
    return new Clause(topic, label, phrase, List.of(), List.of());
  }

  static Clause place(String label, List<Shape> places) {
    return new Clause(Topic.PLACE, label, Phrase.EMPTY, places, List.of());
  }

  /** Sorted by label, with those of one label made one, and without places that are nowhere. */
  static List<Clause> merged(List<Clause> clauses) {
    Map<String, List<Clause>> byLabel = new TreeMap<>();
    clauses.stream()
        .filter(each -> each.topic != Topic.PLACE || each.isPlaced())
        .forEach(each -> byLabel.computeIfAbsent(each.label, key -> new ArrayList<>()).add(each));
    return byLabel.values().stream().map(Clause::merge).toList();
  }

  private static Clause merge(List<Clause> alike) {
    return new Clause(
        alike.get(0).topic,
        alike.get(0).label,
        Phrase.join(", ", Phrase.distinct(alike.stream().map(Clause::phrase))),
        alike.stream().flatMap(each -> each.places.stream()).distinct().toList(),
        alike.stream().flatMap(each -> each.directions.stream()).distinct().toList());
  }

  private boolean isPlaced() {
    return !places.isEmpty() || !directions.isEmpty();
  }

  /** Its label and what it states: "target 2 circle ⌀8". */
  public String text() {
    return (label + " " + phrase.text()).strip();
  }

  public Clause moved(Placement motion) {
    return new Clause(
        topic,
        label,
        phrase,
        places.stream().map(place -> place.moved(motion)).toList(),
        directions.stream().map(motion::rotate).toList());
  }
}
