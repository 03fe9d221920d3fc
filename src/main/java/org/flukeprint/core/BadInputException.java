package org.flukeprint.core;

/** A fault in what the user gave. The message is shown as it is, so it names place and cause. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
