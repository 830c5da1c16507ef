package org.rsense.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.rsense.input.InputException;

/** Replaces a file whole or not at all, so that a crash or a full disk leaves the old one. */
public final class AtomicFile {
  /** Writes a file's bytes, and leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Refuses a path that clearly cannot be written, before the work that would go into it. */
  public static void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "this is a folder; name a file in it");
    }
    Path folder = file.toAbsolutePath().getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    boolean special = Files.exists(file) && !Files.isRegularFile(file);
    if (!special && folder != null && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw new InputException(file, "cannot write in " + folder + "; choose another folder");
    }
  }

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Writes a file, making its folder if need be. A link is followed, and a mode is kept. */
  public static void write(Path file, Content content) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A rename would put a file in the place of a device or a pipe.
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path folder = file.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft =
        folder.resolve(".rsense-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      try (FileChannel channel = create(draft, file)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * The draft has the mode of the file that it replaces from the start, since it may hold a secret.
   */
  private static FileChannel create(Path draft, Path file) throws IOException {
    Set<OpenOption> options = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    if (!Files.exists(file)
        || Files.getFileAttributeView(file, PosixFileAttributeView.class) == null) {
      return FileChannel.open(draft, options);
    }
    Set<PosixFilePermission> mode = Files.getPosixFilePermissions(file);
    FileChannel channel =
        FileChannel.open(draft, options, PosixFilePermissions.asFileAttribute(mode));
    try {
      Files.setPosixFilePermissions(draft, mode); // The umask may have taken bits away.
    } catch (IOException e) {
      channel.close();
      throw e;
    }
    return channel;
  }
}
