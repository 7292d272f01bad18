package org.steplink.analyser.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.measure.GaugeReading.Candidate;
import org.steplink.analyser.measure.StatedValue.Judgement;
import org.steplink.analyser.pmi.HoleFeature;
import org.steplink.analyser.pmi.HoleSize;
import org.steplink.analyser.pmi.HoleSize.HoleParameter;
import org.steplink.queries.graph.Entity;

/** Measures each value of a hole feature whose faces are linked, and reports the worst. */
final class HoleGauge {
  private final HoleFeature hole;
  private final HoleFaces faces;

  private HoleGauge(HoleFeature hole, List<Piece> pieces) {
    this.hole = hole;
    Map<HoleSize, StatedValue> diameters = new LinkedHashMap<>();
    for (HoleSize size : hole.sizes()) {
      if (isBore(size)) {
        diameters.put(size, stated(size));
      }
    }
    this.faces = new HoleFaces(pieces, diameters);
  }

  static Measurement measure(Entity subject, HoleFeature hole) {
    if (hole.sizes().isEmpty()) {
      return MeasurementWording.valueless();
    }
    List<Piece> pieces = Piece.of(subject.geometry()).stream().map(Piece::recognised).toList();
    if (pieces.isEmpty()) {
      return unmeasured(hole, "it reaches no geometry");
    } else if (pieces.size() > DimensionEnd.MOST_SHAPES) {
      return unmeasured(hole, "it is tied to too many faces for one hole");
    } else if (!pieces.stream().allMatch(piece -> piece.units().declared())) {
      return unmeasured(hole, "its geometry has no length unit");
    }
    return new HoleGauge(hole, pieces).report();
  }

  private Measurement report() {
    List<Measurement> measured = new ArrayList<>();
    hole.sizes().forEach(size -> measure(size).ifPresent(measured::add));
    misplaced().ifPresent(fault -> measured.add(only(hole, GaugeReading.impossible(fault))));
    // One value in doubt leaves what the others show.
    return measured.stream()
        .max(
            Comparator.comparing((Measurement each) -> each.verdict() != Verdict.NOT_MEASURABLE)
                .thenComparing(Measurement::verdict))
        .orElseGet(() -> unmeasured(hole, "it is tied to no cylinder or cone"));
  }

  private Optional<String> misplaced() {
    List<Piece> round = faces.all().stream().filter(piece -> piece.shape().hasAxis()).toList();
    Optional<String> stray =
        faces
            .ofForm(Form.PLANE)
            .filter(plane -> plane.item().is("face"))
            .filter(plane -> round.stream().noneMatch(p -> RoundFeature.isFloor(plane, p.shape())))
            .findFirst()
            .map(plane -> GaugeReading.name(plane) + " is no part of a hole");
    return stray.isPresent() || !hole.through()
        ? stray
        : faces
            .bottom()
            .map(floor -> "it is a through hole that stops at " + GaugeReading.name(floor));
  }

  /** Empty if none of the linked faces has this value. */
  private Optional<Measurement> measure(HoleSize size) {
    List<GaugeReading> readings = read(size);
    if (readings.isEmpty()) {
      return Optional.empty();
    }
    Judgement worst = stated(size).worst(readings);
    MeasurementWording wording = wording(size);
    Optional<Measurement> slip =
        worst.verdict().fits()
            ? Optional.empty()
            : new UnitSlipFinder(wording, null, faces.all().get(0)).find(corrected -> readings);
    return slip.or(() -> Optional.of(wording.of(worst, "")));
  }

  private List<GaugeReading> read(HoleSize size) {
    return switch (size.parameter()) {
      case DIAMETER -> diameters(faces.bore(true, 0));
      case COUNTERBORE_DIAMETER -> diameters(faces.bore(false, size.step()));
      case DEPTH -> depths(faces.bore(true, 0), faces.hasEveryBore());
      case COUNTERBORE_DEPTH -> depths(faces.bore(false, size.step()), true);
      case COUNTERSINK_DIAMETER ->
          faces.sinks().stream().map(cone -> DiameterGauge.rim(cone, 2)).toList();
      case COUNTERSINK_ANGLE, COUNTERDRILL_ANGLE -> angles(faces.sinks());
      case TIP_ANGLE -> angles(faces.tips());
      case SPOTFACE_RADIUS ->
          faces
              .ofForm(Form.TORUS)
              .map(fillet -> GaugeReading.on(fillet, fillet.shape().minorRadius()))
              .min(Comparator.comparing(reading -> stated(size).judge(reading).verdict()))
              .stream()
              .toList();
      case BOTTOM_RADIUS, BOTTOM_DIAMETER, TAPER_ANGLE, TIP_RADIUS -> List.of();
    };
  }

  private static List<GaugeReading> diameters(List<Piece> bore) {
    return bore.stream().map(piece -> GaugeReading.on(piece, 2 * piece.shape().radius())).toList();
  }

  private static List<GaugeReading> angles(List<Piece> cones) {
    return cones.stream().map(cone -> GaugeReading.on(cone, 2 * cone.shape().radius())).toList();
  }

  private List<GaugeReading> depths(List<Piece> bore, boolean mouthLinked) {
    return bore.stream()
        .map(cylinder -> depth(cylinder).doubted(mouthLinked ? "" : "its mouth is not linked"))
        .filter(reading -> !reading.candidates().isEmpty())
        .toList();
  }

  /** A bore's own length, or that with the wider steps, chamfers and point that adjoin it. */
  private GaugeReading depth(Piece cylinder) {
    Shape axis = cylinder.shape();
    List<Double> own = AxialExtent.ends(cylinder, axis);
    List<Piece> steps =
        faces
            .ofForm(Form.CYLINDER)
            .filter(step -> step.shape().radius() > axis.radius() - StatedValue.EXACT)
            .filter(step -> step.shape().isCoaxialWith(axis, StatedValue.EXACT))
            .toList();
    List<Double> heights =
        Stream.concat(steps.stream(), steps.stream().flatMap(HoleGauge::transitions))
            .flatMap(piece -> AxialExtent.ends(piece, axis).stream())
            .distinct()
            .toList();
    List<Candidate> candidates = new ArrayList<>(WidthGauge.length(cylinder).candidates());
    for (double low : own.isEmpty() ? List.<Double>of() : heights) {
      for (double high : heights) {
        if (low <= own.get(0) + StatedValue.EXACT && high >= own.get(1) - StatedValue.EXACT) {
          candidates.add(new Candidate(high - low, "with what adjoins it"));
        }
      }
    }
    boolean square =
        cylinder.edges().stream()
            .allMatch(edge -> edge.recognised().shape().is(Form.CIRCLE, Form.LINE));
    return GaugeReading.on(cylinder, candidates)
        .doubted(square ? "" : "it starts or ends on a slope");
  }

  private static Stream<Piece> transitions(Piece cylinder) {
    return cylinder.neighbours().stream()
        .filter(face -> face.shape().is(Form.CONE, Form.TORUS))
        .filter(face -> face.shape().isCoaxialWith(cylinder.shape(), StatedValue.EXACT));
  }

  private static boolean isBore(HoleSize size) {
    return size.parameter() == HoleParameter.DIAMETER
        || size.parameter() == HoleParameter.COUNTERBORE_DIAMETER;
  }

  private static StatedValue stated(HoleSize size) {
    boolean drilled = size.parameter() == HoleParameter.DIAMETER;
    return new StatedValue(size.value(), Allowance.of(size.value(), null, size.limits(), drilled));
  }

  private static MeasurementWording wording(HoleSize size) {
    String label = size.parameter().label();
    return label.endsWith("diameter")
        ? new MeasurementWording(label.replace("diameter", ""), "⌀", size.value())
        : new MeasurementWording(label + " ", "", size.value());
  }

  private static Measurement unmeasured(HoleFeature hole, String reason) {
    return only(hole, GaugeReading.unmeasurable(reason));
  }

  /** A reading of the whole hole, which its first value stands for. */
  private static Measurement only(HoleFeature hole, GaugeReading reading) {
    HoleSize first = hole.sizes().get(0);
    return wording(first).of(stated(first).judge(reading), "");
  }
}
