package org.rsense.world;

import org.locationtech.jts.geom.Polygon;
import org.rsense.input.Words;

/**
 * An upright prism with a flat top: a building, or another obstacle. A UAV passes it only with its
 * clearance above the top, never under it.
 *
 * @param footprint a valid polygon, which may have courtyards
 * @param floor the z of the lowest ground under it
 * @param roof the z of its top
 * @param noun what it is, such as "building" or "wind turbine"
 */
public record Building(Polygon footprint, double floor, double roof, Kind kind, String noun) {
  /** What else it is in the way of. */
  public enum Kind {
    /** Blocks rovers and sight. */
    BUILDING,
    /** As a building: a silo, a wall, a tree. */
    SOLID,
    /** Blocks rovers, but hides nobody: a mast, a fence. */
    SLENDER,
    /** Hangs over open ground: a power line. */
    WIRE,
    /** As a wire, but a part of another obstacle: where its jib, rotor or stays reach. */
    REACH;

    public boolean isOpaque() {
      return this == BUILDING || this == SOLID;
    }

    public boolean isOverhead() {
      return this == WIRE || this == REACH;
    }
  }

  public Building(Polygon footprint, double floor, double roof) {
    this(footprint, floor, roof, Kind.BUILDING, "building");
  }

  /** Such as "a chimney 90 m high". */
  public String described() {
    return (noun.matches("(?s)[aeiou].*") ? "an " : "a ")
        + noun
        + " "
        + Words.number(roof - floor, 1)
        + " m high";
  }
}
