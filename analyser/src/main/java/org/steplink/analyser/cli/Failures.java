package org.steplink.analyser.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.DiskFault;
import org.steplink.importer.InputException;
import org.steplink.importer.store.StoreException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into a message and an exit code. */
final class Failures {
  private static final long SECONDS_FOR_HOOKS = 2;

  private Failures() {}

  static int usage(ParameterException fault) {
    PrintWriter err = fault.getCommandLine().getErr();
    print(err, String.valueOf(fault.getMessage()));
    UnmatchedArgumentException.printSuggestions(fault, err);
    err.println("Try '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  static int report(Throwable fault, PrintWriter err) {
    Throwable cause = fault.getCause();
    if (cause != null
        && (fault instanceof CompletionException || fault instanceof ExecutionException)) {
      return report(cause, err);
    }
    if (System.getenv("STEPLINK_DEBUG") != null) {
      fault.printStackTrace(err);
    }
    if (fault instanceof InputException || fault instanceof InvalidPathException) {
      print(err, String.valueOf(fault.getMessage()));
      return ExitCode.BAD_INPUT;
    }
    print(err, describe(fault));
    return ExitCode.FAULT;
  }

  /** Ends the process from any thread. What the other threads then make of it goes unheard. */
  static synchronized void endAtOnce(Throwable fault, PrintWriter err) {
    int code = report(fault, err);
    err.flush();
    System.err.close();
    // A shutdown hook may be waiting for this very thread, as the one that stops a server is.
    CompletableFuture.delayedExecutor(SECONDS_FOR_HOOKS, TimeUnit.SECONDS, Runnable::run)
        .execute(() -> Runtime.getRuntime().halt(code));
    System.exit(code);
  }

  private static String describe(Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      return "out of memory; allow more with STEPLINK_JAVA_OPTS=-Xmx8g";
    }
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof DiskFault) {
        return String.valueOf(cause.getMessage());
      }
    }
    if (fault instanceof StoreException) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof org.neo4j.driver.exceptions.Neo4jException) {
      return "the database failed: " + fault.getMessage();
    }
    return "internal fault: " + fault + " (STEPLINK_DEBUG=1 shows where)";
  }

  static void print(PrintWriter err, String message) {
    ("steplink: " + message).lines().map(Words::safe).forEach(err::println);
  }
}
