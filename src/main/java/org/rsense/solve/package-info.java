/**
 * Solves games: start at {@link org.rsense.solve.Planner}.
 *
 * <p>Nothing here reads files or prints. The seed and the stopping rule are {@link
 * org.rsense.solve.PlanOptions}.
 */
package org.rsense.solve;
