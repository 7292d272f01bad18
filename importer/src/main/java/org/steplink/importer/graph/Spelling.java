package org.steplink.importer.graph;

import org.steplink.importer.schema.DataType;
import org.steplink.importer.schema.Dictionary;

/** What a string property stands for, which only its declared type can tell. */
enum Spelling {
  TEXT,
  ENUMERATION,
  LOGICAL;

  private static final int DEEPEST_AGGREGATE = 32;

  static Spelling of(DataType declared, Dictionary dictionary) {
    DataType type = dictionary.resolve(declared);
    for (int i = 0; i < DEEPEST_AGGREGATE && type instanceof DataType.Aggregate aggregate; i++) {
      type = dictionary.resolve(aggregate.member());
    }
    if (type instanceof DataType.Enumeration) {
      return ENUMERATION;
    }
    return type == DataType.Simple.LOGICAL || type == DataType.Simple.BOOLEAN ? LOGICAL : TEXT;
  }

  static Spelling of(String definedType, Dictionary dictionary) {
    return of(new DataType.Named(definedType), dictionary);
  }
}
