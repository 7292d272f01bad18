package org.steplink.analyser.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.time.Duration;

/** A line on a terminal that says what is going on, with a spinner and a clock that keep moving. */
public final class ProgressLine implements AutoCloseable {
  private static final Duration LONG_RUN = Duration.ofSeconds(2);
  private static final String ERASE = "\r\u001b[K";
  private static final String SPINNER = "|/-\\";
  private static final long FRAME_MILLIS = 125;

  private final long start = System.nanoTime();
  private final PrintWriter terminal;
  private final Duration delay;
  private String activity = "";
  private boolean moving;
  private boolean drawn;
  private boolean closed;

  /** A line that is not drawn before the delay has passed. */
  public ProgressLine(PrintWriter terminal, Duration delay) {
    this.terminal = terminal;
    this.delay = delay;
  }

  /** This process's line: on standard error if that is a terminal, once the run proves long. */
  public static ProgressLine ofLongRun() {
    ProgressLine line = new ProgressLine(new PrintWriter(System.err, false, UTF_8), LONG_RUN);
    if (Terminal.showsProgress()) {
      Runtime.getRuntime().addShutdownHook(new Thread(line::close));
    } else {
      line.close();
    }
    return line;
  }

  /** Replaces the text, which must fit in one line. */
  public synchronized void show(String text) {
    if (closed || text.equals(activity)) {
      return;
    }
    activity = text;
    draw();
    if (!moving) {
      moving = true;
      Thread animation = new Thread(this::animate, "steplink-progress");
      animation.setDaemon(true);
      animation.start();
    }
  }

  /** Makes way for other output, until the next {@link #show}. */
  public synchronized void hide() {
    activity = "";
    if (drawn) {
      drawn = false;
      terminal.append(ERASE).flush();
    }
  }

  /** A stream to the same terminal, which hides the line before it writes. */
  public OutputStream givingWayTo(OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(int single) throws IOException {
        hide();
        out.write(single);
      }

      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        hide();
        out.write(bytes, from, length);
      }
    };
  }

  private synchronized void animate() {
    try {
      while (!closed) {
        wait(FRAME_MILLIS);
        draw();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void draw() {
    Duration passed = Duration.ofNanos(System.nanoTime() - start);
    if (!activity.isEmpty() && passed.compareTo(delay) >= 0) {
      char spinner = SPINNER.charAt((int) (passed.toMillis() / FRAME_MILLIS % SPINNER.length()));
      terminal.append(ERASE + activity + " " + spinner + " " + passed.toSeconds() + " s").flush();
      drawn = true;
    }
  }

  @Override
  public synchronized void close() {
    hide();
    closed = true;
  }
}
