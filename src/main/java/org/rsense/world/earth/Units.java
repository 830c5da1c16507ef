package org.rsense.world.earth;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.rsense.input.InputException;
import org.rsense.input.Words;

/**
 * Tells degrees from local metres in a file that names no other system.
 *
 * <p>The file's word, its format's standard and the reading that lies at the origin decide. Size
 * only rules a reading out: no building is a hand across, and none is 20 km.
 */
public final class Units {
  /** A file's part this near the origin's longitude and latitude lies at the site. */
  private static final double AT_THE_SITE = 1;

  /** A border this near passes through the site, which metres would hardly do by chance. */
  private static final double THROUGH_THE_SITE = 0.1;

  /** No whole map in metres is this small. */
  private static final double SMALLEST_MAP = 3;

  /** A country's zones are no wider in degrees. */
  private static final double WIDEST_COUNTRY = 20;

  private static final Envelope ANGLES = new Envelope(-360, 360, -360, 360);
  private static final Envelope ON_EARTH = new Envelope(-360, 360, -90.001, 90.001);

  private final Extent extent;
  private final Envelope bounds;
  private final boolean placeTells;
  private final Optional<Coordinate> origin;

  Units(Extent extent, Optional<GeoFrame> frame) {
    this.extent = extent;
    bounds = extent.bounds();
    placeTells = frame.filter(Units::tellsDegreesByPlace).isPresent();
    origin = frame.map(at -> new Coordinate(at.longitude(), at.latitude()));
  }

  /**
   * Small numbers of metres always lie at an origin near latitude and longitude 0, where no land
   * is.
   */
  public static boolean tellsDegreesByPlace(GeoFrame origin) {
    return Math.hypot(origin.latitude(), origin.longitude()) > 5;
  }

  /** Whether a number has more decimals than metres need, as degrees nearly always have. */
  public static boolean isFine(double number) {
    return Math.abs(1000 * number - Math.rint(1000 * number)) > 1e-4;
  }

  /**
   * Whether the numbers are degrees, with a warning if they could be otherwise.
   *
   * @param stated what the site says of files whose numbers could be either
   */
  boolean areDegrees(Optional<Boolean> stated, Consumer<String> warn) {
    boolean degrees = extent.declared().byFormat() || decide(stated, warn);
    if (degrees) {
      requireOnEarth();
    }
    return degrees;
  }

  private boolean decide(Optional<Boolean> stated, Consumer<String> warn) {
    boolean declared = extent.declared().isDegrees();
    boolean atSite = placeTells && liesAt(origin.orElseThrow());
    if (stated.equals(Optional.of(false))) {
      boolean mistaken = atSite && (isTooSmallForMetres() || (declared && extent.grain() < 1));
      if (mistaken) {
        warn.accept("it lies at the origin as degrees, and is read so, although units is metres");
      }
      return mistaken;
    }
    if (isTooSmallForMetres() ? atSite || ANGLES.covers(bounds) : atSite && fitsAsDegrees()) {
      return true;
    }
    if (stated.isPresent()) {
      return ANGLES.covers(bounds);
    }
    if (declared) {
      warn.accept(
          "it says that it is in degrees, but makes sense here only as metres, and is read so; if"
              + " that is right, set world.units to metres");
    } else if (atSite && extent.content() == Extent.Content.ZONES && ON_EARTH.covers(bounds)) {
      warn.accept(
          "its coordinates are taken as metres, but would lie around the origin as degrees; say"
              + " which they are with world.units");
    }
    return false;
  }

  private boolean isTooSmallForMetres() {
    double grain = extent.grain();
    if (Double.isNaN(grain)) {
      return ON_EARTH.covers(bounds) && (extent.declared().isDegrees() || hasFineNumbers());
    }
    return switch (extent.content()) {
      case TERRAIN -> grain < 0.02;
      case BUILDINGS -> grain < 0.2;
      case ZONES ->
          grain < 0.2 || (grain < 1 && (extent.declared().isDegrees() || hasFineNumbers()));
    };
  }

  /** For a file that lies at the site as degrees, and could be metres too. */
  private boolean fitsAsDegrees() {
    if (bounds.maxExtent() <= SMALLEST_MAP) {
      return true;
    }
    if (extent.content() != Extent.Content.ZONES || !ON_EARTH.covers(bounds)) {
      return false;
    }
    return extent.declared().isDegrees()
        || extent.grain() < 1
        || (hasFineNumbers() && (bounds.maxExtent() <= WIDEST_COUNTRY || passesThroughTheSite()));
  }

  private boolean hasFineNumbers() {
    return extent.outlines().stream()
        .flatMap(Arrays::stream)
        .anyMatch(corner -> isFine(corner.x) || isFine(corner.y));
  }

  private boolean passesThroughTheSite() {
    Coordinate at = origin.orElseThrow();
    return extent.outlines().stream()
        .anyMatch(outline -> Distance.pointToSegmentString(at, outline) < THROUGH_THE_SITE);
  }

  private boolean liesAt(Coordinate angles) {
    // A point may be the centre of a wide circle.
    double reach = Double.isNaN(extent.grain()) ? 3 * AT_THE_SITE : AT_THE_SITE;
    return extent.outlines().stream()
        .map(CoordinateArrays::envelope)
        .anyMatch(
            box -> {
              double x = Projection.sameMeridianNear(box.centre().x, angles.x);
              return ANGLES.covers(box)
                  && box.distance(new Envelope(x, x, angles.y, angles.y)) < reach;
            });
  }

  /** Whether it lies at the site only with its latitudes and longitudes exchanged. */
  boolean areSwapped() {
    return origin.filter(at -> !liesAt(at) && liesAt(new Coordinate(at.y, at.x))).isPresent();
  }

  private void requireOnEarth() {
    if (ON_EARTH.covers(bounds)) {
      return;
    }
    Coordinate off =
        extent.outlines().stream()
            .flatMap(Arrays::stream)
            .filter(corner -> !ON_EARTH.covers(corner))
            .findFirst()
            .orElseThrow();
    throw new InputException(
        extent.file(),
        "its position "
            + Words.point(off.x, off.y)
            + " is no longitude and latitude, so the two may be swapped; write longitude first"
            + (extent.declared().byFormat() ? "" : ", or set world.units to metres"));
  }
}
