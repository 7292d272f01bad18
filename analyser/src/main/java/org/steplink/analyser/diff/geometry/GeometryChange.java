package org.steplink.analyser.diff.geometry;

import java.util.List;

/**
 * How the geometry of one subject differs between the models.
 *
 * @param kept how many patches it has in both
 * @param edits patches that left the model, each with the new one that took its place
 * @param vanished other patches that it had, and that the new model lacks
 * @param dropped patches that it had, and that are still in the model
 * @param created other patches that it has now, and that the old model lacks
 * @param adopted patches that it has now, and that were in the model before
 */
public record GeometryChange(
    int kept,
    List<Edit> edits,
    List<Patch> vanished,
    List<Patch> dropped,
    List<Patch> created,
    List<Patch> adopted) {

  /** A patch as it was and as it is. */
  public record Edit(Patch before, Patch after) {}

  public int lost() {
    return edits.size() + vanished.size() + dropped.size();
  }

  public int gained() {
    return edits.size() + created.size() + adopted.size();
  }

  public boolean isNone() {
    return lost() + gained() == 0;
  }

  /** Whether the link itself was changed, and not only the part under it. */
  public boolean isRelink() {
    return !dropped.isEmpty() || !adopted.isEmpty() || (!vanished.isEmpty() && !created.isEmpty());
  }

  /** Whether the part changed under the link. */
  public boolean isReshape() {
    return !edits.isEmpty() || (!isNone() && !isRelink());
  }
}
