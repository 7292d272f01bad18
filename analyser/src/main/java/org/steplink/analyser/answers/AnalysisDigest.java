package org.steplink.analyser.answers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.steplink.queries.ModelAnalysis;

/**
 * A digest of the classes that compute the answers. Unlike a version number, nobody can forget to
 * raise it. A jar has each class's checksum ready, so none is unpacked.
 */
final class AnalysisDigest {
  // A new package counts until it is known to have no say.
  private static final Pattern HAS_A_SAY =
      Pattern.compile(
          "org/steplink/(queries|analyser)/"
              + "(?!(cli|console|daemon|diff|html|impact|inspection|query|repair|report|scene|serve|workspace)/)"
              + "(?!.*package-info).*\\.class");

  private AnalysisDigest() {}

  static String compute() {
    Map<String, Long> checksums = new TreeMap<>();
    try {
      for (Class<?> member : List.of(AnalysisDigest.class, ModelAnalysis.class)) {
        addModuleOf(member, checksums);
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list steplink's own classes", e);
    }
    return UUID.nameUUIDFromBytes(checksums.toString().getBytes(UTF_8)).toString();
  }

  private static void addModuleOf(Class<?> member, Map<String, Long> checksums)
      throws IOException, URISyntaxException {
    URL landmark = Objects.requireNonNull(member.getResource(member.getSimpleName() + ".class"));
    if (landmark.openConnection() instanceof JarURLConnection jar) {
      jar.getJarFile().stream()
          .filter(entry -> HAS_A_SAY.matcher(entry.getName()).matches())
          .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
      return;
    }
    Path root = Path.of(landmark.toURI());
    for (int up = member.getName().split("\\.", -1).length; up > 0; up--) {
      root = Objects.requireNonNull(root.getParent());
    }
    try (Stream<Path> files = Files.walk(root.resolve("org/steplink"))) {
      for (Path file : files.toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        if (HAS_A_SAY.matcher(name).matches()) {
          CRC32 checksum = new CRC32();
          checksum.update(Files.readAllBytes(file));
          checksums.put(name, checksum.getValue());
        }
      }
    }
  }
}
