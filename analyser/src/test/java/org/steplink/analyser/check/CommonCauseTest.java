package org.steplink.analyser.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.steplink.analyser.testing.LooseGeometry.Z;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.html.CheckHtml;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.testing.LooseGeometry;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.rules.RuleCatalogue;
import org.steplink.queries.rules.RuleSelection;

class CommonCauseTest {
  private static final String CAUSE = "3 dimensions are off by 25.4: inches written as millimetres";

  @Test
  void reportsTellASlipOfUnitsOnceAndKeepTheOtherMismatch() throws IOException {
    LooseGeometry part = new LooseGeometry();
    List<Long> slipped =
        List.of(0.25, 0.5, 1.125).stream()
            .map(inches -> part.diameter(inches, part.hole("0.,0.,0.", Z, inches * 25.4)))
            .toList();
    long stale = part.diameter(14, part.hole("0.,0.,0.", Z, 15));
    String model = String.valueOf(TracedModels.load(part.text(), "slipped.stp").id());
    RuleSelection rule = new RuleSelection(List.of("link.value-mismatch"), List.of(), List.of());

    try (Workspace workspace = Workspace.ofStore(TestDatabase.get().address(), List.of(model))) {
      CheckReport report = new Checker(RuleCatalogue.bundled(), rule).check(workspace);
      FileReport file = report.files().get(0);
      List<CommonCause> causes = CommonCause.in(file);

      assertThat(file.findings()).hasSize(4);
      assertThat(causes).extracting(CommonCause::ids).containsExactly(slipped);
      assertThat(CommonCause.unexplained(file, causes))
          .extracting(Finding::id)
          .containsExactly(stale);
      assertThat(written(new CheckText(false), report))
          .containsOnlyOnce(CAUSE)
          .contains("measures ⌀15 mm")
          .doesNotContain("⌀12.7");
      assertThat(written(new CheckHtml(workspace), report)).containsOnlyOnce(CAUSE);
      assertThat(written(new CheckJson(), report))
          .containsOnlyOnce(CAUSE)
          .contains("inches-as-millimetres", "12.7 mm");
    }
  }

  private static String written(ReportWriter<CheckReport> writer, CheckReport report)
      throws IOException {
    StringWriter text = new StringWriter();
    writer.write(report, Output.plain(new PrintWriter(text)));
    return text.toString();
  }
}
