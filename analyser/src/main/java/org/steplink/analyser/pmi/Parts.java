package org.steplink.analyser.pmi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Says which part of a model an instance belongs to. An assembly is a part too. For one thread. */
@PublicApi
public final class Parts {
  private final ModelGraph model;
  private final List<Entity> products;
  private final Map<Entity, String> names = new HashMap<>();
  private final ProductFinder finder = new ProductFinder();
  private final Map<String, Map<Optional<Entity>, List<Entity>>> byEntity = new HashMap<>();

  private Parts(ModelGraph model) {
    this.model = model;
    products = model.all("product");
    products.stream()
        .collect(Collectors.groupingBy(Parts::plainName))
        .forEach((name, namesakes) -> name(name, namesakes));
  }

  public static Parts of(ModelGraph model) {
    return new Parts(model);
  }

  /** The {@code product} instances, by number. */
  public List<Entity> products() {
    return products;
  }

  /** The {@code product} that an instance belongs to, or null if nothing ties it to one. */
  public @Nullable Entity productOf(Entity instance) {
    if (products.size() < 2) {
      return products.isEmpty() ? null : products.get(0);
    }
    return finder.of(instance);
  }

  /** The name of an instance's part, which no other part of the model has; or empty. */
  public String nameOf(Entity instance) {
    Entity product = productOf(instance);
    return product == null ? "" : names.getOrDefault(product, plainName(product));
  }

  /** The same by instance number. */
  public String nameOf(long id) {
    Entity instance = products.size() == 1 ? products.get(0) : model.find(id);
    return instance == null ? "" : nameOf(instance);
  }

  /** One part's instances of an entity. With null, those of no part. */
  public List<Entity> all(String entity, @Nullable Entity product) {
    return byEntity
        .computeIfAbsent(
            entity,
            key ->
                model.all(key).stream()
                    .collect(Collectors.groupingBy(each -> Optional.ofNullable(productOf(each)))))
        .getOrDefault(Optional.ofNullable(product), List.of());
  }

  /** A product's name, or else its id, or else its number. */
  public static String plainName(Entity product) {
    String name = product.text("name").strip();
    String id = product.text("id").strip();
    return !name.isEmpty() ? name : !id.isEmpty() ? id : "#" + product.id();
  }

  private void name(String name, List<Entity> namesakes) {
    boolean idsDiffer =
        namesakes.stream().map(each -> each.text("id").strip()).distinct().count()
            == namesakes.size();
    for (Entity product : namesakes) {
      String id = product.text("id").strip();
      String mark = idsDiffer && !id.isEmpty() ? id : "#" + product.id();
      names.put(product, namesakes.size() == 1 ? name : name + " (" + mark + ")");
    }
  }
}
