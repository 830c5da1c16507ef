package org.rsense.patrol.journal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rsense.input.InputException;
import org.rsense.patrol.port.IssuedOrder;

/**
 * The record of draws, from which a new process resumes the running cycle. Each checkpoint stands
 * alone, so only the last one and the progress after it are ever read. A journal that cannot be
 * written never stops the patrol: it reports the fault, and catches up when it can.
 */
public final class Journal {
  private static final long ROTATION_BYTES = 8 << 20;
  private static final double RETRY_SECONDS = 10;

  private final @Nullable JournalFile file;
  private @Nullable Checkpoint last;
  private int damagedLines;
  private List<String> refusedSensors = List.of();
  private @Nullable String writeFault;
  private double checkpointAt;

  private Journal(@Nullable JournalFile file) {
    this.file = file;
  }

  /** Keeps nothing. */
  public static Journal none() {
    return new Journal(null);
  }

  /**
   * Opens or starts a journal, for this process alone.
   *
   * @throws InputException if the file is not a journal, is in use, or may not be written
   */
  public static Journal open(Path path) {
    return open(path, ROTATION_BYTES);
  }

  static Journal open(Path path, long rotationBytes) {
    JournalFile file = new JournalFile(path, rotationBytes);
    Journal journal = new Journal(file);
    try {
      // A crash just after a rotation leaves the last checkpoint in the older file.
      if (!journal.readBackward(path, file.open())) {
        journal.readBackward(path, file.older());
      }
    } catch (IOException e) {
      journal.fail(file, e);
    } catch (InputException e) {
      journal.close();
      throw e;
    }
    return journal;
  }

  /** Where the process before this one had got to. */
  public Optional<Checkpoint> last() {
    return Optional.ofNullable(last);
  }

  /** Appends a checkpoint, and returns when it is on the disk. */
  public void write(Checkpoint checkpoint) {
    checkpointAt = checkpoint.time();
    if (file != null) {
      try {
        file.rotateIfFull();
        file.append(JournalJson.line(checkpoint), true);
        writeFault = null;
      } catch (IOException | InputException e) {
        fail(file, e);
      }
    }
  }

  /** Notes how far a robot is. It outlives the process; after a power cut, poses stand in. */
  public void writeProgress(double time, IssuedOrder issued) {
    if (file != null && writeFault == null) {
      try {
        file.append(JournalJson.progressLine(time, issued), false);
      } catch (IOException | InputException e) {
        fail(file, e);
      }
    }
  }

  /**
   * Whether a failed write is to be tried again, or the file is full: it is rotated by the next
   * checkpoint, which had better not be a draw's.
   */
  public boolean wantsCheckpoint(double now) {
    return writeFault != null
        ? Math.abs(now - checkpointAt) >= RETRY_SECONDS
        : file != null && file.isFull();
  }

  /** Reports that the last checkpoint's cycle is over, as these sensors' orders are illegal now. */
  public void noteRefusal(List<String> sensors) {
    refusedSensors = List.copyOf(sensors);
  }

  /** Forgets the damage that was found at the start, once it can no longer matter. */
  public void forgetDamage() {
    damagedLines = 0;
    refusedSensors = List.of();
  }

  public List<String> problems() {
    List<String> problems = new ArrayList<>();
    if (file != null && damagedLines > 0) {
      problems.add(
          file.path()
              + ": the journal ends with "
              + (damagedLines == 1 ? "a torn or damaged line" : damagedLines + " damaged lines")
              + "; everything else in it was used");
    }
    if (writeFault != null) {
      problems.add(writeFault);
    }
    if (!refusedSensors.isEmpty()) {
      problems.add(
          "the journal's patrol was not resumed: the orders of "
              + String.join(", ", refusedSensors)
              + " do not fit the site as it is now");
    }
    return problems;
  }

  /** Lets another process have the file. */
  public void close() {
    if (file != null) {
      try {
        file.close();
      } catch (IOException e) {
        fail(file, e);
      }
    }
  }

  private boolean readBackward(Path path, String text) {
    Deque<JsonNode> progress = new ArrayDeque<>();
    int end = text.lastIndexOf('\n');
    // A line is written with its end, and only then published: one without was never in force.
    damagedLines += end + 1 < text.length() ? 1 : 0;
    while (end >= 0) {
      int before = text.lastIndexOf('\n', end - 1);
      String line = text.substring(before + 1, end);
      end = before;
      try {
        if (!line.isBlank() && read(path, JournalJson.parse(line), progress)) {
          return true;
        }
      } catch (IOException damaged) {
        damagedLines++;
        if (line.contains(JournalFile.MARK)) {
          // That progress was along the routes of the damaged checkpoint.
          progress.clear();
        }
      }
    }
    return false;
  }

  private boolean read(Path path, JsonNode line, Deque<JsonNode> progress) throws IOException {
    if (!line.has("format")) {
      progress.addFirst(line);
      return false;
    }
    String format = line.path("format").asText();
    if (!format.equals(JournalJson.FORMAT)) {
      throw new InputException(
          path,
          "this journal's format is "
              + format
              + ", and this release reads "
              + JournalJson.FORMAT
              + "; use the release that wrote it, or name another file");
    }
    last = JournalJson.checkpoint(line, progress);
    return true;
  }

  private void fail(JournalFile failed, Exception cause) {
    writeFault =
        failed.path()
            + ": the journal cannot be written ("
            + cause.getMessage()
            + "); the patrol goes on, but a restart could not resume it";
  }
}
