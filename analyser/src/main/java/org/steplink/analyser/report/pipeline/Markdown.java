package org.steplink.analyser.report.pipeline;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.pipeline.Digest.Result;
import org.steplink.analyser.report.pipeline.Digest.Section;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.rules.Severity;

/** Markdown, for a pull request's comment or a job's summary. */
record Markdown() implements ReportWriter<Digest> {
  // What starts emphasis, code, a link, an image, a table cell, a formula, or a bare address.
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*\\[\\]|~$!@]|(?<![a-z0-9])_|_(?![a-z0-9])|:(?=//)|(?i:(?<=www)\\.)");
  private static final Pattern INSTANCE = Pattern.compile("(?<!&)#\\d+");

  @Override
  public void write(Digest digest, Output output) {
    output.line("# steplink " + digest.command());
    if (digest.config() != null) {
      paragraph(output, escape(digest.config().remark()));
    }
    for (String fault : digest.faults()) {
      paragraph(output, "**Not checked:** " + escape(fault));
    }
    for (Section section : digest.sections()) {
      paragraph(output, "## " + escape(section.title()));
      String error = section.error();
      if (error != null) {
        paragraph(output, "**Not read:** " + escape(error.lines().findFirst().orElse("")));
      } else {
        List<String> products = section.products();
        if (products.size() == 1) {
          paragraph(output, "**Part:** " + escape(products.get(0)));
        }
        paragraph(output, "**Result:** " + escape(section.summary()));
        // A diff's or an impact's notes are its content; a check's would bury its errors.
        results(section, digest.command().equals("check"), output);
      }
    }
  }

  private static void results(Section section, boolean foldNotes, Output output) {
    Map<Boolean, List<Result>> folded =
        section.results().stream()
            .filter(result -> !result.accepted())
            .collect(
                Collectors.partitioningBy(
                    result -> foldNotes && result.severity() == Severity.NOTE));
    List<Result> listed = folded.getOrDefault(false, List.of());
    boolean several = section.products().size() > 1;
    if (!listed.isEmpty()) {
      paragraph(
          output, "| Severity | Rule | Instance | Line | Finding |" + (several ? " Part |" : ""));
      output.line("|---|---|---|---:|---|" + (several ? "---|" : ""));
    }
    for (Result result : listed) {
      String severity = result.severity().label();
      output.line(
          "| %s | %s | `#%s` | %s | %s |"
                  .formatted(
                      result.severity() == Severity.ERROR ? "**" + severity + "**" : severity,
                      escape(result.kind().id()),
                      result.place().id(),
                      result.place().line(),
                      escape(result.message()))
              + (several ? " " + escape(result.place().product()) + " |" : ""));
    }
    List<String> remedies =
        listed.stream()
            .filter(result -> !result.remedy().isEmpty())
            .map(result -> "- For " + escape(result.kind().id() + ": " + result.remedy()))
            .distinct()
            .toList();
    if (!remedies.isEmpty()) {
      paragraph(output, "To do:");
      paragraph(output, String.join("\n", remedies));
    }
    notes(folded.getOrDefault(true, List.of()), output);
  }

  private static void notes(List<Result> notes, Output output) {
    if (!notes.isEmpty()) {
      Map<String, Long> counts =
          notes.stream()
              .collect(
                  Collectors.groupingBy(
                      note -> note.kind().id(), TreeMap::new, Collectors.counting()));
      paragraph(
          output,
          counts.entrySet().stream()
              .map(rule -> escape(rule.getKey()) + " ×" + rule.getValue())
              .collect(Collectors.joining(", ", "Notes: ", ".")));
    }
  }

  private static void paragraph(Output output, String text) {
    output.line("");
    output.line(text);
  }

  /** Instance numbers become code, or a code host would link them to its issues. */
  private static String escape(String text) {
    String plain =
        MARKUP
            .matcher(Words.safe(text))
            .replaceAll("\\\\$0")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;");
    return INSTANCE.matcher(plain).replaceAll("`$0`").replace("``", "` `");
  }
}
