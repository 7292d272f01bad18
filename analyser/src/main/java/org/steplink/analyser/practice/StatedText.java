package org.steplink.analyser.practice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.steplink.analyser.practice.StatedProperties.Statement;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** Semantic PMI that says something else than the text which the CAD system showed. */
final class StatedText extends PracticeCheck {
  StatedText() {
    super(
        "stated-text",
        Severity.WARNING,
        SUBJECTS,
        "CAx-IF PMI validation properties, equivalent unicode string",
        "The exporter wrote down the text that a person sees, and the type, value or datums that a program reads are not in it.",
        "Correct the one that is out of date in the CAD model, and export again.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return model.stated().unicodeTexts().stream().flatMap(this::check);
  }

  private Stream<Breach> check(Statement statement) {
    Entity owner = statement.owner();
    UnicodeText text = new UnicodeText(statement.text());
    return (Presentation.isAnnotation(owner) ? Presentation.shows(owner) : List.of(owner))
        .stream()
            .flatMap(
                subject ->
                    difference(subject, text).stream()
                        .map(
                            what ->
                                "differs in its "
                                    + what
                                    + " from the exporter's text '"
                                    + text.readable()
                                    + "'")
                        .map(
                            complaint ->
                                breach(subject, complaint, List.of()).concerning(List.of(owner))));
  }

  private static Optional<String> difference(Entity subject, UnicodeText text) {
    if (subject.is("geometric_tolerance") && text.isFrame()) {
      return inFrame(subject, text);
    }
    if (PmiModel.isDimension(subject) && text.isDimension()) {
      return text.lacksAll(DimensionValues.of(subject)) ? Optional.of("value") : Optional.empty();
    }
    List<Entity> datums =
        subject.is("datum_feature") ? Aspects.datumsOf(subject) : List.of(subject);
    List<String> letters =
        datums.stream().filter(datum -> datum.is("datum")).map(DatumCompartment::letter).toList();
    return text.datumLetter()
        .filter(letter -> !letters.isEmpty() && !letters.contains(letter))
        .map(letter -> "letter");
  }

  private static Optional<String> inFrame(Entity tolerance, UnicodeText text) {
    if (text.hasOtherTypeThan(tolerance)) {
      return Optional.of("type");
    }
    if (text.lacksAll(tolerance.refs("magnitude"))) {
      return Optional.of("value");
    }
    boolean cited =
        ControlFrame.of(tolerance).datums().stream()
            .map(DatumCompartment::letter)
            .allMatch(text::hasWord);
    return cited ? Optional.empty() : Optional.of("datums");
  }
}
