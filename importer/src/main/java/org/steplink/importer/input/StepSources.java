package org.steplink.importer.input;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.PatternSyntaxException;
import org.steplink.importer.InputException;

/** Turns the paths on a command line into the exchange files that they stand for. */
public final class StepSources {
  private static final String STANDARD_INPUT = "-";
  private static final int NAMES_SHOWN = 5;

  private StepSources() {}

  /**
   * Expands files, folders, glob patterns, archives, {@code archive.zip!entry} and {@code -}, in
   * the order given and each file once. An argument that leads to nothing readable becomes a source
   * that fails when it is read, so that the others can go on.
   */
  public static List<StepSource> expand(List<String> arguments) {
    Map<String, StepSource> sources = new LinkedHashMap<>();
    for (String argument : arguments) {
      for (StepSource source : expand(argument)) {
        sources.putIfAbsent(source.identity(), source);
      }
    }
    return List.copyOf(sources.values());
  }

  private static List<StepSource> expand(String argument) {
    if (argument.isEmpty()) {
      return failing("''", "the path is empty");
    }
    try {
      if (argument.equals(STANDARD_INPUT)) {
        return inFile(Unpacking.spool(System.in), argument, "/dev/stdin", true);
      }
      if (exists(argument)) {
        return at(Path.of(argument), argument);
      }
      List<StepSource> entries = entriesNamed(argument);
      if (!entries.isEmpty()) {
        return entries;
      }
      return Folders.isPattern(argument) ? matching(argument) : at(Path.of(argument), argument);
    } catch (IOException e) {
      return failing(argument, StepSource.describe(e));
    } catch (InvalidPathException e) {
      return failing(argument, "is not a valid path here: " + e.getReason());
    } catch (PatternSyntaxException e) {
      return failing(argument, "no such file, and not a valid pattern: " + e.getDescription());
    }
  }

  /**
   * The one exchange file that an argument stands for.
   *
   * @throws InputException if it stands for several
   */
  public static StepSource single(String argument) {
    return onlyOne(expand(argument), argument);
  }

  /** As {@link #single(String)}, for a path that is no pattern. */
  public static StepSource single(Path path) {
    return onlyOne(at(path, path.toString()), path.toString());
  }

  /** The files on disk that an argument may stand for, archives included. None is opened. */
  public static List<Path> filesBehind(String argument) {
    if (argument.equals(STANDARD_INPUT)) {
      return exists("/dev/stdin") ? List.of(Path.of("/dev/stdin")) : List.of();
    }
    if (exists(argument)) {
      return filesAt(Path.of(argument));
    }
    List<Path> files = new ArrayList<>();
    for (int mark = argument.indexOf('!'); mark > 0; mark = argument.indexOf('!', mark + 1)) {
      if (exists(argument.substring(0, mark))) {
        files.add(Path.of(argument.substring(0, mark)));
      }
    }
    try {
      if (Folders.isPattern(argument)) {
        Folders.matching(argument).forEach(path -> files.addAll(filesAt(path)));
      }
    } catch (InvalidPathException | PatternSyntaxException e) {
      // It matches nothing, and expand says why.
    }
    return files;
  }

  private static List<Path> filesAt(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    return Folders.filesBelow(path).stream()
        .filter(file -> FileNames.isStep(file.toString()) || FileNames.isZip(file.toString()))
        .toList();
  }

  private static StepSource onlyOne(List<StepSource> sources, String name) {
    if (sources.size() > 1) {
      throw new InputException(
          "%s: holds %d STEP files where one is needed; name one, such as %s"
              .formatted(
                  name,
                  sources.size(),
                  sources.stream()
                      .limit(NAMES_SHOWN)
                      .map(StepSource::name)
                      .collect(joining(", "))));
    }
    return sources.get(0);
  }

  private static boolean exists(String name) {
    try {
      return Files.exists(Path.of(name), LinkOption.NOFOLLOW_LINKS);
    } catch (InvalidPathException e) {
      return false; // Windows allows no wildcard in a path.
    }
  }

  private static List<StepSource> entriesNamed(String argument) throws IOException {
    for (int mark = argument.indexOf('!'); mark > 0; mark = argument.indexOf('!', mark + 1)) {
      String archive = argument.substring(0, mark);
      if (exists(archive)
          && Files.isRegularFile(Path.of(archive))
          && ZipArchive.isZip(Path.of(archive))) {
        List<StepSource> entries =
            file(Path.of(archive), archive, true).stream()
                .filter(entry -> (entry.name() + "!").startsWith(argument + "!"))
                .toList();
        return entries.isEmpty() ? failing(argument, "the archive has no such STEP file") : entries;
      }
    }
    return List.of();
  }

  private static List<StepSource> matching(String pattern) {
    List<StepSource> sources = new ArrayList<>();
    for (Path path : Folders.matching(pattern)) {
      sources.addAll(Files.isDirectory(path) ? below(path) : file(path, path.toString(), true));
    }
    return sources.isEmpty() ? failing(pattern, "no file matches this pattern") : sources;
  }

  private static List<StepSource> at(Path path, String name) {
    if (!Files.isDirectory(path)) {
      return file(path, name, true);
    }
    List<StepSource> sources = below(path).stream().map(source -> source.below(path)).toList();
    return sources.isEmpty()
        ? failing(name, "the folder holds no STEP file (" + FileNames.USUAL_ENDINGS + ")")
        : sources;
  }

  private static List<StepSource> below(Path folder) {
    List<StepSource> sources = new ArrayList<>();
    for (Path path : Folders.filesBelow(folder)) {
      String name = path.toString();
      if (Files.isDirectory(path)) {
        sources.addAll(failing(name, "the folder cannot be listed; check its permissions"));
      } else if (FileNames.isStep(name) || FileNames.isZip(name)) {
        sources.addAll(file(path, name, FileNames.isStep(name)));
      }
    }
    return sources;
  }

  static List<StepSource> file(Path path, String name, boolean mustHoldStep) {
    Path absolute = path.toAbsolutePath().normalize();
    try {
      if (Files.isRegularFile(path)
          && !absolute.startsWith("/dev/fd")
          && !absolute.startsWith("/dev/stdin")) {
        return inFile(path, name, path.toRealPath().toString(), mustHoldStep);
      }
      try (InputStream pipe = Files.newInputStream(path)) {
        return inFile(Unpacking.spool(pipe), name, absolute.toString(), mustHoldStep);
      }
    } catch (IOException e) {
      return List.of(StepSource.failing(name, absolute.toString(), StepSource.describe(e)));
    }
  }

  private static List<StepSource> inFile(
      Path file, String name, String identity, boolean mustHoldStep) throws IOException {
    if (!ZipArchive.isZip(file)) {
      return List.of(
          new StepSource(name, identity, Files.size(file), () -> Files.newInputStream(file)));
    }
    List<StepSource> entries = new ZipArchive(file, name, identity, 1).sources();
    if (entries.isEmpty() && mustHoldStep) {
      throw new IOException("the archive holds no STEP file (" + FileNames.USUAL_ENDINGS + ")");
    }
    return entries;
  }

  private static List<StepSource> failing(String name, String cause) {
    return List.of(StepSource.failing(name, name, cause));
  }
}
