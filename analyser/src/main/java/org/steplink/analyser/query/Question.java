package org.steplink.analyser.query;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.wording.Misspelling;
import org.steplink.importer.InputException;

/** A statement with its parameters. */
public record Question(String cypher, Map<String, @Nullable Object> parameters) {
  private static final Pattern NAME = Pattern.compile("[\\w-]+");
  private static final Pattern PARAMETER = Pattern.compile("\\$(\\w+)");

  /** The named query if the text is one word, and otherwise the text as Cypher. */
  public static Question of(String nameOrCypher, Map<String, String> typed) {
    Map<String, @Nullable Object> parameters = new HashMap<>();
    typed.forEach((name, text) -> parameters.put(name, Parameter.value(text)));
    if (!isName(nameOrCypher)) {
      return new Question(nameOrCypher, parameters);
    }
    NamedQuery query = NamedQuery.find(nameOrCypher).orElseThrow(() -> unknown(nameOrCypher));
    List<String> known = query.parameters().stream().map(Parameter::name).toList();
    for (String name : typed.keySet()) {
      if (!known.contains(name)) {
        throw new InputException(
            "%s has no parameter '%s'; it takes %s"
                .formatted(
                    query.name(), name, known.isEmpty() ? "none" : String.join(", ", known)));
      }
    }
    for (Parameter parameter : query.parameters()) {
      if (!typed.containsKey(parameter.name())) {
        parameters.put(parameter.name(), Parameter.value(parameter.fallback()));
      }
    }
    return new Question(query.cypher(), parameters);
  }

  private static InputException unknown(String name) {
    List<String> names = NamedQuery.all().stream().map(NamedQuery::name).toList();
    String hint = Misspelling.hint(name, names, whole -> whole, "'steplink query' lists them");
    return new InputException("no query is named '" + name + "'; " + hint);
  }

  public static boolean isName(String nameOrCypher) {
    return NAME.matcher(nameOrCypher).matches();
  }

  public Question with(String name, Object value) {
    Map<String, @Nullable Object> changed = new HashMap<>(parameters);
    changed.put(name, value);
    return new Question(cypher, changed);
  }

  /** The statement with its parameters written out, to paste into Neo4j Browser. */
  public String standalone() {
    return PARAMETER
        .matcher(cypher)
        .replaceAll(
            use ->
                Matcher.quoteReplacement(
                    parameters.containsKey(use.group(1))
                        ? literal(parameters.get(use.group(1)))
                        : use.group()));
  }

  private static String literal(@Nullable Object value) {
    if (value instanceof String text) {
      return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    } else if (value instanceof List<?> list) {
      return list.stream().map(Question::literal).collect(joining(", ", "[", "]"));
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(e -> "`" + e.getKey().toString().replace("`", "``") + "`: " + literal(e.getValue()))
          .collect(joining(", ", "{", "}"));
    }
    return String.valueOf(value);
  }
}
