/**
 * The Earth's coordinates, and the way from a file's numbers to the map frame. Start at {@link
 * org.rsense.world.earth.Georeference}. Internal.
 */
package org.rsense.world.earth;
