package org.steplink.analyser.fingerprint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.Reference;

/**
 * A name for an instance that outlasts renumbering, reordering and the counters in generated names.
 * Instances that say the same about the same geometry share one, so count them.
 */
public final class Identity {
  private static final int DEPTH = 3;
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  // EXPRESS names are lower case; what the store and the rules add has a capital.
  private static final Pattern ATTRIBUTE = Pattern.compile("[a-z0-9_.]+");
  private static final List<String> NAMES = List.of("name", "id", "description", "attribute_value");

  private final Map<Entity, String[]> known = new HashMap<>();

  private Identity() {}

  /**
   * Sixteen hex digits. A subject goes by what it says and the surfaces that it is linked to; any
   * other instance by its attributes and those of what it refers to, three steps deep.
   */
  public static String of(Entity instance) {
    return instance.text("linkKind").isEmpty()
        ? new Identity().structure(instance, DEPTH)
        : subject(instance);
  }

  /** A name without the counters that each export deals anew. */
  public static String stem(String name) {
    return DIGITS.matcher(name).replaceAll("");
  }

  private static String subject(Entity subject) {
    SubjectFacts facts = SubjectFacts.of(subject);
    List<String> parts = new ArrayList<>();
    parts.add(facts.kind().label());
    parts.add(facts.type());
    parts.add(facts.caption().equals(facts.name()) ? stem(facts.name()) : facts.caption());
    Piece.of(subject.geometry()).stream()
        .map(piece -> shape(piece.shape()))
        .distinct()
        .sorted()
        .forEach(parts::add);
    return digest(parts);
  }

  private static String shape(Shape shape) {
    Vector foot = shape.foot();
    Vector axis = shape.axis();
    // Products of its components are the same for a direction and its opposite.
    Vector lean = axis.times(axis.dot(new Vector(0.53, 0.71, 0.46)));
    return shape.form()
        + rounded(foot.x(), foot.y(), foot.z(), lean.x(), lean.y(), lean.z())
        + rounded(shape.radius(), shape.minorRadius());
  }

  // The odd offset keeps round numbers, which designs are full of, clear of the rounding's edge.
  private static String rounded(double... numbers) {
    StringBuilder text = new StringBuilder();
    for (double number : numbers) {
      text.append(' ').append(Math.round(number * 1000 + 0.137));
    }
    return text.toString();
  }

  private String structure(Entity instance, int depth) {
    String[] byDepth = known.computeIfAbsent(instance, key -> new String[DEPTH + 1]);
    if (byDepth[depth] == null) {
      List<String> parts = new ArrayList<>();
      if (depth > 0) {
        for (Reference reference : instance.references()) {
          parts.add(reference.type() + structure(reference.end(), depth - 1));
        }
      }
      parts.sort(null);
      parts.add(instance.type());
      new TreeMap<>(instance.properties())
          .forEach(
              (name, value) -> {
                if (ATTRIBUTE.matcher(name).matches()) {
                  parts.add(name + "=" + (NAMES.contains(name) ? stem(value.toString()) : value));
                }
              });
      byDepth[depth] = digest(parts);
    }
    return byDepth[depth];
  }

  public static String digest(List<String> parts) {
    UUID hash = UUID.nameUUIDFromBytes(String.join("\0", parts).getBytes(UTF_8));
    return "%016x".formatted(hash.getMostSignificantBits() ^ hash.getLeastSignificantBits());
  }
}
