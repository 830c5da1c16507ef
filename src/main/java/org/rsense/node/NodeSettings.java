package org.rsense.node;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.rsense.input.InputException;
import org.rsense.rcl.Node;
import org.rsense.rcl.Parameters;

/** The coordinator's read-only parameters, checked, with their defaults filled in. */
record NodeSettings(
    Path site,
    Path plan,
    Path journal,
    Duration timeLimit,
    boolean keepImproving,
    String frame,
    Optional<Long> seed,
    Simulator simulator) {
  private static final double DAY_SECONDS = 86_400;

  static NodeSettings declare(Node node) {
    Parameters all = node.parameters();
    String site = all.declare("site", "", "The site file");
    String plan =
        all.declare("plan", "", "The plan file: loaded if it fits the site, else computed");
    String journal = all.declare("journal", "", "The journal, from which a restart resumes");
    double seconds = all.declare("time_limit", 10.0, "Seconds that planning may take");
    boolean keepImproving =
        all.declare(
            "keep_improving", true, "Go on improving the node's own plan beside the patrol");
    String frame = all.declare("map_frame", "map", "The frame of the site file's coordinates");
    Optional<Long> seed =
        all.declareOptional("seed", Long.class, "For replay only: the draws are then not secret");
    String simulator =
        all.declare(
            "simulator", "none", "builtin or gazebo replaces the site's drivers and topics");
    if (site.isBlank()) {
      throw new InputException(
          "no site file is given; launch with site:=site.yaml, or run with"
              + " --ros-args -p site:=site.yaml");
    }
    if (!(seconds > 0 && seconds <= DAY_SECONDS)) {
      throw new InputException(
          "parameter 'time_limit' is " + seconds + "; give seconds above 0, up to a day");
    }
    if (frame.isBlank()) {
      throw new InputException("parameter 'map_frame' is empty; give a frame, such as map");
    }
    Path siteFile = path(site);
    return new NodeSettings(
        siteFile,
        plan.isBlank() ? stateFolder(node, siteFile).resolve("plan.json") : path(plan),
        journal.isBlank() ? stateFolder(node, siteFile).resolve("journal.jsonl") : path(journal),
        Duration.ofMillis(Math.max(1, Math.round(seconds * 1000))),
        keepImproving,
        frame,
        seed,
        Simulator.named(simulator));
  }

  /** No shell expands the tilde in {@code site:=~/site.yaml}. */
  private static Path path(String text) {
    Path path = text.startsWith("~/") ? home().resolve(text.substring(2)) : Path.of(text);
    return path.toAbsolutePath();
  }

  private static Path home() {
    return Path.of(
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
  }

  /** Another site, another node or a simulation must not resume this one's cycle. */
  private static Path stateFolder(Node node, Path site) {
    if (!Files.isRegularFile(site)) {
      throw new InputException(site, "there is no such file; check the parameter 'site'");
    }
    String identity = site.normalize() + "\n" + node.fullName() + "\n" + node.clock().isSimulated();
    String digest = UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)).toString();
    String rosHome = Objects.requireNonNullElse(System.getenv("ROS_HOME"), "");
    Path folder =
        (rosHome.isEmpty() ? home().resolve(".ros") : path(rosHome))
            .resolve("rsense")
            .resolve(site.getFileName() + "-" + digest.substring(0, 8));
    try {
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw InputException.cannot("create", folder, e);
    }
  }
}
