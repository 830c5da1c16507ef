package org.rsense.node.doctor;

/** One line of the check-up. A fault's or a note's text ends with the way out. */
record Finding(Verdict verdict, String subject, String text) {
  enum Verdict {
    OK,
    /** A patrol can run, but with less than it could know. */
    NOTE,
    FAULT
  }

  static Finding ok(String subject, String text) {
    return new Finding(Verdict.OK, subject, text);
  }

  static Finding note(String subject, String text) {
    return new Finding(Verdict.NOTE, subject, text);
  }

  static Finding fault(String subject, String text) {
    return new Finding(Verdict.FAULT, subject, text);
  }

  boolean isFault() {
    return verdict == Verdict.FAULT;
  }

  /** Frames and modes come from the network, and must not steer the terminal. */
  String line() {
    return "  %-5s  %-7s %s".formatted(verdict, subject, text.replaceAll("\\p{Cc}", "?"));
  }
}
