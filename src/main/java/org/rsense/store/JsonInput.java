package org.rsense.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.BufferedInputStream;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Point;
import org.rsense.input.InputException;
import org.rsense.input.Spelling;
import org.rsense.input.Words;

/**
 * A cursor in a JSON file, gzipped or not, whose errors name the place. It streams, because a tree
 * of a large game would take ten times the memory of the game.
 *
 * <p>The cursor rests on the first token of a value, and each reading method consumes that value.
 */
final class JsonInput {
  /** Reads the value under the cursor. */
  @FunctionalInterface
  interface Reader<T> {
    T read(JsonInput in) throws IOException;
  }

  /** Reads or skips the value of one key of an object. */
  @FunctionalInterface
  interface Fields {
    void read(String key) throws IOException;
  }

  private static final long MOST_BYTES = 2L << 30;
  private static final int MOST_DEPTH = 64;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // So as to say what is wrong with one.
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxDocumentLength(MOST_BYTES)
                  .maxNestingDepth(MOST_DEPTH)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final Path file;
  private final JsonParser parser;
  private int[] intBuffer = new int[64];
  private double[] doubleBuffer = new double[64];

  private JsonInput(Path file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /**
   * Reads a whole file. An {@link IllegalArgumentException} from the reader is the file's fault.
   */
  static <T> T read(Path file, Reader<T> reader) {
    try (InputStream bytes = open(file);
        JsonParser parser = JSON.createParser(bytes)) {
      JsonInput in = new JsonInput(file, parser);
      if (parser.nextToken() == null) {
        throw new InputException(file, "it is empty; write it again");
      }
      T value = reader.read(in);
      if (parser.nextToken() != null) {
        throw in.error("more follows the end of the JSON; remove it");
      }
      return value;
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    } catch (EOFException | JsonEOFException e) {
      throw new InputException(file, "it is cut off; copy or write it again");
    } catch (ZipException e) {
      throw new InputException(file, "its gzip data is damaged; copy or write it again");
    } catch (CharConversionException e) {
      throw new InputException(file, "it is not text; save it as JSON in UTF-8");
    } catch (StreamConstraintsException e) {
      throw new InputException(
          file, "it is over the limits of 2 GB, 64 levels of nesting or 1000 digits; cut it down");
    } catch (JsonProcessingException e) {
      String problem =
          e.getOriginalMessage().replaceAll("\\s*\\((for \\w+ starting|start marker) at .*", "");
      throw new InputException(
          file, place(e.getLocation()), problem + "; it must be JSON in UTF-8");
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  /** The bytes of a file, unpacked if they start as gzip does. */
  static InputStream open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
    try {
      in.mark(2);
      boolean gzipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
      in.reset();
      return gzipped ? new GZIPInputStream(in, 1 << 16) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** The parser, for a value that a library reads. */
  JsonParser parser() {
    return parser;
  }

  /** Hands each key to {@code fields}, but for those whose value is null. */
  void object(Fields fields) throws IOException {
    expect(parser.hasToken(JsonToken.START_OBJECT), "an object in { }");
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        fields.read(key);
      }
    }
  }

  <T> List<T> list(Reader<T> reader) throws IOException {
    List<T> items = new ArrayList<>();
    for (startList(); nextItem(); ) {
      items.add(reader.read(this));
    }
    return items;
  }

  void startList() throws IOException {
    expect(isList(), "a list in [ ]");
  }

  /** Moves to the next item of a list, if there is one. */
  boolean nextItem() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  boolean isList() {
    return parser.hasToken(JsonToken.START_ARRAY);
  }

  int[] integers() throws IOException {
    int count = 0;
    for (startList(); nextItem(); ) {
      intBuffer = count < intBuffer.length ? intBuffer : Arrays.copyOf(intBuffer, 2 * count);
      intBuffer[count++] = integer();
    }
    return Arrays.copyOf(intBuffer, count);
  }

  double[] numbers() throws IOException {
    int count = 0;
    for (startList(); nextItem(); ) {
      doubleBuffer =
          count < doubleBuffer.length ? doubleBuffer : Arrays.copyOf(doubleBuffer, 2 * count);
      doubleBuffer[count++] = number();
    }
    return Arrays.copyOf(doubleBuffer, count);
  }

  /** A list of a fixed length, such as {@code shape} "[x, y, z]". */
  double[] numbers(int length, String shape) throws IOException {
    double[] numbers = numbers();
    if (numbers.length != length) {
      throw error("this has " + numbers.length + " numbers; write it as " + shape);
    }
    return numbers;
  }

  Point point() throws IOException {
    double[] xyz = numbers(3, "[x, y, z]");
    return new Point(xyz[0], xyz[1], xyz[2]);
  }

  int integer() throws IOException {
    if (parser.hasToken(JsonToken.VALUE_NUMBER_INT)
        && parser.getNumberType() == JsonParser.NumberType.INT) {
      return parser.getIntValue();
    }
    return whole(number());
  }

  /** Numerical tools write ids as 3.0, which is as good as 3. */
  int whole(double number) {
    if (number != (int) number) {
      throw error("found " + number + "; write a whole number below 2 billion");
    }
    return (int) number;
  }

  double number() throws IOException {
    expect(parser.currentToken().isNumeric(), "a number");
    double number = parser.getDoubleValue();
    expect(Double.isFinite(number), "a finite number");
    return number;
  }

  String text() throws IOException {
    expect(parser.hasToken(JsonToken.VALUE_STRING), "text in quotes");
    return parser.getText();
  }

  void skip() throws IOException {
    parser.skipChildren();
  }

  /**
   * Skips a key that another tool added, but refuses one that looks like a slip for a known one.
   */
  void skipUnknown(String key, List<String> known) throws IOException {
    String lower = key.toLowerCase(Locale.ROOT);
    if (Spelling.nearest(lower, known).isPresent()) {
      throw error(Words.quote(key) + " is no key; " + Spelling.suggest(lower, known));
    }
    skip();
  }

  /** Checks the value of a {@code format} key. */
  String format(String known) throws IOException {
    String format = text();
    if (!format.equals(known)) {
      boolean sameKind = format.startsWith(known.substring(0, known.indexOf('/') + 1));
      throw error(
          "the format is '"
              + format
              + "', but this needs '"
              + known
              + "'; "
              + (sameKind ? "use a newer RSENSE" : "give a file of that kind"));
    }
    return format;
  }

  /** A value whose key the object just read must have had. */
  <T> T required(@Nullable T value, String key) {
    if (value == null) {
      throw error("'" + key + "' is missing; add it");
    }
    return value;
  }

  /** Makes a value, and gives its complaint the present place. */
  <T> T here(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  InputException error(String problem) {
    String path = parser.getParsingContext().pathAsPointer().toString();
    String place = place(parser.currentTokenLocation());
    return new InputException(file, path.isEmpty() ? place : place + ", " + path, problem);
  }

  private void expect(boolean found, String wanted) throws IOException {
    if (!found) {
      throw error("found " + Words.quote(parser.getText()) + "; write " + wanted);
    }
  }

  private static String place(@Nullable JsonLocation location) {
    return "line " + (location == null ? 1 : location.getLineNr());
  }
}
