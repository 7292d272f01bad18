package org.steplink.importer.store.catalogue;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;
import org.steplink.importer.part21.Header;
import org.steplink.importer.store.ModelOrigin;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.StoredModel;

/** The properties of a {@code :Model:StepModel} node, to and from Java. */
public final class ModelNode {
  public static final List<String> LABELS = List.of("Model", "StepModel");

  private ModelNode() {}

  /** Everything but {@code stepModel}, which the store gives out, and the state of the import. */
  public static Map<String, Object> properties(NewModel model) {
    Map<String, Object> properties = new HashMap<>();
    ModelOrigin origin = model.origin();
    properties.put("name", origin.name());
    properties.put("path", origin.path());
    properties.put("revision", origin.revision());
    properties.put("checksum", origin.checksum());
    properties.put("readWith", origin.readWith());
    properties.put("imported", ZonedDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.SECONDS));
    properties.put("instances", (long) model.file().instances().size());
    properties.put("warnings", array(model.file().warnings()));
    properties.put("dictionary", model.graph().dictionary());
    addHeader(model.file().header(), properties);

    // A property cannot be a map, so the labels of each type are joined into a parallel list.
    Map<String, List<String>> labelsByType = new LinkedHashMap<>(model.graph().labelsByType());
    properties.put("types", labelsByType.keySet().toArray(String[]::new));
    properties.put(
        "typeLabels",
        labelsByType.values().stream().map(each -> String.join(":", each)).toArray(String[]::new));
    return properties;
  }

  private static void addHeader(Header header, Map<String, Object> properties) {
    String system = header.originatingSystem();
    properties.put("schema", header.schemas().isEmpty() ? "" : header.schemas().get(0));
    properties.put("exporter", (system.isBlank() ? header.preprocessor() : system).strip());
    properties.put("schemas", array(header.schemas()));
    properties.put("description", array(header.description()));
    properties.put("implementationLevel", header.implementationLevel());
    properties.put("fileName", header.name());
    properties.put("timeStamp", header.timeStamp());
    properties.put("authors", array(header.authors()));
    properties.put("organizations", array(header.organizations()));
    properties.put("preprocessor", header.preprocessor());
    properties.put("originatingSystem", system);
    properties.put("authorization", header.authorization());
  }

  public static StoredModel read(long id, Map<String, Object> properties) {
    return read(id, Values.value(properties));
  }

  public static Header header(Value node) {
    return new Header(
        node.get("description").asList(Value::asString),
        node.get("implementationLevel").asString(),
        node.get("fileName").asString(),
        node.get("timeStamp").asString(),
        node.get("authors").asList(Value::asString),
        node.get("organizations").asList(Value::asString),
        node.get("preprocessor").asString(),
        node.get("originatingSystem").asString(),
        node.get("authorization").asString(),
        node.get("schemas").asList(Value::asString));
  }

  public static ModelOrigin origin(Value node) {
    return new ModelOrigin(
        node.get("path").asString(),
        node.get("revision").asString(),
        node.get("checksum").asString(),
        node.get("readWith").asString());
  }

  static StoredModel read(Value node) {
    return read(node.get("stepModel").asLong(), node);
  }

  private static StoredModel read(long id, Value node) {
    List<String> types = node.get("types").asList(Value::asString);
    List<String> typeLabels = node.get("typeLabels").asList(Value::asString);
    Map<String, List<String>> labelsByType = new HashMap<>();
    for (int i = 0; i < types.size(); i++) {
      String labels = typeLabels.get(i);
      labelsByType.put(types.get(i), labels.isEmpty() ? List.of() : List.of(labels.split(":")));
    }
    return new StoredModel(
        id,
        node.get("name").asString(),
        node.get("path").asString(),
        node.get("revision").asString(),
        node.get("checksum").asString(),
        node.get("schema").asString(),
        node.get("exporter").asString(),
        node.get("instances").asLong(),
        node.get("warnings").asList(Value::asString),
        Map.copyOf(labelsByType));
  }

  private static String[] array(List<String> strings) {
    return strings.toArray(String[]::new);
  }
}
