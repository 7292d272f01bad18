package org.steplink.queries;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a stored model records of the steps that derived it. Both parts are read off the steps'
 * text, so neither can lag behind it.
 *
 * @param version differs whenever a step, a rule or the analysis does
 * @param names the labels and properties that the steps may set on a model's nodes
 */
record DerivationStamp(String version, List<String> names) {
  static DerivationStamp of(List<Script> steps) {
    List<String> texts = new ArrayList<>();
    Set<String> names = new TreeSet<>();
    for (Script step : steps) {
      texts.add(step.name() + step.header() + step.cypher());
      step.fields("if").forEach(probe -> texts.add(Derivation.probe(probe).cypher()));
      names.addAll(namesSetBy(step));
    }
    return new DerivationStamp(digest(texts), List.copyOf(names));
  }

  /** The stamp of these steps followed by an analysis, with the rules that it runs. */
  DerivationStamp with(ModelAnalysis analysis, List<Script> statements) {
    List<String> texts = new ArrayList<>(List.of(version, analysis.version()));
    statements.forEach(script -> texts.add(script.path() + script.header() + script.cypher()));
    List<String> all = Stream.concat(names.stream(), analysis.names().stream()).toList();
    return new DerivationStamp(digest(texts), all);
  }

  /** This build's. */
  static DerivationStamp current(Optional<ModelAnalysis> analysis) {
    DerivationStamp steps = of(Derivation.STEPS);
    List<Script> statements =
        Stream.of("rules", "read").flatMap(folder -> Scripts.bundledIn(folder).stream()).toList();
    return analysis.map(present -> steps.with(present, statements)).orElse(steps);
  }

  private static String digest(List<String> texts) {
    return UUID.nameUUIDFromBytes(String.join("\n", texts).getBytes(UTF_8)).toString();
  }

  // A derived property is in camelCase, which no attribute of an instance is.
  private static List<String> namesSetBy(Script step) {
    String property = "(?!step[A-Z])([a-z]+[A-Z][A-Za-z0-9]*)";
    String code = step.cypher().replaceAll("(?m)^\\s*//.*$", "");
    List<String> names = new ArrayList<>();
    for (String form :
        List.of(
            "SET\\s+\\w+:(\\w+)",
            "(?:SET|,)\\s+\\w+\\." + property + "\\s*=\\s",
            "[{,]\\s*" + property + ":\\s")) {
      Pattern.compile(form).matcher(code).results().forEach(hit -> names.add(hit.group(1)));
    }
    step.fields("sets").forEach(field -> names.addAll(List.of(field.split("\\s*,\\s*", -1))));
    return names;
  }
}
