package org.steplink.analyser.fingerprint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.Annotations;
import org.steplink.analyser.pmi.Clause;
import org.steplink.analyser.pmi.HoleFeature;
import org.steplink.analyser.pmi.Notation;
import org.steplink.analyser.pmi.ReleasedCaption;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.Reference;

/**
 * Names instances in a way that outlasts renumbering, reordering and the counters in generated
 * names. Instances that say the same about the same geometry share a name, so count them.
 *
 * <p>One object serves one run, and remembers what many instances share.
 */
public final class Identity {
  private static final int DEPTH = 3;
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  // EXPRESS names are lower case; what the store and the rules add has a capital.
  private static final Pattern ATTRIBUTE = Pattern.compile("[a-z0-9_.]+");
  private static final List<String> NAMES = List.of("name", "id", "description", "attribute_value");

  private final Map<Entity, String[]> structures = new HashMap<>();
  private final Map<String, Boolean> attributeNames = new HashMap<>();
  private final Map<Entity, List<String>> shapes = new HashMap<>();

  /** The fingerprint of a single instance. */
  public static String of(Entity instance) {
    return new Identity().fingerprint(instance).toString();
  }

  /** A name without the counters that each export deals anew. */
  public static String stem(String name) {
    return DIGITS.matcher(name).replaceAll("");
  }

  /**
   * A subject goes by what it says and the surfaces that it is linked to; any other instance by its
   * attributes and those of what it refers to, three steps deep.
   */
  public Fingerprint fingerprint(Entity instance) {
    if (instance.text("linkKind").isEmpty()) {
      return new Fingerprint(structure(instance, DEPTH), "");
    }
    SubjectFacts facts = SubjectFacts.of(instance, Notation.EXACT);
    List<String> linked = shapes(instance.geometry());
    List<String> meaning = meaning(facts);
    meaning.addAll(linked);
    if (HoleFeature.of(instance).isPresent()) {
      return new Fingerprint(structure(instance, DEPTH), Fingerprint.digest(meaning));
    }
    ReleasedCaption caption = ReleasedCaption.of(instance);
    List<String> released = heading(facts, caption.type(), caption.text());
    released.addAll(isLinkedOnlyByProperty(instance) ? List.of() : linked);
    String base = Fingerprint.digest(released);
    return new Fingerprint(base, meaning.equals(released) ? "" : Fingerprint.digest(meaning));
  }

  /** The same as the released heading wherever that held all that the subject says. */
  private static List<String> meaning(SubjectFacts facts) {
    boolean worded = facts.kind() == SubjectKind.ANNOTATION && !facts.text().isEmpty();
    String caption = facts.caption();
    String unpadded = caption.equals(facts.name()) ? caption : Notation.unpadded(caption);
    List<String> parts = heading(facts, facts.type(), worded ? facts.text() : unpadded);
    Quantity value = facts.value();
    double offCentre = facts.tolerance().amounts().stream().mapToDouble(Quantity::base).sum();
    // A caption that shows two limits leaves out the nominal, which need not be their middle.
    if (value != null && facts.tolerance().isRange() && Math.abs(offCentre) > 1e-6) {
      parts.add(Notation.EXACT.write(value));
    }
    for (Clause clause : facts.clauses()) {
      parts.add(Notation.unpadded(clause.text()));
      clause.places().stream().map(Identity::shape).distinct().sorted().forEach(parts::add);
      clause.directions().stream().map(Identity::direction).sorted().forEach(parts::add);
    }
    return parts;
  }

  private static List<String> heading(SubjectFacts facts, String type, String caption) {
    String words = caption.equals(facts.name()) ? stem(caption) : caption;
    return new ArrayList<>(List.of(facts.kind().label(), type, words));
  }

  /** The first release did not follow a callout through a property. */
  private static boolean isLinkedOnlyByProperty(Entity subject) {
    List<Entity> definitions = Annotations.definitions(subject);
    return !definitions.isEmpty()
        && definitions.stream().allMatch(each -> each.type().equals("property_definition"));
  }

  private List<String> shapes(List<Entity> items) {
    Set<String> all = new TreeSet<>();
    for (Entity item : items) {
      all.addAll(
          shapes.computeIfAbsent(
              item,
              key -> Piece.of(List.of(item)).stream().map(piece -> shape(piece.shape())).toList()));
    }
    return List.copyOf(all);
  }

  private static String shape(Shape shape) {
    Vector foot = shape.foot();
    return shape.form()
        + rounded(foot.x(), foot.y(), foot.z())
        + direction(shape.axis())
        + rounded(shape.radius(), shape.minorRadius());
  }

  private static String direction(Vector axis) {
    // Products of its components are the same for a direction and its opposite.
    Vector lean = axis.times(axis.dot(new Vector(0.53, 0.71, 0.46)));
    return rounded(lean.x(), lean.y(), lean.z());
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
    String[] byDepth = structures.computeIfAbsent(instance, key -> new String[DEPTH + 1]);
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
                if (attributeNames.computeIfAbsent(name, key -> ATTRIBUTE.matcher(key).matches())) {
                  parts.add(name + "=" + (NAMES.contains(name) ? stem(value.toString()) : value));
                }
              });
      byDepth[depth] = Fingerprint.digest(parts);
    }
    return byDepth[depth];
  }
}
