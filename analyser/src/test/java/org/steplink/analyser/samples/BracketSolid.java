package org.steplink.analyser.samples;

import static org.steplink.analyser.samples.Bracket.BACK_ROW;
import static org.steplink.analyser.samples.Bracket.BASE;
import static org.steplink.analyser.samples.Bracket.BORE_HEIGHT;
import static org.steplink.analyser.samples.Bracket.CHAMFER;
import static org.steplink.analyser.samples.Bracket.DEPTH;
import static org.steplink.analyser.samples.Bracket.FRONT_ROW;
import static org.steplink.analyser.samples.Bracket.HEIGHT;
import static org.steplink.analyser.samples.Bracket.HOLE_INSET;
import static org.steplink.analyser.samples.Bracket.LENGTH;
import static org.steplink.analyser.samples.Bracket.WALL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.steplink.analyser.samples.Bracket.Damage;
import org.steplink.analyser.samples.Bracket.Feature;
import org.steplink.analyser.samples.StepText.Ref;

/** The bracket's B-rep: an L profile swept along x, with five holes through it. */
final class BracketSolid {
  /** A corner of the profile, and the face that runs from it to the next corner. */
  private record Corner(double y, double z, Feature face) {
    Vec at(double x) {
      return new Vec(x, y, z);
    }
  }

  final Ref context;
  final Ref origin;
  final Ref representation;
  private final Basics basics;
  private final StepText out;
  private final Bracket bracket;
  private final List<Ref> shell = new ArrayList<>();
  private final Map<Feature, List<Ref>> faces = new EnumMap<>(Feature.class);
  private final Map<Feature, List<Ref>> openings = new EnumMap<>(Feature.class);
  private final Map<Vec, Ref> vertices = new HashMap<>();
  private final Map<List<Vec>, Ref> lines = new HashMap<>();

  BracketSolid(Basics basics, Bracket bracket) {
    this.basics = basics;
    this.out = basics.out;
    this.bracket = bracket;
    context = basics.context("part", 3);
    drillHoles();
    sweepProfile();
    Ref closed = out.name("shell", out.add("CLOSED_SHELL('',?)", shell));
    Ref solid = out.name("solid", out.add("MANIFOLD_SOLID_BREP('bracket',?)", closed));
    origin = basics.placement(Vec.ORIGIN, Vec.Z, Vec.X);
    representation =
        out.add("ADVANCED_BREP_SHAPE_REPRESENTATION('bracket',(?,?),?)", solid, origin, context);
    out.name("shape representation", representation);
    out.add("SHAPE_DEFINITION_REPRESENTATION(?,?)", basics.shape, representation);
  }

  /** The faces that the PMI of a feature points at; none if the feature is gone. */
  List<Ref> faces(Feature feature) {
    return faces.getOrDefault(feature, List.of());
  }

  private void drillHoles() {
    Vec boreStart = new Vec(LENGTH / 2, DEPTH - WALL, BORE_HEIGHT);
    drill(
        Feature.BORE, boreStart, Vec.Y.times(WALL), bracket.bore, Feature.WALL_FRONT, Feature.BACK);
    List<Feature> holes = List.of(Feature.HOLE_1, Feature.HOLE_2, Feature.HOLE_3, Feature.HOLE_4);
    for (int i = 0; i < holes.size(); i++) {
      Vec start =
          new Vec(i % 2 == 0 ? HOLE_INSET : LENGTH - HOLE_INSET, i < 2 ? FRONT_ROW : BACK_ROW, 0);
      drill(
          holes.get(i), start, Vec.Z.times(BASE), bracket.holes, Feature.BOTTOM, Feature.BASE_TOP);
    }
  }

  private void drill(
      Feature hole, Vec start, Vec through, double diameter, Feature entry, Feature exit) {
    Vec radius = Vec.X.times(diameter / 2);
    List<Vec> seams = List.of(radius, radius.times(-1)).subList(0, bracket.facesPerHole);
    Vec end = start.plus(through);
    List<Ref> near = arcs(start, through, seams);
    List<Ref> far = arcs(end, through, seams);
    Ref axis = basics.placement(start, through, Vec.X);
    Ref surface = out.add("CYLINDRICAL_SURFACE('',?,?)", axis, diameter / 2);
    for (int i = 0; i < seams.size(); i++) {
      Vec from = seams.get(i);
      Vec to = seams.get((i + 1) % seams.size());
      List<Ref> loop =
          List.of(
              line(start.plus(from), end.plus(from)),
              oriented(far.get(i), true),
              line(end.plus(to), start.plus(to)),
              oriented(near.get(i), false));
      face(hole, loop, surface, false);
    }
    opening(entry, near, true);
    opening(exit, far, false);
  }

  private List<Ref> arcs(Vec centre, Vec axis, List<Vec> seams) {
    Ref circle =
        out.add("CIRCLE('',?,?)", basics.placement(centre, axis, Vec.X), seams.get(0).length());
    List<Ref> arcs = new ArrayList<>();
    for (int i = 0; i < seams.size(); i++) {
      arcs.add(
          edge(centre.plus(seams.get(i)), centre.plus(seams.get((i + 1) % seams.size())), circle));
    }
    return arcs;
  }

  private void opening(Feature face, List<Ref> arcs, boolean forward) {
    Ref loop = out.add("EDGE_LOOP('',?)", arcs.stream().map(a -> oriented(a, forward)).toList());
    openings
        .computeIfAbsent(face, f -> new ArrayList<>())
        .add(out.add("FACE_BOUND('',?,.T.)", loop));
  }

  private void sweepProfile() {
    List<Corner> profile = profile();
    for (int i = 0; i < profile.size(); i++) {
      Corner from = profile.get(i);
      Corner to = profile.get((i + 1) % profile.size());
      flat(from.face(), List.of(from.at(0), to.at(0), to.at(LENGTH), from.at(LENGTH)));
    }
    flat(Feature.RIGHT, profile.stream().map(corner -> corner.at(LENGTH)).toList());
    List<Vec> left = new ArrayList<>(profile.stream().map(corner -> corner.at(0)).toList());
    Collections.reverse(left);
    flat(Feature.LEFT, left);
  }

  private List<Corner> profile() {
    List<Corner> corners = new ArrayList<>();
    corners.add(new Corner(0, 0, Feature.BOTTOM));
    corners.add(new Corner(DEPTH, 0, Feature.BACK));
    corners.add(new Corner(DEPTH, HEIGHT, Feature.TOP));
    corners.add(new Corner(DEPTH - WALL, HEIGHT, Feature.WALL_FRONT));
    corners.add(new Corner(DEPTH - WALL, BASE, Feature.BASE_TOP));
    if (bracket.chamfered) {
      corners.add(new Corner(CHAMFER, BASE, Feature.CHAMFER));
    }
    corners.add(new Corner(0, bracket.chamfered ? BASE - CHAMFER : BASE, Feature.FRONT));
    return corners;
  }

  /** A planar face whose corners run anticlockwise when seen from outside. */
  private void flat(Feature feature, List<Vec> corners) {
    List<Ref> loop = new ArrayList<>();
    Vec normal = Vec.ORIGIN;
    for (int i = 0; i < corners.size(); i++) {
      Vec next = corners.get((i + 1) % corners.size());
      loop.add(line(corners.get(i), next));
      normal = normal.plus(corners.get(i).cross(next));
    }
    Ref placement = basics.placement(corners.get(0), normal, corners.get(1).minus(corners.get(0)));
    face(feature, loop, out.add("PLANE('',?)", placement), true);
  }

  private void face(Feature feature, List<Ref> loop, Ref surface, boolean sameSense) {
    List<Ref> bounds = new ArrayList<>();
    bounds.add(out.add("FACE_OUTER_BOUND('',?,.T.)", out.add("EDGE_LOOP('',?)", loop)));
    bounds.addAll(openings.getOrDefault(feature, List.of()));
    String template = "ADVANCED_FACE('',?,?,?)";
    Ref face = out.add(template, bounds, surface, sameSense);
    shell.add(face);
    out.name(feature.label() + " face", face);
    out.name(feature.label() + " surface", surface);
    Damage damage = bracket.damage.get(feature);
    if (damage == Damage.FACE_REPLACED) {
      face = out.name(feature.label() + " old face", out.add(template, bounds, surface, sameSense));
    } else if (damage == Damage.FACE_DELETED) {
      face = out.name(feature.label() + " old face", out.reserve());
    }
    faces.computeIfAbsent(feature, f -> new ArrayList<>()).add(face);
  }

  /** A use of the straight edge between two points, which its two faces share. */
  private Ref line(Vec from, Vec to) {
    Ref opposite = lines.get(List.of(to, from));
    if (opposite != null) {
      return oriented(opposite, false);
    }
    Ref vector = out.add("VECTOR('',?,1.)", basics.direction(to.minus(from)));
    Ref edge = edge(from, to, out.add("LINE('',?,?)", basics.point(from), vector));
    lines.put(List.of(from, to), edge);
    return oriented(edge, true);
  }

  private Ref edge(Vec from, Vec to, Ref curve) {
    return out.add("EDGE_CURVE('',?,?,?,.T.)", vertex(from), vertex(to), curve);
  }

  private Ref oriented(Ref edge, boolean forward) {
    return out.add("ORIENTED_EDGE('',*,*,?,?)", edge, forward);
  }

  private Ref vertex(Vec at) {
    return vertices.computeIfAbsent(at, p -> out.add("VERTEX_POINT('',?)", basics.point(p)));
  }
}
