package org.steplink.analyser.samples;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Collects instances, and numbers them only when the file is written. */
final class StepText {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\?");
  private static final Pattern REFERENCE = Pattern.compile("#(\\d+)");

  /** An instance that has no number yet. */
  record Ref(int index) {}

  private final Map<Integer, String> bodies = new HashMap<>();
  private final Map<String, Ref> names = new HashMap<>();
  private int count;

  /** Adds an instance. Each {@code ?} takes a reference, number, boolean, string or list. */
  Ref add(String template, Object... values) {
    return define(reserve(), template, values);
  }

  /** A reference to an instance that is defined later, or never. */
  Ref reserve() {
    return new Ref(count++);
  }

  Ref define(Ref ref, String template, Object... values) {
    var next = List.of(values).iterator();
    String body =
        PLACEHOLDER.matcher(template).replaceAll(m -> Matcher.quoteReplacement(text(next.next())));
    bodies.put(ref.index(), body);
    return ref;
  }

  Ref name(String name, Ref ref) {
    names.put(name, ref);
    return ref;
  }

  /** The whole file. Any seed but 0 renumbers the instances and shuffles their order. */
  Sample write(String fileName, String description, String schema, long seed) {
    List<Integer> numbers = new ArrayList<>(IntStream.rangeClosed(1, count).boxed().toList());
    List<Integer> order = new ArrayList<>(new TreeMap<>(bodies).keySet());
    if (seed != 0) {
      Random random = new Random(seed);
      Collections.shuffle(numbers, random);
      Collections.shuffle(order, random);
    }
    StringBuilder file = new StringBuilder(header(fileName, description, schema));
    for (int index : order) {
      file.append(
          REFERENCE
              .matcher("#" + index + "=" + bodies.get(index) + ";\n")
              .replaceAll(m -> "#" + numbers.get(Integer.parseInt(m.group(1)))));
    }
    Map<String, Long> ids = new TreeMap<>();
    names.forEach((name, ref) -> ids.put(name, (long) numbers.get(ref.index())));
    return new Sample(file.append("ENDSEC;\nEND-ISO-10303-21;\n").toString(), ids);
  }

  /** A number as a drawing shows it, without trailing zeros. */
  static String decimal(double value) {
    return BigDecimal.valueOf(value)
        .setScale(12, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String header(String fileName, String description, String schema) {
    return """
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION((%s),'2;1');
        FILE_NAME(%s,'2026-01-01T00:00:00',(''),(''),'','steplink samples','');
        FILE_SCHEMA((%s));
        ENDSEC;
        DATA;
        """
        .formatted(text(description), text(fileName), text(schema));
  }

  private static String text(Object value) {
    if (value instanceof Ref ref) {
      return "#" + ref.index();
    } else if (value instanceof Collection<?> list) {
      return list.stream().map(StepText::text).collect(joining(",", "(", ")"));
    } else if (value instanceof Double real) {
      String digits = decimal(real);
      return digits.contains(".") ? digits : digits + ".";
    } else if (value instanceof Boolean flag) {
      return flag ? ".T." : ".F.";
    }
    return "'" + value.toString().replace("'", "''") + "'";
  }
}
