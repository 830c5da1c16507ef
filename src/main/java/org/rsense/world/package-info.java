/**
 * The place that is patrolled: buildings, obstacles, terrain, Nav2 maps, keep-outs and lines of
 * sight. Everything is in the map frame: metres east, north and up. Internal.
 */
package org.rsense.world;
