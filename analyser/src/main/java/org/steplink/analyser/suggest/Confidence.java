package org.steplink.analyser.suggest;

import java.util.Locale;
import org.steplink.importer.PublicApi;

/** How far a suggestion can be relied on, the firmest first. */
@PublicApi
public enum Confidence {
  /** Independent evidence agrees, and no other candidate fits. */
  SURE,
  /** It stands out from the other candidates, but the evidence leaves a doubt. */
  LIKELY,
  /** It fits, and others may fit as well. */
  POSSIBLE;

  /** Its name in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
