package org.steplink.analyser.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressLineTest {
  private static final String ERASE = "\r\u001b[K";

  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final PrintWriter terminal = new PrintWriter(screen, false, UTF_8);

  @Test
  void aShortRunShowsNothing() {
    try (ProgressLine line = new ProgressLine(terminal, Duration.ofHours(1))) {
      line.show("Loading");
    }
    assertThat(screen.size()).isZero();
  }

  @Test
  @Timeout(60)
  void keepsMovingWhileNothingIsReported() throws InterruptedException {
    try (ProgressLine line = new ProgressLine(terminal, Duration.ZERO)) {
      line.show("Tracing");
      while (screen.toString(UTF_8).lines().distinct().count() < 4) {
        Thread.sleep(20);
      }
    }
    assertThat(screen.toString(UTF_8)).containsPattern("Tracing . \\d+ s").endsWith(ERASE);
  }

  @Test
  void isErasedBeforeOtherOutput() throws IOException {
    try (ProgressLine line = new ProgressLine(terminal, Duration.ZERO)) {
      line.show("Checking");
      line.givingWayTo(screen).write("report\n".getBytes(UTF_8));
    }
    assertThat(screen.toString(UTF_8)).contains("Checking").endsWith(ERASE + "report\n");
  }
}
