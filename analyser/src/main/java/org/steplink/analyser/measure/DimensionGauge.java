package org.steplink.analyser.measure;

import java.util.List;
import java.util.function.BiFunction;
import org.steplink.analyser.assembly.AssemblyFrame;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.measure.StatedValue.Judgement;
import org.steplink.analyser.pmi.Dimension;
import org.steplink.analyser.pmi.DimensionType;
import org.steplink.analyser.pmi.ProductFinder;
import org.steplink.queries.graph.Entity;

/** Measures one dimension: reads each of its members, and reports the worst. */
final class DimensionGauge {
  private final Entity subject;
  private final Dimension dimension;
  private final DimensionType type;
  private final List<DimensionEnd> ends;

  private DimensionGauge(Entity subject, Dimension dimension, List<DimensionEnd> ends) {
    this.subject = subject;
    this.dimension = dimension;
    this.type = dimension.type();
    this.ends = ends;
  }

  /** The attributes that name a dimension's ends. */
  static List<String> endsOf(Entity subject) {
    return subject.is("dimensional_location")
        ? List.of("relating_shape_aspect", "related_shape_aspect")
        : List.of("applies_to");
  }

  private static List<DimensionEnd> linkedEnds(Entity subject) {
    boolean live =
        (!subject.geometry().isEmpty() || subject.modelGraph().reachesOtherModels())
            && !subject.text("linkStatus").equals("broken");
    List<DimensionEnd> own =
        endsOf(subject).stream()
            .map(name -> DimensionEnd.at(live ? subject.refAcross(name) : null, null))
            .toList();
    if (own.stream().anyMatch(end -> end.pieces().isEmpty()) || CoordinateSystems.areShared(own)) {
      return own;
    }
    AssemblyFrame frame = new AssemblyFrame(subject, new ProductFinder());
    List<DimensionEnd> placed =
        endsOf(subject).stream()
            .map(name -> DimensionEnd.at(subject.refAcross(name), frame))
            .toList();
    // Two representations of one part need not share their coordinates.
    return placed.stream().anyMatch(DimensionEnd::inComponent) ? placed : own;
  }

  /** The bare verdict on ends that need not be the dimension's own. */
  static Verdict verdict(Entity subject, Dimension dimension, List<DimensionEnd> ends) {
    Quantity value = dimension.value();
    DimensionGauge gauge = new DimensionGauge(subject, dimension, ends);
    if (value == null || !gauge.obstacle(value).isEmpty()) {
      return Verdict.NOT_MEASURABLE;
    }
    Quantity size = new Quantity(Math.abs(value.value()), value.unit());
    StatedValue stated = new StatedValue(size, gauge.allowance(size));
    String doubt = gauge.doubtOfKind();
    return stated
        .worst(gauge.read(stated).stream().map(each -> each.doubted(doubt)).toList())
        .verdict();
  }

  static Measurement measure(Entity subject) {
    Dimension dimension = Dimension.of(subject);
    Quantity value = dimension.value();
    if (value == null) {
      return MeasurementWording.valueless();
    }
    // A directed distance may carry its direction as a sign.
    Quantity size = new Quantity(Math.abs(value.value()), value.unit());
    DimensionGauge gauge = new DimensionGauge(subject, dimension, linkedEnds(subject));
    if (dimension.type() == DimensionType.ANGLE && size.isLength()) {
      return gauge.angleInLengthUnit(size);
    }
    return gauge.report(new StatedValue(size, gauge.allowance(size)), "");
  }

  /** The unit cannot be meant, so the number is tried as degrees and as radians. */
  private Measurement angleInLengthUnit(Quantity size) {
    Allowance allowance = allowance(size).times(1 / size.unit().factor());
    String remark = "; its unit is " + size.unit().symbol() + ", so the number is taken for ";
    Measurement degrees =
        report(
            new StatedValue(new Quantity(size.value(), Unit.DEGREE), allowance),
            remark + "degrees");
    return degrees.slip() == null
        ? degrees
        : report(
            new StatedValue(
                new Quantity(size.value(), Unit.RADIAN), allowance.times(Unit.RADIAN.factor())),
            remark + "radians");
  }

  private Allowance allowance(Quantity size) {
    return Allowance.of(
        size, dimension.decimals(), dimension.limits(), type == DimensionType.DIAMETER);
  }

  private Measurement report(StatedValue stated, String remark) {
    MeasurementWording wording = new MeasurementWording("", type.symbol(), stated.quantity());
    String obstacle = obstacle(stated.quantity());
    if (!obstacle.isEmpty()) {
      return wording.of(stated.judge(GaugeReading.unmeasurable(obstacle)), "");
    }
    String doubt = doubt();
    List<GaugeReading> readings = read(stated).stream().map(each -> each.doubted(doubt)).toList();
    Judgement worst = stated.worst(readings);
    if (worst.verdict().fits()) {
      return wording.of(worst, remark);
    }
    return new UnitSlipFinder(wording, dimension.decimals(), ends.get(0).pieces().get(0))
        .find(this::read)
        .orElseGet(() -> wording.of(worst, hint(stated, worst, readings) + remark));
  }

  private String hint(StatedValue stated, Judgement worst, List<GaugeReading> readings) {
    if (type.isRadius() && Math.abs(2 * worst.value() - stated.base()) < StatedValue.EXACT) {
      return ": the value is its diameter";
    }
    if (type.isDiameter() && Math.abs(worst.value() / 2 - stated.base()) < StatedValue.EXACT) {
      return ": the value is its radius";
    }
    long fitting = readings.stream().filter(stated::accepts).count();
    return fitting == 0 || ends.size() > 1
        ? ""
        : " (%d of its %d pieces %s)"
            .formatted(fitting, readings.size(), fitting == 1 ? "fits" : "fit");
  }

  /** Why nothing can be read, or empty. */
  private String obstacle(Quantity stated) {
    if (ends.stream().anyMatch(end -> end.pieces().isEmpty())) {
      return "an end reaches no geometry";
    }
    if (stated.isLength() == (type == DimensionType.ANGLE)) {
      return "its unit does not suit its kind";
    }
    if (type == DimensionType.CURVE_LENGTH) {
      return "it runs along a curve";
    }
    return ends.stream().allMatch(DimensionEnd::hasUnits) ? "" : "its geometry has no length unit";
  }

  private List<GaugeReading> read(StatedValue stated) {
    DimensionEnd first = ends.get(0);
    if (type.isDiameter() || type.isRadius()) {
      return new DiameterGauge(type, stated).read(first.pieces());
    }
    if (type == DimensionType.ANGLE && ends.size() == 1) {
      List<Piece> cones = first.pieces().stream().filter(p -> p.shape().is(Form.CONE)).toList();
      if (!cones.isEmpty()) {
        return cones.stream().map(AngleGauge::ofCone).toList();
      }
    }
    if (!CoordinateSystems.areShared(ends)) {
      return List.of(GaugeReading.unmeasurable("its ends lie in different coordinate systems"));
    }
    BiFunction<Piece, Piece, GaugeReading> gauge =
        type == DimensionType.ANGLE
            ? AngleGauge::between
            : new DistanceGauge(stated, directions(), DistanceSide.of(dimension.name(), ends))
                ::between;
    return ends.size() == 1
        ? new WidthGauge(stated, gauge).read(first.pieces())
        : new FeaturePairing(stated, gauge).across(first, ends.get(1));
  }

  private String doubtOfKind() {
    if (type == DimensionType.SIZE) {
      return "its name does not say what kind of size it is";
    }
    if (subject.isAny("dimensional_location_with_path", "dimensional_size_with_path")) {
      return "it runs along a path";
    }
    return "";
  }

  private String doubt() {
    if (!doubtOfKind().isEmpty()) {
      return doubtOfKind();
    }
    boolean round = type.isDiameter() || type.isRadius();
    if (!round && !subject.text("linkStatus").equals("linked")) {
      return "part of its geometry is missing";
    }
    return ends.stream()
        .map(DimensionEnd::doubt)
        .filter(doubt -> !doubt.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Its orientation's ref_direction. Where that is unset: its axis, then its default x. */
  private List<Vector> directions() {
    Entity orientation = dimension.orientation();
    Placement placement = Placement.of(orientation);
    if (orientation == null || placement == null) {
      return List.of();
    }
    return orientation.ref("ref_direction") == null && orientation.ref("axis") != null
        ? List.of(placement.z(), placement.x())
        : List.of(placement.x());
  }
}
