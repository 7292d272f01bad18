package org.steplink.queries;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import org.steplink.importer.InputException;

/** Finds {@code .cypher} files: the bundled ones, and a user's own. */
public final class Scripts {
  static final String ENDING = ".cypher";
  private static final String ROOT = "cypher/";
  // A file that is always there, since a jar need not list its folders.
  private static final String LANDMARK = "README.md";

  private static final Map<String, Script> LOADED = new ConcurrentHashMap<>();

  private Scripts() {}

  /** A bundled file by its path under {@code cypher/}, without the ending. */
  public static Script bundled(String name) {
    return load(name + ENDING);
  }

  /** The bundled files in a folder of {@code cypher/} and below it, sorted by path. */
  public static List<Script> bundledIn(String folder) {
    return Listing.PATHS.stream()
        .filter(path -> path.startsWith(folder + "/"))
        .map(Scripts::load)
        .toList();
  }

  /** The {@code .cypher} files in a user's folder and below it, sorted by path. */
  public static List<Path> filesIn(Path folder) {
    if (!Files.exists(folder)) {
      throw new InputException(folder + ": no such folder");
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ENDING)).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(folder + ": cannot be listed: " + e.getMessage(), e);
    }
  }

  /** A user's file. */
  public static Script read(Path file) {
    try {
      return Script.parse(file.toString(), new String(Files.readAllBytes(file), UTF_8));
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static Script load(String path) {
    // Not computeIfAbsent, since a script loads its fragments.
    Script script = LOADED.get(path);
    if (script == null) {
      script = parse(path);
      LOADED.put(path, script);
    }
    return script;
  }

  private static Script parse(String path) {
    try (InputStream in = Scripts.class.getResourceAsStream("/" + ROOT + path)) {
      if (in == null) {
        throw new InputException("steplink has no " + ROOT + path);
      }
      return Script.parse(path, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Listing {
    static final List<String> PATHS = list();

    private static List<String> list() {
      URL landmark = Objects.requireNonNull(Scripts.class.getResource("/" + ROOT + LANDMARK));
      try {
        if (landmark.openConnection() instanceof JarURLConnection jar) {
          return jar.getJarFile().stream()
              .map(JarEntry::getName)
              .filter(name -> name.startsWith(ROOT) && name.endsWith(ENDING))
              .map(name -> name.substring(ROOT.length()))
              .sorted()
              .toList();
        }
        Path root = Objects.requireNonNull(Path.of(landmark.toURI()).getParent());
        return filesIn(root).stream()
            .map(file -> root.relativize(file).toString().replace('\\', '/'))
            .toList();
      } catch (IOException | URISyntaxException e) {
        throw new IllegalStateException("cannot list the bundled Cypher", e);
      }
    }
  }
}
