package org.steplink.analyser.pmi;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Quantity;

/**
 * Words and signs with numbers among them.
 *
 * @param text as a drawing shows it
 * @param form the text without its numbers, which is the same in any unit
 * @param amounts the numbers
 */
public record Phrase(String text, String form, List<Quantity> amounts) {
  static final Phrase EMPTY = of("");

  static Phrase of(String words) {
    return new Phrase(words, words, List.of());
  }

  /** Those that are not empty, one after the other. */
  static Phrase join(String separator, List<Phrase> phrases) {
    return phrases.stream()
        .filter(phrase -> !phrase.isEmpty())
        .reduce((one, other) -> one.plus(of(separator)).plus(other))
        .orElse(EMPTY);
  }

  /** Each wording once, in an order that does not depend on the file's. */
  static List<Phrase> distinct(Stream<Phrase> phrases) {
    Map<String, Phrase> byText = new TreeMap<>();
    phrases.forEach(phrase -> byText.putIfAbsent(phrase.text, phrase));
    return List.copyOf(byText.values());
  }

  Phrase plus(Phrase next) {
    return new Phrase(
        text + next.text,
        form + next.form,
        Stream.concat(amounts.stream(), next.amounts.stream()).toList());
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }
}
