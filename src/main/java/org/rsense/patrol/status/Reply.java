package org.rsense.patrol.status;

/** The answer to an operator's request. */
public record Reply(boolean success, String message) {
  public static Reply done(String message) {
    return new Reply(true, message);
  }

  public static Reply refused(String message) {
    return new Reply(false, message);
  }
}
