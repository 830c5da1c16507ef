package org.rsense.world.earth;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.input.Words;

/**
 * Ties the map frame to the Earth: an azimuthal equidistant projection of WGS 84 about the origin,
 * with x east and y north there. Angles are degrees.
 */
public record GeoFrame(double latitude, double longitude) {
  /** A place on WGS 84, in degrees. */
  public record Place(double latitude, double longitude) {
    /** As the site file spells it, to a decimetre. */
    public String spelled() {
      return "{latitude: %s, longitude: %s}"
          .formatted(Words.number(latitude, 6), Words.number(longitude, 6));
    }
  }

  /** A place's x and y in the map frame. */
  public Coordinate toMap(Place place) {
    GeodesicData way =
        Geodesic.WGS84.Inverse(latitude, longitude, place.latitude(), place.longitude());
    double azimuth = Math.toRadians(way.azi1);
    return new Coordinate(way.s12 * Math.sin(azimuth), way.s12 * Math.cos(azimuth));
  }

  /** The place at x and y of the map frame. */
  public Place toEarth(double x, double y) {
    double azimuth = Math.toDegrees(Math.atan2(x, y));
    GeodesicData way = Geodesic.WGS84.Direct(latitude, longitude, azimuth, Math.hypot(x, y));
    return new Place(way.lat2, way.lon2);
  }
}
