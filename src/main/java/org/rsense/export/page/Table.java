package org.rsense.export.page;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;

/** Rows of text under headings. The first column names the row, and the others hold figures. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  public Table(String... headings) {
    rows.add(List.of(headings));
  }

  /** Adds a row with a cell for each heading. */
  public void add(String... cells) {
    if (cells.length != rows.get(0).size()) {
      throw new IllegalArgumentException(List.of(cells) + " does not fit under " + rows.get(0));
    }
    rows.add(List.of(cells));
  }

  public Html html() {
    return Html.of(
        "<div class=\"table\"><table><thead>%s</thead><tbody>\n%s</tbody></table></div>\n",
        row("<th scope=\"col\">%s</th>", rows.get(0)),
        Html.join(rows.stream().skip(1).map(cells -> row("<td>%s</td>", cells)).toList()));
  }

  /** As CSV. A cell that a spreadsheet would take for a formula starts with an apostrophe. */
  public String csv() {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    for (List<String> cells : rows) {
      lines.add(CSVFormat.DEFAULT.format(cells.stream().map(Table::defused).toArray()));
    }
    return lines.toString();
  }

  /** In columns, for a terminal. */
  public String text() {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    StringBuilder text = new StringBuilder();
    for (List<String> cells : rows) {
      for (int column = 0; column < widths.length; column++) {
        String cell = cells.get(column);
        text.append(" ".repeat(2 + widths[column] - cell.length())).append(cell);
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static Html row(String cell, List<String> cells) {
    return Html.of(
        "<tr>%s</tr>\n", Html.join(cells.stream().map(text -> Html.of(cell, text)).toList()));
  }

  private static String defused(String cell) {
    return cell.matches("(?s)\\s*[-+=@].*") && !cell.matches("[-+][\\d.]+") ? "'" + cell : cell;
  }
}
