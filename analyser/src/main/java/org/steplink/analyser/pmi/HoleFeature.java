package org.steplink.analyser.pmi;

import java.util.List;
import java.util.Optional;
import org.steplink.queries.graph.Entity;

/**
 * One occurrence of an AP242 hole, as stated.
 *
 * @param bottom how a blind hole ends, such as "flat" or "conical", or empty
 * @param sizes in the order of a hole callout. What is unset or malformed is left out
 */
public record HoleFeature(
    String name, HoleType type, boolean through, String bottom, List<HoleSize> sizes) {

  /** Empty for what is no occurrence of a hole. */
  public static Optional<HoleFeature> of(Entity subject) {
    return Optional.ofNullable(HoleType.of(subject))
        .map(type -> new HoleFeatureReader().read(subject, type));
  }
}
