package org.steplink.analyser.testing;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.steplink.analyser.workspace.Extent;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.analyser.workspace.Input;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.graph.ModelGraph;

/** The corpus's files with 3D PMI, bulk-loaded once into a throw-away store for all tests. */
public final class PmiCorpus {
  private static final Map<String, ModelGraph> MODELS = new LinkedHashMap<>();

  private PmiCorpus() {}

  /** By path under the corpus, without the words that all NIST files share: "ctc_01_ap242-e1". */
  public static synchronized Map<String, ModelGraph> models() {
    Path corpus = ProjectFiles.corpus("");
    if (MODELS.isEmpty()) {
      Workspace workspace =
          Workspace.ofFiles(
              List.of(corpus.resolve("nist").toString(), corpus.resolve("pmi").toString()),
              ImportSettings.defaults(),
              Extent.BUNDLED_RULES);
      for (Input input : workspace.inputs()) {
        String path = corpus.relativize(Path.of(input.path())).toString().replace('\\', '/');
        MODELS.put(
            shortName(path), workspace.graph(Objects.requireNonNull(input.model(), input.error())));
      }
    }
    return MODELS;
  }

  /** The name in {@link #models()} of a path under the corpus. */
  public static String shortName(String path) {
    return path.replaceAll("^nist/|^pmi/|freecad-mbd-series/|nist_|asme1_|\\.ste?p$", "");
  }

  public static ModelGraph model(String name) {
    return Objects.requireNonNull(models().get(name), name);
  }
}
