package org.rsense.input;

import java.util.List;
import java.util.regex.Pattern;

/** Reads one table's numbers with a decimal point or a decimal comma, and refuses to guess. */
final class CsvNumbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+\u2212]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
  private static final Pattern MAYBE_THOUSANDS =
      Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+\u2212]?\\d{1,3}([.,' \u202f\u2019]\\d{3}){1,5}([.,]\\d++)?");

  private final char delimiter;

  /** The first number that had a decimal mark. */
  private String firstFraction = "";

  CsvNumbers(char delimiter) {
    this.delimiter = delimiter;
  }

  static boolean looksLikeNumber(String text) {
    return NUMBER.matcher(text).matches() || GROUPED.matcher(text).matches();
  }

  /** Throws a {@link NumberFormatException} whose message goes on from the text. */
  double parse(String text, List<CsvTable.Row> table) {
    if (!NUMBER.matcher(text).matches()) {
      throw new NumberFormatException(
          GROUPED.matcher(text).matches()
              ? "has thousands separators; save the numbers without them"
              : "is not a number; give a plain one such as 7.25, with no unit");
    }
    if (text.contains(".") || text.contains(",")) {
      checkDecimalMark(text, table);
    }
    double number = Double.parseDouble(text.replace(',', '.').replace('\u2212', '-'));
    if (Math.abs(number) > 1e100) {
      throw new NumberFormatException("is too large; correct it");
    }
    return number;
  }

  private void checkDecimalMark(String text, List<CsvTable.Row> table) {
    if (firstFraction.isEmpty()) {
      // Those who put semicolons between cells write decimal commas; others may mean thousands.
      if (text.contains(",") && delimiter != ';' && !provesDecimalComma(table)) {
        throw new NumberFormatException(
            "may have a decimal comma or a thousands separator; save the numbers with a decimal"
                + " point and no separators");
      }
      firstFraction = text;
    } else if (text.contains(",") != firstFraction.contains(",")) {
      throw new NumberFormatException(
          "and the earlier '"
              + firstFraction
              + "' mix points and commas; use one decimal mark, and no thousands separators");
    }
  }

  private static boolean provesDecimalComma(List<CsvTable.Row> table) {
    return table.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.contains(",") && NUMBER.matcher(cell).matches())
        .anyMatch(cell -> !MAYBE_THOUSANDS.matcher(cell).matches());
  }
}
