package org.steplink.analyser.report;

/** The version of steplink that is running. */
public final class Version {
  private Version() {}

  /** As the jar's manifest has it. */
  public static String number() {
    String version = Version.class.getPackage().getImplementationVersion();
    return version == null ? "unpackaged" : version;
  }
}
