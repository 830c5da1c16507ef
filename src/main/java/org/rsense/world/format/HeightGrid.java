package org.rsense.world.format;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.world.Terrain;
import org.rsense.world.earth.Extent;
import org.rsense.world.earth.Projection;
import org.rsense.world.geometry.Shapes;

/** A terrain file's heights, in its own coordinates. */
public final class HeightGrid {
  private static final long MOST_CELLS = 64_000_000;
  private static final long MOST_SAMPLES_IN_A_SITE = 16_000_000;
  private static final long MOST_SAMPLES_TO_REFINE = 250_000;

  /** No ground on Earth is outside these heights, but the usual marks of a gap are. */
  private static final float LOWEST = -999;

  private static final float HIGHEST = 9000;

  private final Path file;
  private final int columns;
  private final int rows;
  private final Envelope bounds;
  private final float[] heights;
  private final GridUnits units;

  /** Takes the cells' outer bounds, and their heights in metres row by row from the north. */
  HeightGrid(Path file, int columns, int rows, Envelope bounds, float[] heights, GridUnits units) {
    this.file = file;
    this.columns = columns;
    this.rows = rows;
    this.bounds = bounds;
    this.heights = heights;
    this.units = units;
    if (!(bounds.getArea() > 0) || !new Envelope(-1e8, 1e8, -1e8, 1e8).covers(bounds)) {
      throw new InputException(file, "its corner or cell size is not on Earth; export it again");
    }
  }

  /** The same grid, for a file that does not say its unit of height. */
  public HeightGrid withHeightUnit(double meters) {
    if (units.statesHeightUnit()) {
      return this;
    }
    float[] scaled = new float[heights.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = heights[k] > LOWEST ? (float) (heights[k] * meters) : Float.NaN;
    }
    GridUnits stated = new GridUnits(units.declared(), units.feet(), units.unnamedOldDatum(), true);
    return new HeightGrid(file, columns, rows, bounds, scaled, stated);
  }

  /** Refuses a size before anything is allocated for it. */
  static void checkSize(Path file, double columns, double rows) {
    if (columns < 2 || rows < 2 || columns * rows > MOST_CELLS) {
      throw new InputException(
          file,
          "it has "
              + Words.number(columns)
              + " x "
              + Words.number(rows)
              + " cells; give from 2 x 2 to 64 million, cropped to the site if need be");
    }
  }

  public Extent extent() {
    return new Extent(
        file,
        units.declared(),
        Extent.Content.TERRAIN,
        List.<Coordinate[]>of(Projection.cornersOf(bounds)),
        bounds.getHeight() / rows);
  }

  /** Where the file's units or datum may be other than they are taken to be. */
  public List<String> warnings() {
    return units.doubts().stream().map(doubt -> file + ": " + doubt).toList();
  }

  /** Of 100 x 100 places spread over the file, those with a height, in its own coordinates. */
  public List<Coordinate> samples() {
    return IntStream.range(0, 100 * 100)
        .mapToObj(
            k ->
                new Coordinate(
                    bounds.getMinX() + bounds.getWidth() * (k % 100 + 0.5) / 100,
                    bounds.getMinY() + bounds.getHeight() * (Math.floor(k / 100.0) + 0.5) / 100))
        .filter(at -> !Double.isNaN(height(at)))
        .toList();
  }

  /** What it covers in the map frame. */
  public Geometry outline(Projection projection) {
    return Shapes.enclosedBy(List.<Coordinate[]>of(projection.corners(bounds)));
  }

  /** The part around a rectangle of the map frame. A square grid in metres keeps its samples. */
  public Terrain terrain(Projection projection, Envelope box) {
    Envelope whole = projection.toMap(bounds);
    double cellX = whole.getWidth() / columns;
    double cellY = whole.getHeight() / rows;
    double cell = Math.min(cellX, cellY);
    Envelope part = whole.intersection(box);
    boolean aligned = projection.isShift() && Math.abs(cellX - cellY) < 1e-9 * cell;
    if (!aligned && part.getArea() / (cell * cell) < MOST_SAMPLES_TO_REFINE) {
      // Sampling between the file's samples shaves off ridges; a finer grid shaves less.
      cell /= 2;
    }
    double[] eastward =
        span(whole.getMinX(), whole.getMaxX(), part.getMinX(), part.getMaxX(), cell);
    double[] northward =
        span(whole.getMinY(), whole.getMaxY(), part.getMinY(), part.getMaxY(), cell);
    if (eastward[1] * northward[1] > MOST_SAMPLES_IN_A_SITE) {
      throw new InputException(
          file,
          "the site covers more than 16 million of its cells of "
              + Words.number(cell)
              + " m; resample it to larger cells, or give a smaller world.area");
    }
    int width = (int) eastward[1];
    float[] samples = new float[width * (int) northward[1]];
    boolean anyKnown = false;
    for (int k = 0; k < samples.length; k++) {
      int row = k / width;
      Coordinate at = new Coordinate(eastward[0] + (k % width) * cell, northward[0] + row * cell);
      samples[k] = (float) height(projection.toFile().apply(at));
      anyKnown |= !Float.isNaN(samples[k]);
    }
    if (!anyKnown) {
      throw new InputException(
          file, "it has no height within the site; check world.origin and world.area");
    }
    return new Terrain(width, (int) northward[1], eastward[0], northward[0], cell, samples);
  }

  /** The first centre and the number of the cells from low to high that cover from..to. */
  private static double[] span(double low, double high, double from, double to, double cell) {
    double all = Math.max(2, Math.floor((high - low) / cell + 1e-6));
    double first = Math.max(0, Math.min(all - 2, Math.floor((from - low) / cell) - 1));
    double end = Math.max(first + 2, Math.min(all, Math.ceil((to - low) / cell) + 1));
    return new double[] {low + (first + 0.5) * cell, end - first};
  }

  /** Bilinear between cell centres; NaN outside, or if a cell with any weight is a gap. */
  private double height(Coordinate at) {
    if (!bounds.covers(at)) {
      return Double.NaN;
    }
    double u = (at.x - bounds.getMinX()) / bounds.getWidth() * columns - 0.5;
    double v = (bounds.getMaxY() - at.y) / bounds.getHeight() * rows - 0.5;
    double sum = 0;
    double weights = 0;
    for (int row = Math.max(0, (int) v); row <= Math.min(rows - 1, v + 1); row++) {
      for (int column = Math.max(0, (int) u); column <= Math.min(columns - 1, u + 1); column++) {
        double weight = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row));
        if (weight > 1e-6) {
          float height = heights[row * columns + column];
          sum += weight * (height > LOWEST && height < HIGHEST ? height : Double.NaN);
          weights += weight;
        }
      }
    }
    return sum / weights;
  }
}
