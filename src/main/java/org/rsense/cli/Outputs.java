package org.rsense.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.rsense.input.InputException;
import org.rsense.store.AtomicFile;

/** The files that a command will write, checked before the work or an input can be lost. */
final class Outputs {
  static final Outputs NONE = new Outputs(List.of());

  private final List<Path> files;

  private Outputs(List<Path> files) {
    this.files = files;
  }

  /** Refuses a file that cannot be written, or that is named twice. */
  static Outputs of(List<Path> files) {
    for (int index = 0; index < files.size(); index++) {
      AtomicFile.requireWritable(files.get(index));
      new Outputs(files.subList(0, index)).spare(files.get(index));
    }
    return new Outputs(List.copyOf(files));
  }

  static Outputs in(Path folder, Collection<String> names) {
    return of(names.stream().map(folder::resolve).toList());
  }

  /** Refuses to go on if one of the files is this input. */
  void spare(Path input) {
    for (Path file : files) {
      if (isSame(file, input)) {
        throw new InputException(
            file, "writing it would overwrite " + input + "; choose another name");
      }
    }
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
