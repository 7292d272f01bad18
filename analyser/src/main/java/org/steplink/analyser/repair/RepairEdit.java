package org.steplink.analyser.repair;

import java.util.List;
import java.util.stream.Collectors;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.suggest.Suggestion;
import org.steplink.importer.PublicApi;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.Part21Writer;

/**
 * Geometry that is put back in one place.
 *
 * @param subjects the links that it mends, as they were: dimensions, tolerances and datums first
 * @param aspect the aspect or subject that gets the geometry
 * @param suggestion the geometry, with the evidence for it
 * @param accepted whether the user chose it
 * @param changed the instances of the file that change, as they are written now
 * @param added the new instances
 */
@PublicApi
public record RepairEdit(
    List<Link> subjects,
    long aspect,
    Suggestion suggestion,
    boolean accepted,
    List<Instance> changed,
    List<Instance> added) {

  /** Instances as the file has them, one to a line. */
  public static String lines(List<Instance> instances) {
    return instances.stream().map(Part21Writer::format).collect(Collectors.joining("\n"));
  }

  /** "sure", or for the user's choice "accepted". */
  public String ground() {
    return accepted ? "accepted" : suggestion.confidence().label();
  }
}
