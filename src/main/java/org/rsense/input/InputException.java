package org.rsense.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A mistake that the user can put right. Its message stands alone, with no stack trace: the file,
 * the place, the value and the way out.
 */
public final class InputException extends RuntimeException {
  /** A mistake that is in no file, such as in an option. */
  public InputException(String message) {
    super(message);
  }

  /** A mistake in a file as a whole. */
  public InputException(Path file, String problem) {
    super(file + ": " + problem);
  }

  /** A mistake at a place in a file, such as "line 7, sensors[0].miss". */
  public InputException(Path file, String place, String problem) {
    super(file + ": " + place + ": " + problem);
  }

  /** Words a failure to {@code verb} a file, such as "read" or "write". */
  public static InputException cannot(String verb, Path file, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file or folder; check the path";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied; check its owner and mode";
    } else if (cause instanceof FileAlreadyExistsException e) {
      reason = e.getFile() + " is a file, where a folder is needed; choose another path";
    } else {
      String detail = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
      reason = (detail == null ? cause.toString() : detail) + "; check the path and the disk";
    }
    InputException error = new InputException(file, "cannot " + verb + " it: " + reason);
    error.initCause(cause);
    return error;
  }
}
