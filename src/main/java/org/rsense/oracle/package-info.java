/**
 * Best responses: the patrol that does best against given weights on the targets.
 *
 * <p>{@link org.rsense.oracle.Oracles} has those that the paper names. {@link
 * org.rsense.oracle.PatrolSearch} is the local search that the default planner adds to them.
 * Implement {@link org.rsense.oracle.Oracle} to plug in your own.
 */
package org.rsense.oracle;
