package org.rsense.rcl;

/** A call that rcl refused, with rcl's own reason. */
public final class RosException extends RuntimeException {
  RosException(String action, String subject) {
    super("cannot " + action + " " + subject + ": " + Shim.takeError());
  }
}
