package org.steplink.queries.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.steplink.importer.InputException;
import org.steplink.importer.PublicApi;
import org.steplink.queries.Script;
import org.steplink.queries.Scripts;

/**
 * The known rules.
 *
 * @param faults one line for each user's rule that could not be read
 */
@PublicApi
public record RuleCatalogue(List<Rule> rules, List<String> faults) {
  /** The rules in {@code cypher/rules}, and the analyser's rules in Java. */
  public static RuleCatalogue bundled() {
    return Bundled.CATALOGUE;
  }

  /** This catalogue and the rules in a user's folder. */
  public RuleCatalogue with(Path folder) {
    Map<String, Rule> byId = new LinkedHashMap<>();
    rules.forEach(rule -> byId.put(rule.id(), rule));
    List<String> allFaults = new ArrayList<>(faults);
    List<Path> files = Scripts.filesIn(folder);
    if (files.isEmpty()) {
      throw new InputException(folder + ": holds no .cypher file");
    }
    for (Path file : files) {
      try {
        Rule rule = Rule.of(Scripts.read(file), Rule.USER_PART);
        if (byId.putIfAbsent(rule.id(), rule) != null) {
          allFaults.add(file + ":1: another rule already has the id " + rule.id());
        }
      } catch (InputException e) {
        allFaults.add(String.valueOf(e.getMessage()));
      }
    }
    return new RuleCatalogue(List.copyOf(byId.values()), List.copyOf(allFaults));
  }

  public Optional<Rule> find(String id) {
    return rules.stream().filter(rule -> rule.id().equalsIgnoreCase(id)).findFirst();
  }

  private static final class Bundled {
    static final RuleCatalogue CATALOGUE =
        new RuleCatalogue(
            Stream.concat(Scripts.bundledIn("rules").stream().map(Bundled::rule), inJava())
                .toList(),
            List.of());

    // There is one provider, and a search for more would open every jar of Neo4j.
    private static Stream<Rule> inJava() {
      return ServiceLoader.load(JavaRules.class, JavaRules.class.getClassLoader())
          .findFirst()
          .stream()
          .flatMap(provider -> provider.rules().stream());
    }

    private static Rule rule(Script script) {
      return Rule.of(script, script.path().split("/", -1)[1]);
    }
  }
}
