package org.rsense.field;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rsense.field.Moments.Stamped;
import org.rsense.input.CsvTable;
import org.rsense.input.CsvTable.Row;
import org.rsense.input.InputException;
import org.rsense.input.Words;

/**
 * Reads past readings. The wide form has a column for each location and a row for each sample; the
 * long form has a row for each reading, with its time, location and value.
 */
public final class ReadingsFile {
  private static final long MOST_ENTRIES = 20_000_000;
  private static final Set<String> SAMPLE_HEADINGS = Set.of("sample", "survey", "run", "cycle");
  private static final Set<String> TIME_HEADINGS =
      Set.of("time", "t", "date", "day", "datetime", "timestamp", "createdat", "epoch", "seconds");
  private static final Set<String> VALUE_HEADINGS = Set.of("value", "reading", "measurement");
  private static final Set<String> LABEL_HEADINGS = Set.of("", "index", "x", "y", "z");

  /** Loggers number their rows. */
  private static final Set<String> COUNTER_HEADINGS =
      Set.of(
          "record", "recnbr", "recnum", "recno", "no", "no.", "nr", "scan", "row", "line",
          "entryid");

  /** What loggers add to a probe's name: a unit, or Campbell's word for how it was sampled. */
  private static final Pattern AFTER_AN_ID =
      Pattern.compile("(?i)\\s*[(\\[,].*|_(avg|smp|mean|c|degc)$");

  /** A HOBO logger puts a probe's label and serial number into its heading. */
  private static final Pattern WITHIN_A_HEADING = Pattern.compile("(?:LBL|SEN S/N): ?([^,)]+)");

  private static final int MOST_ROWS_OF_UNITS = 3;

  private final CsvTable table;
  private final Locations locations;
  private final Row header;
  private final List<Row> body;
  private final Consumer<String> warn;

  /** Whether a logger wrote it, whose other channels, such as its battery's, are no mistake. */
  private final boolean fromLogger;

  private ReadingsFile(CsvTable table, Locations locations, Consumer<String> warn) {
    this.table = table;
    this.locations = locations;
    this.warn = remark -> warn.accept(table.file() + ": " + remark);
    List<Row> rows =
        table.from(
            row ->
                !isLoggersTitle(row)
                    && (isLong(row) || row.cells().stream().anyMatch(id -> locationOf(id) >= 0)),
            "give it a header of location ids, such as "
                + Words.quote(locations.ids().get(0))
                + ", or the header time, id, value");
    fromLogger = isLoggersTitle(table.first());
    header = rows.get(0);
    List<Row> all = table.body(rows);
    int units = 0;
    while (units < Math.min(all.size(), MOST_ROWS_OF_UNITS) && hasNoNumber(all.get(units))) {
      units++;
    }
    // Tables that were joined repeat their rows of units, as they do their header.
    Set<List<String>> unitRows =
        all.stream().limit(units).map(Row::cells).collect(Collectors.toSet());
    body = all.stream().filter(row -> !unitRows.contains(row.cells())).toList();
  }

  /** Returns the samples in order of time: a reading for each location, NaN for a gap. */
  public static double[][] read(Path file, Locations locations, Consumer<String> warn) {
    ReadingsFile readings = new ReadingsFile(CsvTable.read(file), locations, warn);
    List<double[]> samples = isLong(readings.header) ? readings.longForm() : readings.wideForm();
    Outliers.remove(samples, locations.ids(), readings.warn);
    if (samples.stream().noneMatch(sample -> readingCount(sample) > 1)) {
      throw new InputException(
          file,
          "no sample has readings at two locations, so it cannot show how they vary together;"
              + " give readings that belong together one row, or one value of a column 'sample'");
    }
    return samples.stream().filter(sample -> readingCount(sample) > 0).toArray(double[][]::new);
  }

  private static boolean isLong(Row header) {
    return header.cells().size() > 1 && !header.columnsNamed(Locations.ID_HEADINGS).isEmpty();
  }

  /** The first line of Campbell's TOA5 or of a HOBO export, whose numbers are no ids. */
  private static boolean isLoggersTitle(Row row) {
    return row.cell(0).matches("(?is)TOA5|Plot Title:.*");
  }

  /** Whether a row holds words alone, as loggers' rows of units do. */
  private static boolean hasNoNumber(Row row) {
    return row.cells().stream().noneMatch(cell -> cell.matches("(?s)[-+\u2212.]?\\d.*"));
  }

  private int locationOf(String heading) {
    return Stream.concat(
            Stream.of(heading, AFTER_AN_ID.matcher(heading).replaceFirst("")),
            WITHIN_A_HEADING.matcher(heading).results().map(label -> label.group(1).strip()))
        .mapToInt(locations::indexOf)
        .filter(location -> location >= 0)
        .findFirst()
        .orElse(-1);
  }

  private List<double[]> wideForm() {
    int[] columnOf = new int[locations.size()];
    Arrays.fill(columnOf, -1);
    for (int column = 0; column < header.cells().size(); column++) {
      int location = locationOf(header.cell(column));
      if (location >= 0 && columnOf[location] < 0) {
        columnOf[location] = column;
      } else if (location >= 0) {
        throw table.error(
            header, column, Words.quote(header.cell(column)) + " is repeated; keep one");
      } else if (holdsReadings(column) && fromLogger) {
        warn.accept(
            "the column "
                + Words.quote(header.cell(column))
                + " is no location's, and is not read");
      } else if (holdsReadings(column)) {
        throw unknownLocation(header, column);
      }
    }
    List<Integer> timeColumns = timeColumns();
    List<Stamped> samples = new ArrayList<>();
    for (Row row : body) {
      double[] sample = emptySample(samples.size());
      for (int location = 0; location < sample.length; location++) {
        if (columnOf[location] >= 0 && !row.isGap(columnOf[location])) {
          sample[location] = reading(row, columnOf[location]);
        }
      }
      samples.add(new Stamped(key(row, timeColumns), sample));
    }
    return byTheClock(samples).orElseGet(() -> samples.stream().map(Stamped::readings).toList());
  }

  private List<double[]> longForm() {
    int idColumn = header.columnsNamed(Locations.ID_HEADINGS).get(0);
    List<Integer> sampleColumns = header.columnsNamed(SAMPLE_HEADINGS);
    List<Integer> keyColumns = sampleColumns.isEmpty() ? timeColumns() : sampleColumns;
    if (keyColumns.isEmpty()) {
      throw table.error(
          header, "no column says which readings belong together; add one named time or sample");
    }
    int valueColumn = valueColumn(idColumn);
    Map<String, double[]> samples = new LinkedHashMap<>();
    for (Row row : body) {
      int location = locations.indexOf(row.cell(idColumn));
      if (location < 0) {
        throw unknownLocation(row, idColumn);
      }
      String key = key(row, keyColumns);
      if (key.isEmpty()) {
        throw table.error(row, keyColumns.get(0), "it is empty; give every reading its time");
      }
      if (!row.isGap(valueColumn)) {
        double[] sample = samples.computeIfAbsent(key, unused -> emptySample(samples.size()));
        double value = reading(row, valueColumn);
        if (!Double.isNaN(sample[location]) && sample[location] != value) {
          throw table.error(
              row,
              "location %s already has the reading %s at %s; keep one"
                  .formatted(Words.quote(row.cell(idColumn)), sample[location], Words.quote(key)));
        }
        sample[location] = value;
      }
    }
    List<Stamped> stamped = new ArrayList<>();
    samples.forEach((key, sample) -> stamped.add(new Stamped(key, sample)));
    return byTheClock(stamped).orElseGet(() -> inOrderOfTime(samples));
  }

  /** A column that numbers the samples has the last word on what belongs together. */
  private Optional<List<double[]>> byTheClock(List<Stamped> samples) {
    boolean inSeconds =
        timeColumns().stream()
            .anyMatch(column -> header.cell(column).matches("(?i)seconds|.*[(\\[_]s(ec)?[)\\]]?"));
    return header.columnsNamed(SAMPLE_HEADINGS).isEmpty()
        ? Moments.samples(samples, inSeconds)
        : Optional.empty();
  }

  private List<Integer> timeColumns() {
    return IntStream.range(0, header.cells().size()).filter(this::isTime).boxed().toList();
  }

  private boolean isTime(int column) {
    return TIME_HEADINGS.contains(
        header.heading(column).replaceFirst("[,/].*|(utc|gmt|local|s|sec|ms)$(?<!seconds)", ""));
  }

  private static String key(Row row, List<Integer> columns) {
    return columns.stream().map(row::cell).collect(Collectors.joining(" ")).strip();
  }

  /** Loggers write such codes for a gap, and a single one would swamp a variance. */
  private double reading(Row row, int column) {
    double value = table.number(row, column);
    if (value == -999 || value == -9999) {
      throw table.error(
          row,
          column,
          Words.quote(row.cell(column)) + " looks like a code for a gap; leave such cells empty");
    }
    return value;
  }

  private int valueColumn(int idColumn) {
    List<Integer> named = header.columnsNamed(VALUE_HEADINGS);
    List<Integer> columns =
        named.isEmpty()
            ? IntStream.range(0, header.cells().size())
                .filter(column -> column != idColumn && holdsReadings(column))
                .boxed()
                .toList()
            : named;
    if (columns.size() != 1) {
      throw table.error(
          header, columns.size() + " columns could hold the readings; name one of them 'value'");
    }
    return columns.get(0);
  }

  /** Columns of times and of notes are passed over; one of numbers must be accounted for. */
  private boolean holdsReadings(int column) {
    String heading = header.heading(column);
    return !isTime(column)
        && !COUNTER_HEADINGS.contains(heading)
        && !SAMPLE_HEADINGS.contains(heading)
        && !(LABEL_HEADINGS.contains(heading) && (column == 0 || isLong(header)))
        && body.stream().anyMatch(row -> CsvTable.looksLikeNumber(row.cell(column)));
  }

  /** Numbers and ISO dates are sorted; other times stay in the order of the file. */
  private static List<double[]> inOrderOfTime(Map<String, double[]> samples) {
    List<String> keys = new ArrayList<>(samples.keySet());
    if (keys.stream().allMatch(key -> key.matches("\\d+(\\.\\d+)?"))) {
      keys.sort(Comparator.comparingDouble(Double::parseDouble));
    } else if (keys.stream().allMatch(key -> key.matches("\\d{4}-\\d\\d-\\d\\d.*"))) {
      keys.sort(Comparator.naturalOrder());
    }
    return keys.stream().map(samples::get).toList();
  }

  private double[] emptySample(int samplesSoFar) {
    if ((samplesSoFar + 1L) * locations.size() > MOST_ENTRIES) {
      throw new InputException(
          table.file(),
          "its samples times the locations exceed the limit of "
              + MOST_ENTRIES
              + "; keep fewer samples");
    }
    double[] sample = new double[locations.size()];
    Arrays.fill(sample, Double.NaN);
    return sample;
  }

  private InputException unknownLocation(Row row, int column) {
    return table.error(
        row,
        column,
        Words.quote(row.cell(column))
            + " is not the id of a location; correct it, add it to the locations, or remove its"
            + " readings");
  }

  private static long readingCount(double[] sample) {
    return Arrays.stream(sample).filter(Double::isFinite).count();
  }
}
