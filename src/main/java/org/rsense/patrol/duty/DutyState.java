package org.rsense.patrol.duty;

import java.util.EnumSet;
import java.util.Set;

/** Where a sensor stands with its order. docs/architecture.md draws this machine. */
enum DutyState {
  /** It has no order. */
  IDLE,
  /** It is carrying out its order. */
  WORKING,
  /** Its order waits to go on, from a step that is known. */
  HELD,
  /** Its order waits to go on, but the robot may have got further unseen. */
  UNTRACKED,
  /** It has no checked way back to its route, so somebody must bring it to its base. */
  STRANDED,
  /** It has finished its route. */
  DONE;

  /** Every transition. In a state that an event does not list, it changes nothing. */
  enum Event {
    /** It is given a new order. */
    ISSUE(EnumSet.allOf(DutyState.class), WORKING),
    /** It takes over an order from the journal, or from a link that a replan closed. */
    INHERIT(EnumSet.of(IDLE), UNTRACKED),
    /** A pause or a failure stops it, or a camera's next preset is due. */
    HALT(EnumSet.of(WORKING), HELD),
    /** Its driver has lost it, or had to let go of it while it was out of reach. */
    LOSE(EnumSet.of(WORKING, HELD), UNTRACKED),
    /** It is within reach, any back-off is over, and a current pose shows a checked way on. */
    GO_ON(EnumSet.of(HELD, UNTRACKED), WORKING),
    /** The same, but there is no such way. */
    STRAND(EnumSet.of(HELD, UNTRACKED), STRANDED),
    /** It is past its last waypoint. */
    FINISH(EnumSet.of(WORKING, HELD, UNTRACKED), DONE),
    /** Its driver gave up the last waypoint, perhaps after reporting it as passed. */
    MISS_BASE(EnumSet.of(WORKING, DONE), HELD),
    /** Its order has expired, and it is at its base. */
    DROP(EnumSet.complementOf(EnumSet.of(IDLE)), IDLE);

    @SuppressWarnings("ImmutableEnumChecker") // Nothing changes it.
    private final Set<DutyState> from;

    private final DutyState to;

    Event(Set<DutyState> from, DutyState to) {
      this.from = from;
      this.to = to;
    }
  }

  DutyState after(Event event) {
    return event.from.contains(this) ? event.to : this;
  }

  /** Whether the order can still take the sensor somewhere. */
  boolean isOpen() {
    return this == WORKING || this == HELD || this == UNTRACKED;
  }
}
