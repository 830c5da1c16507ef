package org.rsense.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Decodes a text file: UTF-8 or UTF-16, with or without a byte-order mark, any line ends. */
public final class TextFile {
  private TextFile() {}

  /** Reads a whole file, with every line end as {@code \n}. */
  public static String read(Path file, int mostMegabytes) {
    return decode(file, bytes(file, mostMegabytes));
  }

  /**
   * As {@link #read}, but text that is no Unicode is taken as Windows-1252, in which loggers write
   * their "°C". A table's numbers are the same in any such code page.
   */
  public static String readTable(Path file, int mostMegabytes) {
    byte[] bytes = bytes(file, mostMegabytes);
    try {
      return decode(file, bytes);
    } catch (InputException notUnicode) {
      Charset windows = Charset.forName("windows-1252");
      if (new String(bytes, windows).chars().anyMatch(c -> c < '\t' || c == '\uFFFD')) {
        throw notUnicode;
      }
      return decode(file, bytes, windows);
    }
  }

  /** Reads a whole file that may be no text. */
  public static byte[] bytes(Path file, int mostMegabytes) {
    try (InputStream in = Files.newInputStream(file)) {
      requireWithin(file, Files.size(file), mostMegabytes);
      // A pipe has no size, so the read is bounded too.
      byte[] bytes = in.readNBytes((mostMegabytes << 20) + 1);
      requireWithin(file, bytes.length, mostMegabytes);
      return bytes;
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  /** Refuses a file whose content has more bytes than a limit allows. */
  public static void requireWithin(Path file, long bytes, int mostMegabytes) {
    if (bytes > (long) mostMegabytes << 20) {
      throw new InputException(
          file, "it is larger than the limit of " + mostMegabytes + " MB; cut it down");
    }
  }

  /** The text of a file's bytes, with every line end as {@code \n}. */
  public static String decode(Path file, byte[] bytes) {
    return decode(file, bytes, charsetOf(bytes));
  }

  /** The start of a file's text, to recognise it by. Bytes that are no text are replaced. */
  public static String start(byte[] bytes, int mostBytes) {
    return new String(bytes, 0, Math.min(bytes.length, mostBytes), charsetOf(bytes))
        .replace("\uFEFF", "")
        .stripLeading();
  }

  /** As {@link #decode(Path, byte[])}, for a file that declares its encoding. */
  public static String decode(Path file, byte[] bytes, Charset charset) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (failed) {
      long line = 1 + text.chars().filter(c -> c == '\n').count();
      throw new InputException(
          file, "line " + line, "this is not " + charset + " text; save the file as UTF-8");
    }
    while (text.hasRemaining() && text.charAt(0) == '\uFEFF') {
      text.get();
    }
    return text.toString().replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Our files start with ASCII, so a zero in the first two bytes shows UTF-16 without a mark. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length >= 2) {
      if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0) {
        return StandardCharsets.UTF_16BE;
      }
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0) {
        return StandardCharsets.UTF_16LE;
      }
    }
    return StandardCharsets.UTF_8;
  }
}
