package org.rsense.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A value in a YAML file that knows its place, so that every accessor can word its own error. Keys
 * are matched in any letter case, and a key with no value counts as absent.
 */
public final class YamlNode {
  /** No length, time or weight is this large, and sums of smaller ones cannot overflow. */
  private static final double LARGEST_NUMBER = 1e12;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private final Path file;
  private final String keyPath;
  private final YamlTree tree;

  private YamlNode(Path file, String keyPath, YamlTree tree) {
    this.file = file;
    this.keyPath = keyPath;
    this.tree = tree;
  }

  /** Reads a file that holds one YAML document. */
  public static YamlNode read(Path file) {
    return parse(file, TextFile.read(file, YamlParser.MOST_MEGABYTES));
  }

  /** Parses text; errors name {@code file}, and paths in the text are relative to it. */
  public static YamlNode parse(Path file, String text) {
    return new YamlNode(file, "", YamlParser.parse(file, text));
  }

  /** An error at this value; {@code problem} names the value and the way out. */
  public InputException error(String problem) {
    return new InputException(file, place(), problem);
  }

  /** An error that reads "got VALUE; give {@code wanted}". */
  public InputException expected(String wanted) {
    return error("got " + this + "; give " + wanted);
  }

  /** A remark on this value that is no error, worded like one. */
  public String warning(String remark) {
    return file + ": " + place() + ": " + remark;
  }

  public boolean isMap() {
    return tree instanceof YamlTree.Mapping;
  }

  public boolean isList() {
    return tree instanceof YamlTree.Sequence;
  }

  /** A map with no keys in this value's place, from which every setting takes its default. */
  public YamlNode emptyMap() {
    return new YamlNode(file, keyPath, new YamlTree.Mapping(tree.line(), 1, Map.of()));
  }

  /** The value of a key, if this map has it. */
  public Optional<YamlNode> find(String key) {
    return Optional.ofNullable(entries().get(key))
        .filter(value -> !value.isEmpty())
        .map(value -> child(key, value));
  }

  /** The value of a key that this map must have. */
  public YamlNode get(String key) {
    return find(key).orElseThrow(() -> error("'" + key + "' is missing; add it"));
  }

  /** Refuses any other key of this map, and suggests the nearest of these. */
  public YamlNode allowOnly(String... keys) {
    return allowOnly(List.of(keys));
  }

  /** Refuses any other key of this map, and suggests the nearest of these. */
  public YamlNode allowOnly(Collection<String> keys) {
    for (Map.Entry<String, YamlTree> entry : entries().entrySet()) {
      String key = entry.getKey();
      if (!keys.contains(key)) {
        String wayOut =
            key.matches("\\d+")
                ? "a comma ends a value here, so write numbers with a decimal point and no commas"
                : Spelling.suggest(key, keys);
        throw child(key, entry.getValue()).error("unknown key '" + key + "'; " + wayOut);
      }
    }
    return this;
  }

  /** The items of a list. */
  public List<YamlNode> list() {
    if (!(tree instanceof YamlTree.Sequence sequence)) {
      throw expected("a list, in [brackets] or with '- ' before each item");
    }
    List<YamlNode> items = new ArrayList<>();
    for (YamlTree item : sequence.items()) {
      items.add(new YamlNode(file, keyPath + "[" + items.size() + "]", item));
    }
    return items;
  }

  /** The items of a list, or else this value alone. */
  public List<YamlNode> oneOrMore() {
    return isList() ? list() : List.of(this);
  }

  /** The items under a key; none if it is absent. */
  public List<YamlNode> list(String key) {
    return find(key).map(YamlNode::list).orElse(List.of());
  }

  /** A single value as it was typed, without the spaces around it. */
  public String text() {
    if (!(tree instanceof YamlTree.Scalar scalar) || tree.isEmpty()) {
      throw expected("a single value");
    }
    return scalar.text().strip();
  }

  public String text(String key, String absent) {
    return find(key).map(YamlNode::text).orElse(absent);
  }

  /** One of the given lower-case words, typed in any case. */
  public String choice(String... words) {
    String word = text().toLowerCase(Locale.ROOT);
    if (!Arrays.asList(words).contains(word)) {
      throw error("got " + this + "; " + Spelling.suggest(word, List.of(words)));
    }
    return word;
  }

  /** A file's path, relative to the YAML file's folder. */
  public Path path() {
    try {
      return file.resolveSibling(text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw expected("a path that this system can spell (" + e.getReason() + ")");
    }
  }

  /** The folder that paths are relative to. */
  public Path folder() {
    return file.resolveSibling("");
  }

  public boolean bool() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw expected("true or false");
    };
  }

  public boolean bool(String key, boolean absent) {
    return find(key).map(YamlNode::bool).orElse(absent);
  }

  /** A finite number; a decimal comma is taken where it cannot be a thousands separator. */
  public double number() {
    String text = tree instanceof YamlTree.Scalar scalar ? scalar.text().strip() : "";
    text = text.replace('\u2212', '-');
    if (!NUMBER.matcher(text).matches()) {
      throw expected("a plain number, with no unit, such as 2.5");
    }
    if (THOUSANDS.matcher(text).matches()) {
      throw expected(
          text.replace(",", "") + " or " + text.replace(',', '.') + ": the comma may mean either");
    }
    double number = Double.parseDouble(text.replace(',', '.'));
    if (Math.abs(number) > LARGEST_NUMBER) {
      throw expected("a number smaller than 1e12");
    }
    return number;
  }

  public double number(String key, double absent) {
    return find(key).map(YamlNode::number).orElse(absent);
  }

  /** A number from {@code least} to {@code most}, both included. */
  public double between(double least, double most) {
    double number = number();
    if (number < least || number > most) {
      throw expected("a number from " + Words.number(least) + " to " + Words.number(most));
    }
    return number;
  }

  public double positive() {
    if (number() <= 0) {
      throw expected("a number above 0");
    }
    return number();
  }

  public double positive(String key, double absent) {
    return find(key).map(YamlNode::positive).orElse(absent);
  }

  public double notNegative() {
    if (number() < 0) {
      throw expected("a number of 0 or more");
    }
    return number();
  }

  public double notNegative(String key, double absent) {
    return find(key).map(YamlNode::notNegative).orElse(absent);
  }

  /** A whole number from {@code least} to {@code most}, both included. */
  public int integer(int least, int most) {
    double number = number();
    if (number < least || number > most || number != Math.rint(number)) {
      throw expected("a whole number from " + least + " to " + most);
    }
    return (int) number;
  }

  /** A list with one number for each of the names, such as "x" and "y". */
  public double[] numbers(String... names) {
    if (!isList() || list().size() != names.length) {
      throw expected("[" + String.join(", ", names) + "], with decimal points, not commas");
    }
    return list().stream().mapToDouble(YamlNode::number).toArray();
  }

  /** This value as maps, lists and strings, with aliases expanded and empty keys left out. */
  public Object plain() {
    if (isMap()) {
      Map<String, Object> map = new LinkedHashMap<>();
      entries().keySet().forEach(key -> find(key).ifPresent(value -> map.put(key, value.plain())));
      return map;
    }
    return isList() ? list().stream().map(YamlNode::plain).toList() : text();
  }

  /** The value as an error shows it. */
  @Override
  public String toString() {
    if (isMap()) {
      return "a map";
    }
    if (tree.isEmpty()) {
      return "nothing";
    }
    return Words.cut(isList() ? list().toString().replace("'", "") : "'" + text() + "'");
  }

  private Map<String, YamlTree> entries() {
    if (!(tree instanceof YamlTree.Mapping mapping)) {
      throw expected("keys with values, as in 'key: value'");
    }
    return mapping.entries();
  }

  private YamlNode child(String key, YamlTree value) {
    return new YamlNode(file, keyPath.isEmpty() ? key : keyPath + "." + key, value);
  }

  private String place() {
    return "line " + tree.line() + (keyPath.isEmpty() ? "" : ", " + keyPath);
  }
}
