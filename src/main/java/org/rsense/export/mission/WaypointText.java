package org.rsense.export.mission;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.rsense.input.Words;

/** The {@code QGC WPL 110} format of Mission Planner, MAVProxy and QGroundControl. */
final class WaypointText {
  private WaypointText() {}

  /** Every reader takes the first row as home, whatever the autopilot. */
  static String of(Mission mission) {
    StringBuilder text = new StringBuilder("QGC WPL 110\n");
    List<MissionItem> rows = mission.withHomeFirst();
    for (int index = 0; index < rows.size(); index++) {
      MissionItem item = rows.get(index);
      String parameters =
          Arrays.stream(item.parameters())
              .mapToObj(value -> Words.number(value, Documents.DEGREE_DECIMALS))
              .collect(Collectors.joining("\t"));
      int current = index == 0 ? 1 : 0;
      text.append(index + "\t" + current + "\t" + item.frame() + "\t" + item.command());
      text.append("\t" + parameters + "\t1\n");
    }
    return text.toString();
  }
}
