package org.steplink.analyser.serve;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.steplink.analyser.testing.Chromium;
import org.steplink.analyser.testing.Run;
import org.steplink.importer.store.folder.ScratchFolder;
import org.steplink.importer.testing.ProjectFiles;

/** Prints the processor time that all of Chromium's processes take to reach the first graph. */
public final class BrowserBenchmark {
  private static final int RUNS = 3;

  private BrowserBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    try (ScratchFolder scratch =
        ScratchFolder.createIn(Path.of(System.getProperty("java.io.tmpdir")))) {
      Path store = scratch.path().resolve("store");
      Run.of("import", ProjectFiles.testData("bracket-broken.stp").toString(), "--db=" + store);
      try (Server server = Server.start(store, new Ports(0, 0))) {
        for (int run = 0; run < RUNS; run++) {
          measure(server);
        }
      }
    }
    System.exit(0);
  }

  private static void measure(Server server) {
    try (Chromium chromium = Chromium.start()) {
      BrowserPage page = new BrowserPage(chromium);
      double start = seconds();
      page.logIn(server);
      double loggedIn = seconds();
      page.awaitGuide();
      double guide = seconds();
      page.runFirstSlide();
      page.nodeColours();
      double graph = seconds();
      System.out.printf(
          "page and login form %.1f s, login to guide %.1f s, click to graph %.1f s%n",
          loggedIn - start, guide - loggedIn, graph - guide);
    }
  }

  private static double seconds() {
    return ProcessHandle.current()
            .descendants()
            .map(ProcessHandle::info)
            .filter(process -> !process.command().orElse("").endsWith("chromedriver"))
            .mapToLong(process -> process.totalCpuDuration().orElse(Duration.ZERO).toMillis())
            .sum()
        / 1000.0;
  }
}
