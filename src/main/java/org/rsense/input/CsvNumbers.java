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

  /** Grouping that cannot be a decimal mark: by spaces, or before a decimal mark of its own. */
  private static final Pattern PLAIN_GROUPS =
      Pattern.compile("(?<=\\d)([ '\u202f\u2019](?=\\d{3})|,(?=[\\d,]++\\.)|\\.(?=[\\d.]++,))");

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
  double parse(String cell, List<CsvTable.Row> table) {
    String text =
        GROUPED.matcher(cell).matches() ? PLAIN_GROUPS.matcher(cell).replaceAll("") : cell;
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
      if (mayBeThousands(text.contains(",") ? "," : ".", text, table)) {
        throw new NumberFormatException(
            "may have a decimal mark or a thousands separator; save the numbers with decimal"
                + " points, no separators, and commas between cells");
      }
      firstFraction = text;
    } else if (text.contains(",") != firstFraction.contains(",")) {
      throw new NumberFormatException(
          "and the earlier '"
              + firstFraction
              + "' mix points and commas; use one decimal mark, and no thousands separators");
    }
  }

  /** Semicolons between cells go with decimal commas, and other delimiters with decimal points. */
  private boolean mayBeThousands(String mark, String text, List<CsvTable.Row> table) {
    if (mark.equals(delimiter == ';' ? "," : ".") || !MAYBE_THOUSANDS.matcher(text).matches()) {
      return false;
    }
    List<String> numbers =
        table.stream()
            .flatMap(row -> row.cells().stream())
            .filter(NUMBER.asMatchPredicate())
            .toList();
    // A point is so usual a decimal mark that only whole hundreds beside it raise a doubt.
    return numbers.stream()
            .filter(n -> n.contains(mark))
            .allMatch(MAYBE_THOUSANDS.asMatchPredicate())
        && (mark.equals(",") || numbers.stream().anyMatch(n -> n.matches("-?\\d{3}")));
  }
}
