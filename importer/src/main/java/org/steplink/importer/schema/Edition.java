package org.steplink.importer.schema;

import org.jspecify.annotations.Nullable;

/** The declarations of one edition of one schema. */
interface Edition {
  String tag();

  @Nullable EntityDeclaration entity(String name);

  @Nullable DataType type(String name);
}
