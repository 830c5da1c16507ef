package org.rsense.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.rsense.input.InputException;
import org.rsense.store.AtomicFile;

/**
 * Checks where a result will go before the work starts; afterwards, the work or an input is lost.
 */
final class Outputs {
  private Outputs() {}

  /** Refuses a file that cannot be written, or that is one of the command's other files. */
  static void check(Path output, @Nullable Path... others) {
    AtomicFile.requireWritable(output);
    for (Path other : others) {
      if (other != null && isSame(output, other)) {
        throw new InputException(
            output, "writing it would overwrite " + other + "; choose another name");
      }
    }
  }

  /** Checks all the files of a folder before the first is written. */
  static void check(Path folder, Collection<String> names, Path input) {
    names.forEach(name -> check(folder.resolve(name), input));
  }

  private static boolean isSame(Path a, Path b) {
    try {
      return (Files.exists(a) && Files.exists(b))
          ? Files.isSameFile(a, b)
          : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    } catch (IOException e) {
      throw InputException.cannot("read", a, e);
    }
  }
}
