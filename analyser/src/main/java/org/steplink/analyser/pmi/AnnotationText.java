package org.steplink.analyser.pmi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;

/** Finds an annotation's words: drawn as text, or kept in a property beside its strokes. */
final class AnnotationText {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  // The markup of an "equivalent unicode string": a tag opens each part, \w parts a frame's cells.
  private static final Pattern TAG =
      Pattern.compile("(^|\\\\x)(DIM|FCF|DTM|DTG|DTT|TXT|SUF)\\\\[wn]");
  private static final Pattern BREAK = Pattern.compile("\\\\[nsux]");
  private static final Pattern CELLS = Pattern.compile("(\\s*\\\\w\\s*)+");

  private static final Pattern NAMED_SYMBOL = Pattern.compile("#\\{([a-z -]+)}");

  private AnnotationText() {}

  /** The text on one line, or the empty string. */
  static String of(Entity annotation, List<Entity> definitions) {
    String text = drawn(annotation);
    if (text.isEmpty()) {
      text = semantic(annotation, definitions);
    }
    return text.isEmpty() ? equivalent(annotation) : text;
  }

  private static String drawn(Entity annotation) {
    return oneLine(
        pieces(annotation).stream()
            .map(
                piece ->
                    piece.is("pre_defined_dimension_symbol")
                        ? Symbols.dimension(piece.text("name"))
                        : piece.text("literal"))
            .toList());
  }

  /** The annotation and all that its text is made of, in reading order. */
  static Set<Entity> pieces(Entity annotation) {
    Set<Entity> seen = new LinkedHashSet<>();
    Deque<Entity> pending = new ArrayDeque<>(List.of(annotation));
    while (!pending.isEmpty()) {
      Entity next = pending.pop();
      if (seen.add(next)) {

        List<Entity> parts = parts(next);
        for (int i = parts.size() - 1; i >= 0; i--) {
          pending.push(parts.get(i));
        }
      }
    }
    return seen;
  }

  private static List<Entity> parts(Entity entity) {
    if (entity.is("draughting_callout")) {
      return contents(entity);
    }
    if (entity.isAny("annotation_text_occurrence", "annotation_symbol_occurrence")) {
      return entity.is("terminator_symbol") ? List.of() : entity.refs("item");
    }
    if (entity.is("annotation_text")) {
      return entity.refs("mapping_source").stream()
          .flatMap(map -> map.refs("mapped_representation").stream())
          .flatMap(representation -> representation.refs("items").stream())
          .toList();
    }
    if (entity.is("defined_symbol")) {
      return entity.refs("definition");
    }
    return entity.is("composite_text") ? entity.refs("collected_text") : List.of();
  }

  /** A drawing's dimension may keep its text in component callouts. */
  private static List<Entity> contents(Entity callout) {
    List<Entity> contents = new ArrayList<>(callout.refs("contents"));
    if (!callout.type().equals("draughting_callout")) {
      for (Entity link :
          callout.usedBy("draughting_callout_relationship", "relating_draughting_callout")) {
        if (link.isAny(
            "dimension_callout_relationship", "dimension_callout_component_relationship")) {
          contents.addAll(link.refs("related_draughting_callout"));
        }
      }
    }
    return contents;
  }

  /** An aspect or the whole part may carry several annotations' texts, each under its name. */
  private static String semantic(Entity annotation, List<Entity> definitions) {
    String name = annotation.text("name");
    List<String> words = new ArrayList<>();
    for (Entity definition : definitions) {
      if (definition.type().equals("property_definition")) {
        words.addAll(texts(List.of(definition), "semantic text", item -> true));
      } else if (definition.isAny("shape_aspect", "product_definition_shape") && !name.isEmpty()) {
        words.addAll(
            texts(
                PropertyValues.propertiesOf(definition),
                "semantic text",
                item -> item.text("name").equals(name)));
      }
      if (!words.isEmpty()) {
        break;
      }
    }
    words.removeIf(word -> word.strip().equals("/n"));
    return NAMED_SYMBOL
        .matcher(oneLine(words))
        .replaceAll(found -> Matcher.quoteReplacement(symbol(found.group(1))));
  }

  private static String symbol(String name) {
    String sign = Symbols.dimension(name.replace('-', ' '));
    return sign.isEmpty() ? "(" + name + ")" : sign;
  }

  private static String equivalent(Entity annotation) {
    for (Entity item : annotation.usedBy("characterized_item_within_representation", "item")) {
      for (String marked :
          texts(
              PropertyValues.propertiesOf(item),
              "pmi validation property",
              text -> text.text("name").equals("equivalent unicode string"))) {
        String plain = BREAK.matcher(TAG.matcher(marked).replaceAll(" ")).replaceAll(" ");
        Stream<String> cells = CELLS.splitAsStream(plain).map(String::strip);
        // One exporter writes a hole's callout once for each dimension in it.
        String text =
            oneLine(
                List.of(
                    (marked.startsWith("DIM") ? cells.distinct() : cells)
                        .collect(Collectors.joining(" | "))));
        if (!text.isEmpty()) {
          return marked.startsWith("DTM") ? "datum " + text : text;
        }
      }
    }
    return "";
  }

  private static List<String> texts(
      List<Entity> properties, String name, Predicate<Entity> wanted) {
    return properties.stream()
        .filter(property -> property.text("name").toLowerCase(Locale.ROOT).equals(name))
        .flatMap(PropertyValues::items)
        .filter(item -> item.is("descriptive_representation_item") && wanted.test(item))
        .map(item -> item.text("description"))
        .toList();
  }

  private static String oneLine(List<String> words) {
    return SPACES.matcher(String.join(" ", words)).replaceAll(" ").strip();
  }
}
