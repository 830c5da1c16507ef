package org.rsense.node.driver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rsense.patrol.port.Reports;
import org.rsense.rcl.ActionClient;
import org.rsense.rcl.Endpoints;

/** A sensor's action servers. It is unavailable whenever one of them is not there. */
final class ActionServers {
  private final Endpoints ros;
  private final Reports reports;
  private final Map<String, ActionClient> clients = new LinkedHashMap<>();

  ActionServers(Endpoints ros, Reports reports) {
    this.ros = ros;
    this.reports = reports;
  }

  /** A client of one more server that the sensor needs. */
  ActionClient watch(String action, String type) {
    ActionClient client = ros.actionClient(action, type, found -> report());
    clients.put(ros.node().resolve(action), client);
    report();
    return client;
  }

  /**
   * Cancels every goal of the servers that are there. Calls back once, with whether they all
   * confirmed it.
   */
  void cancelAll(Consumer<Boolean> then) {
    List<ActionClient> present = clients.values().stream().filter(ActionClient::hasServer).toList();
    List<Boolean> answers = new ArrayList<>();
    for (ActionClient client : present) {
      client.cancelAll(
          confirmed -> {
            answers.add(confirmed);
            if (answers.size() == present.size()) {
              then.accept(!answers.contains(false));
            }
          });
    }
    if (present.isEmpty()) {
      then.accept(true);
    }
  }

  private void report() {
    List<String> absent =
        clients.entrySet().stream()
            .filter(it -> !it.getValue().hasServer())
            .map(Map.Entry::getKey)
            .toList();
    if (absent.isEmpty()) {
      reports.available();
    } else {
      reports.unavailable("there is no action server " + String.join(" or ", absent));
    }
  }
}
