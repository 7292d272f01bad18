package org.steplink.analyser.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.pmi.Clause;
import org.steplink.analyser.pmi.Dimension;
import org.steplink.analyser.pmi.DimensionLimits;
import org.steplink.analyser.pmi.HoleFeature;
import org.steplink.analyser.pmi.HoleSize;
import org.steplink.analyser.pmi.Notation;
import org.steplink.analyser.pmi.Sign;
import org.steplink.queries.graph.Entity;

/** Turns what a subject says into nominals and limits. */
record RequirementReader(Entity subject, Link link) {
  private static final Pattern MAGNITUDE = Pattern.compile("^(S?⌀)?-?[\\d.]+(°| [cmnµ]m\\b)?");
  private static final Pattern BETWEEN_MODIFIERS =
      Pattern.compile(" (?=[\\u24b6-\\u24cf⟨]|max )|(?<=[\\u24b6-\\u24cf⟩]) ");

  List<Requirement> read() {
    return switch (link.kind()) {
      case DIMENSION ->
          HoleFeature.of(subject).map(this::hole).orElseGet(() -> List.of(dimension()));
      case TOLERANCE -> List.of(tolerance());
      default -> List.of(Requirement.inWords(CalloutSort.of(subject, link.facts()), List.of()));
    };
  }

  private Requirement dimension() {
    Dimension dimension = Dimension.of(subject);
    List<String> modifiers = new ArrayList<>();
    for (String note : dimension.notes()) {
      modifiers.add(
          switch (note) {
            case "theoretical" -> "basic";
            case "auxiliary" -> "reference";
            default -> note;
          });
    }
    modifiers.addAll(clauses());
    Quantity value = dimension.value();
    return value == null
        ? Requirement.inWords(link.facts().type(), modifiers)
        : limited(link.facts().type(), value, dimension.limits(), modifiers);
  }

  private List<Requirement> hole(HoleFeature hole) {
    if (hole.sizes().isEmpty()) {
      return List.of(Requirement.inWords(hole.type().label(), List.of()));
    }
    List<Requirement> sizes = new ArrayList<>();
    for (HoleSize size : hole.sizes()) {
      boolean bore = size.parameter() == HoleSize.HoleParameter.DIAMETER;
      String type = size.parameter().label() + (size.step() > 0 ? " " + (size.step() + 1) : "");
      List<String> modifiers = bore && hole.through() ? List.of("through") : List.of();
      sizes.add(limited("hole " + type, size.value(), size.limits(), modifiers));
    }
    return sizes;
  }

  private Requirement limited(
      String type, Quantity value, DimensionLimits limits, List<String> modifiers) {
    Unit unit = Notation.readable(value.unit());
    boolean inNumbers =
        !limits.tolerance().amounts().isEmpty()
            || Double.isInfinite(limits.below())
            || Double.isInfinite(limits.above());
    List<String> all = new ArrayList<>(modifiers);
    if (!limits.fit().isEmpty()) {
      all.add(0, limits.fit());
    }
    return new Requirement(
        type,
        value.in(unit).value(),
        inNumbers ? finite((value.base() + limits.below()) / unit.factor()) : null,
        inNumbers ? finite((value.base() + limits.above()) / unit.factor()) : null,
        measured(value, unit),
        unit.symbol(),
        all);
  }

  private static @Nullable Double finite(double limit) {
    return Double.isFinite(limit) ? limit : null;
  }

  /** A hole's measurement is of one of its sizes, which its stated value tells. */
  private @Nullable Double measured(Quantity value, Unit unit) {
    Measurement measurement = link.measurement();
    if (measurement == null || measurement.measured() == null || measurement.stated() == null) {
      return null;
    }
    for (Unit own : List.of(unit, value.unit())) {
      double stated = value.in(own).value();
      if (measurement.unit().equals(own.symbol())
          && Math.abs(measurement.stated() - stated) <= 1e-9 * Math.abs(stated)) {
        // Finer than any model is built, and coarser than the noise of its coordinates.
        return Math.rint(new Quantity(measurement.measured(), own).in(unit).value() * 1e5) / 1e5;
      }
    }
    return null;
  }

  private Requirement tolerance() {
    String zone = link.facts().tolerance().text();
    List<String> modifiers = new ArrayList<>();
    if (zone.startsWith("⌀") || zone.startsWith("S⌀")) {
      modifiers.add(zone.startsWith("S") ? "spherical zone" : "diameter zone");
    }
    BETWEEN_MODIFIERS
        .splitAsStream(MAGNITUDE.matcher(zone).replaceFirst(""))
        .map(modifier -> Sign.spelled(modifier.replace("/", "per ")))
        .filter(modifier -> !modifier.isEmpty())
        .forEach(modifiers::add);
    modifiers.addAll(clauses());
    Quantity width = Quantity.of(subject.ref("magnitude"));
    if (width == null) {
      return Requirement.inWords(link.facts().type(), modifiers);
    }
    Unit unit = Notation.readable(width.unit());
    return new Requirement(
        link.facts().type(), 0.0, 0.0, width.in(unit).value(), null, unit.symbol(), modifiers);
  }

  private List<String> clauses() {
    return link.facts().clauses().stream()
        .filter(
            each -> each.topic() == Clause.Topic.TOLERANCE || each.topic() == Clause.Topic.VALUE)
        .map(Clause::text)
        .toList();
  }
}
