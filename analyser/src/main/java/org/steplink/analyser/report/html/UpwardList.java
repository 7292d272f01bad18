package org.steplink.analyser.report.html;

import java.util.List;
import org.steplink.analyser.impact.ImpactReport;

/** What a change means above its own file: the assemblies that use it, and their subjects. */
final class UpwardList {
  private UpwardList() {}

  static void write(Html html, List<ImpactReport.Use> uses, List<ImpactReport.OtherFile> files) {
    if (!uses.isEmpty()) {
      html.element("h2", "", "Used in");
      html.within(
          "ul",
          "",
          () ->
              uses.stream()
                  .limit(Card.MOST)
                  .forEach(
                      use -> html.element("li", "", use.sentence() + " (" + use.path() + ")")));
    }
    for (ImpactReport.OtherFile file : files) {
      html.element("h2", "", "Affected in " + file.model().title());
      PartCards.write(
          html,
          file.affected().stream().limit(Card.MOST).toList(),
          ImpactReport.Affected::product,
          each -> ImpactHtml.card(each, "").write(html, () -> {}));
    }
  }
}
