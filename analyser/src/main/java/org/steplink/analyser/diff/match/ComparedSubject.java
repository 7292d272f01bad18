package org.steplink.analyser.diff.match;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.diff.Side;
import org.steplink.analyser.diff.geometry.GeometryNumbering;
import org.steplink.analyser.diff.geometry.Patch;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.pmi.Annotations;
import org.steplink.analyser.pmi.Clause;
import org.steplink.analyser.pmi.Notation;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.queries.graph.Entity;

/** Everything about one subject that two models are compared by. */
public final class ComparedSubject {
  private static final MathContext KEY_DIGITS = new MathContext(6);

  private final Entity entity;
  private final SubjectFacts facts;
  private final List<Clause> clauses;
  private final Side side;
  private final Map<Integer, Patch> byPlace = new LinkedHashMap<>();
  private final Box box;
  private final String content;
  private final @Nullable Vector textPosition;

  /**
   * Reads a subject.
   *
   * @param pieces its geometry, which the motion has been applied to
   * @param formatted whether its file states value formats
   */
  public ComparedSubject(
      Entity entity,
      String product,
      List<Piece> pieces,
      Placement motion,
      boolean formatted,
      GeometryNumbering numbering) {
    this.entity = entity;
    facts = SubjectFacts.of(entity, Notation.EXACT);
    clauses = facts.clauses().stream().map(clause -> clause.moved(motion)).toList();
    side =
        new Side(
            entity.id(),
            entity.line(),
            facts.kind(),
            facts.name(),
            (formatted ? SubjectFacts.of(entity) : facts).caption(),
            LinkStatus.of(entity),
            entity.geometry().stream().map(Entity::id).toList(),
            Measurement.of(entity).orElse(null),
            product);
    pieces.stream()
        .map(numbering::patch)
        .forEach(patch -> byPlace.putIfAbsent(patch.place(), patch));
    box = patches().stream().map(Patch::box).reduce(Box::union).orElse(Box.around(List.of()));
    content = content(facts);
    textPosition = facts.kind() == SubjectKind.ANNOTATION ? Annotations.textPosition(entity) : null;
  }

  public Entity entity() {
    return entity;
  }

  /** With no number rounded to the format of its file. */
  public SubjectFacts facts() {
    return facts;
  }

  public Side side() {
    return side;
  }

  /** Its side with a caption in which no number is rounded. */
  public Side exactSide() {
    return new Side(
        side.id(),
        side.line(),
        side.kind(),
        side.name(),
        facts.caption(),
        side.status(),
        side.geometry(),
        side.measurement(),
        side.product());
  }

  List<Clause> clauses() {
    return clauses;
  }

  /** Whether its value is known to fit its geometry. */
  public boolean fits() {
    Measurement measurement = side.measurement();
    return measurement != null && measurement.verdict().fits();
  }

  public SubjectKind kind() {
    return facts.kind();
  }

  /** Its geometry, in which the halves of a cylinder are one patch. */
  public Collection<Patch> patches() {
    return byPlace.values();
  }

  public Set<Integer> places() {
    return byPlace.keySet();
  }

  Set<Integer> carriers() {
    return patches().stream().map(Patch::carrier).collect(Collectors.toSet());
  }

  Box box() {
    return box;
  }

  /** Where its geometry is, or failing that its text. */
  public Vector centre() {
    return byPlace.isEmpty() && textPosition != null ? textPosition : box.centre();
  }

  @Nullable Vector textPosition() {
    return textPosition;
  }

  /** Only subjects of one family can be each other's revision, short of a UUID. */
  String family() {
    return switch (kind()) {
      case DIMENSION -> facts.type().equals("angle") ? "angle" : "length";
      case TOLERANCE -> Equivalence.sort(facts);
      case DATUM, ANNOTATION -> kind().label();
    };
  }

  /** What it says, as a key that is the same in any unit. */
  String content() {
    return content;
  }

  /** The dimensions, tolerances and datums that an annotation shows. */
  public List<Entity> owners() {
    return kind() == SubjectKind.ANNOTATION ? Annotations.presentedBy(entity) : List.of();
  }

  boolean isTwinOf(ComparedSubject other) {
    return content.equals(other.content)
        && clauses.stream()
            .map(Clause::text)
            .toList()
            .equals(other.clauses.stream().map(Clause::text).toList())
        && places().equals(other.places())
        && side.status() == other.side.status();
  }

  private static String content(SubjectFacts facts) {
    Quantity value = facts.value();
    return String.join(
        "\0",
        facts.kind().label(),
        Equivalence.sort(facts),
        value == null ? "" : key(value),
        facts.tolerance().form(),
        facts.tolerance().amounts().stream().map(ComparedSubject::key).toList().toString(),
        facts.datums().toString(),
        Equivalence.plain(facts.text()));
  }

  private static String key(Quantity quantity) {
    return Double.isFinite(quantity.base())
        ? BigDecimal.valueOf(quantity.base()).round(KEY_DIGITS).stripTrailingZeros().toString()
        : "";
  }
}
