package org.rsense.node.driver;

import org.rsense.patrol.port.Reports;
import org.rsense.rcl.ActionClient;
import org.rsense.rcl.Endpoints;

/** Ties a sensor's availability to its action server. */
final class ActionServers {
  private ActionServers() {}

  /** A client whose sensor is unavailable until there is a server, and whenever there is none. */
  static ActionClient watch(Endpoints ros, String action, String type, Reports reports) {
    String absence = "there is no action server " + ros.node().resolve(action);
    ActionClient client =
        ros.actionClient(
            action,
            type,
            found -> {
              if (found) {
                reports.available();
              } else {
                reports.unavailable(absence);
              }
            });
    reports.unavailable(absence);
    return client;
  }
}
