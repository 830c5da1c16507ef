package org.rsense.world.earth;

import java.util.Optional;
import java.util.Set;

/**
 * What a file says that its coordinates are.
 *
 * @param system as "EPSG:32633", a PROJ string or well-known text; empty if it names none
 * @param byFormat whether its format allows nothing else, so that it cannot be mistaken
 */
public record Declared(Optional<String> system, boolean byFormat) {
  private static final String WGS_84 = "EPSG:4326";

  /** WGS 84 in two and three dimensions, and ETRS89 and NAD83, which are a metre or two from it. */
  private static final Set<Integer> PLAIN_DEGREES = Set.of(4326, 4979, 4258, 4269);

  public static final Declared NOTHING = new Declared(Optional.empty(), false);
  public static final Declared DEGREES = system(WGS_84);
  public static final Declared ALWAYS_DEGREES = new Declared(Optional.of(WGS_84), true);

  public static Declared system(String name) {
    return new Declared(Optional.of(name), false);
  }

  public static Declared epsg(int code) {
    return PLAIN_DEGREES.contains(code) ? DEGREES : system("EPSG:" + code);
  }

  /** A UTM zone on WGS 84, from which the modern national datums differ by a metre or two. */
  public static Declared utm(int zone, boolean south) {
    return system("+proj=utm +datum=WGS84 +zone=" + zone + (south ? " +south" : ""));
  }

  boolean isDegrees() {
    return system.equals(Optional.of(WGS_84));
  }

  /** The system, unless it is plain degrees. */
  Optional<String> otherSystem() {
    return system.filter(name -> !isDegrees());
  }
}
