package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Reads how many decimals a file wants a measure shown to. */
public final class ValueFormat {
  // An ISO 6093 format, such as "NR2 1.3": digits before and after the mark.
  private static final Pattern FORMAT = Pattern.compile("NR2S?\\s*\\d*\\.(\\d{1,2})");

  private ValueFormat() {}

  /** Whether a model states any, so that its drawn and exact captions may differ. */
  public static boolean isUsedIn(ModelGraph model) {
    return !model.all("value_format_type_qualifier").isEmpty()
        || !model.all("precision_qualifier").isEmpty();
  }

  /** Null if it does not say. */
  static @Nullable Integer decimals(Entity measure) {
    List<Entity> qualifiers = new ArrayList<>(measure.refs("qualifiers"));
    for (Entity qualification : measure.usedBy("measure_qualification", "qualified_measure")) {
      qualifiers.addAll(qualification.refs("qualifiers"));
    }
    for (Entity qualifier : qualifiers) {
      Matcher format = FORMAT.matcher(qualifier.text("format_type").strip());
      Double precision = qualifier.number("precision_value");
      if (format.matches()) {
        return Integer.valueOf(format.group(1));
      } else if (precision != null && precision >= 0 && precision < 100) {
        return precision.intValue();
      }
    }
    return null;
  }

  /** The first that any of these measures has. */
  static @Nullable Integer decimals(Stream<Entity> measures) {
    return measures.map(ValueFormat::decimals).filter(Objects::nonNull).findFirst().orElse(null);
  }
}
