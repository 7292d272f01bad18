package org.steplink.importer.store.engine.records;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.exceptions.KernelException;
import org.neo4j.token.TokenHolders;
import org.neo4j.token.api.TokenHolder;

/** The numbers under which a new database knows labels, relationship types and property names. */
final class Tokens {
  private final TokenHolders holders;
  private final Map<String, Integer> types = new HashMap<>();
  private final Map<List<String>, LabelSet> labelSets = new HashMap<>();

  Tokens(TokenHolders holders) {
    this.holders = holders;
  }

  LabelSet labels(List<String> names) {
    LabelSet set = labelSets.get(names);
    if (set == null) {
      TokenHolder labels = holders.labelTokens();
      set = new LabelSet(names.stream().mapToInt(name -> id(labels, name)).sorted().distinct());
      labelSets.put(names, set);
    }
    return set;
  }

  Collection<LabelSet> labelSets() {
    return labelSets.values();
  }

  int relationshipType(String name) {
    return types.computeIfAbsent(name, key -> id(holders.relationshipTypeTokens(), key));
  }

  int propertyKey(String name) {
    return id(holders.propertyKeyTokens(), name);
  }

  private static int id(TokenHolder holder, String name) {
    try {
      return holder.getOrCreateId(name);
    } catch (KernelException e) {
      throw new IllegalStateException(e);
    }
  }
}
