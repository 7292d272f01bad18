package org.steplink.analyser.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.testing.TestDatabase;

class ImportCommandsIT {
  @TempDir Path temp;

  @Test
  void aFolderIsImportedListedAndRemovedDespiteABadFile() throws IOException {
    Path db = temp.resolve("db");
    Path left = Parts.point(temp.resolve("parts/left/arm.stp"), 1);
    Path right = Parts.point(temp.resolve("parts/right/arm.stp"), 1);
    Path bad = Files.writeString(temp.resolve("parts/cut.stp"), "ISO-10303-21;\nHEADER;");

    Cli imported = Cli.run("import", temp.resolve("parts"), "--db", db);
    assertThat(imported.code()).isEqualTo(2);
    assertThat(imported.err()).contains("failed " + bad, "imported " + left + ": 2 instances");
    assertThat(imported.out())
        .contains("3 files into the store " + db + ": 2 imported, 0 replaced, 0 skipped, 1 failed")
        .contains("4 nodes and 2 relationships in ", "Not imported: " + bad);

    assertThat(Cli.run("models", "--db", db).out().lines())
        .hasSize(4)
        .anyMatch(line -> line.matches(" 2 +2 .* AUTOMOTIVE_DESIGN  .*right.arm.stp"))
        .endsWith("2 models, 4 instances");

    Cli ambiguous = Cli.run("remove", "2", "arm.stp", "--db", db);
    assertThat(ambiguous.code()).isEqualTo(2);
    assertThat(ambiguous.err()).contains("'arm.stp' fits 2 models");
    assertThat(Cli.run("remove", "left/arm.stp", "--db", db).out()).startsWith("Removed model 1: ");

    List<String> csv = Cli.run("models", "--db", db, "--format", "csv").out().lines().toList();
    assertThat(csv).hasSize(2);
    assertThat(csv.get(0)).startsWith("id,name,revision,path,schema,exporter,instances,");
    assertThat(csv.get(1)).startsWith("2,arm.stp,," + right.toRealPath()).contains(",'=CAD,2,");
    assertThat(Parts.remains(new StoreAddress.Folder(db))).isZero();
  }

  @Test
  void unchangedFilesAreSkippedAndChangedOnesReplaceOrStandBeside() throws IOException {
    Path file = Parts.point(temp.resolve("lid.stp"), 1);
    assertThat(status(file)).isEqualTo("imported");
    assertThat(status(temp.resolve("./lid.stp"))).isEqualTo("skipped");
    assertThat(status(file, "--encoding=GBK")).isEqualTo("replaced");
    assertThat(status(Parts.point(file, 2))).isEqualTo("replaced");
    assertThat(status(Parts.point(file, 3), "--revision=B")).isEqualTo("imported");
    assertThat(status(file, "--revision=B")).isEqualTo("skipped");
    assertThat(status(file)).isEqualTo("skipped");
    assertThat(status(Parts.point(file, 4), "--revision=B")).isEqualTo("replaced");
    assertThat(status(Files.writeString(file, "not STEP"))).isEqualTo("failed");

    String path = file.toRealPath().toString();
    JsonNode models = Cli.run("models", onServer(), "--format=json").json().get("models");
    assertThat(models)
        .filteredOn(model -> model.get("path").asText().equals(path))
        .extracting(model -> model.get("revision").asText())
        .containsExactly("", "B");
  }

  @Test
  void lookingAtAMissingStoreMakesNone() throws IOException {
    Path db = temp.resolve("db");

    assertThat(Cli.run("models", "--db", db, "--format=json").json().get("models")).isEmpty();
    assertThat(Cli.run("remove", "1", "--db", db).code()).isEqualTo(2);
    assertThat(Cli.run("import", temp.resolve("missing.stp"), "--db", db).code()).isEqualTo(2);
    assertThat(db).doesNotExist();
  }

  private static String onServer() {
    return "--uri=" + TestDatabase.get().address().uri();
  }

  private static String status(Path file) throws IOException {
    return status(file, "--revision=");
  }

  private static String status(Path file, String option) throws IOException {
    Cli run = Cli.run("import", file, option, onServer(), "--format=json");
    return run.json().at("/files/0/status").asText();
  }
}
