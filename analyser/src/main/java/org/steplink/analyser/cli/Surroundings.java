package org.steplink.analyser.cli;

import java.io.IOException;
import java.util.Map;
import org.steplink.analyser.report.Style;
import org.steplink.importer.store.TemporaryStore;
import picocli.CommandLine.Model.CommandSpec;

/** What differs when the daemon runs a command for another process. */
interface Surroundings {
  static Surroundings of(CommandSpec command) {
    return ((Steplink) command.root().userObject()).surroundings;
  }

  /** The style for standard output. */
  Style style();

  /** Where files are loaded. */
  TemporaryStore temporaryStore();

  /** The variables that may name a lasting store. The daemon declines a command that asks. */
  Map<String, String> storeVariables();

  /** Writes a file that the user named. Commands write files in no other way. */
  void write(String file, byte[] content) throws IOException;

  /** Says what the run is doing, to a person who has been waiting for a while. */
  void progress(String activity);
}
