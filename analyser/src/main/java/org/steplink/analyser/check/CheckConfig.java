package org.steplink.analyser.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.steplink.importer.InputException;
import org.steplink.queries.rules.RuleSelection;
import org.steplink.queries.rules.Severity;

/**
 * What a {@code steplink.toml} says.
 *
 * @param ruleFolders folders of the user's own rules, resolved against the file's folder
 * @param schemas the user's own EXPRESS schemas, resolved likewise
 */
public record CheckConfig(RuleSelection selection, List<Path> ruleFolders, List<Path> schemas) {
  public static final CheckConfig NONE = new CheckConfig(RuleSelection.ALL, List.of(), List.of());

  private static final List<String> KEYS =
      List.of("select", "ignore", "rules", "schemas", "severity");

  public static CheckConfig read(Path file) {
    JsonNode root = parse(file);
    for (Map.Entry<String, JsonNode> entry : root.properties()) {
      if (!KEYS.contains(entry.getKey())) {
        throw new InputException(
            "%s: unknown key '%s'; the keys are %s"
                .formatted(file, entry.getKey(), String.join(", ", KEYS)));
      }
    }
    List<Map.Entry<String, Severity>> severities = new ArrayList<>();
    if (root.has("severity")) {
      addSeverities(file, "", root.get("severity"), severities);
    }
    return new CheckConfig(
        new RuleSelection(strings(file, root, "select"), strings(file, root, "ignore"), severities),
        strings(file, root, "rules").stream().map(file::resolveSibling).toList(),
        strings(file, root, "schemas").stream().map(file::resolveSibling).toList());
  }

  private static JsonNode parse(Path file) {
    try {
      String text = new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", "");
      return new TomlMapper().readTree(text);
    } catch (JacksonException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw new InputException(file + ":" + line + ": not TOML: " + e.getOriginalMessage(), e);
    } catch (NoSuchFileException e) {
      throw new InputException(file + ": no such file", e);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static List<String> strings(Path file, JsonNode root, String key) {
    JsonNode value = root.path(key);
    List<String> strings = new ArrayList<>();
    for (JsonNode member : value.isArray() || value.isMissingNode() ? value : List.of(value)) {
      if (!member.isTextual() && !member.isIntegralNumber()) {
        throw new InputException(file + ": '" + key + "' must be a list of strings");
      }
      strings.add(member.asText());
    }
    return strings;
  }

  // TOML reads an unquoted link.broken as a table inside a table.
  private static void addSeverities(
      Path file, String pattern, JsonNode value, List<Map.Entry<String, Severity>> severities) {
    if (value.isObject()) {
      for (Map.Entry<String, JsonNode> entry : value.properties()) {
        String longer = pattern.isEmpty() ? entry.getKey() : pattern + "." + entry.getKey();
        addSeverities(file, longer, entry.getValue(), severities);
      }
      return;
    }
    Severity severity =
        Severity.named(value.asText())
            .orElseThrow(
                () ->
                    new InputException(
                        "%s: the severity of '%s' is %s, not error, warning or note"
                            .formatted(file, pattern, value)));
    severities.add(Map.entry(pattern, severity));
  }
}
