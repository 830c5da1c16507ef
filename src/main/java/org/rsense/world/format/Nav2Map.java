package org.rsense.world.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.input.YamlNode;
import org.rsense.world.KeepOut;
import org.rsense.world.OccupancyMap;
import org.rsense.world.OccupancyMap.Cell;
import org.rsense.world.geometry.Shapes;

/**
 * Reads a Nav2 map or keep-out mask by the rules of Nav2's map server from Jazzy on, with two
 * departures that it warns of: grey 205 stays unknown, and the origin's yaw is applied.
 */
public final class Nav2Map {
  /** What the map saver writes for unknown space; its default thresholds reload that as free. */
  private static final int UNKNOWN_GREY = 205;

  private static final int FULL = 100;
  private static final int MOST_MASK_BLOCKS = 200_000;

  private final YamlNode yaml;
  private final String mode;
  private final boolean negate;
  private final double free;
  private final double occupied;
  private long greyCells;
  private long partialCells;

  private Nav2Map(Path file) {
    if (file.toString().matches("(?i).*\\.(pgm|png|bmp)")) {
      throw new InputException(file, "this is a map's image; give its YAML file instead");
    }
    yaml = YamlNode.read(file);
    mode = yaml.find("mode").map(it -> it.choice("trinary", "scale", "raw")).orElse("trinary");
    negate = yaml.get("negate").bool();
    occupied = yaml.get("occupied_thresh").between(0, 1);
    free = yaml.get("free_thresh").between(0, occupied);
  }

  /** The image that a map's or a mask's YAML file names. */
  static Path imageOf(Path file) {
    return image(YamlNode.read(file), warning -> {});
  }

  /** A map that was saved on a robot may name its image by a path that is only there. */
  private static Path image(YamlNode yaml, Consumer<String> warn) {
    YamlNode image = yaml.get("image");
    Path beside = image.folder().resolve(String.valueOf(image.path().getFileName()));
    if (Files.exists(image.path()) || !Files.isRegularFile(beside)) {
      return image.path();
    }
    warn.accept(
        image.warning(
            "there is no "
                + image
                + ", so the image of that name beside this file is read; Nav2 needs the path"
                + " mended"));
    return beside;
  }

  /** Reads a map from its YAML file. */
  static OccupancyMap read(Path file, Consumer<String> warn) {
    Nav2Map reader = new Nav2Map(file);
    OccupancyMap map = reader.cells(warn);
    if (reader.greyCells > 0) {
      YamlNode threshold = reader.yaml.get("free_thresh");
      warn.accept(
          threshold.warning(
              reader.greyCells
                  + " cells of grey 205 are kept unknown, although Nav2 loads them as free at "
                  + threshold.text()
                  + "; with 0.196 both agree"));
    }
    return map;
  }

  /** Reads a keep-out mask from its YAML file; empty if it forbids no cell. */
  public static Optional<KeepOut> readMask(Path file, Consumer<String> warn) {
    Nav2Map reader = new Nav2Map(file);
    OccupancyMap mask = reader.cells(warn);
    if (reader.partialCells > 0) {
      warn.accept(
          file
              + ": "
              + reader.partialCells
              + " cells have a cost below 100, which forbids nothing, so routes may cross them");
    }
    List<OccupancyMap.Block> blocks = mask.blocks(Cell.OCCUPIED);
    if (blocks.isEmpty()) {
      warn.accept(file + ": this mask forbids no cell");
      return Optional.empty();
    }
    if (blocks.size() > MOST_MASK_BLOCKS) {
      throw new InputException(
          file,
          "the mask breaks into "
              + blocks.size()
              + " rectangles, above the limit of "
              + MOST_MASK_BLOCKS
              + "; paint its zones solid");
    }
    Geometry cells = OverlayNGRobust.union(blocks.stream().map(Nav2Map::rectangle).toList());
    Geometry shape = mask.toMap(DouglasPeuckerSimplifier.simplify(cells, 0));
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    return Optional.of(new KeepOut(name, Shapes.repaired(shape)));
  }

  private static Geometry rectangle(OccupancyMap.Block block) {
    int column = block.column();
    int row = block.row();
    return Shapes.FACTORY.toGeometry(
        new Envelope(column, column + block.columns(), row, row + block.rows()));
  }

  private OccupancyMap cells(Consumer<String> warn) {
    double resolution = yaml.get("resolution").between(0.001, 1000);
    YamlNode origin = yaml.get("origin");
    double[] pose = pose(origin);
    if (pose[2] != 0) {
      warn.accept(
          origin.warning(
              "the yaw of "
                  + Words.number(pose[2])
                  + " rad is applied, but Nav2's localization and costmaps ignore it; for a Nav2"
                  + " robot, write 0"));
    }
    MapImage image = MapImage.read(image(yaml, warn));
    int width = image.width();
    byte[] cells = new byte[width * image.height()];
    for (int y = 0; y < image.height(); y++) {
      double[] shades = image.shades(y);
      for (int x = 0; x < width; x++) {
        cells[(image.height() - 1 - y) * width + x] = cell(shades[x]).code();
      }
    }
    return new OccupancyMap(
        width,
        image.height(),
        resolution,
        new OccupancyMap.Origin(pose[0], pose[1], pose[2]),
        cells);
  }

  /** The map saver writes a yaw of nan or -nan for a map that has no orientation. */
  private static double[] pose(YamlNode origin) {
    List<YamlNode> parts = origin.isList() ? origin.list() : List.of();
    return parts.size() == 3 && parts.get(2).text().matches("(?i)[-+]?\\.?nan")
        ? new double[] {parts.get(0).number(), parts.get(1).number(), 0}
        : origin.numbers("x", "y", "yaw");
  }

  private Cell cell(double shade) {
    if (shade == MapImage.TRANSPARENT) {
      return Cell.UNKNOWN;
    }
    long grey = Math.round(255 * shade);
    double occupancy = negate ? shade : 1 - shade;
    if (mode.equals("raw")) {
      return withCost(grey);
    }
    if (occupancy <= free) {
      if (grey == UNKNOWN_GREY && mode.equals("trinary")) {
        greyCells++;
        return Cell.UNKNOWN;
      }
      return Cell.FREE;
    }
    if (occupancy >= occupied) {
      return Cell.OCCUPIED;
    }
    return mode.equals("scale")
        ? withCost(Math.round(FULL * (occupancy - free) / (occupied - free)))
        : Cell.UNKNOWN;
  }

  /** Nav2's static layer and keep-out filter both stop a robot only at the full cost. */
  private Cell withCost(long cost) {
    partialCells += cost > 0 && cost < FULL ? 1 : 0;
    return cost > FULL ? Cell.UNKNOWN : cost == FULL ? Cell.OCCUPIED : Cell.FREE;
  }
}
