package org.steplink.importer.part21;

import java.util.List;
import org.steplink.importer.PublicApi;

/** One parameter of an entity record. Type and enumeration names are in lower case. */
@PublicApi
public sealed interface Value {
  /** A parameter that holds no value. */
  enum Omitted implements Value {
    /** Written {@code $}. */
    UNSET,
    /** Written {@code *}. */
    DERIVED
  }

  /** An integer. */
  record Int(long value) implements Value {}

  /** A real number. */
  record Real(double value) implements Value {}

  /** A string, with its escapes decoded. */
  record Text(String value) implements Value {}

  /** An enumeration item or a logical value, without its dots. */
  record Enumeration(String name) implements Value {}

  /** A binary, as the hexadecimal digits between its quotes. */
  record Binary(String digits) implements Value {}

  /** A reference to an instance, such as {@code #12}. */
  record Reference(long id) implements Value {}

  /** A value wrapped in a defined type, such as {@code LENGTH_MEASURE(2.)}. */
  record Typed(String type, Value value) implements Value {}

  /** A list, set, bag or array. */
  record Aggregate(List<Value> items) implements Value {}
}
