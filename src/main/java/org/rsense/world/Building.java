package org.rsense.world;

import org.locationtech.jts.geom.Polygon;

/**
 * An upright prism with a flat roof.
 *
 * @param footprint a valid polygon, which may have courtyards
 * @param floor the z of the lowest ground under it
 * @param roof the z of its roof
 */
public record Building(Polygon footprint, double floor, double roof) {}
