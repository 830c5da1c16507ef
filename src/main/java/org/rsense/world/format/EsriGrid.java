package org.rsense.world.format;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.rsense.input.InputException;
import org.rsense.input.Spelling;
import org.rsense.input.Words;

/** Reads an ESRI ASCII grid: a header of keys and numbers, then heights from the north-west. */
final class EsriGrid {
  private static final List<String> KEYS =
      List.of(
          "ncols nrows xllcorner yllcorner xllcenter yllcenter cellsize dx dy nodata_value"
              .split(" "));

  private final Path file;
  private final String text;
  private final Map<String, Double> header = new HashMap<>();
  private int position;
  private int line = 1;

  private EsriGrid(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  static boolean starts(String text) {
    return KEYS.contains(text.split("\\P{Graph}|;", 2)[0].toLowerCase(Locale.ROOT));
  }

  static HeightGrid read(Path file, String text, GridUnits units) {
    return new EsriGrid(file, text).grid(units);
  }

  private HeightGrid grid(GridUnits units) {
    String word = nextWord();
    for (;
        !word.isEmpty() && Character.isLetter(word.charAt(0)) && !isNan(word);
        word = nextWord()) {
      String key = word.toLowerCase(Locale.ROOT);
      if (!KEYS.contains(key)) {
        throw error(
            "'"
                + Words.cut(word)
                + "' is no key of an ESRI ASCII grid; "
                + Spelling.suggest(key, KEYS));
      }
      header.put(key, number(nextWord()));
    }
    HeightGrid.checkSize(file, required("ncols"), required("nrows"));
    int columns = (int) required("ncols");
    int rows = (int) required("nrows");
    float gap = header.getOrDefault("nodata_value", -9999.0).floatValue();
    float[] heights = new float[Math.min(columns * rows, text.length())];
    int count = 0;
    for (; !word.isEmpty() && count < heights.length; word = nextWord()) {
      float height = (float) number(word);
      heights[count++] = height == gap ? Float.NaN : height;
    }
    if (count < columns * rows || !word.isEmpty()) {
      throw error(
          (word.isEmpty() ? "the heights end after " + count : "the heights go on")
              + ", but ncols x nrows is "
              + columns * rows
              + "; mend the header, or export the file again");
    }
    double cellX = required(header.containsKey("dx") ? "dx" : "cellsize");
    double cellY = required(header.containsKey("dy") ? "dy" : "cellsize");
    if (!(cellX > 0 && cellY > 0)) {
      throw new InputException(
          file, "the cell size is " + Words.number(cellX) + "; give one above 0");
    }
    double west = edge("xll", cellX);
    double south = edge("yll", cellY);
    Envelope bounds = new Envelope(west, west + columns * cellX, south, south + rows * cellY);
    return new HeightGrid(file, columns, rows, bounds, heights, units);
  }

  private double edge(String axis, double cell) {
    return header.containsKey(axis + "center")
        ? required(axis + "center") - cell / 2
        : required(axis + "corner");
  }

  private double required(String key) {
    Double value = header.get(key);
    if (value == null || value.isNaN()) {
      throw new InputException(
          file, "the header has no '" + key + "'; give a GeoTIFF or an ESRI ASCII grid");
    }
    return value;
  }

  private String nextWord() {
    for (; position < text.length() && separates(text.charAt(position)); position++) {
      line += text.charAt(position) == '\n' ? 1 : 0;
    }
    int start = position;
    while (position < text.length() && !separates(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  private static boolean separates(char character) {
    return character <= ' ' || character == ';' || character == '\u00a0';
  }

  /** Commas never separate values in this format, so one is a decimal comma. */
  private double number(String word) {
    try {
      return isNan(word) ? Double.NaN : Double.parseDouble(word.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw error("'" + Words.cut(word) + "' is not a number; separate plain numbers by spaces");
    }
  }

  private static boolean isNan(String word) {
    return word.equalsIgnoreCase("nan") || word.equalsIgnoreCase("-nan");
  }

  private InputException error(String problem) {
    return new InputException(file, "line " + line, problem);
  }
}
