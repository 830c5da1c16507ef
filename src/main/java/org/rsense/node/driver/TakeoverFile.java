package org.rsense.node.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An empty file beside the journal that tells the next process not to arm a vehicle: someone has
 * taken it over, or it is in the air, where someone may do so unseen.
 */
final class TakeoverFile {
  private static final Logger LOG = LoggerFactory.getLogger(TakeoverFile.class);

  private final Optional<Path> file;
  private boolean set;

  /** A journal that is no file, such as /dev/null, asks for nothing to be kept. */
  TakeoverFile(Path journal, String vehicle) {
    file =
        Files.exists(journal) && !Files.isRegularFile(journal)
            ? Optional.empty()
            : Optional.of(Path.of(journal + "." + vehicle + ".pilot"));
    set = file.filter(Files::exists).isPresent();
  }

  boolean isSet() {
    return set;
  }

  void set(boolean wanted) {
    if (wanted != set) {
      set = wanted;
      file.ifPresent(this::store);
    }
  }

  private void store(Path path) {
    try {
      if (set) {
        Files.write(path, new byte[0]);
      } else {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      LOG.error(
          "Cannot update {}, so a restarted node may be wrong about who has the vehicle: {}",
          path,
          e.toString());
    }
  }
}
