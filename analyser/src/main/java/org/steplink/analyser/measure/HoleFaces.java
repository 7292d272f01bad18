package org.steplink.analyser.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.pmi.HoleSize;
import org.steplink.analyser.pmi.HoleSize.HoleParameter;

/** Sorts the faces of a hole feature by the value that each should have. */
final class HoleFaces {
  private final List<Piece> pieces;
  private final Map<HoleSize, List<Piece>> bores = new LinkedHashMap<>();

  /** The diameters are those of the drilled hole and then of its counterbores. */
  HoleFaces(List<Piece> pieces, Map<HoleSize, StatedValue> diameters) {
    this.pieces = pieces;
    diameters.keySet().forEach(size -> bores.put(size, new ArrayList<>()));
    List<Piece> misfits = new ArrayList<>();
    for (Piece cylinder : ofForm(Form.CYLINDER).toList()) {
      GaugeReading reading = GaugeReading.on(cylinder, 2 * cylinder.shape().radius());
      diameters.entrySet().stream()
          .filter(size -> size.getValue().accepts(reading))
          .min(Comparator.comparing(size -> size.getValue().judge(reading).verdict()))
          .ifPresentOrElse(size -> bore(size.getKey()).add(cylinder), () -> misfits.add(cylinder));
    }
    // A cylinder that fits no diameter most likely stands for one that nothing fits.
    List<HoleSize> unmet = bores.keySet().stream().filter(size -> bore(size).isEmpty()).toList();
    for (Piece cylinder : misfits) {
      double diameter = 2 * cylinder.shape().radius();
      (unmet.isEmpty() ? bores.keySet() : unmet)
          .stream()
              .min(Comparator.comparingDouble(size -> Math.abs(size.value().base() - diameter)))
              .ifPresent(size -> bore(size).add(cylinder));
    }
  }

  List<Piece> all() {
    return pieces;
  }

  Stream<Piece> ofForm(Form form) {
    return pieces.stream().filter(piece -> piece.shape().is(form));
  }

  /** The cylinders of the drilled hole, or of one of the counterbores. */
  List<Piece> bore(boolean drilled, int step) {
    return bores.keySet().stream()
        .filter(size -> (size.parameter() == HoleParameter.DIAMETER) == drilled)
        .filter(size -> size.step() == step)
        .findFirst()
        .map(this::bore)
        .orElse(List.of());
  }

  private List<Piece> bore(HoleSize diameter) {
    return bores.getOrDefault(diameter, List.of());
  }

  boolean hasEveryBore() {
    return bores.values().stream().noneMatch(List::isEmpty);
  }

  /** The cones that reach the axis, as a drill's point does. */
  List<Piece> tips() {
    return ofForm(Form.CONE).filter(HoleFaces::isTip).toList();
  }

  /** The cones that lead into the drilled hole from something wider. */
  List<Piece> sinks() {
    List<Piece> cones = ofForm(Form.CONE).filter(cone -> !isTip(cone)).toList();
    // A chamfer may be among them. The narrowest meets the drilled hole, and the widest of those
    // is the one that was cut on purpose.
    double narrowest =
        cones.stream().mapToDouble(cone -> RoundFeature.radii(cone).getMin()).min().orElse(0);
    List<Piece> meeting =
        cones.stream()
            .filter(cone -> RoundFeature.radii(cone).getMin() <= narrowest + StatedValue.EXACT)
            .toList();
    double widest =
        meeting.stream().mapToDouble(cone -> RoundFeature.radii(cone).getMax()).max().orElse(0);
    return meeting.stream()
        .filter(cone -> RoundFeature.radii(cone).getMax() >= widest - StatedValue.EXACT)
        .toList();
  }

  /** The floor or drill point at which the drilled hole stops, if it does. */
  Optional<Piece> bottom() {
    return bore(true, 0).stream()
        .flatMap(bore -> bore.neighbours().stream().filter(face -> closes(face, bore.shape())))
        .findFirst();
  }

  private static boolean closes(Piece face, Shape bore) {
    if (face.shape().is(Form.PLANE)) {
      return RoundFeature.isFloor(face, bore)
          && RoundFeature.rims(face, bore)
              .allMatch(rim -> Math.abs(rim - bore.radius()) < StatedValue.EXACT);
    }
    return face.shape().is(Form.CONE)
        && face.shape().isCoaxialWith(bore, StatedValue.EXACT)
        && isTip(face);
  }

  /** A point has one rim, and a countersink two, unless one of them is no circle. */
  private static boolean isTip(Piece cone) {
    DoubleSummaryStatistics radii = RoundFeature.radii(cone);
    return radii.getCount() > 0
        && (radii.getMin() < StatedValue.EXACT
            || radii.getMax() - radii.getMin() < StatedValue.EXACT);
  }
}
