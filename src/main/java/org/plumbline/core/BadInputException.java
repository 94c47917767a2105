package org.plumbline.core;

/**
 * Input that the user can correct. The message is written for that user and names the place and the
 * cause; the command line prints it without a stack trace and exits with 2.
 */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** A fault described by the message. */
  public BadInputException(String message) {
    super(message);
  }

  /** A fault described by the message, which a library noticed first. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same fault with its place in front, for a caller that knows the file or the row. */
  public BadInputException at(String place) {
    return new BadInputException(place + ": " + getMessage(), this);
  }
}
