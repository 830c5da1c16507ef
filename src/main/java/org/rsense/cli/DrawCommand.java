package org.rsense.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rsense.export.mission.PatrolFiles;
import org.rsense.export.mission.PatrolFiles.Format;
import org.rsense.export.report.Figures;
import org.rsense.input.InputException;
import org.rsense.night.Promise;
import org.rsense.patrol.plans.Draws;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.driver.Autopilot;
import org.rsense.store.AtomicFile;
import org.rsense.store.RouteTimes;
import org.rsense.store.SitePlan;
import org.rsense.store.SitePlanFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Draws one patrol for robots that the node does not command. */
@Command(
    name = "draw",
    description =
        "Draws one patrol from a site's plan, as missions or as data. Draw anew each cycle. Round the clock, it draws one sortie for each robot.",
    footer = {"", "Example:", "  rsense draw plan.json --format qgc -o missions"})
final class DrawCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PLAN", description = "A plan that 'rsense plan' made from a site.")
  private Path planFile;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "json (the default) or geojson for one file; qgc (a QGroundControl .plan, with the"
              + " fence) or wpl (QGC WPL 110) for a mission for each vehicle.")
  private Format format = Format.JSON;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Where to write. Only you can read the files: the draw is the secret.")
  private Path folder;

  @Option(
      names = "--autopilot",
      paramLabel = "NAME",
      description =
          "px4 or ardupilot. Default: that of the UAV's vehicle or driver, or else px4 for qgc"
              + " and ardupilot for wpl.")
  private Optional<Autopilot> autopilot = Optional.empty();

  @Option(
      names = "--max-items",
      paramLabel = "N",
      description = "Refuse a longer mission. Default: the mavros driver's max_items, or else 500.")
  private Optional<Integer> maxItems = Optional.empty();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Repeat a draw, for tests. Whoever knows the seed knows the patrol.")
  private Optional<Long> seed = Optional.empty();

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    SitePlan plan = SitePlanFile.read(planFile);
    Draws draws = seed.map(Draws::seeded).orElseGet(Draws::secret);
    PatrolFiles writer = new PatrolFiles(plan.site(), format, autopilot, maxItems);
    Map<String, String> files = writer.of(draws.draw(plan));
    Outputs.in(folder, files.keySet()).spare(planFile);
    files.forEach((name, text) -> writePrivately(folder.resolve(name), text));
    plan.promise().ifPresent(promise -> tellWaits(plan, promise, err));
    RouteTimes.warnings(plan, writer::vehicleOf).forEach(it -> err.println("Warning: " + it));
    if (seed.isPresent()) {
      err.println("Warning: with --seed the draw is no secret; never patrol with it.");
    } else {
      warnOfLeftovers(plan.site(), files.keySet(), err);
    }
    if (format == Format.GEOJSON && plan.site().world().frame().isEmpty()) {
      err.println("Warning: the site is not tied to the Earth, so the coordinates are metres.");
    }
  }

  private static void tellWaits(SitePlan plan, Promise promise, PrintWriter err) {
    for (Robot robot : plan.site().sensors(Robot.class)) {
      promise
          .sortiesOf(robot.name())
          .ifPresent(
              rule ->
                  err.println(
                      "Send "
                          + robot.name()
                          + " on a full battery, after a secret wait of 0 to "
                          + Figures.duration(rule.longestWait())
                          + ", and draw anew for its next sortie."));
    }
  }

  /** The guarantee is for one joint patrol, which files of two draws do not make. */
  private void warnOfLeftovers(Site site, Set<String> written, PrintWriter err) {
    for (String name : PatrolFiles.namesFor(site)) {
      if (!written.contains(name) && Files.exists(folder.resolve(name))) {
        err.println(
            "Warning: " + folder.resolve(name) + " is of an earlier draw, not of this one.");
      }
    }
  }

  private void writePrivately(Path file, String text) {
    try {
      Files.createDirectories(folder);
      // The new text takes over the mode of the file that it replaces.
      if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        if (!Files.exists(file)) {
          Files.createFile(file);
        }
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
      }
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
    AtomicFile.write(file, text);
    spec.commandLine().getOut().println(file);
  }
}
