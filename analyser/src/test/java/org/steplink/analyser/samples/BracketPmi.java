package org.steplink.analyser.samples;

import static org.steplink.analyser.samples.Bracket.BASE;
import static org.steplink.analyser.samples.Bracket.BORE_HEIGHT;
import static org.steplink.analyser.samples.Bracket.CHAMFER;
import static org.steplink.analyser.samples.Bracket.DEPTH;
import static org.steplink.analyser.samples.Bracket.FRONT_ROW;
import static org.steplink.analyser.samples.Bracket.HEIGHT;
import static org.steplink.analyser.samples.Bracket.HOLE_INSET;
import static org.steplink.analyser.samples.Bracket.LENGTH;
import static org.steplink.analyser.samples.Bracket.WALL;
import static org.steplink.analyser.samples.Sketch.at;
import static org.steplink.analyser.samples.StepText.decimal;

import java.util.stream.Stream;
import org.steplink.analyser.samples.Bracket.Feature;
import org.steplink.analyser.samples.Callouts.Plane;
import org.steplink.analyser.samples.StepText.Ref;

/** What the bracket's PMI says, and where each callout stands. */
record BracketPmi(SemanticPmi pmi, Callouts callouts, Bracket bracket) {
  private static final Plane FLOOR = new Plane("floor", Vec.ORIGIN, Vec.X, Vec.Y);
  private static final Plane LEFT = new Plane("left", Vec.ORIGIN, Vec.Y, Vec.Z);
  private static final Plane RIGHT = new Plane("right", Vec.X.times(LENGTH), Vec.Y, Vec.Z);
  private static final Plane UPRIGHT = new Plane("wall", Vec.Y.times(DEPTH - WALL), Vec.X, Vec.Z);
  private static final Plane HOLES = new Plane("holes", Vec.Y.times(FRONT_ROW), Vec.X, Vec.Z);
  private static final String LINEAR = "linear dimension";

  void write() {
    datum('A', Feature.BOTTOM, RIGHT, at(48, 0), at(0, -7));
    datum('B', Feature.BACK, RIGHT, at(DEPTH, 26), at(9, 0));
    datum('C', Feature.LEFT, FLOOR, at(0, -16), at(-8, 0));
    outerDimensions();
    thicknesses();
    faceTolerances();
    bore();
    pattern();
  }

  private void datum(char letter, Feature feature, Plane plane, Vec foot, Vec offset) {
    pmi.datum(letter, feature);
    Sketch sketch = new Sketch().datum(String.valueOf(letter), foot, offset);
    callouts.add("datum " + letter, "datum", pmi.aspect(feature), plane, sketch);
  }

  private void outerDimensions() {
    callouts.show(
        "length",
        LINEAR,
        pmi.distance(Feature.LEFT, Feature.RIGHT, LENGTH, 0.2),
        FLOOR,
        new Sketch()
            .span(at(0, 0), at(0, -24), at(LENGTH, 0), at(LENGTH, -24))
            .text(decimal(LENGTH) + " ±0.2", at(33, -22.5)));
    callouts.show(
        "height",
        LINEAR,
        pmi.distance(Feature.BOTTOM, Feature.TOP, HEIGHT, 0.2),
        UPRIGHT,
        new Sketch()
            .span(at(0, 0), at(-20, 0), at(0, HEIGHT), at(-20, HEIGHT))
            .text(decimal(HEIGHT) + " ±0.2", at(-35, 38)));
    callouts.show(
        "chamfer angle",
        "angular dimension",
        pmi.angle(Feature.BASE_TOP, Feature.CHAMFER, 45, 0.5),
        LEFT,
        new Sketch().arc(at(CHAMFER, BASE), 16, 180, 225).text("45° ±0.5°", at(-20, 12.5)));
  }

  private void thicknesses() {
    callouts.show(
        "base thickness",
        LINEAR,
        pmi.distance(Feature.BOTTOM, Feature.BASE_TOP, BASE, 0.1),
        RIGHT,
        new Sketch()
            .span(at(DEPTH, 0), at(70, 0), at(DEPTH - WALL, BASE), at(70, BASE))
            .text(decimal(BASE) + " ±0.1", at(72.5, 3.5)));
    callouts.show(
        "wall thickness",
        LINEAR,
        pmi.distance(Feature.BACK, Feature.WALL_FRONT, WALL, 0.1),
        RIGHT,
        new Sketch()
            .span(at(DEPTH - WALL, HEIGHT), at(DEPTH - WALL, 60), at(DEPTH, HEIGHT), at(DEPTH, 60))
            .text(decimal(WALL) + " ±0.1", at(62, 58.5)));
  }

  private void faceTolerances() {
    callouts.show(
        "flatness",
        "flatness",
        pmi.flatness(Feature.BOTTOM, bracket.flatness),
        RIGHT,
        new Sketch()
            .leader(at(14, 0), at(14, -11.3), at(18, -11.3))
            .frame(at(18, -14), "▱", decimal(bracket.flatness)));
    callouts.show(
        "perpendicularity",
        "perpendicularity",
        pmi.perpendicularity(Feature.BACK, bracket.perpendicularity, "A"),
        RIGHT,
        new Sketch()
            .leader(at(DEPTH, 40), at(69, 40))
            .frame(at(69, 37.3), "⊥", decimal(bracket.perpendicularity), "A"));
  }

  private void bore() {
    Ref bore = pmi.aspect(Feature.BORE);
    Vec centre = at(LENGTH / 2, BORE_HEIGHT);
    Vec rim = centre.plus(at(-0.28, 0.96).times(bracket.bore / 2));
    String size = "⌀" + decimal(bracket.statedBore) + " +" + decimal(bracket.boreUpperLimit) + "/0";
    callouts.show(
        "bore diameter",
        "diameter dimension",
        pmi.diameter(bore, bracket.statedBore, 0, bracket.boreUpperLimit),
        UPRIGHT,
        new Sketch().leader(rim, at(29, 70), at(32, 70)).text(size, at(33, 68.5)));
    callouts.show(
        "bore position",
        "position",
        pmi.position("bore position", bore, bracket.borePosition, "ABC"),
        UPRIGHT,
        positionFrame(at(33, 61.5), bracket.borePosition, "ABC"));
    callouts.show(
        "bore height",
        LINEAR,
        pmi.distance(Feature.BOTTOM, Feature.BORE, BORE_HEIGHT, 0),
        UPRIGHT,
        new Sketch()
            .span(at(0, 0), at(-8, 0), centre, at(-8, BORE_HEIGHT))
            .frame(at(-16, 19), decimal(BORE_HEIGHT)));
  }

  private void pattern() {
    Ref holes = pmi.pattern(Feature.HOLE_1, Feature.HOLE_2, Feature.HOLE_3, Feature.HOLE_4);
    Ref diameter = pmi.diameter(holes, bracket.statedHoles, -0.1, 0.1);
    callouts.show(
        "pattern diameter",
        "diameter dimension",
        diameter,
        HOLES,
        new Sketch()
            .leader(at(HOLE_INSET - bracket.holes / 2, BASE), at(-10, 27), at(-18, 27))
            .text("4X ⌀" + decimal(bracket.statedHoles) + " ±0.1", at(-44, 25.5)));
    callouts.show(
        "pattern position",
        "position",
        pmi.position("pattern position", diameter, bracket.patternPosition, bracket.patternDatums),
        HOLES,
        positionFrame(at(-44, 18.5), bracket.patternPosition, bracket.patternDatums));
    double far = LENGTH - HOLE_INSET;
    callouts.show(
        "hole spacing",
        LINEAR,
        pmi.distance(Feature.HOLE_1, Feature.HOLE_2, far - HOLE_INSET, 0),
        FLOOR,
        new Sketch()
            .span(at(HOLE_INSET, FRONT_ROW), at(HOLE_INSET, -12), at(far, FRONT_ROW), at(far, -12))
            .frame(at(37, -10.5), decimal(far - HOLE_INSET)));
  }

  private static Sketch positionFrame(Vec corner, double zone, String letters) {
    Stream<String> datums = letters.chars().mapToObj(Character::toString);
    return new Sketch()
        .frame(
            corner,
            Stream.concat(Stream.of("⌖", "⌀" + decimal(zone)), datums).toArray(String[]::new));
  }
}
