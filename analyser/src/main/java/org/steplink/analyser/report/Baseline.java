package org.steplink.analyser.report;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.steplink.analyser.fingerprint.Fingerprint;
import org.steplink.importer.InputException;
import org.steplink.importer.PublicApi;

/** Known findings or changes, read from the JSON report of an earlier check or diff. */
@PublicApi
public final class Baseline {
  private final Map<String, Map<String, Integer>> countsByPath = new HashMap<>();
  // The distinct lists of what changed.
  private final Set<List<String>> kindsOfChange = new LinkedHashSet<>();
  private final boolean refined;

  /** What is known of one file. Each entry accepts one finding, and is then used up. */
  public static final class Known {
    private final Map<String, Integer> left;

    private final Baseline baseline;

    private Known(Baseline baseline, Map<String, Integer> counts) {
      this.baseline = baseline;
      left = new HashMap<>(counts);
    }

    /** The rule is empty for a change, whose fingerprint tells its kind. */
    public boolean accepts(String rule, String fingerprint) {
      String known = baseline.refined ? fingerprint : Fingerprint.baseOf(fingerprint);
      return left.merge(key(rule, known), -1, Integer::sum) >= 0;
    }

    /** An older release may have classed the change between the same two sides otherwise. */
    public boolean acceptsChange(String fingerprint, List<Fingerprint> sides) {
      return accepts("", fingerprint)
          || (!baseline.refined
              && baseline.kindsOfChange.stream()
                  .anyMatch(what -> accepts("", Fingerprint.ofChange(what, sides).base())));
    }
  }

  private Baseline(JsonNode report) {
    refined = report.has("fingerprintVersion");
  }

  public static Baseline ofCheck(Path file) {
    JsonNode report = parse(file, "files", "check");
    Baseline baseline = new Baseline(report);
    for (JsonNode entry : report.path("files")) {
      baseline.add(entry.path("path").asText(), entry.path("findings"));
      baseline.add(entry.path("path").asText(), entry.path("accepted"));
    }
    return baseline;
  }

  public static Baseline ofDiff(Path file) {
    JsonNode report = parse(file, "changes", "diff");
    Baseline baseline = new Baseline(report);
    for (JsonNode change : report.path("changes")) {
      List<String> what = new ArrayList<>();
      change.path("what").forEach(label -> what.add(label.asText()));
      baseline.kindsOfChange.add(what);
    }
    baseline.add(report.path("new").asText(), report.path("changes"));
    baseline.add(report.path("new").asText(), report.path("parts"));
    return baseline;
  }

  /**
   * The entries for a file. A new export often lies in another folder, or has its revision in its
   * name.
   *
   * @param alone whether it is the only file of the run
   */
  public Known known(String path, boolean alone) {
    List<String> candidates =
        countsByPath.keySet().stream()
            .filter(known -> fileName(known).equals(fileName(path)))
            .toList();
    if (candidates.isEmpty() && alone) {
      candidates = List.copyOf(countsByPath.keySet());
    }
    return new Known(
        this,
        countsByPath.getOrDefault(candidates.size() == 1 ? candidates.get(0) : path, Map.of()));
  }

  private void add(String path, JsonNode entries) {
    Map<String, Integer> counts = countsByPath.computeIfAbsent(path, key -> new HashMap<>());
    for (JsonNode entry : entries) {
      String key = key(entry.path("rule").asText(), entry.path("fingerprint").asText());
      counts.merge(key, 1, Integer::sum);
    }
  }

  private static String fileName(String path) {
    return path.replaceFirst("(?s).*[/\\\\]", "");
  }

  private static String key(String rule, String fingerprint) {
    return rule + " " + fingerprint;
  }

  private static JsonNode parse(Path file, String list, String command) {
    try {
      JsonNode report = new ObjectMapper().readTree(Files.readAllBytes(file));
      if (!report.path(list).isArray()
          || report.path("formatVersion").asInt() != Json.FORMAT_VERSION) {
        throw new InputException(
            file + ":1: a baseline is the JSON report of an earlier " + command);
      }
      return report;
    } catch (JacksonException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw new InputException(file + ":" + line + ": not JSON: " + e.getOriginalMessage(), e);
    } catch (NoSuchFileException e) {
      throw new InputException(
          "%s: no such file; make it with '%s ... --format json -o %1$s'".formatted(file, command),
          e);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }
}
