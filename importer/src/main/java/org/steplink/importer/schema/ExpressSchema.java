package org.steplink.importer.schema;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What EXPRESS text declares. Several schemas in one text count as one, named after the first. */
final class ExpressSchema implements Edition {
  private final List<String> schemaNames;
  private final Map<String, EntityDeclaration> entities;
  private final Map<String, DataType> types;

  ExpressSchema(
      List<String> schemaNames,
      Map<String, EntityDeclaration> entities,
      Map<String, DataType> types) {
    this.schemaNames = schemaNames;
    this.entities = entities;
    this.types = types;
  }

  List<String> schemaNames() {
    return schemaNames;
  }

  Map<String, EntityDeclaration> entities() {
    return entities;
  }

  Map<String, DataType> types() {
    return types;
  }

  @Override
  public String tag() {
    return schemaNames.get(0);
  }

  @Override
  public @Nullable EntityDeclaration entity(String name) {
    return entities.get(name);
  }

  @Override
  public @Nullable DataType type(String name) {
    return types.get(name);
  }
}
