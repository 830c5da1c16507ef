package org.rsense.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.file.SiteFile;
import org.rsense.site.starter.Starter;
import org.rsense.site.survey.Survey;
import org.rsense.store.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a first site file for a map. */
@Command(
    name = "init",
    description = "Writes a commented site file for a map; it plans as it stands.",
    footer = {
      "",
      "Example:",
      "  rsense init warehouse.yaml -o site.yaml",
      "  rsense plan site.yaml -o plan.json"
    })
final class InitCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "MAP",
      description =
          "A Nav2 map's YAML, buildings or a boundary (GeoJSON, KML, OpenStreetMap, a QGroundControl plan), or terrain (GeoTIFF, ESRI ASCII, SRTM).")
  private Path map;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "SITE",
      defaultValue = "site.yaml",
      description =
          "Where to write the site (${DEFAULT-VALUE}). An earlier one is kept as SITE.old.")
  private Path output;

  @Override
  public void run() {
    String text = Starter.text(map, mapFromSite(), output);
    Site site = SiteFile.parse(output, text);
    keepEarlier(text);
    AtomicFile.write(output, text);
    PrintWriter err = spec.commandLine().getErr();
    Stream.concat(site.warnings().stream(), Survey.of(site).warnings().stream())
        .forEach(warning -> err.println("Warning: " + warning));
    spec.commandLine().getOut().println(WorldSummary.of(site.world()));
    Robot robot = site.sensors(Robot.class).get(0);
    spec.commandLine()
        .getOut()
        .printf(
            "Wrote %s, with %s based at %s. Put in your robot's figures, then plan it with"
                + " 'rsense plan'.%n",
            output, robot.name(), Words.point(robot.base().x(), robot.base().y()));
  }

  /** Relative where the two share a folder, so that they can be moved together. */
  private String mapFromSite() {
    Path target;
    try {
      target = map.toAbsolutePath().resolveSibling("").toRealPath().resolve(map.toFile().getName());
      if (Files.exists(output) && Files.isSameFile(map, output)) {
        throw new InputException(output, "this is the map itself; give the site another name");
      }
    } catch (IOException e) {
      throw InputException.cannot("read", map, e);
    }
    try {
      Path folder = output.toAbsolutePath().resolveSibling("");
      folder = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
      boolean related = folder.getNameCount() > 0 && folder.getName(0).equals(target.getName(0));
      return (related ? folder.relativize(target) : target).toString();
    } catch (IOException e) {
      throw InputException.cannot("write", output, e);
    }
  }

  private void keepEarlier(String text) {
    try {
      if (Files.isRegularFile(output)
          && !Arrays.equals(Files.readAllBytes(output), text.getBytes(StandardCharsets.UTF_8))) {
        Path kept = Path.of(output + ".old");
        for (int number = 2; Files.exists(kept); number++) {
          kept = Path.of(output + ".old" + number);
        }
        Files.copy(output, kept);
        spec.commandLine().getErr().println("Kept the earlier " + output + " as " + kept + ".");
      }
    } catch (IOException e) {
      throw InputException.cannot("keep a copy of", output, e);
    }
  }
}
