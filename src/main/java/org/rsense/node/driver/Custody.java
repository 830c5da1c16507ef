package org.rsense.node.driver;

import java.util.Optional;
import org.rsense.node.driver.Mavros.State;
import org.rsense.site.driver.Autopilot;

/**
 * Knows whether a vehicle is the driver's or its pilot's. An armed vehicle is the driver's only
 * while it flies one of the driver's missions. Once someone else has had it, the driver does not
 * arm it again until that person selects a mode for it on the ground: they may be standing by it.
 */
final class Custody {
  private final Autopilot autopilot;
  private final boolean mayArm;
  private final TakeoverFile memory;
  private State state = State.NO_LINK;
  private boolean lastHeardArmed;
  private boolean taken;

  Custody(Autopilot autopilot, boolean mayArm, TakeoverFile memory) {
    this.autopilot = autopilot;
    this.mayArm = mayArm;
    this.memory = memory;
    taken = memory.isSet();
  }

  /** The mode that flies missions. */
  String missionMode() {
    return autopilot == Autopilot.PX4 ? "AUTO.MISSION" : "AUTO";
  }

  /** The other mode in which a vehicle on the ground waits for a computer's orders. */
  String standbyMode() {
    return autopilot == Autopilot.PX4 ? "AUTO.LOITER" : "GUIDED";
  }

  State state() {
    return state;
  }

  boolean isInMissionMode() {
    return state.mode().equals(missionMode());
  }

  /**
   * Takes in a state.
   *
   * @param ourMission whether the mission on board is the driver's
   * @param expected whether there is a reason for it to be armed in another mode, as at launch
   */
  void update(State next, boolean ourMission, boolean expected) {
    State before = state;
    state = next;
    if (next.armed()) {
      taken = isInMissionMode() ? !ourMission : taken || !expected;
    } else if (!mayArm) {
      // On the ground it is always its pilot's, and there is nothing to hand over.
      taken &= !next.connected();
    } else if (next.connected() && !before.connected()) {
      // If it was landed while the link was down, nobody knows by whom.
      taken |= lastHeardArmed;
    } else if (before.hasNamedMode() && !before.armed() && !before.mode().equals(next.mode())) {
      // Not at the moment of disarming, when PX4 may go back to an earlier mode by itself.
      taken &= !isWaitingForOrders();
    }
    lastHeardArmed = next.connected() ? next.armed() : lastHeardArmed;
    memory.set(mayArm && (taken || lastHeardArmed));
  }

  /** Why the driver may not command the vehicle now. */
  Optional<String> objection() {
    if (!state.connected()) {
      return Optional.of("MAVROS has no link to the vehicle");
    }
    if (state.armed() && taken) {
      return Optional.of(
          isInMissionMode()
              ? "it flies a mission that is not known to be ours"
              : "its pilot or a failsafe has control, in mode " + state.mode());
    }
    if (!state.armed() && mayArm && (taken || !isWaitingForOrders())) {
      return Optional.of(
          "it is its pilot's; to hand it over, switch it from another mode to " + standbyMode());
    }
    return Optional.empty();
  }

  private boolean isWaitingForOrders() {
    return isInMissionMode() || state.mode().equals(standbyMode());
  }
}
