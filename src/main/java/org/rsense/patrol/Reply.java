package org.rsense.patrol;

/** The answer to an operator's request. */
public record Reply(boolean success, String message) {
  static Reply done(String message) {
    return new Reply(true, message);
  }

  static Reply refused(String message) {
    return new Reply(false, message);
  }
}
