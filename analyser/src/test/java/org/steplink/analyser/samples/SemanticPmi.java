package org.steplink.analyser.samples;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.steplink.analyser.samples.Bracket.Damage;
import org.steplink.analyser.samples.Bracket.Feature;
import org.steplink.analyser.samples.StepText.Ref;

/** Writes AP242 aspects, dimensions, datums and tolerances. */
final class SemanticPmi {
  private final Basics basics;
  private final StepText out;
  private final BracketSolid solid;
  private final Bracket bracket;
  private final Map<Feature, Ref> aspects = new EnumMap<>(Feature.class);
  private final Map<Character, Ref> datums = new HashMap<>();
  private final Map<String, Ref> systems = new HashMap<>();

  SemanticPmi(Basics basics, BracketSolid solid, Bracket bracket) {
    this.basics = basics;
    this.out = basics.out;
    this.solid = solid;
    this.bracket = bracket;
  }

  Ref aspect(Feature feature) {
    return aspects.computeIfAbsent(feature, f -> newAspect("SHAPE_ASPECT", f));
  }

  Ref pattern(Feature... members) {
    Ref group = out.add("COMPOSITE_GROUP_SHAPE_ASPECT('mounting holes','',?,.T.)", basics.shape);
    for (Feature member : members) {
      out.add("SHAPE_ASPECT_RELATIONSHIP('','',?,?)", group, aspect(member));
    }
    return out.name("pattern aspect", group);
  }

  /** Makes a feature a datum feature. This comes before any other use of the feature. */
  void datum(char letter, Feature feature) {
    aspects.put(feature, newAspect("DATUM_FEATURE", feature));
    Ref datum = out.add("DATUM('','',?,.F.,?)", basics.shape, letter);
    out.add("SHAPE_ASPECT_RELATIONSHIP('','',?,?)", aspect(feature), datum);
    datums.put(letter, out.name("datum " + letter, datum));
  }

  Ref diameter(Ref aspect, double value, double lower, double upper) {
    Ref dimension = out.add("DIMENSIONAL_SIZE(?,'diameter')", aspect);
    state(dimension, basics.length("nominal value", value));
    return limit(dimension, basics.length("", lower), basics.length("", upper));
  }

  /** A distance within plus or minus a deviation, or a basic one if that is 0. */
  Ref distance(Feature from, Feature to, double value, double deviation) {
    Ref dimension =
        out.add("DIMENSIONAL_LOCATION('linear distance','',?,?)", aspect(from), aspect(to));
    Ref nominal = basics.length("nominal value", value);
    if (deviation == 0) {
      state(
          dimension,
          nominal,
          out.add("DESCRIPTIVE_REPRESENTATION_ITEM('dimensional note','theoretical')"));
      return dimension;
    }
    state(dimension, nominal);
    return limit(dimension, basics.length("", -deviation), basics.length("", deviation));
  }

  Ref angle(Feature from, Feature to, double value, double deviation) {
    Ref dimension = out.add("ANGULAR_LOCATION('angle','',?,?,.EQUAL.)", aspect(from), aspect(to));
    state(dimension, basics.angle("nominal value", value));
    return limit(dimension, basics.angle("", -deviation), basics.angle("", deviation));
  }

  Ref flatness(Feature feature, double zone) {
    return out.add(
        "FLATNESS_TOLERANCE('flatness','',?,?)", basics.length("", zone), aspect(feature));
  }

  Ref perpendicularity(Feature feature, double zone, String letters) {
    return out.add(
        "PERPENDICULARITY_TOLERANCE('perpendicularity','',?,?,(?))",
        basics.length("", zone),
        aspect(feature),
        system(letters));
  }

  /** A position tolerance with a cylindrical zone, on an aspect or a dimension. */
  Ref position(String name, Ref target, double zone, String letters) {
    Ref tolerance =
        out.add(
            "(GEOMETRIC_TOLERANCE(?,'',?,?)GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE((?))"
                + "POSITION_TOLERANCE())",
            name,
            basics.length("", zone),
            target,
            system(letters));
    Ref form = out.add("TOLERANCE_ZONE_FORM('cylindrical or circular')");
    out.add("TOLERANCE_ZONE('','',?,.F.,(?),?)", basics.shape, tolerance, form);
    return tolerance;
  }

  private Ref newAspect(String entity, Feature feature) {
    Ref aspect = out.add(entity + "(?,'',?,.T.)", feature.label(), basics.shape);
    List<Ref> faces = solid.faces(bracket.moved.getOrDefault(feature, feature));
    if (bracket.halved.contains(feature)) {
      faces = faces.subList(0, 1);
    }
    if (!faces.isEmpty() && bracket.damage.get(feature) != Damage.USAGE_LOST) {
      out.name(feature.label() + " usage", usage(aspect, faces));
    }
    return out.name(feature.label() + " aspect", aspect);
  }

  private Ref usage(Ref aspect, List<Ref> faces) {
    return faces.size() == 1
        ? out.add(
            "GEOMETRIC_ITEM_SPECIFIC_USAGE('','',?,?,?)",
            aspect,
            solid.representation,
            faces.get(0))
        : out.add(
            "ITEM_IDENTIFIED_REPRESENTATION_USAGE('','',?,?,SET_REPRESENTATION_ITEM(?))",
            aspect,
            solid.representation,
            faces);
  }

  private void state(Ref dimension, Ref... items) {
    Ref value = out.add("SHAPE_DIMENSION_REPRESENTATION('',?,?)", List.of(items), solid.context);
    out.add("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(?,?)", dimension, value);
  }

  private Ref limit(Ref dimension, Ref lower, Ref upper) {
    out.add("PLUS_MINUS_TOLERANCE(?,?)", out.add("TOLERANCE_VALUE(?,?)", lower, upper), dimension);
    return dimension;
  }

  private Ref system(String letters) {
    return systems.computeIfAbsent(letters, this::newSystem);
  }

  private Ref newSystem(String letters) {
    List<Ref> compartments = new ArrayList<>();
    for (int i = 0; i < letters.length(); i++) {
      Ref datum = Objects.requireNonNull(datums.get(letters.charAt(i)));
      compartments.add(
          out.add("DATUM_REFERENCE_COMPARTMENT('','',?,.F.,?,$)", basics.shape, datum));
    }
    return out.add("DATUM_SYSTEM(?,'',?,.F.,?)", letters, basics.shape, compartments);
  }
}
