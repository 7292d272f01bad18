package org.steplink.queries;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;

/** The words of the bundled derive steps, rules and fetches. */
public final class BundledWords {
  private static final Set<String> WORDS = new HashSet<>();

  static {
    for (String folder : List.of("derive", "rules", "read")) {
      for (Script script : Scripts.bundledIn(folder)) {
        StringTokenizer words =
            new StringTokenizer(script.cypher(), " \n.,:;`'\"()[]{}<>=+-*/%^|&!");
        while (words.hasMoreTokens()) {
          WORDS.add(words.nextToken());
        }
      }
    }
  }

  private BundledWords() {}

  /** False only if none of them spells out this property. The store's own always count. */
  public static boolean mayName(String property) {
    return property.startsWith("step")
        || WORDS.contains(property.substring(property.lastIndexOf('.') + 1));
  }
}
