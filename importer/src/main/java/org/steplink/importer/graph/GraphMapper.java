package org.steplink.importer.graph;

import org.steplink.importer.part21.StepFile;
import org.steplink.importer.schema.Dictionaries;

/** Maps a file to the graph that docs/graph-model.md describes. */
public final class GraphMapper {
  private GraphMapper() {}

  public static FileGraph map(StepFile file, Dictionaries dictionaries) {
    return new FileGraph(new FileIndex(file, dictionaries.choose(file.header().schemas())));
  }
}
