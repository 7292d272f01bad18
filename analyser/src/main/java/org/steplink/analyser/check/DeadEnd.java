package org.steplink.analyser.check;

import java.util.List;
import org.steplink.importer.PublicApi;

/**
 * A way from a subject that does not arrive at geometry.
 *
 * @param cause the outcome of its last hop, such as {@code dangling}
 * @param why the instance and attribute at which it ends, in words
 * @param chain the instances that were passed, from the subject to the end
 */
@PublicApi
public record DeadEnd(String cause, String why, List<Step> chain) {
  private static final String ATTACH_AGAIN =
      "Attach the annotation to its faces or edges in the CAD system, and export again with"
          + " PMI associativity switched on.";

  /**
   * An instance on the way.
   *
   * @param type its entity name, or empty if the file does not have it
   * @param attribute the attribute that led here, or empty for the subject
   * @param backward whether the attribute is this instance's own, and names the step before
   */
  public record Step(long id, String type, long line, String attribute, boolean backward) {
    /** A step that no attribute leads to. */
    public Step(long id, String type, long line) {
      this(id, type, line, "", false);
    }
  }

  /** What to do about it. */
  public String remedy() {
    return switch (cause) {
      case "dangling" ->
          "The instance was deleted or never written. Export again from the CAD system; if it"
              + " stays missing, attach the annotation to its geometry again there.";
      case "outside" ->
          "The geometry is no longer part of the shape, as when a face is replaced. Attach the"
              + " annotation to the current geometry in the CAD system, and export again.";
      case "unowned" ->
          "The geometry is that of an old body, which is no longer the part's. Attach the"
              + " annotation to the current body in the CAD system, and export again.";
      case "other-part" ->
          "Attach the annotation to geometry of its own part, or define it in an assembly that"
              + " holds both parts.";
      case "lost-occurrence" ->
          "The component was taken out of the assembly. Put it back, or attach the annotation to"
              + " its successor, or delete the annotation.";
      case "empty" -> remedyForEmptyAspect();
      case "cycle" -> "Take the group out of its own members, so that it ends at geometry.";
      case "no-dimension" ->
          "Export the dimension together with its text, or make the text a plain one.";
      case "lost-element" ->
          "The other file is a revision without this element. Use the revision that the assembly was made with, or attach the annotation again.";
      case "dead-elsewhere", "partly-elsewhere" ->
          "The link is cut inside the other file. Attach the element to its geometry there, and export that part again.";
      case "external" -> "Check the link in the other file.";
      case "unknown-entity" -> "Give the file's EXPRESS schema with --schema.";
      default -> ATTACH_AGAIN;
    };
  }

  private String remedyForEmptyAspect() {
    if (chain.size() == 2 && chain.get(0).type().contains("surface_profile_tolerance")) {
      return "If this is the general profile tolerance, for all surfaces not otherwise toleranced,"
          + " it should name the part's product_definition_shape in place of the empty aspect."
          + " Otherwise attach it to its faces in the CAD system, and export again.";
    }
    if (!chain.isEmpty() && chain.get(0).type().equals("datum")) {
      return "Attach the datum's feature symbol or targets to the part in the CAD system, and"
          + " export again with PMI associativity switched on.";
    }
    return ATTACH_AGAIN;
  }
}
