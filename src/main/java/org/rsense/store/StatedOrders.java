package org.rsense.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rsense.site.Order;

/**
 * The {@code waypoints}, {@code presets} and {@code places} of a plan's patrols. They are there for
 * other programs: RSENSE derives its own from the locations, and only checks that these agree.
 */
final class StatedOrders {
  private static final List<String> KEYS = List.of("waypoints", "presets", "places");
  private static final double TOLERANCE = 1e-6;

  /** By sensor, its rows of numbers in each patrol. */
  private final Map<String, List<List<double[]>>> stated = new HashMap<>();

  static void write(JsonGenerator out, List<Order> orders) throws IOException {
    for (String key : KEYS) {
      out.writeObjectFieldStart(key);
      for (Order order : orders) {
        if (OrderJson.planKey(order).equals(key)) {
          out.writeArrayFieldStart(order.sensor());
          for (double[] row : OrderJson.planRows(order)) {
            JsonOutput.numbers(out, row);
          }
          out.writeEndArray();
        }
      }
      out.writeEndObject();
    }
  }

  /** Reads or skips one key of a patrol. */
  void read(String key, JsonInput in) throws IOException {
    if (KEYS.contains(key)) {
      in.object(
          sensor ->
              stated
                  .computeIfAbsent(sensor, none -> new ArrayList<>())
                  .add(in.list(JsonInput::numbers)));
    } else {
      in.skip();
    }
  }

  /** Refuses a file that would tell another program something else than what was checked. */
  void requireThoseOf(SitePlan plan) {
    for (int patrol = 0; patrol < plan.mixture().patrols().size(); patrol++) {
      for (Order order : plan.orders(patrol)) {
        List<List<double[]>> all = stated.getOrDefault(order.sensor(), List.of());
        if (patrol >= all.size() || !agree(all.get(patrol), OrderJson.planRows(order))) {
          throw new IllegalArgumentException(
              "patrol "
                  + patrol
                  + ": the "
                  + OrderJson.planKey(order)
                  + " of "
                  + order.sensor()
                  + " are not those of its locations; the file was changed or damaged, so plan"
                  + " again");
        }
      }
    }
  }

  private static boolean agree(List<double[]> some, List<double[]> others) {
    boolean same = some.size() == others.size();
    for (int row = 0; same && row < some.size(); row++) {
      same = some.get(row).length == others.get(row).length;
      for (int k = 0; same && k < some.get(row).length; k++) {
        same = Math.abs(some.get(row)[k] - others.get(row)[k]) <= TOLERANCE;
      }
    }
    return same;
  }
}
