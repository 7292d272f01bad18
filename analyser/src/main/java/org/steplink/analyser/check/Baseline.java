package org.steplink.analyser.check;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.steplink.analyser.report.Json;
import org.steplink.importer.InputException;

/** Known findings, read from the JSON report of an earlier check. */
public final class Baseline {
  private final Map<String, Map<String, Integer>> countsByPath;

  private Baseline(Map<String, Map<String, Integer>> countsByPath) {
    this.countsByPath = countsByPath;
  }

  public static Baseline read(Path file) {
    JsonNode report = parse(file);
    if (!report.path("files").isArray()
        || report.path("formatVersion").asInt() != Json.FORMAT_VERSION) {
      throw new InputException(file + ":1: a baseline is the JSON report of an earlier check");
    }
    Map<String, Map<String, Integer>> countsByPath = new HashMap<>();
    for (JsonNode entry : report.path("files")) {
      Map<String, Integer> counts = new HashMap<>();
      for (String list : List.of("findings", "accepted")) {
        for (JsonNode finding : entry.path(list)) {
          String key = key(finding.path("rule").asText(), finding.path("fingerprint").asText());
          counts.merge(key, 1, Integer::sum);
        }
      }
      countsByPath.put(entry.path("path").asText(), counts);
    }
    return new Baseline(countsByPath);
  }

  /** Moves known findings to {@link FileReport#accepted}, each as often as the baseline has it. */
  public CheckReport applyTo(CheckReport report) {
    boolean alone = report.files().size() == 1;
    return report.withFiles(file -> accept(file, new HashMap<>(known(file.path(), alone))));
  }

  private static FileReport accept(FileReport file, Map<String, Integer> left) {
    List<Finding> open = new ArrayList<>();
    List<Finding> accepted = new ArrayList<>();
    for (Finding finding : file.findings()) {
      String key = key(finding.rule().id(), finding.fingerprint());
      (left.merge(key, -1, Integer::sum) >= 0 ? accepted : open).add(finding);
    }
    return file.withFindings(open, accepted);
  }

  // A new export often lies in another folder, or bears its revision in its name.
  private Map<String, Integer> known(String path, boolean alone) {
    List<String> candidates =
        countsByPath.keySet().stream()
            .filter(known -> fileName(known).equals(fileName(path)))
            .toList();
    if (candidates.isEmpty() && alone) {
      candidates = List.copyOf(countsByPath.keySet());
    }
    return countsByPath.getOrDefault(candidates.size() == 1 ? candidates.get(0) : path, Map.of());
  }

  private static String fileName(String path) {
    return path.replaceFirst("(?s).*[/\\\\]", "");
  }

  private static String key(String rule, String fingerprint) {
    return rule + " " + fingerprint;
  }

  private static JsonNode parse(Path file) {
    try {
      return new ObjectMapper().readTree(Files.readAllBytes(file));
    } catch (JacksonException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw new InputException(file + ":" + line + ": not JSON: " + e.getOriginalMessage(), e);
    } catch (NoSuchFileException e) {
      throw new InputException(
          file + ": no such file; make a baseline with 'check ... --format json -o " + file + "'",
          e);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }
}
