package org.steplink.analyser.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.testing.ProjectFiles;

/** Files to import, and a way to see all that a store holds. */
final class Parts {
  private Parts() {}

  /** Writes the broken bracket with further points, each of which refers to nothing. */
  static Path bracket(Path file, int extraPoints) throws IOException {
    String text = Files.readString(ProjectFiles.testData("bracket-broken.stp"));
    StringBuilder longer = new StringBuilder(text.substring(0, text.lastIndexOf("ENDSEC;")));
    for (int i = 0; i < extraPoints; i++) {
      longer.append('#').append(1_000_000 + i).append("=CARTESIAN_POINT('',(0.,0.,0.));\n");
    }
    Files.createDirectories(file.getParent());
    return Files.writeString(file, longer.append("ENDSEC;\nEND-ISO-10303-21;\n"));
  }

  /** Writes a file that has only a point, and so no link to trace. */
  static Path point(Path file, int x) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(
        file,
        """
        ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','=CAD','');
        FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 }'));ENDSEC;
        DATA;#1=CARTESIAN_POINT('',(%d.,0.,0.));#2=VERTEX_POINT('',#1);ENDSEC;END-ISO-10303-21;
        """
            .formatted(x));
  }

  /** The number of nodes that belong to no complete model. */
  static long remains(Database database) {
    String cypher =
        """
        WITH COLLECT { MATCH (m:StepModel {complete: true}) RETURN m.stepModel } AS complete
        MATCH (n) WHERE n.stepModel IS NOT NULL AND NOT n.stepModel IN complete
        RETURN count(n)
        """;
    return database.read(cypher, Map.of()).get(0).get(0).asLong();
  }

  static long remains(StoreAddress address) {
    try (Store store = Store.open(address)) {
      return remains(store.database());
    }
  }

  /** Each node of a model with its status and its relationships, derived ones included. */
  static List<String> graph(Database database, long model) {
    String cypher =
        """
        MATCH (n {stepModel: $model}) WHERE n.stepId IS NOT NULL
        RETURN n.stepId, n.stepType, n.linkStatus,
               COLLECT { MATCH (n)-[r]->(m) RETURN type(r) + m.stepId AS end ORDER BY end }
        ORDER BY n.stepId
        """;
    return database.read(cypher, Map.of("model", model)).stream()
        .map(row -> row.values().toString())
        .toList();
  }

  static List<String> graph(StoreAddress address, Path file) {
    try (Workspace workspace = Workspace.ofStore(address, List.of(file.toString()))) {
      return graph(workspace.database(), workspace.scope().models().get(0).id());
    }
  }
}
