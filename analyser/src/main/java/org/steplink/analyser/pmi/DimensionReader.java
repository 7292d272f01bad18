package org.steplink.analyser.pmi;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.queries.graph.Entity;

/** Gathers a dimension's value, limits and notes from its representation. */
final class DimensionReader {
  private enum Role {
    NOMINAL,
    LOWER,
    UPPER
  }

  private final Entity dimension;
  private final Map<Role, Quantity> measures = new EnumMap<>(Role.class);
  private final Set<String> notes = new TreeSet<>();
  private @Nullable Integer decimals;
  private @Nullable Entity orientation;

  DimensionReader(Entity dimension) {
    this.dimension = dimension;
  }

  Dimension read() {
    for (Entity link : dimension.usedBy("dimensional_characteristic_representation", "dimension")) {
      Entity representation = link.ref("representation");
      if (representation != null) {
        representation.refs("items").forEach(this::item);
      }
    }
    String name = name();
    DimensionType type = DimensionType.of(dimension, name);
    // AP210 names the size "length", and says "diameter" in a note.
    if (notes.remove("diameter") && dimension.is("dimensional_size")) {
      type = DimensionType.DIAMETER;
    }
    Quantity value = value();
    if (value != null && !value.isLength() && name.toLowerCase(Locale.ROOT).contains("ang")) {
      type = DimensionType.ANGLE;
    }
    return new Dimension(
        name, type, value, decimals, limits(value), List.copyOf(notes), orientation);
  }

  /** A size that is also a datum feature has two names, of which the size's says what it is. */
  private String name() {
    String own = dimension.text("dimensional_size.name");
    return own.isEmpty() ? dimension.text("name") : own;
  }

  private void item(Entity item) {
    if (item.is("value_range")) {
      List<Entity> bounds = item.refs("item_element");
      for (int i = 0; i < bounds.size(); i++) {
        measure(bounds.get(i), i == 0 ? Role.LOWER : Role.UPPER);
      }
    } else if (item.is("compound_representation_item")) {
      item.refs("item_element").forEach(this::note);
    } else if (item.is("measure_with_unit")) {
      measure(item, Role.NOMINAL);
    } else if (item.is("placement")) {
      orientation = item;
    } else {
      note(item);
    }
  }

  private void note(Entity item) {
    String note = item.text("description").strip().toLowerCase(Locale.ROOT);
    if (item.is("descriptive_representation_item") && !note.isEmpty()) {
      notes.add(note);
    }
  }

  private void measure(Entity item, Role otherwise) {
    Quantity quantity = Quantity.of(item);
    if (quantity == null) {
      return;
    }
    Role role = role(item.text("name"), otherwise);
    for (Entity qualifier : item.refs("qualifiers")) {
      role = role(qualifier.text("name"), role);
    }
    Integer stated = ValueFormat.decimals(item);
    decimals = stated == null ? decimals : stated;
    measures.putIfAbsent(role, quantity);
  }

  private static Role role(String name, Role otherwise) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "lower limit", "lower range", "minimum" -> Role.LOWER;
      case "upper limit", "upper range", "maximum" -> Role.UPPER;
      default -> otherwise;
    };
  }

  private @Nullable Quantity value() {
    Quantity lower = measures.get(Role.LOWER);
    Quantity upper = measures.get(Role.UPPER);
    if (measures.containsKey(Role.NOMINAL)) {
      return measures.get(Role.NOMINAL);
    }
    if (lower != null && upper != null) {
      return new Quantity((lower.value() + upper.in(lower.unit()).value()) / 2, lower.unit());
    }
    return lower != null ? lower : upper;
  }

  private DimensionLimits limits(@Nullable Quantity value) {
    List<Entity> ranges =
        dimension.usedBy("plus_minus_tolerance", "toleranced_dimension").stream()
            .flatMap(tolerance -> tolerance.refs("range").stream())
            .toList();
    return range(value).with(ranges, value);
  }

  private DimensionLimits range(@Nullable Quantity value) {
    Quantity lower = measures.get(Role.LOWER);
    Quantity upper = measures.get(Role.UPPER);
    if (value == null || (lower == null && upper == null)) {
      return DimensionLimits.NONE;
    }
    if (measures.size() == 1) {
      return lower == null ? DimensionLimits.atMost() : DimensionLimits.atLeast();
    }
    return DimensionLimits.range(
        value, lower == null ? value : lower, upper == null ? value : upper);
  }
}
