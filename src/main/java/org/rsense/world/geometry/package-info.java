/** Plane geometry that knows nothing of maps: valid polygons, and grids to search in. Internal. */
package org.rsense.world.geometry;
