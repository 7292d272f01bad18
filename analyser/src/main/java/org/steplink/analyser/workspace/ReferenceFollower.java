package org.steplink.analyser.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.steplink.importer.input.ReferenceSearch;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.catalogue.CatalogueEntry;
import org.steplink.queries.references.ExternalReference;
import org.steplink.queries.references.ExternalReference.Kind;
import org.steplink.queries.references.ReferencedFile;
import org.steplink.queries.references.Referrer;

/** Has the files loaded that the inputs refer to, and those that these refer to in turn. */
final class ReferenceFollower {
  private final FileLoader loader;
  private final ReferenceSearch search;
  private final StoreSearch store;
  private final Map<String, Map<String, ReferenceSearch.Result>> results = new LinkedHashMap<>();

  ReferenceFollower(
      FileLoader loader, List<StepSource> inputs, List<Path> searchPaths, StoreSearch store) {
    this.store = store;
    this.loader = loader;
    search = new ReferenceSearch(inputs, searchPaths);
  }

  /** Loads level by level, and returns each model that has references. */
  List<Referrer> follow(List<StepSource> inputs) {
    for (List<StepSource> level = inputs; !level.isEmpty(); ) {
      Map<String, StepSource> next = new LinkedHashMap<>();
      Set<String> whole = new HashSet<>();
      level.forEach(source -> search(source, next, whole));
      // Any face may be the element that is meant, and the rules' share of a file has only some.
      level =
          next.values().stream()
              .filter(source -> loader.lacks(source, whole.contains(source.identity())))
              .toList();
      loader.loadReferenced(level, source -> whole.contains(source.identity()));
    }
    return loader.referrers(this::outcome);
  }

  private void search(StepSource source, Map<String, StepSource> next, Set<String> whole) {
    for (ExternalReference reference : loader.references(source)) {
      StepSource found =
          results
              .computeIfAbsent(source.identity(), key -> new HashMap<>())
              .computeIfAbsent(reference.file(), file -> find(source, file))
              .source();
      if (found != null) {
        next.putIfAbsent(found.identity(), found);
        if (reference.kind() == Kind.ELEMENT) {
          whole.add(found.identity());
        }
      }
    }
  }

  // What a stored model names is what it was imported with, and not a namesake on disk.
  private ReferenceSearch.Result find(StepSource source, String file) {
    ReferenceSearch.Result onDisk =
        store.isStandIn(source)
            ? new ReferenceSearch.Result(null, false)
            : search.find(source, file);
    List<CatalogueEntry> stored = onDisk.source() == null ? store.find(source, file) : List.of();
    return stored.size() == 1
        ? new ReferenceSearch.Result(store.standIn(stored.get(0)), false)
        : onDisk;
  }

  private ReferencedFile outcome(StepSource source, String file) {
    ReferenceSearch.Result result =
        Objects.requireNonNull(results.getOrDefault(source.identity(), Map.of()).get(file));
    StepSource found = result.source();
    if (found == null) {
      List<CatalogueEntry> stored = store.find(source, file);
      return stored.size() > 1
          ? ReferencedFile.ambiguous(stored.stream().map(CatalogueEntry::fullName))
          : ReferencedFile.absent(
              result.barred()
                  ? "is not looked for outside the input's folder or archive, and is not inside"
                  : "is missing");
    }
    Input input = loader.input(found);
    StoredModel model = input.model();
    return model != null
        ? ReferencedFile.found(model)
        : ReferencedFile.absent(
            "cannot be read: " + String.valueOf(input.error()).lines().findFirst().orElse(""));
  }
}
