package org.steplink.importer.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that files refer to. It stays inside the folder or archive of the input from
 * which a reference was reached, and the search paths. It never opens an address.
 */
public final class ReferenceSearch {
  private static final Pattern PACKED_FILE = Pattern.compile("(?i).*\\.(stpz|stepz|p2z)");

  private final List<Path> searchPaths;
  private final Map<String, StepSource> known = new HashMap<>();
  private final Map<String, List<String>> byKey = new HashMap<>();
  private final Map<String, Path> roots = new HashMap<>();
  private final Map<Optional<Path>, FencedFolders> fences = new HashMap<>();
  private final Set<String> listedArchives = new HashSet<>();

  /**
   * What a search came to.
   *
   * @param source the file, or null
   * @param barred whether the path as it is written leads where a reference may not
   */
  public record Result(@Nullable StepSource source, boolean barred) {}

  /** The search paths must be folders. */
  public ReferenceSearch(List<StepSource> inputs, List<Path> searchPaths) {
    this.searchPaths = searchPaths.stream().flatMap(path -> real(path).stream()).toList();
    inputs.forEach(this::remember);
  }

  /** Looks for a file, as an input or one that was found before writes its name. */
  public Result find(StepSource referrer, String written) {
    WrittenPath path = WrittenPath.of(written);
    String container = container(referrer.identity());
    boolean archived =
        !container.equals(referrer.identity()) && !PACKED_FILE.matcher(container).matches();
    Path folder = archived ? null : folderOf(referrer, container);
    Path root =
        folder == null
            ? null
            : roots.getOrDefault(
                referrer.identity(), referrer.root().flatMap(ReferenceSearch::real).orElse(folder));
    FencedFolders fence =
        fences.computeIfAbsent(
            Optional.ofNullable(root),
            key -> new FencedFolders(Stream.concat(key.stream(), searchPaths.stream()).toList()));
    Optional<Path> spelt = spelt(folder, path);
    Optional<StepSource> found =
        (archived ? inArchive(referrer, container, path, written) : Optional.<StepSource>empty())
            .or(() -> spelt.map(file -> known.get(file.toString())))
            .or(() -> spelt.flatMap(file -> open(fence, file, referrer, folder)))
            .or(() -> byEnding(fence, path, referrer, folder, root))
            .or(
                () ->
                    Optional.ofNullable(root)
                        .flatMap(
                            above ->
                                below(
                                    above + above.getFileSystem().getSeparator(),
                                    referrer,
                                    path,
                                    written)));
    if (root != null && found.isPresent() && found.get().root().isEmpty()) {
      roots.putIfAbsent(found.get().identity(), root);
    }
    boolean barred =
        spelt
            .map(file -> !fence.hold(file))
            .orElse(!path.relative() || path.steps().contains(".."));
    return new Result(found.orElse(null), barred);
  }

  private StepSource remember(StepSource source) {
    StepSource earlier = known.putIfAbsent(source.identity(), source);
    if (earlier == null) {
      byKey
          .computeIfAbsent(WrittenPath.key(source.identity()), key -> new ArrayList<>())
          .add(source.identity());
    }
    return earlier == null ? source : earlier;
  }

  private Optional<StepSource> inArchive(
      StepSource referrer, String archive, WrittenPath path, String written) {
    if (listedArchives.add(archive) && isFile(container(referrer.name()))) {
      StepSources.expand(List.of(container(referrer.name()))).forEach(this::remember);
    }
    return below(archive + "!", referrer, path, written);
  }

  private Optional<StepSource> below(
      String prefix, StepSource referrer, WrittenPath path, String written) {
    List<String> namesakes =
        byKey.getOrDefault(WrittenPath.key(written), List.of()).stream()
            .filter(identity -> identity.startsWith(prefix))
            .toList();
    List<String> likeliest = path.likeliest(referrer.identity(), namesakes);
    return likeliest.size() == 1
        ? Optional.ofNullable(known.get(likeliest.get(0)))
        : Optional.empty();
  }

  private Optional<StepSource> byEnding(
      FencedFolders fence,
      WrittenPath path,
      StepSource referrer,
      @Nullable Path folder,
      @Nullable Path root) {
    List<Path> starts =
        Stream.of(Stream.ofNullable(folder), Stream.ofNullable(root), searchPaths.stream())
            .flatMap(each -> each)
            .distinct()
            .toList();
    for (Path start : starts) {
      for (List<String> ending : path.endings()) {
        Optional<StepSource> found =
            resolve(start, ending)
                .flatMap(file -> open(fence, file, referrer, folder))
                .filter(source -> !source.identity().equals(referrer.identity()));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<StepSource> open(
      FencedFolders fence, Path path, StepSource referrer, @Nullable Path folder) {
    return fence
        .file(path)
        .map(file -> StepSources.file(file, shownName(file, referrer, folder), true))
        .filter(sources -> sources.size() == 1)
        .map(sources -> remember(sources.get(0)));
  }

  /** A file's name in the manner in which the user named the one that refers to it. */
  private static String shownName(Path file, StepSource referrer, @Nullable Path folder) {
    return folder == null || !file.startsWith(folder)
        ? file.toString()
        : Path.of(container(referrer.name())).resolveSibling(folder.relativize(file)).toString();
  }

  private static Optional<Path> spelt(@Nullable Path folder, WrittenPath path) {
    if (path.local()) {
      return resolve(Path.of("/").toAbsolutePath(), path.steps());
    }
    return folder != null && path.relative() ? resolve(folder, path.steps()) : Optional.empty();
  }

  private static Optional<Path> resolve(Path folder, List<String> steps) {
    try {
      return Optional.of(folder.resolve(String.join("/", steps)).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** What came down a pipe lies in no folder. */
  private static @Nullable Path folderOf(StepSource source, String container) {
    String named = container(source.name());
    Path folder =
        isFile(container) && isFile(named) ? Path.of(named).toAbsolutePath().getParent() : null;
    return folder == null ? null : real(folder).orElse(null);
  }

  /** The archive of an entry, or else the path itself. */
  private static String container(String path) {
    for (int mark = path.indexOf('!');
        mark > 0 && !isFile(path);
        mark = path.indexOf('!', mark + 1)) {
      if (isFile(path.substring(0, mark)) || path.startsWith("/dev/")) {
        return path.substring(0, mark);
      }
    }
    return path;
  }

  private static boolean isFile(String path) {
    try {
      return !path.startsWith("/dev/fd/")
          && !path.equals("/dev/stdin")
          && Files.isRegularFile(Path.of(path));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static Optional<Path> real(Path path) {
    try {
      return Optional.of(path.toRealPath());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
