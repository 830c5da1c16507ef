package org.rsense.field;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.rsense.input.CsvTable;
import org.rsense.input.CsvTable.Row;
import org.rsense.input.InputException;
import org.rsense.input.Words;

/** Reads a covariance: bare numbers in the order of the locations, or under a header of ids. */
public final class CovarianceFile {
  private CovarianceFile() {}

  /** Returns the matrix in the order of the locations. Only its shape is checked here. */
  public static double[][] read(Path file, Locations locations) {
    CsvTable table = CsvTable.read(file);
    int size = locations.size();
    List<Row> rows =
        table.from(
            row -> isHeader(row, locations) || isNumbers(row, size),
            "give a row of " + size + " numbers for each of the " + size + " locations");
    boolean labelled = rows.size() != size && isHeader(rows.get(0), locations);
    int[] order = labelled ? idsIn(rows.get(0), locations) : plainOrder(file, locations);
    List<Row> body = rows.subList(labelled ? 1 : 0, rows.size());
    if (body.size() != size) {
      throw new InputException(
          file,
          "it has %d rows, but there are %d locations; give one row and one column for each"
              .formatted(body.size(), size));
    }
    int skipped = labelled && body.get(0).cells().size() == size + 1 ? 1 : 0;
    double[][] covariance = new double[size][];
    for (int k = 0; k < size; k++) {
      Row row = body.get(k);
      if (row.cells().size() != size + skipped) {
        throw table.error(
            row,
            "it has %d numbers, but there are %d locations; give one for each"
                .formatted(row.cells().size() - skipped, size));
      }
      int location = skipped == 0 ? order[k] : locations.indexOf(row.cell(0));
      if (location < 0 || covariance[location] != null) {
        throw table.error(
            row, 0, Words.quote(row.cell(0)) + " is no location, or is repeated; correct it");
      }
      covariance[location] = new double[size];
      for (int column = 0; column < size; column++) {
        covariance[location][order[column]] = table.number(row, skipped + column);
      }
    }
    return covariance;
  }

  private static boolean isNumbers(Row row, int size) {
    long numbers = row.cells().stream().filter(CsvTable::looksLikeNumber).count();
    return numbers >= Math.min(size, 2) && 2 * numbers > row.cells().size();
  }

  private static boolean isHeader(Row row, Locations locations) {
    int corner = row.cells().size() - locations.size();
    return (corner == 0 || corner == 1)
        && IntStream.of(idsIn(row, locations)).filter(id -> id >= 0).distinct().count()
            == locations.size();
  }

  private static int[] idsIn(Row header, Locations locations) {
    return header.cells().stream()
        .skip(header.cells().size() - locations.size())
        .mapToInt(locations::indexOf)
        .toArray();
  }

  /** With numbered locations out of order, bare rows could follow either the ids or the file. */
  private static int[] plainOrder(Path file, Locations locations) {
    List<String> ids = locations.ids();
    if (ids.stream().allMatch(id -> id.matches("\\d{1,9}"))) {
      for (int k = 1; k < ids.size(); k++) {
        if (Integer.parseInt(ids.get(k)) < Integer.parseInt(ids.get(k - 1))) {
          throw new InputException(
              file,
              ("the locations list id %s after %s, so the order of these rows is unclear; sort the"
                      + " locations by id, or put a header of ids above the covariance")
                  .formatted(ids.get(k), ids.get(k - 1)));
        }
      }
    }
    return IntStream.range(0, ids.size()).toArray();
  }
}
