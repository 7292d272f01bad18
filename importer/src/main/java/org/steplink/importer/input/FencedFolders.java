package org.steplink.importer.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens paths inside some folders in any letter case, and looks at nothing outside them. */
final class FencedFolders {
  private final List<Path> folders;
  private final Map<Path, Map<String, Path>> listings = new HashMap<>();

  /** The folders are real paths. */
  FencedFolders(List<Path> folders) {
    this.folders = folders;
  }

  /** Whether a normalised path lies inside. */
  boolean hold(Path path) {
    return folders.stream().anyMatch(path::startsWith);
  }

  /** The real path of a regular file. A symbolic link that leads outside is no file. */
  Optional<Path> file(Path path) {
    Path reached = folders.stream().filter(path::startsWith).findFirst().orElse(null);
    try {
      for (int i = reached == null ? 0 : reached.getNameCount();
          reached != null && i < path.getNameCount();
          i++) {
        Path child = child(reached, path.getName(i).toString());
        reached = child == null ? null : child.toRealPath();
        reached = reached != null && hold(reached) ? reached : null;
      }
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
    return Optional.ofNullable(reached).filter(Files::isRegularFile);
  }

  private @Nullable Path child(Path folder, String name) throws IOException {
    if (Files.exists(folder.resolve(name))) {
      return folder.resolve(name);
    }
    Map<String, Path> listing = listings.get(folder);
    if (listing == null) {
      try (Stream<Path> children = Files.list(folder)) {
        listing =
            children
                .sorted()
                .collect(
                    Collectors.toMap(
                        child -> String.valueOf(child.getFileName()).toLowerCase(Locale.ROOT),
                        child -> child,
                        (first, second) -> first));
      }
      listings.put(folder, listing);
    }
    return listing.get(name.toLowerCase(Locale.ROOT));
  }
}
