package org.steplink.analyser.practice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Units;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** What the checks know of a model, for the search for lost faces. */
public final class PracticeFacts {
  private final Map<Entity, Double> areas = new HashMap<>();
  private final Map<Entity, Double> lengths = new HashMap<>();
  private final Map<Entity, Integer> counts = new HashMap<>();
  private final Map<Entity, List<Entity>> citingFirst = new HashMap<>();

  /**
   * Where the lines of an annotation may end, in millimetres.
   *
   * @param normal that of the plane in which it is drawn
   */
  public record Leaders(List<Vector> tips, Vector normal) {}

  public PracticeFacts(ModelGraph graph) {
    StatedProperties stated = new StatedProperties(graph);
    stated
        .named("affected area")
        .forEach(each -> areas.put(each.owner(), StatedExtent.amount(each.item(), 2)));
    stated
        .named("affected curve length")
        .forEach(each -> lengths.put(each.owner(), StatedExtent.amount(each.item(), 1)));
    stated.unicodeTexts().forEach(each -> count(each, PatternCount.IN_DIMENSION));
    stated.semanticTexts().forEach(each -> count(each, PatternCount.IN_NOTE));
    for (Entity tolerance : graph.all("geometric_tolerance")) {
      datums(tolerance).stream()
          .limit(1)
          .forEach(
              datum -> citingFirst.computeIfAbsent(datum, key -> new ArrayList<>()).add(tolerance));
    }
  }

  private void count(StatedProperties.Statement text, Pattern form) {
    Matcher count = form.matcher(text.text());
    if (count.lookingAt()) {
      counts.put(text.owner(), Integer.parseInt(count.group(1)));
    }
  }

  public static Leaders leaders(Entity annotation, Units units) {
    Linework lines = new Linework(annotation, units);
    return lines.points().isEmpty()
        ? new Leaders(List.of(), Vector.ZERO)
        : new Leaders(List.copyOf(lines.tips()), lines.plane().z());
  }

  /** In square millimetres. */
  public OptionalDouble statedArea(Entity owner) {
    return positive(areas.getOrDefault(owner, 0.0));
  }

  /** In millimetres. */
  public OptionalDouble statedLength(Entity owner) {
    return positive(lengths.getOrDefault(owner, 0.0));
  }

  private static OptionalDouble positive(double amount) {
    return amount > 0 && Double.isFinite(amount)
        ? OptionalDouble.of(amount)
        : OptionalDouble.empty();
  }

  /** The 4 of "4X", or 0. */
  public int statedCount(Entity owner) {
    return counts.getOrDefault(owner, 0);
  }

  /** The surfaces that a tolerance can control; none where its type says nothing of them. */
  public Set<Form> controllable(Entity tolerance) {
    return TypeOnWrongSurface.controllable(ControlFrame.of(tolerance));
  }

  public boolean hasRoundZone(Entity tolerance) {
    return ControlFrame.of(tolerance).hasRoundZone();
  }

  /** The datums of a tolerance, primary first. */
  public List<Entity> datums(Entity tolerance) {
    return ControlFrame.of(tolerance).datums();
  }

  /** The tolerances whose primary datum it is. */
  public List<Entity> citingFirst(Entity datum) {
    return citingFirst.getOrDefault(datum, List.of());
  }
}
