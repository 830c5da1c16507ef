package org.rsense.node.driver;

import java.util.List;
import java.util.Optional;
import org.rsense.export.mission.MissionItem;

/**
 * The mission that a vehicle holds, as MAVROS last saw it.
 *
 * @param current the item that it is at or heads for; just after an upload, of the mission before
 */
record OnBoard(List<MissionItem> items, int current) {
  static final OnBoard NOTHING = new OnBoard(List.of(), 0);

  Optional<MissionItem> currentItem() {
    return current < items.size() ? Optional.of(items.get(current)) : Optional.empty();
  }

  /** Whether the current item has this MAVLink command. */
  boolean isAt(int command) {
    return currentItem().filter(item -> item.command() == command).isPresent();
  }

  /** Whether it has yet to pass its first waypoint. */
  boolean isAtStart() {
    return items.stream().limit(current).noneMatch(MissionItem::isWaypoint);
  }

  /** Whether the landing follows as soon as it gets to the current item. */
  boolean landsNext() {
    return current + 1 < items.size()
        && items.get(current + 1).command() == MissionItem.LAND
        && items.get(current).param1() == 0;
  }
}
