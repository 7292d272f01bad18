package org.steplink.queries.rules;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.steplink.importer.PublicApi;

/** How much a finding matters, most first. */
@PublicApi
public enum Severity {
  ERROR,
  WARNING,
  NOTE;

  public static Optional<Severity> named(String name) {
    return Arrays.stream(values()).filter(one -> one.name().equalsIgnoreCase(name)).findFirst();
  }

  public boolean isAtLeast(Severity other) {
    return compareTo(other) <= 0;
  }

  /** The name that reports and headers use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
