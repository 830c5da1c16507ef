/**
 * Simulated robots and cameras, and an intruder who learns: {@link org.rsense.sim.Simulation} pits
 * it against the real coordinator and against its rivals. Internal.
 */
package org.rsense.sim;
