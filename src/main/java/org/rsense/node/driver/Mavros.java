package org.rsense.node.driver;

import java.util.function.Consumer;
import org.rsense.export.mission.Mission;

/** What can be asked of a vehicle. Each request is answered once: whether it was accepted. */
interface Mavros {
  /** MAVROS's view of the vehicle, once a heartbeat. */
  record State(boolean connected, boolean armed, String mode) {
    static final State NO_LINK = new State(false, false, "");

    /** MAVROS cannot name the mode of the first heartbeat that it hears, and gives a number. */
    boolean hasNamedMode() {
      return connected && !mode.contains("MODE(");
    }
  }

  /** Whether MAVROS is running, with the services below. */
  boolean isPresent();

  void upload(Mission mission, Consumer<Boolean> answer);

  void setCurrentItem(int index, Consumer<Boolean> answer);

  /** Acceptance means only that the request was sent on; the state shows whether it took. */
  void setMode(String mode, Consumer<Boolean> answer);

  void arm(Consumer<Boolean> answer);

  void startMission(Consumer<Boolean> answer);

  /** Asks for position, charge and the current item to be sent regularly. Nothing answers it. */
  void requestReports();
}
