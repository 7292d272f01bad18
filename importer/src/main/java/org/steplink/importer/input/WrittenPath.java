package org.steplink.importer.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The name of a file as another file writes it: a path of any system, or an address.
 *
 * @param steps its folders and its name
 * @param relative whether it starts in the folder of the file that writes it
 * @param local whether it is an absolute path such as this system has
 */
public record WrittenPath(List<String> steps, boolean relative, boolean local) {
  private static final Pattern SCHEME_OR_DRIVE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");

  public static WrittenPath of(String written) {
    String path = written.strip().replace('\\', '/').replaceFirst("(?i)^file:(//(?=/))?", "");
    Matcher prefix = SCHEME_OR_DRIVE.matcher(path);
    boolean foreign = prefix.lookingAt();
    String rest = foreign ? path.substring(prefix.end()) : path;
    return new WrittenPath(
        steps(rest),
        !foreign && !path.startsWith("/"),
        path.startsWith("/") && !path.startsWith("//"));
  }

  /** Whether a name has one of the endings of a STEP file. */
  public static boolean namesStepFile(String written) {
    return FileNames.isStep(written.strip());
  }

  /** The last name of a path, in an archive too, in lower case. */
  public static String key(String path) {
    List<String> steps = steps(path.strip());
    return steps.isEmpty() ? "" : steps.get(steps.size() - 1).toLowerCase(Locale.ROOT);
  }

  /**
   * The paths that it may mean among some of its bare name: the one that it spells, else those
   * nearest to the file that writes it. That file itself counts only if it is spelt.
   */
  public List<String> likeliest(String referrer, Collection<String> namesakes) {
    List<String> own = steps(referrer);
    List<String> folder = own.subList(0, Math.max(0, own.size() - 1));
    List<String> spelt = relative ? followed(folder) : steps;
    Comparator<List<String>> nearestFirst =
        Comparator.comparing((List<String> path) -> !path.equals(spelt))
            .thenComparing(path -> !lower(path).equals(lower(spelt)))
            .thenComparingInt(path -> -sharedStart(folder, path))
            .thenComparingInt(path -> -sharedEnd(steps, path))
            .thenComparingInt(List::size);
    List<String> ranked =
        namesakes.stream()
            .filter(path -> !path.equals(referrer) || own.equals(spelt))
            .sorted(Comparator.comparing(WrittenPath::steps, nearestFirst))
            .toList();
    return ranked.stream()
        .takeWhile(path -> nearestFirst.compare(steps(path), steps(ranked.get(0))) == 0)
        .toList();
  }

  /** Its ever shorter endings, down to the bare name. None of them climbs. */
  List<List<String>> endings() {
    return IntStream.range(steps.lastIndexOf("..") + 1, steps.size())
        .mapToObj(from -> steps.subList(from, steps.size()))
        .toList();
  }

  private List<String> followed(List<String> folder) {
    List<String> path = new ArrayList<>(folder);
    for (String step : steps) {
      if (!step.equals("..")) {
        path.add(step);
      } else if (!path.isEmpty()) {
        path.remove(path.size() - 1);
      }
    }
    return path;
  }

  // The mark of an archive's entry counts as a folder's, but not one in a file's own name.
  private static List<String> steps(String path) {
    return Arrays.stream(path.split("[/\\\\]|(?i:(?<=\\.zip|\\.stpz|\\.stepz|/stdin)!)", -1))
        .filter(step -> !step.isEmpty() && !step.equals("."))
        .toList();
  }

  private static List<String> lower(List<String> path) {
    return path.stream().map(step -> step.toLowerCase(Locale.ROOT)).toList();
  }

  private static int sharedStart(List<String> one, List<String> other) {
    int count = 0;
    while (count < Math.min(one.size(), other.size()) && one.get(count).equals(other.get(count))) {
      count++;
    }
    return count;
  }

  private static int sharedEnd(List<String> one, List<String> other) {
    int count = 0;
    while (count < Math.min(one.size(), other.size())
        && one.get(one.size() - 1 - count).equalsIgnoreCase(other.get(other.size() - 1 - count))) {
      count++;
    }
    return count;
  }
}
