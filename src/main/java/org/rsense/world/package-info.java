/**
 * Internal. Buildings, terrain, Nav2 maps, zones, frames and lines of sight. Everything is in the
 * map frame: metres east, north and up.
 */
package org.rsense.world;
