package org.steplink.importer.part21;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Numbered records after END-ISO-10303-21. Some signing tools append their own, which can be passed
 * over. Any others are a piece of the model, and a report without them would be wrong.
 */
final class TrailingRecords {
  private static final Pattern RECORD = Pattern.compile("#(\\d{1,18})\\s*=[\\s(]*!?([A-Za-z]\\w*)");
  private static final Pattern SIGNING =
      Pattern.compile("(?<!de|as)sign|certif|digest|hash|seal|x509|pkcs|time_?stamp");

  private final Set<Long> numbers = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private @Nullable SyntaxException refusal;
  private boolean headed;

  /**
   * Notes the record that begins at the cursor, if one does.
   *
   * @param afterText whether other text stands between the model's end and here
   */
  void notice(Cursor cursor, boolean afterText) {
    Matcher record = RECORD.matcher(cursor.preview(Cursor.LOOKAHEAD));
    if (record.lookingAt()) {
      numbers.add(Long.parseLong(record.group(1)));
      names.add(ShortNames.expand(record.group(2).toLowerCase(Locale.ROOT)));
      if (refusal == null) {
        headed = afterText;
        refusal =
            cursor.error("an instance follows END-ISO-10303-21; move it into the DATA section");
      }
    }
  }

  /** Refuses the records unless they are some tool's own. */
  void judge(List<Instance> model) {
    if (refusal == null) {
      return;
    }
    Set<Long> unused = new HashSet<>(numbers);
    Set<String> foreign = new HashSet<>(names);
    for (Instance instance : model) {
      unused.remove(instance.id());
      instance.records().forEach(record -> foreign.remove(record.name()));
    }
    boolean setApart =
        headed
            || unused.size() < numbers.size()
            || foreign.stream().anyMatch(SIGNING.asPredicate());
    boolean needed =
        model.stream()
            .flatMap(instance -> instance.records().stream())
            .anyMatch(record -> refersTo(unused, record.values()));
    if (needed || !setApart || foreign.stream().allMatch(ShortNames::isEntity)) {
      throw refusal;
    }
  }

  private static boolean refersTo(Set<Long> ids, List<Value> values) {
    for (Value value : values) {
      if ((value instanceof Value.Reference reference && ids.contains(reference.id()))
          || (value instanceof Value.Aggregate list && refersTo(ids, list.items()))
          || (value instanceof Value.Typed typed && refersTo(ids, List.of(typed.value())))) {
        return true;
      }
    }
    return false;
  }
}
