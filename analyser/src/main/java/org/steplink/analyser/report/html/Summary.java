package org.steplink.analyser.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.store.StoredModel;

/** The top of a report: what was looked at, the verdict, and a few counts. */
final class Summary {
  private final String title;
  private final List<String> origins = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<Count> counts = new ArrayList<>();

  private record Count(long number, String label, Tone tone) {}

  Summary(String title) {
    this.title = title;
  }

  /** A file's name without its folders. */
  static String shortName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  void origin(String lead, String path, StoredModel model) {
    String revision = model.revision().isEmpty() ? "" : "revision " + model.revision();
    origins.add(
        lead
            + Stream.of(
                    path.equals(title) ? "" : path,
                    revision,
                    Words.count(model.instances(), "instance"),
                    model.schema().replaceFirst("\\s*\\{.*", ""),
                    model.exporter())
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(" · ")));
  }

  void remark(String remark) {
    remarks.add(remark);
  }

  void count(long number, String label, Tone tone) {
    counts.add(new Count(number, label, number == 0 ? Tone.QUIET : tone));
  }

  void countIfAny(long number, String label, Tone tone) {
    if (number > 0) {
      count(number, label, tone);
    }
  }

  void write(Html html, Tone tone, String verdict) {
    html.open("header", "class", "summary");
    html.within(
        "div",
        "about",
        () -> {
          html.element("h1", "", title);
          origins.forEach(origin -> html.element("p", "origin", origin));
          html.element("p", "verdict " + tone.style(), verdict);
        });
    html.within("ul", "counts", () -> counts.forEach(count -> writeCount(html, count)));
    html.close("header");
    remarks.forEach(remark -> html.element("p", "remark", remark));
  }

  private static void writeCount(Html html, Count count) {
    html.open("li", "class", count.tone().style());
    html.element("b", "", number(count.number()));
    html.text(" " + count.label());
    html.close("li");
  }
}
