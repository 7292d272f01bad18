package org.steplink.analyser.repair;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;
import org.steplink.queries.graph.ModelGraph;

/**
 * A file to repair, and what is known besides.
 *
 * @param earlierFile an earlier revision, or null
 * @param earlierModel the same as a model that is loaded already, such as a stored one; or null
 * @param choices for a subject or aspect, the faces that the user gives it; none for its best
 *     suggestion
 */
@PublicApi
public record RepairRequest(
    StepSource file,
    @Nullable StepSource earlierFile,
    @Nullable ModelGraph earlierModel,
    Map<Long, List<Long>> choices) {

  /**
   * A plain or packed file, or {@code archive.zip!entry}.
   *
   * @throws InputException if the path stands for several files
   */
  public static RepairRequest of(String path) {
    return new RepairRequest(StepSources.single(path), null, null, Map.of());
  }

  /** With evidence from an earlier file. */
  public RepairRequest from(String path) {
    return new RepairRequest(file, StepSources.single(path), null, choices);
  }

  /** With evidence from an earlier model. */
  public RepairRequest from(ModelGraph model) {
    return new RepairRequest(file, null, model, choices);
  }

  /** With these faces for a subject, or with none its best suggestion. */
  public RepairRequest accepting(long subject, List<Long> faces) {
    Map<Long, List<Long>> more = new LinkedHashMap<>(choices);
    more.put(subject, List.copyOf(faces));
    return new RepairRequest(file, earlierFile, earlierModel, Collections.unmodifiableMap(more));
  }
}
