/**
 * Keeps each sensor at its order, through faults. Start at the state machine, {@link
 * org.rsense.patrol.duty.DutyState}. Internal.
 */
package org.rsense.patrol.duty;
