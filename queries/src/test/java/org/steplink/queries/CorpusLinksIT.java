package org.steplink.queries;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.steplink.importer.testing.ProjectFiles;

/** Link tracing on files of real exporters, against a second implementation's results. */
class CorpusLinksIT {
  private static final String LINKS =
      """
      MATCH (s:Subject)
      RETURN s.stepModel AS model, s.stepId AS id, s.linkKind AS kind, s.linkStatus AS status,
        COLLECT { MATCH (s)-[:LINKED_TO]->(g) RETURN toString(g.stepId) ORDER BY g.stepId } AS geometry
      """;

  @Test
  void everyInstanceIsANode() {
    DerivedStore corpus = DerivedStore.corpus();
    List<List<String>> counts =
        corpus
            .runner()
            .database()
            .read("MATCH (n:Instance) RETURN n.stepModel AS model, count(*) AS nodes", Map.of())
            .stream()
            .map(row -> List.of(corpus.nameOf(row.get(0).asLong()), "" + row.get(1).asLong()))
            .toList();
    assertThat(counts).containsExactlyInAnyOrderElementsOf(ProjectFiles.expected("files.tsv"));
  }

  @Test
  void statusesAndGeometryAgree() {
    List<List<String>> expected = ProjectFiles.expected("links.tsv");
    List<List<String>> traced = traced();
    assertThat(traced.stream().filter(link -> !expected.contains(link))).isEmpty();
    assertThat(traced).hasSameSizeAs(expected);
  }

  @Test
  void theKnownBreaksAreFoundAndNoOthers() {
    Map<String, List<String>> broken =
        traced().stream()
            .filter(link -> link.get(3).equals("broken") && !link.get(2).equals("annotation"))
            .collect(
                Collectors.groupingBy(
                    link -> link.get(0),
                    Collectors.mapping(
                        link -> link.get(2) + " " + link.get(1), Collectors.toList())));
    assertThat(broken.keySet().stream().filter(file -> file.startsWith("nist/")))
        .containsExactly("nist/nist_ftc_06_asme1_ap242-e2.stp");
    assertThat(broken.get("nist/nist_ftc_06_asme1_ap242-e2.stp")).containsExactly("tolerance 348");
    assertThat(broken.get("pmi/ap210/DO-214_AB_with_gdt_b_epm_export.p21"))
        .filteredOn(subject -> subject.startsWith("dimension"))
        .hasSize(9);
    assertThat(traced())
        .filteredOn(link -> link.get(0).equals("drawings/io1-cm-214.stp"))
        .extracting(link -> link.get(3))
        .containsExactly("linked", "linked", "linked");
  }

  private static List<List<String>> traced() {
    DerivedStore corpus = DerivedStore.corpus();
    return corpus.runner().database().read(LINKS, Map.of()).stream()
        .map(
            row ->
                List.of(
                    corpus.nameOf(row.get("model").asLong()),
                    String.valueOf(row.get("id").asLong()),
                    row.get("kind").asString(),
                    row.get("status").asString(),
                    String.join(" ", row.get("geometry").asList(id -> id.asString()))))
        .toList();
  }
}
