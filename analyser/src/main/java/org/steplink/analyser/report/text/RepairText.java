package org.steplink.analyser.report.text;

import java.util.List;
import java.util.function.Consumer;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.repair.RepairEdit;
import org.steplink.analyser.repair.RepairReport;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.Style;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.PublicApi;
import org.steplink.queries.rules.Severity;

/**
 * A repair's report as text.
 *
 * @param verbose whether nothing is left out
 */
@PublicApi
public record RepairText(boolean verbose) implements ReportWriter<RepairReport> {
  private static final int MOST = 20;
  private static final int MOST_ITEMS = 12;
  private static final int WIDTH = 100;
  private static final String HEADING = "  %-10s";

  @Override
  public void write(RepairReport report, Output output) {
    Style style = output.style();
    output.line(style.strong(report.before().path()));
    String mend = report.savedAs() == null ? "to mend" : "mended";
    each(
        report.edits(),
        "edit",
        output,
        edit -> edit(style.good(mend + " [" + edit.ground() + "]"), edit, output));
    each(report.refused(), "refusal", output, refusal -> refusal(refusal, output));
    each(report.left(), "damaged link", output, left -> left(left, output));
    output.line("");
    report.remarks().forEach(remark -> output.line(Words.safe(remark)));
    output.line(style.strong(report.summary()));
    if (report.refusesAChoice()) {
      output.line("A choice of yours was refused, so no file is written.");
    } else if (report.savedAs() == null && !report.edits().isEmpty()) {
      output.line("This is only the plan. --write NEW.stp applies it.");
    }
    if (report.left().stream().anyMatch(left -> !left.suggestions().isEmpty())) {
      output.line(
          "--accept ID takes a link's best suggestion, and --accept ID=FACE,FACE your own choice.");
    }
  }

  private <T> void each(List<T> items, String noun, Output output, Consumer<T> writer) {
    for (T item : verbose ? items : items.subList(0, Math.min(items.size(), MOST))) {
      output.line("");
      writer.accept(item);
    }
    if (!verbose && items.size() > MOST) {
      output.line("");
      output.line(
          "and " + Words.count(items.size() - MOST, "more " + noun) + "; --verbose lists them");
    }
  }

  private void edit(String label, RepairEdit edit, Output output) {
    Link first = edit.subjects().get(0);
    output.line(label + " " + output.style().strong(first.title()) + "  #" + first.id());
    field(
        output,
        "Put on",
        Words.instances(edit.suggestion().geometry(), verbose ? Integer.MAX_VALUE : MOST_ITEMS));
    field(output, "Because", String.join("; ", edit.suggestion().evidence()));
    field(
        output,
        "Also for",
        Words.instances(edit.subjects().stream().skip(1).map(Link::id).toList(), MOST_ITEMS));
    field(output, "Changes", RepairEdit.lines(edit.changed()));
    field(output, "Adds", RepairEdit.lines(edit.added()));
  }

  private void refusal(RepairReport.Refusal refusal, Output output) {
    RepairEdit edit = refusal.edit();
    Link first = edit.subjects().get(0);
    output.line(
        output.style().severity(Severity.WARNING, "refused [" + edit.ground() + "]")
            + " "
            + output.style().strong(first.title())
            + "  #"
            + first.id());
    field(output, "Not on", Words.instances(edit.suggestion().geometry(), MOST_ITEMS));
    field(output, "Because", String.join("\n", refusal.reasons()));
  }

  private void left(RepairReport.Left left, Output output) {
    Link link = left.link();
    Severity severity = link.status() == LinkStatus.BROKEN ? Severity.ERROR : Severity.WARNING;
    output.line(
        output.style().severity(severity, "left [" + left.state() + "]")
            + " "
            + output.style().strong(link.title())
            + "  #"
            + link.id());
    link.deadEnds().stream()
        .limit(verbose ? Long.MAX_VALUE : 1)
        .forEach(end -> field(output, "Ends", end.why()));
    field(
        output,
        "Suggested",
        left.suggestions().isEmpty()
            ? "nothing: no evidence points to any geometry"
            : SuggestionText.of(left.suggestions(), verbose));
  }

  private static void field(Output output, String name, String text) {
    String heading = name;
    for (String paragraph : text.lines().toList()) {
      for (String line :
          Words.wrap(Words.safe(paragraph), WIDTH - HEADING.formatted("").length())) {
        output.line(HEADING.formatted(heading) + line);
        heading = "";
      }
    }
  }
}
