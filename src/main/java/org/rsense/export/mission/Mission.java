package org.rsense.export.mission;

import java.util.List;
import java.util.stream.Stream;
import org.rsense.site.driver.Autopilot;

/**
 * What one vehicle's autopilot is to do.
 *
 * @param home where the vehicle starts; it is not flown to
 * @param items in the order that they are carried out
 */
public record Mission(Autopilot autopilot, MissionItem home, List<MissionItem> items) {
  public Mission {
    items = List.copyOf(items);
  }

  /** The items as the autopilot numbers them. ArduPilot keeps item 0 for home; PX4 would fly it. */
  public List<MissionItem> onBoard() {
    return autopilot == Autopilot.ARDUPILOT ? withHomeFirst() : items;
  }

  /** The autopilot's number of the first item that is carried out. */
  public int firstIndex() {
    return autopilot == Autopilot.ARDUPILOT ? 1 : 0;
  }

  List<MissionItem> withHomeFirst() {
    return Stream.concat(Stream.of(home), items.stream()).toList();
  }
}
