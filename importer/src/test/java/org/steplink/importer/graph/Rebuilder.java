package org.steplink.importer.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.steplink.importer.part21.EntityRecord;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.part21.Value;
import org.steplink.importer.schema.Dictionaries;
import org.steplink.importer.schema.Dictionary;
import org.steplink.importer.schema.SchemaChoice;

/** Gives back an instance from its node and the dictionary alone, to prove that nothing is lost. */
final class Rebuilder {
  private final SchemaChoice schemas;
  private final Map<List<Object>, Layout> layouts = new HashMap<>();

  private Rebuilder(SchemaChoice schemas) {
    this.schemas = schemas;
  }

  static void assertSameInstances(StepFile file, List<StoredNode> nodes, Path source) {
    Rebuilder rebuilder = new Rebuilder(Dictionaries.bundled().choose(file.header().schemas()));
    Map<Long, Instance> rebuilt =
        nodes.stream()
            .filter(node -> node.labels().contains("Instance"))
            .collect(Collectors.toMap(StoredNode::id, rebuilder::instance));
    assertEquals(file.instances().size(), rebuilt.size(), source::toString);
    for (Instance parsed : file.instances()) {
      assertEquals(parsed, rebuilt.get(parsed.id()), source::toString);
    }
  }

  private Instance instance(StoredNode node) {
    Layout layout = layout(node);
    Signature signature = layout.signature();
    List<EntityRecord> records = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < signature.names().size(); i++) {
      List<Slot> slots = layout.slots().subList(first, first + signature.counts().get(i));
      first += slots.size();
      records.add(
          new EntityRecord(
              signature.names().get(i),
              slots.stream().map(s -> value(node, s, layout.reading().dictionary())).toList()));
    }
    long line = (Long) Objects.requireNonNull(node.properties().get("stepLine"));
    return new Instance(node.id(), (int) line, signature.complex(), records);
  }

  private Layout layout(StoredNode node) {
    Map<String, Object> properties = node.properties();
    String type = String.valueOf(properties.get("stepType"));
    boolean complex = type.contains("+") || properties.containsKey("stepComplex");
    List<?> stated = node.list("stepValueCounts");
    return layouts.computeIfAbsent(
        List.of(type, stated, complex),
        key -> {
          List<Integer> counts =
              stated.isEmpty()
                  ? Reading.of(schemas.preferred(), names(type)).counts()
                  : stated.stream().map(count -> ((Long) count).intValue()).toList();
          return Layout.of(new Signature(names(type), counts, complex), schemas);
        });
  }

  private static List<String> names(String stepType) {
    return List.of(stepType.split("\\+", -1));
  }

  private static Value value(StoredNode node, Slot slot, Dictionary dictionary) {
    Map<String, Object> properties = node.properties();
    boolean plainName =
        !slot.shared() || slot.owner().equals(properties.get(slot.name() + "Owner"));
    String key = plainName ? slot.name() : slot.qualifiedName();
    if (properties.get(key + "Text") instanceof String text) {
      return Part21Reader.parseValue(text);
    }
    List<StoredNode.Link> links =
        node.links().stream()
            .filter(link -> link.type().equals(slot.relationshipType()))
            .filter(link -> !slot.shared() || slot.owner().equals(link.properties().get("owner")))
            .toList();
    if (links.isEmpty() && !properties.containsKey(key)) {
      return slot.derived() ? Value.Omitted.DERIVED : Value.Omitted.UNSET;
    }
    Stored stored = new Stored(node, key, links, dictionary);
    return properties.get(key + "Type") instanceof String type
        ? new Value.Typed(type, stored.bare(Spelling.of(type, dictionary), List.of()))
        : stored.bare(slot.spelling(), node.list(key + "Type"));
  }

  /** All that a node holds of one attribute. */
  private record Stored(
      StoredNode node, String key, List<StoredNode.Link> links, Dictionary dictionary) {
    Value bare(Spelling spelling, List<?> memberTypes) {
      Object property = node.properties().get(key);
      if (property != null && !(property instanceof List)) {
        return plain(property, spelling);
      }
      if (links.size() == 1 && !links.get(0).properties().containsKey("index")) {
        return new Value.Reference(links.get(0).target());
      }
      List<Value> flat = members(spelling, memberTypes);
      List<Value> rows = new ArrayList<>();
      int first = 0;
      for (Object size : node.list(key + "Sizes")) {
        int end = first + ((Long) size).intValue();
        rows.add(new Value.Aggregate(flat.subList(first, end)));
        first = end;
      }
      return new Value.Aggregate(rows.isEmpty() ? flat : rows);
    }

    private List<Value> members(Spelling spelling, List<?> types) {
      Map<Object, Value> references = new HashMap<>();
      links.forEach(
          l -> references.put(l.properties().get("index"), new Value.Reference(l.target())));
      List<?> plains = node.list(key);
      List<Value> members = new ArrayList<>();
      int next = 0;
      for (long index = 0; index < plains.size() + links.size(); index++) {
        Value member = references.get(index);
        if (member == null) {
          String type = types.isEmpty() ? "" : (String) types.get(next);
          Object plain = plains.get(next++);
          member =
              type.isEmpty()
                  ? plain(plain, spelling)
                  : new Value.Typed(type, plain(plain, Spelling.of(type, dictionary)));
        }
        members.add(member);
      }
      return members;
    }
  }

  private static Value plain(Object property, Spelling spelling) {
    if (property instanceof Long integer) {
      return new Value.Int(integer);
    }
    if (property instanceof Double real) {
      return new Value.Real(real);
    }
    if (property instanceof Boolean flag) {
      return new Value.Enumeration(flag ? "t" : "f");
    }
    return switch (spelling) {
      case TEXT -> new Value.Text((String) property);
      case ENUMERATION -> new Value.Enumeration((String) property);
      case LOGICAL -> new Value.Enumeration("u");
    };
  }
}
