package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.pmi.Clause.Topic;
import org.steplink.queries.graph.Entity;

/** Reads the surface texture that an annotation shows. */
record SurfaceTexture(Notation notation) {
  private static final Pattern NAME =
      Pattern.compile("surface (texture|condition|roughness|finish)( parameter)?|roughness");
  private static final Pattern UNTELLING = Pattern.compile("(characteristic)? ?(value)?");
  private static final Unit MICROMETRE = new Unit(Unit.Kind.LENGTH, "µm", 1e-3);
  // In millimetres. A roughness is read in micrometres, and a sampling length is not.
  private static final double ROUGHEST = 0.07;

  /** Of the properties that an annotation points at, or else of those of its aspects. */
  Optional<Clause> of(List<Entity> definitions) {
    List<Entity> textures = definitions.stream().filter(SurfaceTexture::isTexture).toList();
    if (textures.isEmpty()) {
      textures =
          definitions.stream()
              .filter(definition -> definition.is("shape_aspect"))
              .flatMap(aspect -> PropertyValues.propertiesOf(aspect).stream())
              .filter(SurfaceTexture::isTexture)
              .toList();
    }
    Stream<Phrase> parameters =
        textures.stream().flatMap(SurfaceTexture::parameters).distinct().map(this::values);
    Phrase all = Phrase.join("; ", Phrase.distinct(parameters));
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(Clause.of(Topic.VALUE, "surface texture", all));
  }

  private static boolean isTexture(Entity property) {
    return property.is("property_definition")
        && !property.is("product_definition_shape")
        && (NAME.matcher(Symbols.words(property.text("name"))).matches()
            || PropertyValues.representations(property)
                .anyMatch(representation -> representation.is("surface_texture_representation")));
  }

  /** AP242 gives each parameter a property of its own, related to that of the whole symbol. */
  private static Stream<Entity> parameters(Entity texture) {
    return Stream.concat(
        Stream.of(texture),
        texture.usedBy("property_definition_relationship", "relating_property_definition").stream()
            .flatMap(relationship -> relationship.refs("related_property_definition").stream()));
  }

  /** Such as "Ra 0.8 µm, measuring method ISO 4287". */
  private Phrase values(Entity property) {
    Map<Boolean, List<Entity>> byHeadline =
        PropertyValues.items(property)
            .sorted(Comparator.comparing(item -> item.text("name")))
            .collect(Collectors.partitioningBy(SurfaceTexture::isHeadline));
    List<Phrase> parts = new ArrayList<>();
    parts.add(
        Phrase.join(
            " ", byHeadline.getOrDefault(true, List.of()).stream().map(this::value).toList()));
    for (Entity item : byHeadline.getOrDefault(false, List.of())) {
      Phrase value = value(item);
      parts.add(value.isEmpty() ? value : Phrase.of(item.text("name").strip() + " ").plus(value));
    }
    return Phrase.join(", ", parts);
  }

  private static boolean isHeadline(Entity item) {
    return UNTELLING.matcher(Symbols.words(item.text("name"))).matches();
  }

  private Phrase value(Entity item) {
    if (item.is("compound_representation_item")) {
      return Phrase.join("–", item.refs("item_element").stream().map(this::single).toList());
    }
    return single(item);
  }

  private Phrase single(Entity item) {
    Quantity quantity = Quantity.of(item);
    Double number = item.number("value_component");
    if (quantity == null) {
      return Phrase.of(number == null ? item.text("description").strip() : Quantity.number(number));
    }
    Phrase amount =
        quantity.isLength() && Math.abs(quantity.base()) < ROUGHEST
            ? notation.phrase("", quantity.in(MICROMETRE), null)
            : notation.phrase("", item);
    Stream<Phrase> bounds =
        item.refs("qualifiers").stream().map(each -> Phrase.of(Symbols.words(each.text("name"))));
    return Phrase.join(
        " ", Stream.concat(Stream.of(amount), Phrase.distinct(bounds).stream()).toList());
  }
}
