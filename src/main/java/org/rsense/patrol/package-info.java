/** Runs a plan, from cycle to cycle. Start at {@link org.rsense.patrol.Coordinator}. Internal. */
package org.rsense.patrol;
