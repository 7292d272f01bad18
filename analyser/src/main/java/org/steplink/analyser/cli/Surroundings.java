package org.steplink.analyser.cli;

import java.util.function.Supplier;
import org.steplink.analyser.report.Style;
import org.steplink.importer.store.TemporaryStore;
import org.steplink.importer.store.ThrowAwayStore;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What differs when {@code serve} runs a command for another process.
 *
 * @param style for standard output
 * @param stores where files are loaded
 */
record Surroundings(Style style, Supplier<TemporaryStore> stores) {
  static Surroundings ofThisProcess() {
    return new Surroundings(Terminal.style(), ThrowAwayStore::create);
  }

  static Surroundings of(CommandSpec command) {
    return ((Steplink) command.root().userObject()).surroundings;
  }
}
