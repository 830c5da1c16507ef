package org.rsense.store;

import java.nio.file.Path;
import org.rsense.input.InputException;

/** The plan file of a site. It stands alone: reading it needs no other file. */
public final class SitePlanFile {
  private SitePlanFile() {}

  /** Reads a plan and checks its legs again; any fault is an {@link InputException}. */
  public static SitePlan read(Path file) {
    throw new InputException(file, "plans of sites cannot be read yet");
  }

  /** Replaces the file whole or not at all. */
  public static void write(Path file, SitePlan plan) {
    throw new InputException(file, "plans of sites cannot be written yet");
  }
}
