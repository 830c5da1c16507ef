package org.rsense.site.survey;

import org.rsense.site.Preset;

/** What a sensor does at a location of the game. */
public sealed interface Look {
  Look ALL_ROUND = new AllRound();
  Look PASSING = new Passing();

  /** It observes, whichever way it faces: an all-round view, or a sample of a field. */
  record AllRound() implements Look {}

  /** It turns to a yaw, in radians counter-clockwise from east, and observes. */
  record Facing(double yaw) implements Look {}

  /** A camera takes a preset. */
  record Aimed(Preset preset) implements Look {}

  /** It observes nothing and does not stop: the location only joins others. */
  record Passing() implements Look {}
}
