package org.steplink.analyser.diff;

import java.util.List;
import java.util.Locale;
import org.steplink.importer.PublicApi;

/**
 * How an old subject and a new one were found to be the same.
 *
 * @param alternatives other subjects of the new model that fit as well
 * @param ambiguous whether another pairing, on either side, fits as well and would read otherwise
 */
@PublicApi
public record Match(Method method, boolean ambiguous, List<Long> alternatives) {
  /** The evidence, the strongest first. */
  public enum Method {
    UUID("its UUID"),
    ANCHOR("its anchor"),
    GEOMETRY("its geometry"),
    LABEL("its datum letter"),
    OWNER("what it belongs to"),
    CONTENT("what it says"),
    NEAREST("nearest fit");

    private final String phrase;

    Method(String phrase) {
      this.phrase = phrase;
    }

    /** Its name in reports. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Such as "matched by its geometry". */
  public String sentence() {
    return "matched by " + method.phrase + (ambiguous ? " (ambiguous)" : "");
  }
}
