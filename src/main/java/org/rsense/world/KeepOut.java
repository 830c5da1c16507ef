package org.rsense.world;

import org.locationtech.jts.geom.Geometry;

/** Valid polygons that robots keep their clearance from, at any height. */
public record KeepOut(String name, Geometry shape) {}
