package org.steplink.analyser.practice;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.cli.Steplink;

/** A rule in Java is listed, chosen and reported like one in Cypher. */
class JavaRuleCommandsIT {
  @TempDir Path folder;

  @Test
  void explainNamesItsClass() {
    assertThat(run("explain", "pmi.half-cylinder"))
        .contains(
            "Clause", "Severity  warning", "Remedy", "Java      " + HalfCylinder.class.getName());
    assertThat(run("rules", "pmi")).contains("pmi.half-cylinder", "pmi.coverage");
  }

  @Test
  void findingsOfBothSortsCarryTheirFacesAndSubjects() throws IOException {
    DrilledBlock block = new DrilledBlock();
    long[] bore = block.hole(20, 30, 8);
    long size = block.file.diameter(8, bore[0]);
    Path part = Files.writeString(folder.resolve("part.stp"), block.text());
    Path config =
        Files.writeString(folder.resolve("a.toml"), "[severity]\n\"pmi.half-*\" = \"error\"\n");
    Files.writeString(
        folder.resolve("own.cypher"),
        """
        // id: own.sizes
        // severity: note
        MATCH (subject:DimensionalSize)-[:LINKED_TO]->(face)
        RETURN subject, [face, 'text'] AS faces, [subject.stepId] AS about
        """);
    String json =
        run(
            "check",
            "" + part,
            "--format=json",
            "--select=pmi.half-cylinder,pmi.coverage,user",
            "--ignore=pmi.coverage",
            "--config=" + config,
            "--rules=" + folder);
    JsonNode findings = new ObjectMapper().readTree(json).at("/files/0/findings");
    assertThat(findings.findValuesAsText("rule")).containsExactly("pmi.half-cylinder", "own.sizes");
    assertThat(findings.findValuesAsText("severity")).containsExactly("error", "note");
    assertThat(findings.findValuesAsText("fingerprint")).doesNotContain("");
    assertThat(findings.findValues("faces")).hasToString("[[%d], [%d]]", bore[1], bore[0]);
    assertThat(findings.findValues("about")).hasToString("[[%d], [%d]]", size, size);
  }

  private static String run(String... arguments) {
    StringWriter out = new StringWriter();
    Steplink.run(new PrintWriter(out), new PrintWriter(new StringWriter()), arguments);
    return out.toString();
  }
}
