package org.steplink.analyser.samples;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * An L-shaped AP242 bracket with its PMI, and the knobs that make variants of it.
 *
 * <p>{@link Sample#id} knows these names:
 *
 * <ul>
 *   <li>dimensions: length, height, base thickness, wall thickness, chamfer angle, bore diameter,
 *       bore height, pattern diameter, hole spacing
 *   <li>tolerances: flatness, perpendicularity, bore position, pattern position
 *   <li>datum A, datum B, datum C; and each name so far followed by " callout"
 *   <li>a {@link Feature#label} followed by " face", " surface", " aspect" or " usage"
 *   <li>pattern aspect, solid, shell, shape representation, annotations, saved view, millimetre
 * </ul>
 */
public final class Bracket {
  static final double LENGTH = 80;
  static final double DEPTH = 60;
  static final double HEIGHT = 50;
  static final double BASE = 10;
  static final double WALL = 8;
  static final double CHAMFER = 5;
  static final double BORE_HEIGHT = 31;
  static final double HOLE_INSET = 15;
  static final double FRONT_ROW = 16;
  static final double BACK_ROW = 38;

  /** The faces of the bracket. Bottom, back and left are datum features A, B and C. */
  public enum Feature {
    BOTTOM,
    BACK,
    TOP,
    WALL_FRONT,
    BASE_TOP,
    CHAMFER,
    FRONT,
    LEFT,
    RIGHT,
    BORE,
    HOLE_1,
    HOLE_2,
    HOLE_3,
    HOLE_4;

    /** The name in lower case and with spaces: "hole 1". */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Ways in which a feature loses its face. The solid stays valid. */
  public enum Damage {
    /** The usage that ties the aspect to the face is not written. */
    USAGE_LOST,
    /** The usage names a copy of the face that lies in no shell. */
    FACE_REPLACED,
    /** The usage names an instance that is not in the file. */
    FACE_DELETED
  }

  final Map<Feature, Damage> damage = new EnumMap<>(Feature.class);
  final Map<Feature, Feature> moved = new EnumMap<>(Feature.class);
  final Set<Feature> halved = EnumSet.noneOf(Feature.class);
  double bore = 20;
  double statedBore = 20;
  double boreUpperLimit = 0.05;
  double holes = 6.6;
  double statedHoles = 6.6;
  double flatness = 0.05;
  double perpendicularity = 0.1;
  double borePosition = 0.1;
  double patternPosition = 0.25;
  String patternDatums = "ABC";
  boolean chamfered = true;
  int facesPerHole = 1;
  private long seed;
  private String fileName = "bracket.stp";

  /** The bracket of {@code bracket-broken.stp}. */
  public static Bracket broken() {
    return new Bracket()
        .named("bracket-broken.stp")
        .damage(Feature.WALL_FRONT, Damage.USAGE_LOST)
        .damage(Feature.TOP, Damage.FACE_REPLACED)
        .damage(Feature.LEFT, Damage.FACE_DELETED)
        .damage(Feature.HOLE_4, Damage.USAGE_LOST);
  }

  /** The bracket of {@code bracket-wrong-face.stp}. */
  public static Bracket wrongFace() {
    Bracket bracket = new Bracket().named("bracket-wrong-face.stp").splitCylinders();
    bracket.halved.add(Feature.BORE);
    bracket.moved.put(Feature.HOLE_4, Feature.CHAMFER);
    return bracket;
  }

  /** The bracket of {@code bracket-rev-b.stp}. */
  public static Bracket revisionB() {
    return new Bracket()
        .named("bracket-rev-b.stp")
        .bore(22, 20)
        .withoutChamfer()
        .patternPosition(0.15)
        .seed(2);
  }

  /** The bore's diameter in the solid (below 38), and the one that its dimension states. */
  public Bracket bore(double actual, double stated) {
    bore = actual;
    statedBore = stated;
    return this;
  }

  public Bracket boreUpperLimit(double deviation) {
    boreUpperLimit = deviation;
    return this;
  }

  /** The four holes' diameter in the solid (below 20), and the one that their dimension states. */
  public Bracket holes(double actual, double stated) {
    holes = actual;
    statedHoles = stated;
    return this;
  }

  public Bracket flatness(double zone) {
    flatness = zone;
    return this;
  }

  public Bracket perpendicularity(double zone) {
    perpendicularity = zone;
    return this;
  }

  public Bracket borePosition(double zone) {
    borePosition = zone;
    return this;
  }

  public Bracket patternPosition(double zone) {
    patternPosition = zone;
    return this;
  }

  /** The datums that the pattern's position cites, in order: "ACB". */
  public Bracket patternDatums(String letters) {
    patternDatums = letters;
    return this;
  }

  /** Removes the chamfer face and leaves its angle behind. */
  public Bracket withoutChamfer() {
    chamfered = false;
    return this;
  }

  /** Writes each cylinder as two half faces, as many exporters do. */
  public Bracket splitCylinders() {
    facesPerHole = 2;
    return this;
  }

  public Bracket damage(Feature feature, Damage how) {
    damage.put(feature, how);
    return this;
  }

  /** Any seed but 0 renumbers and shuffles the instances. */
  public Bracket seed(long value) {
    seed = value;
    return this;
  }

  public Bracket named(String name) {
    fileName = name;
    return this;
  }

  public Sample sample() {
    Basics basics =
        new Basics(
            "bracket",
            "managed model based 3d engineering",
            "ap242_managed_model_based_3d_engineering",
            "2014");
    BracketSolid solid = new BracketSolid(basics, this);
    Callouts callouts = new Callouts(basics, solid);
    new BracketPmi(new SemanticPmi(basics, solid, this), callouts, this).write();
    callouts.finish();
    return basics.out.write(
        fileName,
        "An L-shaped bracket with semantic and graphic PMI",
        "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }",
        seed);
  }
}
