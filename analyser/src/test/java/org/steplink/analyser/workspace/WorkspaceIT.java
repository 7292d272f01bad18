package org.steplink.analyser.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.importer.testing.TestDatabase;

class WorkspaceIT {
  private static final String BROKEN = ProjectFiles.testData("bracket-broken.stp").toString();
  private static final String DRAWING = ProjectFiles.testData("drawing.stp").toString();

  @TempDir Path temp;

  @Test
  void filesAndStoredModelsGiveTheSameLinksAndCanBeOpenTogether() throws IOException {
    String copy = Files.copy(Path.of(BROKEN), temp.resolve("stored.stp")).toString();
    StoreAddress server = TestDatabase.get().address();
    BatchImport.run(server, List.of(copy), ImportSettings.defaults(), "", ImportListener.SILENT);
    List<String> paths = List.of(DRAWING, "missing.stp", BROKEN);

    try (Workspace files = Workspace.ofFiles(paths, ImportSettings.defaults());
        Workspace stored = Workspace.ofStore(server, List.of(copy))) {
      assertThat(files.inputs()).extracting(Input::path).isEqualTo(paths);
      assertThat(files.inputs())
          .extracting(Input::error)
          .containsExactly(null, "missing.stp: no such file or folder", null);
      assertThat(links(files, 2)).isEqualTo(links(stored, 0)).anyMatch(l -> l.contains("broken"));

      assertThatThrownBy(() -> loadCsv(files, Path.of(BROKEN).toUri().toString()))
          .hasMessageContaining("allow_csv_import_from_file_urls");
    }
  }

  @Test
  void startsNoStoreIfNoFileIsReadable() throws IOException {
    String empty = Files.createFile(temp.resolve("empty.stp")).toString();
    List<String> before = neo4jThreads();

    try (Workspace workspace = Workspace.ofFiles(List.of(empty), ImportSettings.defaults())) {
      assertThat(workspace.scope().models()).isEmpty();
      assertThat(workspace.inputs().get(0).error()).contains("empty");
      assertThat(before).containsAll(neo4jThreads());
    }
  }

  @Test
  void anEmptyStoreSaysHowToFillIt() {
    assertThatThrownBy(() -> Workspace.ofStore(new StoreAddress.Folder(temp), List.of()))
        .hasMessageEndingWith("holds no models: add some with 'steplink import PATH'");
  }

  private static void loadCsv(Workspace workspace, String url) {
    workspace.database().read("LOAD CSV FROM $url AS line RETURN line", Map.of("url", url));
  }

  private static List<String> neo4jThreads() {
    Stream<Thread> threads = Thread.getAllStackTraces().keySet().stream();
    return threads.map(Thread::getName).filter("steplink-neo4j"::equals).toList();
  }

  private static List<String> links(Workspace workspace, int input) {
    String cypher =
        """
        MATCH (s:Subject {stepModel: $model})
        RETURN s.stepId, s.linkStatus,
               COLLECT { MATCH (s)-[:LINKED_TO]->(g) RETURN g.stepId ORDER BY g.stepId }
        ORDER BY s.stepId
        """;
    long model = workspace.inputs().get(input).model().id();
    return workspace.database().read(cypher, Map.of("model", model)).stream()
        .map(row -> row.values().toString())
        .toList();
  }
}
