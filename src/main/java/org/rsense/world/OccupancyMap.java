package org.rsense.world;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.rsense.world.geometry.Shapes;

/**
 * A Nav2 map: square cells, counted from the lower-left corner, which is at the origin. Walls have
 * no top: nothing sees or flies over them.
 */
public final class OccupancyMap {
  /** What a cell holds. */
  public enum Cell {
    FREE(0),
    OCCUPIED(1),
    UNKNOWN(2);

    private final byte code;

    Cell(int code) {
      this.code = (byte) code;
    }

    /** How plan files store it. */
    public byte code() {
      return code;
    }
  }

  /** The map frame's pose of the lower-left corner: metres, and radians counter-clockwise. */
  public record Origin(double x, double y, double yaw) {}

  /** A rectangle of cells. */
  public record Block(int column, int row, int columns, int rows) {}

  private static final Cell[] CELLS = Cell.values();

  private final int columns;
  private final int rows;
  private final double resolution;
  private final Origin origin;
  private final byte[] cells;
  private final double cos;
  private final double sin;

  /** Takes the code of each {@link Cell}, row by row from the bottom. */
  public OccupancyMap(int columns, int rows, double resolution, Origin origin, byte[] cells) {
    if (columns < 1 || rows < 1 || (long) columns * rows != cells.length || !(resolution > 0)) {
      throw new IllegalArgumentException("a map needs a resolution and a value for every cell");
    }
    for (byte cell : cells) {
      if (cell < 0 || cell >= CELLS.length) {
        throw new IllegalArgumentException("a map's cell is " + cell + ", not 0, 1 or 2");
      }
    }
    this.columns = columns;
    this.rows = rows;
    this.resolution = resolution;
    this.origin = origin;
    this.cells = cells.clone();
    cos = Math.cos(origin.yaw());
    sin = Math.sin(origin.yaw());
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  /** A cell's side, in metres. */
  public double resolution() {
    return resolution;
  }

  public Origin origin() {
    return origin;
  }

  /** The cells as the constructor takes them. */
  public byte[] cells() {
    return cells.clone();
  }

  /** The number of cells of one kind. */
  public int count(Cell kind) {
    int count = 0;
    for (byte cell : cells) {
      count += cell == kind.code() ? 1 : 0;
    }
    return count;
  }

  /** What a cell holds; all beyond the map is unknown. */
  public Cell cell(int column, int row) {
    boolean inside = column >= 0 && column < columns && row >= 0 && row < rows;
    return inside ? CELLS[cells[row * columns + column]] : Cell.UNKNOWN;
  }

  /** What is at a point of the map frame. */
  public Cell at(double x, double y) {
    return cell((int) Math.floor(column(x, y)), (int) Math.floor(row(x, y)));
  }

  /** A point's column, with its fraction. */
  public double column(double x, double y) {
    return ((x - origin.x()) * cos + (y - origin.y()) * sin) / resolution;
  }

  /** A point's row, with its fraction. */
  public double row(double x, double y) {
    return ((y - origin.y()) * cos - (x - origin.x()) * sin) / resolution;
  }

  /** The point at a column and row; whole numbers are cells' lower-left corners. */
  public Coordinate toMap(double column, double row) {
    return new Coordinate(
        origin.x() + resolution * (column * cos - row * sin),
        origin.y() + resolution * (column * sin + row * cos));
  }

  /** Moves a shape from columns and rows into the map frame. */
  public Geometry toMap(Geometry shape) {
    return AffineTransformation.scaleInstance(resolution, resolution)
        .rotate(sin, cos)
        .translate(origin.x(), origin.y())
        .transform(shape);
  }

  /** The rectangle that the map covers. */
  public Geometry outline() {
    return toMap(Shapes.FACTORY.toGeometry(new Envelope(0, columns, 0, rows)));
  }

  /** Rectangles that tile the cells of one kind: runs along rows, stacked where they match. */
  public List<Block> blocks(Cell kind) {
    List<Block> blocks = new ArrayList<>();
    Map<Integer, Integer> latestAtColumn = new HashMap<>();
    for (int row = 0; row < rows; row++) {
      for (int start = 0, end = 0; start < columns; start = ++end) {
        while (end < columns && cell(end, row) == kind) {
          end++;
        }
        if (end == start) {
          continue;
        }
        int latest = latestAtColumn.getOrDefault(start, -1);
        Block below = latest < 0 ? null : blocks.get(latest);
        if (below != null && below.columns() == end - start && below.row() + below.rows() == row) {
          blocks.set(latest, new Block(start, below.row(), end - start, below.rows() + 1));
        } else {
          latestAtColumn.put(start, blocks.size());
          blocks.add(new Block(start, row, end - start, 1));
        }
      }
    }
    return blocks;
  }
}
