package org.rsense.patrol.journal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rsense.input.InputException;

/**
 * An append-only file of lines that only its owner can read and only one process can hold. When it
 * is full it becomes FILE.1, in place of the one before.
 */
final class JournalFile implements AutoCloseable {
  /** Every journal, of any version, starts so. */
  static final String MARK = "{\"format\":\"rsense-journal/";

  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rw-------");

  /** Far above any size at which we rotate; a larger file is somebody else's. */
  private static final long MOST_BYTES = 256 << 20;

  private final Path path;
  private final long rotationBytes;

  /** A device such as /dev/null is written to, but never read, renamed or given a mode. */
  private final boolean device;

  private @Nullable RandomAccessFile file;

  /** Where the last whole line ends. */
  private long end;

  private boolean torn;

  JournalFile(Path path, long rotationBytes) {
    if (Files.isDirectory(path)) {
      throw new InputException(path, "it is a folder; give the journal a file in it");
    }
    this.device = Files.exists(path) && !Files.isRegularFile(path);
    this.path = followLinks(path);
    this.rotationBytes = rotationBytes;
  }

  Path path() {
    return path;
  }

  /**
   * Takes the file, making it if need be, and returns its text.
   *
   * @throws InputException if the path cannot be this process's journal
   * @throws IOException if the disk fails or is full, which may pass
   */
  String open() throws IOException {
    try {
      return take();
    } catch (AccessDeniedException | FileAlreadyExistsException | FileNotFoundException e) {
      throw InputException.cannot("write", path, e);
    }
  }

  /** The text of the file before the last rotation. */
  String older() throws IOException {
    Path older = olderPath();
    return Files.isRegularFile(older) && Files.size(older) <= MOST_BYTES
        ? new String(Files.readAllBytes(older), StandardCharsets.UTF_8)
        : "";
  }

  boolean isFull() {
    return end >= rotationBytes && !device;
  }

  /** Starts a new file if this one is full. The next line must make sense without those before. */
  void rotateIfFull() throws IOException {
    if (isFull()) {
      close();
      if (Files.exists(path)) {
        Files.move(path, olderPath(), StandardCopyOption.ATOMIC_MOVE);
      }
      end = 0;
    }
  }

  /** Appends a line with its line end. If {@code durable}, it is on the disk when this returns. */
  void append(byte[] line, boolean durable) throws IOException {
    if (durable && !Files.exists(path)) {
      // Somebody removed the file, and what we write to it would be lost.
      close();
    }
    RandomAccessFile open = file;
    if (open == null) {
      take();
      append(line, durable);
      return;
    }
    if (torn && !device) {
      open.setLength(end);
      open.seek(end);
    }
    torn = true;
    open.write(line);
    if (durable && !device) {
      open.getChannel().force(false);
    }
    torn = false;
    end += line.length;
  }

  @Override
  public void close() throws IOException {
    RandomAccessFile open = file;
    file = null;
    if (open != null) {
      open.close();
    }
  }

  private String take() throws IOException {
    if (!Files.exists(path)) {
      create();
    }
    RandomAccessFile open = new RandomAccessFile(path.toFile(), "rw");
    try {
      String text = device ? "" : claim(open);
      file = open;
      return text;
    } catch (IOException | InputException e) {
      open.close();
      throw e;
    }
  }

  private void create() throws IOException {
    Path folder = path.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Files.createFile(path, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    // A power cut would otherwise lose the file's name, and with it lines that were flushed.
    try (FileChannel entries = FileChannel.open(folder)) {
      entries.force(true);
    }
  }

  private String claim(RandomAccessFile open) throws IOException {
    if (!lock(open)) {
      throw new InputException(
          path, "another coordinator is using this journal; stop it, or give each its own");
    }
    if (open.length() > MOST_BYTES) {
      throw foreign();
    }
    byte[] bytes = new byte[(int) open.length()];
    open.readFully(bytes);
    String text = new String(bytes, StandardCharsets.UTF_8);
    // After a power cut, some file systems fill the unwritten end of a file with zeros.
    if (!text.contains(MARK) && !MARK.startsWith(text.trim())) {
      throw foreign();
    }
    Files.setPosixFilePermissions(path, OWNER_ONLY);
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n') {
      whole--;
    }
    end = whole;
    torn = whole < bytes.length;
    return text;
  }

  private static boolean lock(RandomAccessFile open) throws IOException {
    try {
      return open.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  private InputException foreign() {
    return new InputException(
        path, "it is not a journal, and was left as it is; remove it, or name another file");
  }

  private Path olderPath() {
    return path.resolveSibling(path.getFileName() + ".1");
  }

  private static Path followLinks(Path path) {
    try {
      return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    } catch (IOException e) {
      throw InputException.cannot("read", path, e);
    }
  }
}
