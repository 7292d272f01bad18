package org.steplink.importer.store.catalogue;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.steplink.importer.InputException;

/** Finds the model that a user means. */
record ModelNames(List<CatalogueEntry> entries, String place) {
  private static final int CANDIDATES_SHOWN = 8;

  /** The ids that some names may mean. */
  static List<Long> ids(List<String> names) {
    return names.stream().filter(name -> name.matches("\\d{1,18}")).map(Long::valueOf).toList();
  }

  /** Any other model that they may mean has a path that ends in one of these. */
  static List<String> pathEndings(List<String> names) {
    return names.stream()
        .flatMap(name -> Stream.of(name, name.substring(0, Math.max(0, name.lastIndexOf('@')))))
        .filter(path -> !path.isEmpty())
        .flatMap(path -> Stream.of(path, absolute(path)))
        .toList();
  }

  CatalogueEntry resolve(String name) {
    List<CatalogueEntry> found = matching(name);
    if (found.isEmpty()) {
      throw new InputException(
          "%s has no model '%s'; 'steplink models' lists them".formatted(place, name));
    }
    if (found.size() > 1) {
      throw new InputException(
          "'%s' fits %d models; name one by its id or path: %s%s"
              .formatted(
                  name,
                  found.size(),
                  found.stream()
                      .limit(CANDIDATES_SHOWN)
                      .map(entry -> entry.id() + " (" + entry.fullName() + ")")
                      .collect(joining(", ")),
                  found.size() > CANDIDATES_SHOWN ? ", ..." : ""));
    }
    return found.get(0);
  }

  private List<CatalogueEntry> matching(String name) {
    List<CatalogueEntry> byId = filter(entries, entry -> Long.toString(entry.id()).equals(name));
    if (!byId.isEmpty()) {
      return byId;
    }
    // A file's own name may hold an @, so the whole name is tried as a path first.
    List<CatalogueEntry> byPath = at(name);
    int mark = name.lastIndexOf('@');
    if (byPath.isEmpty() && mark > 0) {
      return withRevision(at(name.substring(0, mark)), name.substring(mark + 1));
    }
    // Of one file's revisions, the bare name means the one that has no label.
    boolean oneFile = byPath.stream().map(entry -> entry.origin().path()).distinct().count() == 1;
    return oneFile && !withRevision(byPath, "").isEmpty() ? withRevision(byPath, "") : byPath;
  }

  private List<CatalogueEntry> at(String path) {
    if (path.contains("/") || path.contains(File.separator)) {
      String absolute = absolute(path);
      List<CatalogueEntry> exact = filter(entries, entry -> entry.origin().path().equals(absolute));
      if (!exact.isEmpty()) {
        return exact;
      }
    }
    return filter(entries, entry -> endsWith(entry.origin().path(), path));
  }

  private static boolean endsWith(String path, String tail) {
    return path.equals(tail)
        || "/\\!".chars().anyMatch(separator -> path.endsWith((char) separator + tail));
  }

  private static String absolute(String name) {
    try {
      return Path.of(name).toRealPath().toString();
    } catch (IOException gone) {
      return Path.of(name).toAbsolutePath().normalize().toString();
    } catch (InvalidPathException e) {
      return name;
    }
  }

  private static List<CatalogueEntry> withRevision(List<CatalogueEntry> among, String revision) {
    return filter(among, entry -> entry.origin().revision().equals(revision));
  }

  private static List<CatalogueEntry> filter(
      List<CatalogueEntry> among, Predicate<CatalogueEntry> test) {
    return among.stream().filter(test).toList();
  }
}
