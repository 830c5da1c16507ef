package org.rsense.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The rows of a table as spreadsheets and scripts save it: cells apart by commas, semicolons, tabs,
 * bars or spaces, with empty rows left out and every cell trimmed.
 */
public final class CsvTable {
  private static final int MOST_MEGABYTES = 128;
  private static final int MOST_CELLS = 10_000_000;

  /** Titles and notes above a header take fewer rows than this. */
  private static final int LEADING_ROWS = 50;

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern UNIT = Pattern.compile("[(\\[].*");
  private static final Set<String> GAPS =
      Set.of("", "-", "--", "?", "na", "n/a", "#n/a", "nan", "null", "none", "inf", "-inf");

  private static final Set<String> SUMMARIES =
      Set.of("total", "grandtotal", "sum", "mean", "average");

  /** A row and the line of the file on which it ends. */
  public record Row(long line, List<String> cells) {
    /** A cell's text; spreadsheets drop empty cells at the end of a row. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Whether a cell is empty, or says that it has no value. */
    public boolean isGap(int column) {
      return GAPS.contains(cell(column).toLowerCase(Locale.ROOT));
    }

    /** A cell as a heading: in lower case, without a unit in brackets, spaces or underscores. */
    public String heading(int column) {
      String name = UNIT.matcher(cell(column)).replaceFirst("");
      return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_#-]", "");
    }

    /** The columns that have one of these headings. */
    public List<Integer> columnsNamed(Set<String> headings) {
      List<Integer> columns = new ArrayList<>();
      for (int column = 0; column < cells.size(); column++) {
        if (headings.contains(heading(column))) {
          columns.add(column);
        }
      }
      return columns;
    }
  }

  private final Path file;
  private final List<Row> rows;
  private final CsvNumbers numbers;

  private CsvTable(Path file, List<Row> rows, char delimiter) {
    this.file = file;
    this.rows = rows;
    this.numbers = new CsvNumbers(delimiter);
  }

  /** Reads a file that has at least one row. */
  public static CsvTable read(Path file) {
    String text = TextFile.readTable(file, MOST_MEGABYTES);
    char delimiter = delimiterOf(text);
    if (delimiter == ' ') {
      text = text.replaceAll("(?m)^ ++", "").replaceAll(" ++", " ");
    }
    if (text.chars().filter(c -> c == delimiter || c == '\n').count() > MOST_CELLS) {
      throw new InputException(
          file, "it has more than the limit of " + MOST_CELLS + " cells; keep fewer rows");
    }
    List<Row> rows = parse(file, text, delimiter);
    if (rows.isEmpty()) {
      throw new InputException(file, "it is empty; save the table into it");
    }
    return new CsvTable(file, rows, delimiter);
  }

  /** The file that was read. */
  public Path file() {
    return file;
  }

  public Row first() {
    return rows.get(0);
  }

  /** The rows from the first one that passes a test; what stands above it is a title. */
  public List<Row> from(Predicate<Row> isFirst, String wayOut) {
    for (int index = 0; index < Math.min(rows.size(), LEADING_ROWS); index++) {
      if (isFirst.test(rows.get(index))) {
        return rows.subList(index, rows.size());
      }
    }
    Row first = rows.get(0);
    throw error(
        first, "it starts with " + Words.quote(String.join(", ", first.cells)) + "; " + wayOut);
  }

  /** The rows below a header, which is the first of {@code table}, less any repeats of it. */
  public List<Row> body(List<Row> table) {
    Row header = table.get(0);
    List<Row> body = table.stream().filter(row -> !row.cells.equals(header.cells)).toList();
    for (Row row : body) {
      if (SUMMARIES.contains(row.heading(0))) {
        throw error(
            row, 0, Words.quote(row.cell(0)) + " looks like a summary of the rows; delete its row");
      }
      if (row.cells.size() > header.cells.size()) {
        throw error(
            row,
            ("it has %d cells, but the header has %d; name every column, and put semicolons"
                    + " between cells that have decimal commas")
                .formatted(row.cells.size(), header.cells.size()));
      }
    }
    return body;
  }

  /** Whether a text is a number in some spelling, though {@link #number} may find it ambiguous. */
  public static boolean looksLikeNumber(String text) {
    return CsvNumbers.looksLikeNumber(text);
  }

  /** A cell's finite number. All numbers that are read from a table must share a decimal mark. */
  public double number(Row row, int column) {
    try {
      return numbers.parse(row.cell(column), rows);
    } catch (NumberFormatException e) {
      throw error(row, column, Words.quote(row.cell(column)) + " " + e.getMessage());
    }
  }

  /** A mistake in a row. */
  public InputException error(Row row, String problem) {
    return new InputException(file, "line " + row.line, problem);
  }

  /** A mistake in a cell. */
  public InputException error(Row row, int column, String problem) {
    return new InputException(file, "line " + row.line + ", column " + (column + 1), problem);
  }

  /** Commas come late, since they may be decimal marks; a title may hold any delimiter. */
  private static char delimiterOf(String text) {
    List<String> lines =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("# "))
            .limit(2 * LEADING_ROWS)
            .map(line -> QUOTED.matcher(line).replaceAll(""))
            .toList();
    for (char delimiter : new char[] {'\t', ';', '|', ','}) {
      long holding = lines.stream().filter(line -> line.indexOf(delimiter) >= 0).count();
      if (2 * holding > lines.size()) {
        return delimiter;
      }
    }
    return ' ';
  }

  private static List<Row> parse(Path file, String text, char delimiter) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    List<Row> rows = new ArrayList<>();
    long line = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        line = parser.getCurrentLineNumber();
        List<String> cells = new ArrayList<>(record.size());
        record.forEach(cell -> cells.add(cell.replace('\u00a0', ' ').strip()));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          rows.add(new Row(line, cells));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          file, "line " + (line + 1), "a quotation mark has no partner; add or remove one");
    }
    return rows;
  }
}
