package org.steplink.analyser.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.steplink.analyser.console.Terminal;
import org.steplink.analyser.console.WholeFile;
import org.steplink.analyser.report.Style;
import org.steplink.importer.store.TemporaryStore;
import org.steplink.importer.store.embedded.ThrowAwayStore;

/** The surroundings of a cold run. */
record OwnProcess(Consumer<String> activities) implements Surroundings {
  static final OwnProcess WITHOUT_PROGRESS = new OwnProcess(activity -> {});

  @Override
  public Style style() {
    return Terminal.showsColour() ? Style.COLOUR : Style.PLAIN;
  }

  @Override
  public TemporaryStore temporaryStore() {
    return ThrowAwayStore.create();
  }

  @Override
  public Map<String, String> storeVariables() {
    return System.getenv();
  }

  @Override
  public void write(String file, byte[] content) throws IOException {
    WholeFile.write(Path.of(file), content);
  }

  @Override
  public void progress(String activity) {
    activities.accept(activity);
  }
}
