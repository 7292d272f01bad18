package org.steplink.analyser.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.DeadEnd.Step;
import org.steplink.analyser.workspace.Input;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.InputException;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;
import org.steplink.importer.store.StoredModel;

/** The text of some instances, as their file has it. */
final class SourceLines {
  private static final Pattern START = Pattern.compile("#(\\d{1,18})\\s*=");
  private static final int MOST_LINES = 8;
  private static final int LONGEST = 320;

  private final Map<Long, Excerpt> excerpts = new HashMap<>();
  private boolean atHand;

  private SourceLines() {}

  /** Reads these instances in one pass, if the file is still the one that was loaded. */
  static SourceLines read(Workspace workspace, StoredModel model, Stream<Step> instances) {
    SourceLines lines = new SourceLines();
    Map<Long, Set<Long>> idsByLine =
        instances.collect(
            Collectors.groupingBy(Step::line, Collectors.mapping(Step::id, Collectors.toSet())));
    try {
      StepSource source = idsByLine.isEmpty() ? null : sourceOf(workspace, model);
      if (source != null) {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(source.open(), UTF_8))) {
          lines.scan(in, idsByLine);
        }
      }
      lines.atHand = source != null || idsByLine.isEmpty();
    } catch (IOException | InputException | InvalidPathException e) {
      lines.excerpts.clear();
    }
    return lines;
  }

  private static @Nullable StepSource sourceOf(Workspace workspace, StoredModel model) {
    for (Input input : workspace.inputsAndReferenced()) {
      if (model.equals(input.model()) && input.source() != null) {
        return input.source();
      }
    }
    // A stored model's path may name an entry of an archive, as ARCHIVE!ENTRY.
    String path = model.path();
    String file = Files.exists(Path.of(path)) ? path : path.replaceFirst("![^!]*$", "");
    if (!Files.isRegularFile(Path.of(file))) {
      return null;
    }
    return StepSources.expand(List.of(file)).stream()
        .filter(source -> file.equals(path) || source.name().equals(path))
        .filter(source -> source.checksum().equals(model.checksum()))
        .findFirst()
        .orElse(null);
  }

  private void scan(BufferedReader in, Map<Long, Set<Long>> idsByLine) throws IOException {
    long last = Collections.max(idsByLine.keySet()) + MOST_LINES;
    List<Excerpt> open = new ArrayList<>();
    String text = in.readLine();
    for (long number = 1; text != null && number <= last; number++) {
      for (Excerpt excerpt : open) {
        excerpt.add(text, 0);
      }
      Set<Long> ids = idsByLine.getOrDefault(number, Set.of());
      Matcher start = START.matcher(ids.isEmpty() ? "" : text);
      while (start.find()) {
        long id = Long.parseLong(start.group(1));
        if (ids.contains(id) && !excerpts.containsKey(id)) {
          Excerpt excerpt = new Excerpt(number);
          excerpt.add(text, start.start());
          excerpts.put(id, excerpt);
          open.add(excerpt);
        }
      }
      open.removeIf(excerpt -> excerpt.complete);
      text = in.readLine();
    }
  }

  /** Says so if the lines cannot be shown. */
  void remark(Html html, String file) {
    if (!atHand) {
      html.element(
          "p",
          "remark",
          "No source lines: " + file + " is not at hand, or has changed since it was imported.");
    }
  }

  /** Writes the instances' lines, with those of the culprits marked. */
  void write(Html html, String heading, List<Step> instances, Set<Long> culprits) {
    List<Long> ids =
        instances.stream().map(Step::id).distinct().filter(excerpts::containsKey).toList();
    if (ids.isEmpty()) {
      return;
    }
    html.open("div", "class", "source");
    if (!heading.isEmpty()) {
      html.element("small", "", heading);
    }
    for (long id : ids) {
      Excerpt excerpt = Objects.requireNonNull(excerpts.get(id));
      long number = excerpt.firstLine;
      for (String line : excerpt.lines) {
        html.element(
            "code", culprits.contains(id) ? "culprit" : "", line, "data-line", "" + number++);
      }
    }
    html.close("div");
  }

  /** One instance, up to its semicolon or until it grows too long. */
  private static final class Excerpt {
    private final long firstLine;
    private final List<String> lines = new ArrayList<>();
    private int length;
    private boolean quoted;
    private boolean complete;

    Excerpt(long firstLine) {
      this.firstLine = firstLine;
    }

    void add(String text, int from) {
      int end = from;
      while (end < text.length() && !complete && length++ < LONGEST) {
        char c = text.charAt(end++);
        quoted ^= c == '\'';
        complete = c == ';' && !quoted;
      }
      boolean cut = !complete && (length >= LONGEST || lines.size() + 1 == MOST_LINES);
      lines.add(text.substring(from, end) + (cut ? " …" : ""));
      complete |= cut;
    }
  }
}
