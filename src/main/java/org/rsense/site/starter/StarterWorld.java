package org.rsense.site.starter;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.world.earth.Extent;
import org.rsense.world.earth.GeoFrame;
import org.rsense.world.earth.Georeference;
import org.rsense.world.earth.Projection;
import org.rsense.world.format.Feature;
import org.rsense.world.format.Features;
import org.rsense.world.format.HeightGrid;
import org.rsense.world.hazard.Buildings;
import org.rsense.world.hazard.Zones;

/**
 * Writes the {@code world} of a first site outdoors: what the file is, the origin and the fence.
 */
final class StarterWorld {
  /** The side of the largest square that one UAV patrols well, in metres. */
  private static final double SIDE = 700;

  /** Coordinates larger than this, in metres, get an origin near the site. */
  private static final double LARGEST_PLAIN_COORDINATE = 10_000;

  /** How far a fence is outside buildings, and inside a terrain's edge, in metres. */
  private static final double AROUND_BUILDINGS = 25;

  private static final double WITHIN_TERRAIN = -10;
  private static final int MOST_WINDOWS_TRIED = 400;

  private static final Pattern BOUNDARY =
      Pattern.compile("(?i)(.*[\\W_])?(boundary|perimeter|(geo)?fence)");

  private StarterWorld() {}

  static String ofTerrain(HeightGrid grid, String path) {
    Extent extent = grid.extent();
    return "  terrain: "
        + quoted(path)
        + "\n"
        + square(extent, extent.bounds(), grid.samples(), WITHIN_TERRAIN);
  }

  static String ofShapes(Features features, String path) {
    String file = quoted(path);
    List<Feature> all = features.all();
    Optional<Feature> boundary = boundary(features);
    if (boundary.isPresent()) {
      Feature fence = boundary.get();
      Extent extent =
          features.where(it -> it.place().equals(fence.place())).extent(Extent.Content.ZONES);
      String keys =
          origin(reference(extent, extent.bounds().centre()))
              + "\n  # The fence: the file's boundary.\n";
      if (fence.role() == Feature.Role.FENCE
          || all.stream().allMatch(it -> it.place().equals(fence.place()))) {
        return keys + "  area: " + file;
      }
      String name = quoted(fence.name());
      return keys
          + "  area: {file: %1$s, only: %2$s}\n  buildings: {file: %1$s, except: %2$s}"
              .formatted(file, name)
          + possibleZones(features.where(it -> !it.place().equals(fence.place())), file);
    }
    if (all.stream().anyMatch(it -> it.role() == Feature.Role.KEEP_OUT)
        || all.stream().allMatch(Zones::isKeepOut)) {
      throw new InputException(
          features.file(),
          "it holds zones to keep out of, which do not say where the site is; start from the"
              + " site's boundary or buildings, and add this file under world.keep_out");
    }
    Envelope bounds = new Envelope();
    features.landmarks().forEach(feature -> bounds.expandToInclude(feature.bounds()));
    List<Coordinate> middles =
        features.landmarks().stream().map(it -> it.bounds().centre()).toList();
    return "  buildings: "
        + file
        + "\n"
        + square(features.extent(Extent.Content.BUILDINGS), bounds, middles, AROUND_BUILDINGS);
  }

  /** A named shape with no height inside a boundary may as well be a zone as a building. */
  private static String possibleZones(Features inside, String file) {
    List<String> names =
        inside.all().stream()
            .filter(it -> !inside.wholeMap() && Zones.enclosesGround(it) && !Zones.isKeepOut(it))
            .filter(it -> !Buildings.isHazard(it) && !Buildings.isGround(it))
            .flatMap(it -> it.title().stream())
            .distinct()
            .map(StarterWorld::quoted)
            .toList();
    return names.isEmpty()
        ? ""
        : "\n  # These have no height, so they may be no-fly zones. Take out those that are not."
            + "\n  keep_out:\n    - {file: %s, only: %s}".formatted(file, names);
  }

  /** YAML takes a JSON string, whatever is in it. */
  static String quoted(String text) {
    return text.matches("[\\w./][\\w./-]*") && text.contains(".")
        ? text
        : '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  static String corners(Coordinate[] ring) {
    return Arrays.stream(ring).map(at -> Words.point(at.x, at.y)).toList().toString();
  }

  /** An inclusion fence, or the largest outline if it is no building and bounds the others. */
  private static Optional<Feature> boundary(Features features) {
    // Zones, wires and the neighbours' masts reach beyond a boundary as often as not.
    List<Feature> outlines =
        features.all().stream()
            .filter(it -> features.wholeMap() || (!Zones.isKeepOut(it) && Zones.enclosesGround(it)))
            .toList();
    return outlines.stream()
        .filter(it -> it.role() == Feature.Role.FENCE)
        .findFirst()
        .or(
            () ->
                outlines.stream()
                    .max(Comparator.comparingDouble(it -> it.bounds().getArea()))
                    .filter(it -> !Zones.isKeepOut(it) && Zones.enclosesGround(it))
                    .filter(
                        it ->
                            isCalledABoundary(it)
                                || (!Buildings.isHazard(it) && bounds(it, outlines)))
                    .filter(it -> hasItsOwnName(it, features)));
  }

  private static boolean isCalledABoundary(Feature feature) {
    return !feature.isBuilding() && BOUNDARY.matcher(feature.name()).matches();
  }

  private static boolean bounds(Feature largest, List<Feature> outlines) {
    return outlines.stream()
        .allMatch(it -> it.place().equals(largest.place()) || largest.bounds().covers(it.bounds()));
  }

  private static boolean hasItsOwnName(Feature feature, Features features) {
    return features.all().stream()
        .allMatch(it -> it.place().equals(feature.place()) || !it.isCalled(feature.name()));
  }

  /**
   * The {@code origin} and {@code area} lines for a file: all of it if it fits a square, or else
   * the square that holds the most samples, nearest the middle.
   *
   * @param samples where the file has content, in its own coordinates
   * @param margin how far the fence may be outside the content, or inside if negative
   */
  private static String square(
      Extent extent, Envelope bounds, List<Coordinate> samples, double margin) {
    Coordinate focus =
        densest(samples, projection(reference(extent, bounds.centre()), extent), bounds);
    Georeference reference = reference(extent, focus);
    Projection projection = projection(reference, extent);
    Envelope whole = projection.toMap(bounds);
    whole.expandBy(margin < 0 ? Math.max(margin, -whole.minExtent() / 10) : margin);
    Coordinate middle = projection.toMap().apply(focus);
    double[] x = window(whole.getMinX(), whole.getMaxX(), middle.x);
    double[] y = window(whole.getMinY(), whole.getMaxY(), middle.y);
    return origin(reference)
        + "\n  # The fence."
        + (whole.maxExtent() > SIDE ? " It covers a part of the file; move or widen it." : "")
        + "\n  area: "
        + corners(Projection.cornersOf(new Envelope(x[0], x[1], y[0], y[1])));
  }

  private static Projection projection(Georeference reference, Extent extent) {
    return reference.projectionOf(extent, toldWhenTheSiteIsRead -> {});
  }

  /** With the origin at a point of a file, as the site file will spell it. */
  private static Georeference reference(Extent extent, Coordinate focus) {
    Optional<GeoFrame> frame =
        Georeference.none()
            .onEarth(extent, focus)
            .map(
                at ->
                    new GeoFrame(
                        Math.round(at.latitude() * 1e6) / 1e6,
                        Math.round(at.longitude() * 1e6) / 1e6));
    boolean shifted = frame.isEmpty() && Math.hypot(focus.x, focus.y) > LARGEST_PLAIN_COORDINATE;
    Coordinate offset =
        shifted ? new Coordinate(Math.rint(focus.x), Math.rint(focus.y)) : new Coordinate(0, 0);
    return new Georeference(frame, offset, Optional.empty(), Optional.empty());
  }

  private static String origin(Georeference reference) {
    Coordinate offset = reference.offset();
    return "  # Coordinates in this file are metres east and north of the origin.\n  "
        + reference
            .frame()
            .map(
                frame ->
                    Georeference.asKey(frame)
                        + "\n  # Any point may also be written in degrees, as the origin is.")
            .orElse(
                "origin: {x: " + Words.number(offset.x) + ", y: " + Words.number(offset.y) + "}");
  }

  /** The middle of the best square, in the file's coordinates. */
  private static Coordinate densest(
      List<Coordinate> samples, Projection projection, Envelope bounds) {
    List<Coordinate> places = samples.stream().map(projection.toMap()).toList();
    Envelope whole = projection.toMap(bounds);
    if (whole.maxExtent() <= SIDE || places.isEmpty()) {
      return bounds.centre();
    }
    List<Coordinate> outward =
        places.stream().sorted(Comparator.comparingDouble(whole.centre()::distance)).toList();
    Coordinate best = outward.get(0);
    long most = 0;
    for (int k = 0; k < outward.size(); k += 1 + outward.size() / MOST_WINDOWS_TRIED) {
      Envelope square = new Envelope(outward.get(k));
      square.expandBy(SIDE / 2);
      long count = places.stream().filter(square::contains).count();
      if (count > 1.2 * (double) most) {
        most = count;
        best = outward.get(k);
      }
    }
    return projection.toFile().apply(best);
  }

  /** A stretch of at most a side within low..high about a middle, in whole metres. */
  private static double[] window(double low, double high, double middle) {
    double from = Math.max(low, Math.min(high - SIDE, middle - SIDE / 2));
    return new double[] {Math.rint(from), Math.rint(Math.min(high, from + SIDE))};
  }
}
