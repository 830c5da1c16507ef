package org.rsense.site;

import java.nio.file.Path;
import org.rsense.input.InputException;

/** Reads a site file and the maps that it names. */
public final class SiteFile {
  private SiteFile() {}

  /** Reads and checks a site; any mistake is an {@link InputException}. */
  public static Site read(Path file) {
    throw new InputException(file, "sites cannot be read yet");
  }
}
