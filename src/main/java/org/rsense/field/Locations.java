package org.rsense.field;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rsense.input.CsvTable;
import org.rsense.input.CsvTable.Row;
import org.rsense.input.Words;

/** The named places of a field, in the order of their file. */
public final class Locations {
  /** A covariance of this many has four million entries. */
  private static final int MOST = 2000;

  static final Set<String> ID_HEADINGS =
      Set.of("id", "location", "locationid", "sensor", "sensorid", "station", "stationid");
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final Set<String> LATITUDE =
      Set.of("lat", "latitude", "latdeg", "latitudedeg", "decimallatitude");
  private static final Set<String> LONGITUDE =
      Set.of("lon", "long", "lng", "longitude", "londeg", "longitudedeg", "decimallongitude");
  private static final Set<String> NOT_AXES =
      Set.of(
          "depth",
          "depthm",
          "height",
          "altitude",
          "elevation",
          "lat",
          "latitude",
          "lon",
          "longitude",
          "easting",
          "northing");

  /** An axis under a heading that is not read as one. */
  private static final Pattern WITH_A_UNIT =
      Pattern.compile("(x|y|z|depth|height|altitude|elevation)([mck]?m|ft|feet|met(er|re)s?)");

  private final List<String> warnings = new ArrayList<>();
  private final List<String> ids = new ArrayList<>();
  private final List<double[]> points = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();

  private Locations() {}

  /** Turns degrees into x and y; for a place too far off, it throws an IllegalArgumentException. */
  public interface Frame {
    double[] toMap(double latitude, double longitude);
  }

  /**
   * Reads the columns id, x, y and z, or latitude and longitude in place of x and y. An absent axis
   * is 0, and absent ids count from 0.
   */
  public static Locations read(Path file, Frame frame) {
    CsvTable table = CsvTable.read(file);
    List<Row> rows =
        table.from(
            row ->
                AXES.stream().anyMatch(axis -> !columnsOf(row, axis).isEmpty()) || hasDegrees(row),
            "give it a header with the columns id, x, y and z, in metres, or latitude and longitude");
    Row header = rows.get(0);
    int[] axes = AXES.stream().mapToInt(axis -> axisColumn(table, header, axis)).toArray();
    boolean inDegrees = axes[0] < 0 && axes[1] < 0 && hasDegrees(header);
    if (inDegrees) {
      axes[0] = header.columnsNamed(LONGITUDE).get(0);
      axes[1] = header.columnsNamed(LATITUDE).get(0);
    }
    requireNoOtherAxes(table, header, axes);
    List<Integer> idColumns = header.columnsNamed(Set.of("id"));
    idColumns.addAll(header.columnsNamed(ID_HEADINGS));
    idColumns.addAll(header.columnsNamed(Set.of("name")));
    List<Row> body = table.body(rows);
    if (body.isEmpty() || body.size() > MOST) {
      throw table.error(
          header, body.size() + " locations follow this header; list from 1 to " + MOST);
    }
    Locations locations = new Locations();
    locations.warnOfUnreadAxes(table, header, axes);
    for (Row row : body) {
      double[] point = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        point[axis] = axes[axis] < 0 ? 0 : table.number(row, axes[axis]);
      }
      if (inDegrees) {
        if (Math.abs(point[1]) > 90 || Math.abs(point[0]) > 360) {
          throw table.error(
              row,
              "this is no place on Earth; give degrees, and check that latitude and longitude are not swapped");
        }
        try {
          System.arraycopy(frame.toMap(point[1], point[0]), 0, point, 0, 2);
        } catch (IllegalArgumentException tooFar) {
          throw table.error(row, String.valueOf(tooFar.getMessage()));
        }
      }
      String id = idColumns.isEmpty() ? "" + locations.size() : row.cell(idColumns.get(0));
      if (id.isEmpty() || locations.indices.putIfAbsent(key(id), locations.size()) != null) {
        throw table.error(
            row, "the id " + Words.quote(id) + " is empty or taken; give each its own");
      }
      locations.ids.add(id);
      locations.points.add(point);
    }
    return locations;
  }

  /** The number of locations. */
  public int size() {
    return ids.size();
  }

  /** The ids, as they were written. */
  List<String> ids() {
    return List.copyOf(ids);
  }

  /** Each location's x, y and z. */
  public double[][] points() {
    return points.stream().map(double[]::clone).toArray(double[][]::new);
  }

  /** What the user should know about how the file was read. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The index of an id in any letter case, or -1. */
  int indexOf(String id) {
    return indices.getOrDefault(key(id), -1);
  }

  /** Spreadsheets turn the id 007 into 7, and data frames turn it into 7.0. */
  private static String key(String id) {
    return id.toLowerCase(Locale.ROOT).replaceFirst("^0*(\\d+?)([.,]0+)?$", "$1");
  }

  private static boolean hasDegrees(Row header) {
    return !header.columnsNamed(LATITUDE).isEmpty() && !header.columnsNamed(LONGITUDE).isEmpty();
  }

  private static List<Integer> columnsOf(Row header, String axis) {
    return header.columnsNamed(Set.of(axis, axis + "m"));
  }

  private static int axisColumn(CsvTable table, Row header, String axis) {
    List<Integer> columns = columnsOf(header, axis);
    if (columns.size() > 1) {
      throw table.error(header, columns.get(1), "a second column is named " + axis + "; keep one");
    }
    int column = columns.isEmpty() ? -1 : columns.get(0);
    if (column >= 0 && header.cell(column).matches("(?i).*[(\\[] *(?!m[)\\]]|met)[^ ].*")) {
      throw table.error(
          header, column, Words.quote(header.cell(column)) + " is not in metres; convert it");
    }
    return column;
  }

  /** A column "depth" beside an absent z would otherwise flatten the field without a word. */
  private static void requireNoOtherAxes(CsvTable table, Row header, int[] axes) {
    for (int column : header.columnsNamed(NOT_AXES)) {
      boolean vertical = header.heading(column).matches("depthm?|height|altitude|elevation");
      if (vertical ? axes[2] < 0 : axes[0] < 0 || axes[1] < 0) {
        throw table.error(
            header,
            column,
            Words.quote(header.cell(column))
                + " is no axis; give x, y and z in metres, with z up (negative under water)");
      }
    }
  }

  private void warnOfUnreadAxes(CsvTable table, Row header, int[] axes) {
    for (int column = 0; column < header.cells().size(); column++) {
      Matcher heading = WITH_A_UNIT.matcher(header.heading(column));
      if (heading.matches()) {
        int axis = AXES.contains(heading.group(1)) ? AXES.indexOf(heading.group(1)) : 2;
        if (axes[axis] < 0) {
          warnings.add(
              "%s: the column %s is not read, so every %s is 0; give x, y and z in metres, with z up"
                  .formatted(table.file(), Words.quote(header.cell(column)), AXES.get(axis)));
        }
      }
    }
  }
}
