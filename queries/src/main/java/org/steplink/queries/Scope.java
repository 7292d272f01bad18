package org.steplink.queries;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.steplink.importer.PublicApi;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.engine.plans.PlanLibrary;

/**
 * The models that a statement is to look at.
 *
 * <p>A statement is written for the whole store, so that it runs in Neo4j Browser as it stands. To
 * limit it, its first node is bound beforehand through an index, which costs the same however many
 * other models the store holds.
 */
@PublicApi
public final class Scope {
  /** Labels that are no entity's, each of which has an index on {@code stepModel}. */
  private static final Set<String> MARKERS = Set.of("Subject", "Malformed", "Dangling", "External");

  private static final Set<String> EVERY_MODEL_HAS = Set.of("Instance", "Model", "StepModel");

  private final List<StoredModel> models;
  private final boolean wholeStore;
  private final Map<Long, Set<String>> labelsByModel = new HashMap<>();

  private Scope(List<StoredModel> models, boolean wholeStore) {
    this.models = List.copyOf(models);
    this.wholeStore = wholeStore;
    for (StoredModel model : models) {
      Set<String> labels = new HashSet<>(MARKERS);
      labels.addAll(EVERY_MODEL_HAS);
      model.labelsByType().values().forEach(labels::addAll);
      labelsByModel.put(model.id(), labels);
    }
  }

  /** Some models of a lasting store or a server. */
  public static Scope of(List<StoredModel> models) {
    return new Scope(models, false);
  }

  /** All the models of a store that holds nothing else, and so needs no index. */
  public static Scope wholeStore(List<StoredModel> models) {
    return new Scope(models, true);
  }

  /** One of its models. In a store without indexes, a statement has to test {@code $models}. */
  public Scope only(StoredModel model) {
    return new Scope(List.of(model), wholeStore);
  }

  public List<StoredModel> models() {
    return models;
  }

  public boolean contains(long model) {
    return labelsByModel.containsKey(model);
  }

  /** Whether a model can have a node with one of these labels. */
  public boolean mayHave(long model, List<String> labels) {
    return !Collections.disjoint(labelsByModel.getOrDefault(model, Set.of()), labels);
  }

  /** Whether some model has the labels that a script needs. If not, it is not worth planning. */
  public boolean concerns(Script script) {
    List<List<String>> needed = script.neededLabels();
    return models.stream()
        .anyMatch(model -> needed.stream().allMatch(labels -> mayHave(model.id(), labels)));
  }

  /** The script's statement for these models. It gets their ids as {@code $models}. */
  public Statement limit(Script script, Map<String, Object> parameters) {
    return fromStarts(script, parameters, script.cypher());
  }

  /** Other Cypher, in which the script's first node is bound as it would be for the script. */
  Statement fromStarts(Script script, Map<String, Object> parameters, String cypher) {
    Map<String, Object> all = with(parameters);
    Anchor anchor = script.anchor().orElse(null);
    if (anchor == null) {
      return new Statement(cypher, all);
    }
    String labels = String.join("|", anchor.labels());
    String binding;
    if (wholeStore) {
      binding = "MATCH (%1$s:" + labels + ")";
    } else if (MARKERS.contains(labels) || EVERY_MODEL_HAS.contains(labels)) {
      binding = "MATCH (%1$s:" + labels + ") WHERE %1$s.stepModel IN $models";
      if (labels.equals("Instance")) {
        // A composite index serves only a pattern that names all its properties.
        binding += " AND %1$s.stepId IS NOT NULL";
      }
    } else {
      all.put("scopeTypes", typesWith(anchor.labels()));
      binding =
          "UNWIND $scopeTypes AS scopeType"
              + " MATCH (%1$s:Instance {stepModel: scopeType[0], stepType: scopeType[1]})";
    }
    // SKIP 0 makes the plan start here, whatever the statistics said when it was made.
    return new Statement(
        (binding + " WITH %1$s SKIP 0 ").formatted(anchor.variable()) + cypher, all);
  }

  /** These parameters, and those that every statement gets. */
  Map<String, Object> with(Map<String, Object> parameters) {
    Map<String, Object> all = new HashMap<>(parameters);
    all.put("models", models.stream().map(StoredModel::id).toList());
    if (wholeStore) {
      all.put(PlanLibrary.UNINDEXED, true);
    }
    return all;
  }

  private List<List<Object>> typesWith(List<String> labels) {
    List<List<Object>> types = new ArrayList<>();
    boolean any = labels.contains("Instance");
    for (StoredModel model : models) {
      model
          .labelsByType()
          .forEach(
              (type, ofType) -> {
                if (any || !Collections.disjoint(ofType, labels)) {
                  types.add(List.of(model.id(), type));
                }
              });
    }
    return types;
  }

  /** Cypher with its parameters, ready to run. */
  public record Statement(String cypher, Map<String, Object> parameters) {}
}
