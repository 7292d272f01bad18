package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.List;
import org.steplink.importer.schema.Attribute;
import org.steplink.importer.schema.Dictionary;

/** The attributes that one dictionary expects in each record of an instance. */
record Reading(Dictionary dictionary, List<String> entities, List<List<Attribute>> attributes) {
  static Reading of(Dictionary dictionary, List<String> entities) {
    List<Attribute> all = dictionary.attributes(entities);
    if (entities.size() == 1) {
      return new Reading(dictionary, entities, List.of(all));
    }
    List<List<Attribute>> byRecord = new ArrayList<>();
    for (String entity : entities) {
      byRecord.add(all.stream().filter(a -> a.owner().equals(entity)).toList());
    }
    return new Reading(dictionary, entities, byRecord);
  }

  List<Integer> counts() {
    return attributes.stream().map(List::size).toList();
  }

  /** Whether each record of a known entity has as many values as it has attributes. */
  boolean fits(List<Integer> counts) {
    for (int i = 0; i < entities.size(); i++) {
      if (attributes.get(i).size() != counts.get(i) && dictionary.knows(entities.get(i))) {
        return false;
      }
    }
    return true;
  }
}
