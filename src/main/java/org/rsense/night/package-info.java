/**
 * Works out what sensors on their own clocks promise against an intruder who picks his moment, and
 * the sorties that keep that promise. Start at {@link org.rsense.night.Promise}. Internal.
 */
package org.rsense.night;
