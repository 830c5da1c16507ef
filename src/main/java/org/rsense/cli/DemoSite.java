package org.rsense.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.rsense.input.InputException;
import org.rsense.store.AtomicFile;

/** The site that is bundled in the jar. */
final class DemoSite {
  private static final String SITE = "site.yaml";

  /** The same town, round the clock. */
  static final String NIGHT = "night.yaml";

  private static final List<String> FILES = List.of(SITE, NIGHT, "buildings.geojson");

  private DemoSite() {}

  /** Puts it in a folder and returns its site file. Files that are there already are kept. */
  static Path copyTo(Path folder, PrintWriter err) {
    if (!Files.exists(folder)) {
      // The folder is often made in a checkout, which should stay clean.
      AtomicFile.write(folder.resolve(".gitignore"), "*\n");
    }
    for (String name : FILES) {
      Path file = folder.resolve(name);
      if (!Files.exists(file)) {
        AtomicFile.write(file, out -> out.write(bundled(name)));
      } else if (!isAsBundled(file)) {
        err.println("Using " + file + " as it is; remove it to get the bundled one back.");
      }
    }
    return folder.resolve(SITE);
  }

  static boolean isAsBundled(Path file) {
    try {
      return Arrays.equals(bundled(String.valueOf(file.getFileName())), Files.readAllBytes(file));
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private static byte[] bundled(String name) throws IOException {
    try (InputStream in = DemoSite.class.getResourceAsStream("/org/rsense/demo/" + name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    }
  }
}
