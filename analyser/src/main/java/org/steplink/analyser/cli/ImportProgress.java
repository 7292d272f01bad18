package org.steplink.analyser.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.steplink.analyser.console.ProgressLine;
import org.steplink.analyser.console.Terminal;
import org.steplink.analyser.wording.Words;
import org.steplink.analyser.workspace.FileOutcome;
import org.steplink.analyser.workspace.ImportListener;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.store.StoredModel;

/** Shows an import on standard error: a bar on a terminal, and plain lines elsewhere. */
final class ImportProgress implements ImportListener, AutoCloseable {
  private static final int BAR_WIDTH = 24;

  private final PrintWriter err;
  private final boolean terminal;
  private final ProgressLine bar;
  private final Set<StepSource> loaded = new HashSet<>();
  private int files;
  private int finished;
  private long work;
  private long done;
  private String activity = "reading";

  ImportProgress(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
    bar = new ProgressLine(err, Duration.ZERO);
  }

  static ImportProgress on(PrintWriter err) {
    return new ImportProgress(err, Terminal.showsProgress());
  }

  // Loading a file and finishing it each count for its size.
  private static long step(StepSource source) {
    return source.size() + 1;
  }

  @Override
  public synchronized void started(List<StepSource> sources) {
    files = sources.size();
    work = 2 * sources.stream().mapToLong(ImportProgress::step).sum();
    progress("Importing " + Words.count(files, "file"));
  }

  @Override
  public synchronized void clearedRemains(int models) {
    print("Cleared " + Words.count(models, "unfinished model") + " left by an interrupted run");
  }

  @Override
  public synchronized void loaded(StepSource source) {
    loaded.add(source);
    done += step(source);
    activity = finished + loaded.size() < files ? "loading" : "tracing links";
    progress("loaded " + source.name());
  }

  @Override
  public synchronized void indexing() {
    activity = "tracing links";
    progress("Indexing and tracing links");
  }

  @Override
  public synchronized void finished(FileOutcome outcome) {
    StepSource source = outcome.source();
    done += step(source) * (loaded.remove(source) ? 1 : 2);
    String count = "[" + ++finished + "/" + files + "] ";
    if (outcome instanceof FileOutcome.Imported imported) {
      StoredModel model = imported.written().model();
      progress(
          "%s%s %s: %s, model %d"
              .formatted(
                  count,
                  imported.replaced() ? "replaced" : "imported",
                  source.name(),
                  Words.count(model.instances(), "instance"),
                  model.id()));
      model.warnings().forEach(warning -> print("warning: " + source.name() + ": " + warning));
    } else if (outcome instanceof FileOutcome.Skipped skipped) {
      String revision = skipped.stored().origin().revision();
      progress(
          "%sskipped %s: unchanged, model %d%s"
              .formatted(
                  count,
                  source.name(),
                  skipped.stored().id(),
                  revision.isEmpty() ? "" : ", revision " + revision));
    } else if (outcome instanceof FileOutcome.Failed failed) {
      (count + "failed " + failed.error()).lines().forEach(this::print);
    }
  }

  @Override
  public synchronized void unchecked(StepSource source, String why) {
    print("warning: " + source.name() + ": is stored without captions and findings: " + why);
  }

  private void progress(String line) {
    if (terminal) {
      drawBar();
    } else {
      print(line);
    }
  }

  private void print(String line) {
    bar.hide();
    err.println(Words.safe(line));
    err.flush();
    if (terminal) {
      drawBar();
    }
  }

  private void drawBar() {
    double share = work == 0 ? 0 : (double) done / work;
    int filled = (int) (share * BAR_WIDTH);
    bar.show(
        "[%s%s] %3d%%  %d/%d files  %s"
            .formatted(
                "#".repeat(filled),
                "-".repeat(BAR_WIDTH - filled),
                (int) (share * 100),
                finished + loaded.size(),
                files,
                activity));
  }

  @Override
  public synchronized void close() {
    bar.close();
  }
}
