package org.plumbline.core;

import org.jspecify.annotations.Nullable;
import org.plumbline.core.internal.Message;

/**
 * Input that the user can correct. The message is written for that user and names the place and the
 * cause; the command line prints it without a stack trace and exits with 2.
 */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Null if the fault was described by a string, or has been serialised. */
  private final transient @Nullable Message words;

  /** A fault described by the message. */
  public BadInputException(String message) {
    super(message);
    words = null;
  }

  /** A fault described by the message, which a library noticed first. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
    words = null;
  }

  /** No part of the API: a fault whose description names options. */
  public BadInputException(Message words) {
    super(words.toString());
    this.words = words;
  }

  /** No part of the API: a fault whose description names options, and which has a cause. */
  public BadInputException(Message words, Throwable cause) {
    super(words.toString(), cause);
    this.words = words;
  }

  /** This fault with its place in front, for a caller that knows the file or the row. */
  public BadInputException at(String place) {
    return new BadInputException(Message.of("%s: %s", place, words()), this);
  }

  /** No part of the API: the description, for a front end to spell or a caller to extend. */
  public Message words() {
    return words == null ? Message.text(String.valueOf(getMessage())) : words;
  }
}
