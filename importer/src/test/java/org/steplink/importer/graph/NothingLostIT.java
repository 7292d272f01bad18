package org.steplink.importer.graph;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.importer.testing.TestDatabase;

class NothingLostIT {
  @Test
  void awkwardValuesComeBackFromNeo4j() {
    assertComesBackFromNeo4j(ProjectFiles.testData("awkward-values.stp"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "drawings/io1-cm-214.stp",
        "drawings/trj2_d2-db-214.stp",
        "nist/nist_ctc_01_asme1_ap242-e1.stp",
        "pmi/bug32745_pmi1_ap242e2.stp",
        "pmi/ap227_mitre_catia_v4.p21",
        "syntax/multi_data_sections_lksoft.step",
        "syntax/control_directives_occt.stp"
      })
  void realFilesComeBackFromNeo4j(String name) {
    assertComesBackFromNeo4j(ProjectFiles.corpus(name));
  }

  private static void assertComesBackFromNeo4j(Path path) {
    StepFile file = Part21Reader.read(path, ReadOptions.DEFAULTS);
    TestDatabase neo4j = TestDatabase.get();
    long model = neo4j.load(file, path.toString()).id();
    List<StoredNode> nodes =
        neo4j.database().read(StoredNode.OF_MODEL, Map.of("model", model)).stream()
            .map(StoredNode::of)
            .toList();
    Rebuilder.assertSameInstances(file, nodes, path);
  }
}
