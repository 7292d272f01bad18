package org.steplink.queries;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.steplink.importer.InputException;
import org.steplink.importer.PublicApi;

/**
 * One {@code .cypher} file: a header of {@code // key: value} lines, then one statement.
 *
 * @param path where it came from; for a bundled file, its path under {@code cypher/}
 * @param header the values of each key, in file order
 */
@PublicApi
public record Script(String path, Map<String, List<String>> header, String cypher) {
  private static final Pattern FIELD = Pattern.compile("// ?([a-z][a-z-]*):(.*)");
  // Users' rules may still have the older form, a comment, which Neo4j passes over in silence.
  private static final Pattern INCLUDE =
      Pattern.compile("(\\s*)(?:INCLUDE|// include) ([\\w-]+)\\s*");

  /** Splits a file's text into header and statement, and fills in its fragments. */
  public static Script parse(String path, String text) {
    List<String> lines = text.replace("\uFEFF", "").lines().toList();
    Map<String, List<String>> header = new LinkedHashMap<>();
    List<String> latest = List.of();
    int next = 0;
    for (; next < lines.size() && isHeading(lines.get(next)); next++) {
      String line = lines.get(next);
      Matcher field = FIELD.matcher(line);
      if (field.matches()) {
        latest = header.computeIfAbsent(field.group(1), key -> new ArrayList<>());
        latest.add(field.group(2).strip());
      } else if (line.startsWith("//  ") && !latest.isEmpty()) {
        int last = latest.size() - 1;
        latest.set(last, latest.get(last) + " " + line.substring(2).strip());
      }
    }
    return new Script(path, header, statement(lines.subList(next, lines.size())));
  }

  private static boolean isHeading(String line) {
    return line.isBlank() || (line.startsWith("//") && !INCLUDE.matcher(line).matches());
  }

  private static String statement(List<String> lines) {
    StringBuilder cypher = new StringBuilder();
    for (String line : lines) {
      Matcher include = INCLUDE.matcher(line);
      if (include.matches()) {
        String fragment = Scripts.bundled("fragments/" + include.group(2)).cypher();
        cypher.append(fragment.indent(include.group(1).length()));
      } else {
        cypher.append(line).append('\n');
      }
    }
    String statement = cypher.toString().strip();
    return statement.endsWith(";") ? statement.substring(0, statement.length() - 1) : statement;
  }

  /** The file's name without folder and ending. */
  public String name() {
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return file.endsWith(Scripts.ENDING)
        ? file.substring(0, file.length() - Scripts.ENDING.length())
        : file;
  }

  public List<String> fields(String key) {
    return header.getOrDefault(key, List.of());
  }

  public Optional<String> field(String key) {
    return fields(key).stream().filter(value -> !value.isEmpty()).findFirst();
  }

  public String requiredField(String key) {
    return field(key)
        .orElseThrow(() -> new InputException(path + ":1: the header has no '// " + key + ":'"));
  }

  /** The node that the statement starts from, if it starts in the usual way. */
  public Optional<Anchor> anchor() {
    return Anchor.of(cypher);
  }

  /** The labels without which the statement finds nothing: one out of each inner list. */
  public List<List<String>> neededLabels() {
    List<List<String>> needed = new ArrayList<>();
    anchor().ifPresent(anchor -> needed.add(anchor.labels()));
    for (String field : fields("needs")) {
      for (String choice : field.split(",", -1)) {
        needed.add(List.of(choice.strip().split("\\s*\\|\\s*", -1)));
      }
    }
    return needed;
  }
}
