package org.steplink.analyser.cli;

import java.util.List;
import org.steplink.analyser.workspace.ImportListener;
import org.steplink.importer.input.StepSource;

/** Words the loading of a throw-away store for the progress line. */
final class LoadProgress implements ImportListener {
  private final Surroundings surroundings;
  private int files;
  private int loaded;

  LoadProgress(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  @Override
  public synchronized void started(List<StepSource> sources) {
    files = sources.size();
    showLoading();
  }

  @Override
  public synchronized void loaded(StepSource source) {
    loaded++;
    showLoading();
  }

  @Override
  public void indexing() {
    surroundings.progress("Tracing links");
  }

  private void showLoading() {
    surroundings.progress(
        files == 1 ? "Loading" : "Loading file " + Math.min(loaded + 1, files) + " of " + files);
  }
}
