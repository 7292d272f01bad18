package org.steplink.analyser.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.rules.RuleCatalogue;
import org.steplink.queries.rules.RuleSelection;

/** Runs the link rules on files in the shared test database. */
final class Checks {
  /** A product's shape #1, and faces #11 to #14 in its solid. Face #19 is in no shell. */
  private static final String PART =
      """
      ISO-10303-21;
      HEADER;
      FILE_DESCRIPTION((''),'2;1');
      FILE_NAME('','',(''),(''),'','','');
      FILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF'));
      ENDSEC;
      DATA;
      #1=PRODUCT_DEFINITION_SHAPE('','',$);
      #2=SHAPE_REPRESENTATION('',(#3),$);
      #3=MANIFOLD_SOLID_BREP('',#4);
      #4=CLOSED_SHELL('',(#11,#12,#13,#14));
      #11=ADVANCED_FACE('',(),$,.T.);
      #12=ADVANCED_FACE('',(),$,.T.);
      #13=ADVANCED_FACE('',(),$,.T.);
      #14=ADVANCED_FACE('',(),$,.T.);
      #19=ADVANCED_FACE('',(),$,.T.);
      #21=SHAPE_ASPECT('on face 11','',#1,.T.);
      #22=SHAPE_ASPECT('on face 12','',#1,.T.);
      #23=SHAPE_ASPECT('empty','',#1,.T.);
      #31=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#21,#2,#11);
      #32=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#22,#2,#12);
      %s
      ENDSEC;
      END-ISO-10303-21;
      """;

  private Checks() {}

  static String partWith(String instances) {
    return PART.formatted(instances);
  }

  /** Checks the small part with these instances added. */
  static FileReport part(String instances) {
    return files(List.of(Part21Reader.parse(partWith(instances), "part.stp"))).get(0);
  }

  /** As {@link #part}, with the rules that these ids or parts select. */
  static FileReport part(String instances, List<String> selected) {
    return files(List.of(Part21Reader.parse(partWith(instances), "part.stp")), selected).get(0);
  }

  static List<FileReport> files(List<StepFile> files) {
    return files(files, List.of("link", "cycle"));
  }

  private static List<FileReport> files(List<StepFile> files, List<String> selected) {
    TestDatabase test = TestDatabase.get();
    List<StoredModel> models = TracedModels.load(files, "part.stp");
    List<String> names = models.stream().map(model -> String.valueOf(model.id())).toList();
    RuleSelection selection = new RuleSelection(selected, List.of(), List.of());
    try (Workspace workspace = Workspace.ofStore(test.address(), names)) {
      CheckReport report = new Checker(RuleCatalogue.bundled(), selection).check(workspace);
      assertThat(report.ruleFaults()).isEmpty();
      return report.files();
    }
  }

  /** Each link as "number status geometry... cause@end...". */
  static List<String> links(FileReport file) {
    return file.links().stream().map(Checks::summary).toList();
  }

  /** Each finding as "severity rule number". */
  static List<String> findings(FileReport file) {
    return file.findings().stream()
        .map(found -> found.severity().label() + " " + found.rule().id() + " " + found.id())
        .toList();
  }

  static long endOf(DeadEnd end) {
    return end.chain().get(end.chain().size() - 1).id();
  }

  private static String summary(Link link) {
    StringBuilder text = new StringBuilder(link.id() + " " + link.status().label());
    link.geometry().forEach(id -> text.append(' ').append(id));
    link.deadEnds().forEach(end -> text.append(' ').append(end.cause() + "@" + endOf(end)));
    return text.toString();
  }
}
