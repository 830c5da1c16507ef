package org.rsense.world;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.rsense.input.InputException;
import org.rsense.input.Words;

/**
 * What a site says about its files' coordinates, and so how each file reaches the map frame.
 *
 * @param frame the origin, if it is given in degrees
 * @param offset the origin, if it is given in the files' metres; else zero
 * @param degrees whether coordinates that could be either are degrees; empty to judge by sizes
 * @param crs the projected system of files in metres that name none
 */
public record Georeference(
    Optional<GeoFrame> frame, Coordinate offset, Optional<Boolean> degrees, Optional<String> crs) {
  /** Beyond this, in metres, a flat map frame is a poor picture and a mistake is far likelier. */
  private static final double FARTHEST_FROM_ORIGIN = 100_000;

  /** A file that is no wider, and lies at the origin if read as degrees, is surely in degrees. */
  private static final double SURELY_DEGREES = 3;

  /** A whole country's zones are no wider in degrees; a file up to this width may be either. */
  private static final double PERHAPS_DEGREES = 20;

  /** Says nothing: files in metres keep their coordinates. */
  public static Georeference none() {
    return new Georeference(
        Optional.empty(), new Coordinate(0, 0), Optional.empty(), Optional.empty());
  }

  /** The middle of a file on Earth, if its coordinates tell. */
  public Optional<GeoFrame> middleOf(Coverage coverage) {
    Coordinate middle = coverage.bounds().centre();
    Optional<Coordinate> angles =
        isInDegrees(coverage)
            ? Optional.of(middle)
            : systemOf(coverage).map(system -> system.toDegrees().apply(middle));
    return angles.map(at -> new GeoFrame(at.y, Math.IEEEremainder(at.x, 360)));
  }

  /** The way from a file's coordinates to the map frame. */
  public Projection projectionOf(Coverage coverage) {
    if (isInDegrees(coverage)) {
      return throughDegrees(coverage, at -> at, at -> nearTheFile(at, coverage));
    }
    Optional<GridSystem> system = systemOf(coverage);
    if (system.filter(this::isConverted).isPresent()) {
      return throughDegrees(coverage, system.get().toDegrees(), system.get().fromDegrees());
    }
    if (frame.isPresent() && metersFromOrigin(coverage.bounds()) > FARTHEST_FROM_ORIGIN) {
      throw new InputException(
          coverage.file(),
          "its coordinates, around "
              + Words.point(coverage.bounds().centre().x, coverage.bounds().centre().y)
              + ", are metres in a system that it does not name; give world.crs, such as"
              + " EPSG:32633, or give world.origin as {x, y} in those metres");
    }
    return new Projection(
        at -> new Coordinate(at.x - offset.x, at.y - offset.y),
        at -> new Coordinate(at.x + offset.x, at.y + offset.y),
        true);
  }

  /** What may be wrong with the way that {@link #projectionOf} gives, if anything. */
  public Optional<String> warningAbout(Coverage coverage) {
    if (isInDegrees(coverage)) {
      return Optional.empty();
    }
    Optional<GridSystem> system = systemOf(coverage);
    Optional<String> doubt =
        system.flatMap(
            it -> isConverted(it) ? it.datumDoubt() : it.scaleDoubt(coverage.bounds().centre()));
    if (system.isEmpty()
        && degrees.isEmpty()
        && liesAtTheOriginAsDegrees(coverage, PERHAPS_DEGREES)) {
      doubt =
          Optional.of(
              "its coordinates are taken as metres, but would lie around the origin as degrees; say which they are with world.units");
    }
    return doubt.map(it -> coverage.file() + ": " + it);
  }

  private boolean isConverted(GridSystem system) {
    return frame.isPresent() || !system.isMetric();
  }

  /**
   * An airport's no-fly zone is as many degrees wide as a post is metres, so its size cannot tell.
   * Its place can, except near latitude and longitude 0, where no land is.
   */
  private boolean liesAtTheOriginAsDegrees(Coverage coverage, double widest) {
    Envelope bounds = coverage.bounds();
    return bounds.maxExtent() <= widest
        && frame
            .map(origin -> new Coordinate(origin.longitude(), origin.latitude()))
            .filter(at -> Math.hypot(at.x, at.y) > 5 && bounds.distance(new Envelope(at)) < 1)
            .isPresent();
  }

  private boolean isInDegrees(Coverage coverage) {
    Envelope bounds = coverage.bounds();
    boolean inDegrees =
        coverage.crs().isEmpty()
            && Coverage.withinATurn(bounds)
            && degrees.orElse(
                coverage.likeDegrees() || liesAtTheOriginAsDegrees(coverage, SURELY_DEGREES));
    double farthestY = Math.abs(bounds.getMinY()) > 90 ? bounds.getMinY() : bounds.getMaxY();
    if (inDegrees && Math.abs(farthestY) > 90) {
      throw new InputException(
          coverage.file(),
          "it has a latitude of "
              + Words.number(farthestY)
              + ", so latitude and longitude look swapped; write longitude first, or set"
              + " world.units to metres");
    }
    return inDegrees;
  }

  private Optional<GridSystem> systemOf(Coverage coverage) {
    return coverage.crs().or(() -> crs).map(name -> new GridSystem(coverage.file(), name));
  }

  private Projection throughDegrees(
      Coverage coverage,
      UnaryOperator<Coordinate> toDegrees,
      UnaryOperator<Coordinate> fromDegrees) {
    GeoFrame middle = middleOf(coverage).orElseThrow();
    if (frame.isEmpty()) {
      throw new InputException(
          coverage.file(),
          "its coordinates are not metres, so the site must say where the map frame's (0, 0) is;"
              + " for this file's middle, add under world: "
              + asKey(middle)
              + " (if they are metres after all, set world.units to metres)");
    }
    GeoFrame origin = frame.get();
    Projection projection =
        new Projection(
            toDegrees.andThen(at -> origin.toMap(new GeoFrame.Place(at.y, at.x)))::apply,
            at -> {
              GeoFrame.Place place = origin.toEarth(at.x, at.y);
              return fromDegrees.apply(new Coordinate(place.longitude(), place.latitude()));
            },
            false);
    double meters = metersFromOrigin(projection.toMap(coverage.bounds()));
    if (!(meters <= FARTHEST_FROM_ORIGIN)) {
      boolean swapped =
          Math.hypot(origin.latitude() - middle.longitude(), origin.longitude() - middle.latitude())
              < 1;
      throw new InputException(
          coverage.file(),
          "it lies "
              + Words.number(meters / 1000, 0)
              + " km from the site's "
              + asKey(origin)
              + (swapped ? "; latitude and longitude look swapped in one of them" : "")
              + "; this file's middle would be "
              + asKey(middle));
    }
    return projection;
  }

  /** Some grids count longitude from 0 to 360. */
  private static Coordinate nearTheFile(Coordinate angles, Coverage coverage) {
    double middle = coverage.bounds().centre().x;
    return new Coordinate(middle + Math.IEEEremainder(angles.x - middle, 360), angles.y);
  }

  private static double metersFromOrigin(Envelope box) {
    return box.distance(new Envelope(0, 0, 0, 0));
  }

  /** An origin as the site file spells it. */
  public static String asKey(GeoFrame origin) {
    return "origin: {latitude: "
        + Words.number(origin.latitude(), 6)
        + ", longitude: "
        + Words.number(origin.longitude(), 6)
        + "}";
  }
}
