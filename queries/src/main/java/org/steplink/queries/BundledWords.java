package org.steplink.queries;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of the bundled derive steps, rules and fetches. */
public final class BundledWords {
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Set<String> WORDS = words();

  private BundledWords() {}

  private static Set<String> words() {
    Set<String> words = new HashSet<>();
    for (String folder : List.of("derive", "rules", "read")) {
      for (Script script : Scripts.bundledIn(folder)) {
        Matcher word = WORD.matcher(script.cypher());
        while (word.find()) {
          words.add(word.group());
        }
      }
    }
    return words;
  }

  /** False only if none of them spells out this property. The store's own always count. */
  public static boolean mayName(String property) {
    return property.startsWith("step")
        || WORDS.contains(property.substring(property.lastIndexOf('.') + 1));
  }
}
