package org.steplink.analyser.measure;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.Dimension;
import org.steplink.analyser.pmi.DimensionType;
import org.steplink.queries.graph.Entity;

/** Measures one dimension: reads each of its members, and reports the worst. */
final class Gauge {
  private final Entity subject;
  private final Dimension dimension;
  private final Quantity stated;
  private final Fit fit;

  private Gauge(Entity subject, Dimension dimension, Quantity stated) {
    this.subject = subject;
    this.dimension = dimension;
    this.stated = stated;
    this.fit = new Fit(dimension, stated);
  }

  static Measurement measure(Entity subject) {
    Dimension dimension = Dimension.of(subject);
    Quantity value = dimension.value();
    if (value == null) {
      return new Measurement(
          null, null, "", Verdict.NOT_MEASURABLE, "not measured: it states no value with a unit");
    }
    // A directed distance may carry its direction as a sign.
    return new Gauge(subject, dimension, new Quantity(Math.abs(value.value()), value.unit()))
        .report();
  }

  private Measurement report() {
    List<Fit.Outcome> outcomes = readings().stream().map(fit::judge).toList();
    Fit.Outcome worst =
        outcomes.stream()
            .max(
                Comparator.comparing(Fit.Outcome::verdict)
                    .thenComparing(outcome -> Double.isFinite(outcome.value()))
                    .thenComparingDouble(outcome -> Math.abs(outcome.value() - stated.base())))
            .orElseThrow();
    Quantity measured = Quantity.fromBase(worst.value(), stated.unit());
    Double likeliest = Double.isFinite(measured.value()) ? tidy(measured.value()) : null;
    boolean sure = worst.verdict() != Verdict.NOT_MEASURABLE && likeliest != null;
    String reason =
        worst.reading().doubt().isEmpty() ? "its geometry is malformed" : worst.reading().doubt();
    return new Measurement(
        tidy(stated.value()),
        sure ? likeliest : null,
        stated.unit().symbol(),
        sure ? worst.verdict() : Verdict.NOT_MEASURABLE,
        sure ? sentence(worst, measured, outcomes) : "not measured: " + reason,
        likeliest);
  }

  /** Drops the noise of unit conversion, which would only clutter a report. */
  private static double tidy(double value) {
    return Math.abs(value) < 1e9 ? Math.rint(value * 1e9) / 1e9 : value;
  }

  private String sentence(Fit.Outcome worst, Quantity measured, List<Fit.Outcome> outcomes) {
    String symbol = dimension.type().symbol();
    String says = "states " + symbol + stated;
    String measures = worst.reading().where() + " measures " + symbol + measured;
    return switch (worst.verdict()) {
      case ROUNDED -> says + "; " + measures + ", the same to the last digit stated";
      case WITHIN_TOLERANCE -> says + "; " + measures + ", which is within its tolerance";
      case THREAD -> says + "; " + measures + ", the core of a thread of that size";
      case MISMATCH -> says + ", but " + measures + remark(worst, outcomes);
      default -> says + "; " + measures;
    };
  }

  private String remark(Fit.Outcome worst, List<Fit.Outcome> outcomes) {
    List<Piece> pieces = worst.reading().pieces();
    if (pieces.size() == 2
        && pieces.get(0).shape().is(Form.PLANE)
        && pieces.get(0).shape().coincidesWith(pieces.get(1).shape(), Fit.EXACT)) {
      return ": both ends lie on one plane";
    }
    if (dimension.type().isRadius() && Math.abs(2 * worst.value() - stated.base()) < Fit.EXACT) {
      return ": the value is its diameter";
    }
    if (dimension.type().isDiameter() && Math.abs(worst.value() / 2 - stated.base()) < Fit.EXACT) {
      return ": the value is its radius";
    }
    long fitting = outcomes.stream().filter(outcome -> outcome.verdict().fits()).count();
    return fitting == 0 ? "" : " (%d of its %d pieces fit)".formatted(fitting, outcomes.size());
  }

  private List<Reading> readings() {
    DimensionType type = dimension.type();
    if (subject.geometry().isEmpty() || subject.text("linkStatus").equals("broken")) {
      return impossible("an end reaches no geometry");
    }
    if (stated.isLength() == (type == DimensionType.ANGLE)) {
      return impossible("its unit does not suit its kind");
    }
    if (type == DimensionType.CURVE_LENGTH) {
      return impossible("it runs along a curve");
    }
    List<End> ends =
        subject.is("dimensional_location")
            ? List.of(end("relating_shape_aspect"), end("related_shape_aspect"))
            : List.of(end("applies_to"));
    if (ends.stream().anyMatch(end -> end.pieces().isEmpty())) {
      return impossible("an end reaches no geometry");
    }
    if (ends.stream().flatMap(end -> end.pieces().stream()).anyMatch(p -> !p.units().declared())) {
      return impossible("its geometry has no length unit");
    }
    String doubt = doubt(ends);
    return read(ends).stream().map(reading -> reading.doubted(doubt)).toList();
  }

  private List<Reading> read(List<End> ends) {
    DimensionType type = dimension.type();
    End first = ends.get(0);
    if (type.isDiameter() || type.isRadius()) {
      return RoundSizes.read(first.pieces(), type, fit);
    }
    if (type == DimensionType.ANGLE && ends.size() == 1) {
      List<Piece> cones = first.pieces().stream().filter(p -> p.shape().is(Form.CONE)).toList();
      if (!cones.isEmpty()) {
        return cones.stream().map(Angles::ofCone).toList();
      }
    }
    if (!Frames.areShared(ends)) {
      return impossible("its ends lie in different coordinate systems");
    }
    Vector direction = direction();
    Pairings pairings =
        new Pairings(
            fit,
            type == DimensionType.ANGLE
                ? Angles::between
                : (one, other) -> Gaps.between(one, other, direction));
    return ends.size() == 1 ? pairings.within(first) : pairings.across(first, ends.get(1));
  }

  private String doubt(List<End> ends) {
    if (dimension.type() == DimensionType.SIZE) {
      return "its name does not say what kind of size it is";
    }
    if (subject.isAny("dimensional_location_with_path", "dimensional_size_with_path")) {
      return "it runs along a path";
    }
    boolean round = dimension.type().isDiameter() || dimension.type().isRadius();
    if (!round && !subject.text("linkStatus").equals("linked")) {
      return "part of its geometry is missing";
    }
    return ends.stream().map(End::doubt).filter(doubt -> !doubt.isEmpty()).findFirst().orElse("");
  }

  private @Nullable Vector direction() {
    Placement orientation = Placement.of(dimension.orientation());
    return orientation == null ? null : orientation.x();
  }

  private End end(String attribute) {
    return End.of(subject.ref(attribute));
  }

  private static List<Reading> impossible(String reason) {
    return List.of(Reading.impossible(reason));
  }
}
