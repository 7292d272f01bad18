package org.steplink.importer;

import org.jspecify.annotations.Nullable;

/** A fault in what the user gave us. The message is complete, and is shown with no stack trace. */
@PublicApi
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
