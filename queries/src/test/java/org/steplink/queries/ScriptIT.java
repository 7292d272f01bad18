package org.steplink.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.exceptions.ClientException;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.importer.testing.TestDatabase;

class ScriptIT {
  @Test
  void bothFormsOfIncludeGiveTheSameStatement() {
    String rule = "// id: mine\nMATCH (other:Polyline)\n%s open-curve\nRETURN other AS subject";
    Script current = Script.parse("mine.cypher", rule.formatted("INCLUDE"));
    assertThat(current.cypher()).contains(Scripts.bundled("fragments/open-curve").cypher());
    assertThat(Script.parse("mine.cypher", rule.formatted("// include"))).isEqualTo(current);
  }

  @Test
  void neo4jRejectsEveryBundledFileThatIsPastedWithoutItsFragments() throws IOException {
    int rejected = 0;
    for (Path file : Scripts.filesIn(ProjectFiles.root().resolve("cypher"))) {
      String text = Files.readString(file);
      assertThat(text).as("%s", file).doesNotContain("// include ");
      if (text.lines().anyMatch(line -> line.strip().startsWith("INCLUDE "))) {
        assertThatThrownBy(() -> TestDatabase.get().database().read(text, Map.of()), "%s", file)
            .isInstanceOfSatisfying(
                ClientException.class, e -> assertThat(e.code()).endsWith("SyntaxError"));
        rejected++;
      }
    }
    assertThat(rejected).isPositive();
  }
}
