package org.steplink.analyser.practice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.queries.graph.Entity;

/**
 * What the checks need of a feature control frame.
 *
 * @param compartments those of its datums, primary first
 */
record ControlFrame(Entity tolerance, Set<String> modifiers, List<DatumCompartment> compartments) {
  static ControlFrame of(Entity tolerance) {
    List<Entity> cited = new ArrayList<>(tolerance.refs("datum_system"));
    cited.sort(
        Comparator.comparing(each -> Objects.requireNonNullElse(each.number("precedence"), 0.0)));
    List<DatumCompartment> compartments =
        cited.stream()
            .flatMap(
                each ->
                    each.is("datum_system") ? each.refs("constituents").stream() : Stream.of(each))
            .map(DatumCompartment::of)
            .toList();
    return new ControlFrame(tolerance, modifiersOf(tolerance), compartments);
  }

  /** The enumerated modifiers of a tolerance or datum reference, in either edition's attribute. */
  static Set<String> modifiersOf(Entity modified) {
    Set<String> modifiers = new HashSet<>(modified.texts("modifiers"));
    modifiers.add(modified.text("modifier"));
    modifiers.remove("");
    return modifiers;
  }

  static boolean isMaterial(String modifier) {
    return modifier.startsWith("maximum_material") || modifier.startsWith("least_material");
  }

  /** Whether it is of one of these types, such as "flatness" or "total_runout". */
  boolean is(String... types) {
    return Arrays.stream(types).anyMatch(type -> tolerance.is(type + "_tolerance"));
  }

  boolean isProfile() {
    return is("line_profile", "surface_profile");
  }

  boolean hasRoundZone() {
    return zone().startsWith("⌀");
  }

  boolean hasSphericalZone() {
    return zone().startsWith("S⌀");
  }

  private String zone() {
    return SubjectFacts.of(tolerance).tolerance().text();
  }

  List<Entity> datums() {
    return compartments.stream().flatMap(each -> each.datums().stream()).toList();
  }
}
