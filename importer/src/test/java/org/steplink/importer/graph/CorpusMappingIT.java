package org.steplink.importer.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.steplink.importer.InputException;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.schema.Dictionaries;
import org.steplink.importer.testing.ProjectFiles;

class CorpusMappingIT {
  /** Each was looked up in the file and in the schema; anything more would be a false alarm. */
  private static final Set<String> FAULTS_IN_NIST_FILES =
      Set.of(
          "annotation_plane bounds",
          "datum_reference_element missing-value",
          "mechanical_design_and_draughting_relationship wrong-type",
          "over_riding_styled_item missing-value",
          "presentation_style_assignment missing-value",
          "surface_style_rendering_with_properties missing-value");

  @Test
  void everyInstanceComesBackFromItsNode() throws IOException {
    int mapped = 0;
    for (Path path : files("")) {
      StepFile file;
      try {
        file = Part21Reader.read(path, ReadOptions.DEFAULTS);
      } catch (InputException e) {
        // The reader's own tests say which files it has to refuse.
        continue;
      }
      Rebuilder.assertSameInstances(
          file, StoredNode.of(GraphMapper.map(file, Dictionaries.bundled())), path);
      mapped++;
    }
    assertTrue(mapped > ProjectFiles.expected("files.tsv").size(), "mapped only " + mapped);
  }

  @Test
  void theNistFilesHaveOnlyTheirKnownFaults() throws IOException {
    Set<String> found = new TreeSet<>();
    for (Path path : files("nist")) {
      StepFile file = Part21Reader.read(path, ReadOptions.DEFAULTS);
      for (StoredNode node : StoredNode.of(GraphMapper.map(file, Dictionaries.bundled()))) {
        Object type = node.properties().get("stepType");
        node.list("stepFaults").forEach(fault -> found.add(type + " " + fault));
        if (node.labels().contains("UnknownEntity")) {
          found.add(type + " unknown");
        }
      }
    }
    assertEquals(new TreeSet<>(FAULTS_IN_NIST_FILES), found);
  }

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> paths = Files.walk(ProjectFiles.corpus(folder).toRealPath())) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
