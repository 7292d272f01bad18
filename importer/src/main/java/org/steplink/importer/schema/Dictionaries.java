package org.steplink.importer.schema;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.steplink.importer.PublicApi;

/** All schemas at hand, and the choice among them for a file. Safe for several threads. */
@PublicApi
public final class Dictionaries {
  private static final Dictionaries BUNDLED = new Dictionaries(List.of());

  private final List<ExpressSchema> added;
  private final Map<List<Edition>, Dictionary> byEditionOrder = new ConcurrentHashMap<>();

  private Dictionaries(List<ExpressSchema> added) {
    this.added = added;
  }

  /** AP201, AP202, AP203, AP214, AP242 and the resource parts on presentation and draughting. */
  public static Dictionaries bundled() {
    return BUNDLED;
  }

  /** The name of every entity that some bundled schema has, sorted. */
  public static List<String> bundledEntities() {
    return BundledEdition.allEntities();
  }

  /**
   * These dictionaries and a user's schema. It comes first for a file that names it, and is the
   * first to stand in for any other.
   *
   * @throws org.steplink.importer.InputException if the file is missing or is not EXPRESS
   */
  public Dictionaries with(Path expressFile) {
    List<ExpressSchema> schemas = new ArrayList<>(added);
    schemas.add(ExpressReader.read(expressFile));
    return new Dictionaries(List.copyOf(schemas));
  }

  /** The dictionaries for a file with these entries in FILE_SCHEMA. */
  public SchemaChoice choose(List<String> fileSchemas) {
    Optional<Protocol> protocol = protocol(fileSchemas);
    List<Edition> family = protocol.map(Protocol::editions).orElse(List.of());
    List<Edition> newest = family.isEmpty() ? List.of(BundledEdition.AP242E4) : family;
    Set<Edition> order = new LinkedHashSet<>();
    order.add(protocol.map(Protocol::edition).orElse(BundledEdition.AP242E4));
    order.addAll(newest);
    order.addAll(added);
    order.addAll(List.of(BundledEdition.values()));
    return new SchemaChoice(
        order.stream().map(edition -> dictionary(edition, order)).toList(),
        family.stream().map(edition -> dictionary(edition, order)).toList(),
        dictionary(newest.get(0), order),
        protocol.isPresent() || fileSchemas.stream().allMatch(Protocol::sharesModules));
  }

  private Optional<Protocol> protocol(List<String> fileSchemas) {
    List<String> names = fileSchemas.stream().map(Protocol::schemaName).toList();
    for (ExpressSchema schema : added) {
      if (schema.schemaNames().stream().anyMatch(names::contains)) {
        return Optional.of(new Protocol(schema, List.of(schema)));
      }
    }
    return fileSchemas.stream().flatMap(entry -> Protocol.named(entry).stream()).findFirst();
  }

  private Dictionary dictionary(Edition first, Set<Edition> standIns) {
    List<Edition> editions = new ArrayList<>(standIns);
    editions.remove(first);
    editions.add(0, first);
    return byEditionOrder.computeIfAbsent(editions, Dictionary::new);
  }
}
