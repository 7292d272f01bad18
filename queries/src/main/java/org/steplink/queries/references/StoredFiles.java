package org.steplink.queries.references;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.steplink.importer.input.WrittenPath;
import org.steplink.importer.store.catalogue.CatalogueEntry;

/** Says which model of a store a file's name stands for. */
public final class StoredFiles {
  private final Map<Long, CatalogueEntry> byId = new HashMap<>();
  private final Map<String, Map<String, List<CatalogueEntry>>> byKeyAndPath = new HashMap<>();

  public StoredFiles(List<CatalogueEntry> entries) {
    for (CatalogueEntry entry : entries) {
      String path = entry.origin().path();
      byId.put(entry.id(), entry);
      byKeyAndPath
          .computeIfAbsent(WrittenPath.key(path), key -> new HashMap<>())
          .computeIfAbsent(path, key -> new ArrayList<>())
          .add(entry);
    }
  }

  List<Long> meant(long referrer, String written) {
    CatalogueEntry own = byId.get(referrer);
    return own == null
        ? List.of()
        : meant(own.origin().path(), own.origin().revision(), written).stream()
            .map(CatalogueEntry::id)
            .toList();
  }

  /** The models that fit best: one, none, or several if nothing tells them apart. */
  public List<CatalogueEntry> meant(String referrer, String revision, String written) {
    Map<String, List<CatalogueEntry>> namesakes =
        byKeyAndPath.getOrDefault(WrittenPath.key(written), Map.of());
    // Of a file's revisions: that with the referrer's label, else that with none, else the latest.
    Comparator<CatalogueEntry> revisions =
        Comparator.comparing((CatalogueEntry entry) -> !entry.origin().revision().equals(revision))
            .thenComparing(entry -> !entry.origin().revision().isEmpty())
            .thenComparingLong(entry -> -entry.id());
    return WrittenPath.of(written).likeliest(referrer, namesakes.keySet()).stream()
        .map(path -> Collections.min(namesakes.getOrDefault(path, List.of()), revisions))
        .sorted(Comparator.comparingLong(CatalogueEntry::id))
        .toList();
  }
}
