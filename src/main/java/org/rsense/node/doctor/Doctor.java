package org.rsense.node.doctor;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.rcl.Node;
import org.rsense.rcl.NodeProcess;
import org.rsense.site.Site;
import org.rsense.site.file.SiteFile;

/** Listens to a site's sensors for a few seconds, and says what stands in the way of a patrol. */
public final class Doctor {
  private static final Duration PERIOD = Duration.ofMillis(500);

  /** Time for discovery and for topics of 1 Hz, before anything is taken to be in order. */
  private static final double LEAST_SECONDS = 3;

  private final Node node;
  private final double waitSeconds;
  private final List<Checkup> checkups;
  private final long startNanos;

  private Doctor(Node node, String argument) {
    this.node = node;
    String file = node.parameters().declare("site", argument, "The site file");
    String frame = node.parameters().declare("map_frame", "map", "The site's frame");
    waitSeconds = node.parameters().declare("wait_seconds", 10.0, "How long faults may take to go");
    if (file.isBlank()) {
      throw new InputException("no site file is given; run: ros2 run rsense doctor site.yaml");
    }
    if (!(waitSeconds > 0)) {
      throw new InputException("parameter 'wait_seconds' is " + waitSeconds + "; give more than 0");
    }
    Site site = SiteFile.read(Path.of(file));
    checkups = site.sensors().stream().map(it -> new Checkup(node, site, it, frame)).toList();
    startNanos = System.nanoTime();
    node.endpoints().every(PERIOD, this::concludeWhenDue);
  }

  /** The site file is the first argument, or the parameter {@code site} as for the coordinator. */
  public static void main(String[] arguments) {
    boolean named = arguments.length > 0 && !arguments[0].startsWith("-");
    NodeProcess.run(
        "rsense_doctor",
        Arrays.copyOfRange(arguments, named ? 1 : 0, arguments.length),
        node -> new Doctor(node, named ? arguments[0] : "")::finish);
  }

  private void concludeWhenDue() {
    double seconds = (System.nanoTime() - startNanos) / 1e9;
    long faults = faultsIn(findings());
    if (seconds >= waitSeconds || (faults == 0 && seconds >= LEAST_SECONDS)) {
      node.stop();
    }
  }

  /** An interrupted check-up also says what it has found, and passes only if all is well. */
  private void finish() {
    Map<String, List<Finding>> findings = findings();
    findings.forEach(
        (name, lines) -> {
          System.out.println(name);
          lines.forEach(finding -> System.out.println(finding.line()));
        });
    long faults = faultsIn(findings);
    if (faults > 0) {
      throw new NodeProcess.Failure(Words.count(faults, "fault") + " found");
    }
    System.out.println("No fault found.");
  }

  private Map<String, List<Finding>> findings() {
    Map<String, List<Finding>> all = new LinkedHashMap<>();
    all.put("This machine", List.of(clock()));
    checkups.forEach(checkup -> all.put(checkup.name(), checkup.findings()));
    return all;
  }

  private static long faultsIn(Map<String, List<Finding>> findings) {
    return findings.values().stream().flatMap(List::stream).filter(Finding::isFault).count();
  }

  private Finding clock() {
    if (node.clock().isSimulated()) {
      return Double.isNaN(node.clock().seconds())
          ? Finding.fault(
              "clock", "no time comes on /clock; start the simulator, or unset use_sim_time")
          : Finding.ok("clock", "it follows /clock");
    }
    return node.offerOn("/clock").isPresent()
        ? Finding.note(
            "clock",
            "there is a /clock; if the robots follow it, add --ros-args -p use_sim_time:=true")
        : Finding.ok("clock", "it follows the system's time");
  }
}
