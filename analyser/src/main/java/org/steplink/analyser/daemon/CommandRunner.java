package org.steplink.analyser.daemon;

import java.util.Optional;
import org.steplink.analyser.daemon.client.Reply;
import org.steplink.analyser.daemon.client.Request;

/** What the daemon keeps warm. One thread does all its work, one piece at a time. */
public interface CommandRunner {
  /** One client's command. */
  interface Job {
    /** Gives nothing if the client had better run the command itself. */
    Optional<Reply> run();

    /** What the run is doing, for any thread. */
    String activity();

    /** Called by another thread when the client has gone. The run is also interrupted. */
    void cancel();
  }

  /** Called by any thread; it starts no work. */
  Job jobFor(Request request);

  /** Removes what the last job left, while its client is already printing. */
  void tidy();

  /** Does a short piece of the warm-up, and returns whether any is left. */
  boolean warmUp();

  /** Whether the warm-up has come far enough for the rest to wait until no client needs us. */
  boolean isReady();
}
