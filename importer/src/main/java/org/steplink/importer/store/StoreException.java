package org.steplink.importer.store;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** A store cannot be reached or used. The message is one line, shown with no stack trace. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StoreException(String message) {
    super(message);
  }

  public StoreException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** What could not be done, followed by the deepest cause in one line. */
  public static StoreException of(String failure, Throwable fault) {
    return new StoreException(failure + ": " + reason(fault), fault);
  }

  private static String reason(Throwable fault) {
    if (fault.getCause() != null) {
      return reason(fault.getCause());
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof NoSuchFileException) {
      return "there is no " + fault.getMessage();
    }
    String message = fault.getMessage();
    return message == null
        ? fault.getClass().getSimpleName()
        : message.lines().findFirst().orElse("");
  }
}
