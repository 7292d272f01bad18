package org.steplink.analyser.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The strokes of one callout, in the x and y of its annotation plane. */
final class Sketch {
  private static final double MARGIN = 1.2;
  private static final double FRAME_HEIGHT = Lettering.HEIGHT + 2 * MARGIN;

  final List<List<Vec>> strokes = new ArrayList<>();

  static Vec at(double x, double y) {
    return new Vec(x, y, 0);
  }

  Sketch line(Vec... points) {
    strokes.add(List.of(points));
    return this;
  }

  Sketch text(String text, Vec start) {
    strokes.addAll(Lettering.strokes(text, start));
    return this;
  }

  /** A row of boxed compartments, from its lower left corner. */
  Sketch frame(Vec corner, String... compartments) {
    Vec up = at(0, FRAME_HEIGHT);
    Vec edge = corner;
    for (String compartment : compartments) {
      text(compartment, edge.plus(at(MARGIN, MARGIN)));
      Vec next = edge.plus(at(Lettering.width(compartment) + 2 * MARGIN, 0));
      line(edge, next, next.plus(up), edge.plus(up));
      edge = next;
    }
    return line(corner, corner.plus(up));
  }

  /** A line with an arrowhead at its first point. */
  Sketch leader(Vec... points) {
    return line(points).arrowhead(points[0], points[1].minus(points[0]));
  }

  /** Projection lines from two points, and the dimension line between their ends. */
  Sketch span(Vec from, Vec fromEnd, Vec to, Vec toEnd) {
    Vec out = fromEnd.minus(from).unit();
    line(from.plus(out), fromEnd.plus(out.times(1.5)));
    line(to.plus(out), toEnd.plus(out.times(1.5)));
    return leader(fromEnd, toEnd).arrowhead(toEnd, fromEnd.minus(toEnd));
  }

  /** An arc with arrowheads between two rays, whose directions are in degrees. */
  Sketch arc(Vec centre, double radius, double from, double to) {
    List<Vec> arc =
        IntStream.rangeClosed(0, 6)
            .mapToObj(i -> centre.plus(ray(from + (to - from) * i / 6).times(radius)))
            .toList();
    strokes.add(arc);
    line(centre, centre.plus(ray(from).times(radius + 1.5)));
    line(centre, centre.plus(ray(to).times(radius + 1.5)));
    return arrowhead(arc.get(0), arc.get(1).minus(arc.get(0)))
        .arrowhead(arc.get(6), arc.get(5).minus(arc.get(6)));
  }

  /** A datum triangle standing on a point, and the boxed letter that it leads to. */
  Sketch datum(String letter, Vec foot, Vec offset) {
    Vec away = offset.unit();
    Vec side = away.cross(Vec.Z).times(1.4);
    Vec apex = foot.plus(away.times(2.4));
    Vec half = at(Lettering.width(letter) / 2 + MARGIN, FRAME_HEIGHT / 2);
    Vec centre = foot.plus(offset).plus(at(away.x() * half.x(), away.y() * half.y()));
    return line(apex, foot.plus(side), foot.minus(side), apex, foot.plus(offset))
        .frame(centre.minus(half), letter);
  }

  private Sketch arrowhead(Vec tip, Vec towardsTail) {
    Vec back = tip.plus(towardsTail.unit().times(2.4));
    Vec side = towardsTail.unit().cross(Vec.Z).times(0.55);
    return line(tip, back.plus(side), back.minus(side), tip);
  }

  private static Vec ray(double degrees) {
    return at(StrictMath.cos(Math.toRadians(degrees)), StrictMath.sin(Math.toRadians(degrees)));
  }
}
