package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.steplink.importer.schema.Attribute;
import org.steplink.importer.schema.DataType;
import org.steplink.importer.schema.Dictionary;
import org.steplink.importer.schema.SchemaChoice;

/**
 * What all instances of one signature have in common, worked out once.
 *
 * @param slots one for each value, record after record
 * @param properties those that every such node has
 * @param labels the entity labels, without {@code Instance}
 * @param unknown whether some record's entity is in no dictionary
 */
record Layout(
    Signature signature,
    Reading reading,
    String stepType,
    List<Slot> slots,
    Map<String, Object> properties,
    List<String> labels,
    boolean unknown) {

  static Layout of(Signature signature, SchemaChoice schemas) {
    Dictionary preferred = schemas.preferred();
    List<String> entities = signature.names();
    Reading usual = Reading.of(preferred, entities);
    Reading reading = fitting(usual, signature.counts(), schemas);
    String stepType = String.join("+", entities);

    Map<String, Object> properties = new HashMap<>();
    properties.put("stepType", stepType);
    if (!usual.counts().equals(signature.counts())) {
      properties.put("stepValueCounts", signature.counts().stream().mapToLong(n -> n).toArray());
    }
    if (signature.complex() && entities.size() == 1) {
      properties.put("stepComplex", true);
    }

    Set<String> labels = new LinkedHashSet<>();
    for (String entity : schemas.labelling().lineage(entities)) {
      labels.add(GraphNames.label(entity));
    }
    boolean unknown = !entities.stream().allMatch(preferred::knows);
    if (unknown) {
      labels.add("UnknownEntity");
    }
    List<Slot> slots = slots(reading, signature.counts());
    return new Layout(
        signature, reading, stepType, slots, properties, List.copyOf(labels), unknown);
  }

  // Files often declare one edition and follow another.
  private static Reading fitting(Reading usual, List<Integer> counts, SchemaChoice schemas) {
    if (!usual.fits(counts)) {
      for (Dictionary dictionary : schemas.candidates()) {
        Reading other = Reading.of(dictionary, usual.entities());
        if (other.fits(counts)) {
          return other;
        }
      }
    }
    return usual;
  }

  private static List<Slot> slots(Reading reading, List<Integer> counts) {
    List<Attribute> attributes = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    for (int record = 0; record < counts.size(); record++) {
      List<Attribute> declared = reading.attributes().get(record);
      for (int i = 0; i < counts.get(record); i++) {
        Attribute attribute =
            i < declared.size() ? declared.get(i) : positional(reading.entities().get(record), i);
        attributes.add(attribute);
        uses.merge(attribute.name(), 1, Integer::sum);
      }
    }
    List<Slot> slots = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Attribute attribute : attributes) {
      String name = attribute.name();
      // Only a faulty instance, which has one record twice, repeats an owner.
      boolean repeated = !taken.add(attribute.owner() + "." + name);
      slots.add(
          new Slot(
              repeated ? attribute.owner() + "#" + slots.size() : attribute.owner(),
              name,
              GraphNames.relationshipType(name),
              Spelling.of(attribute.types().get(0), reading.dictionary()),
              attribute.derived(),
              uses.getOrDefault(name, 0) > 1));
    }
    return slots;
  }

  private static Attribute positional(String entity, int index) {
    return new Attribute(
        entity, "attribute_" + (index + 1), true, false, List.of(DataType.Simple.STRING));
  }
}
