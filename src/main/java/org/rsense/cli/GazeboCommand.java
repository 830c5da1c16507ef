package org.rsense.cli;

import java.nio.file.Path;
import java.util.Map;
import org.rsense.export.gazebo.GazeboFiles;
import org.rsense.site.Placed;
import org.rsense.site.Site;
import org.rsense.store.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a site as a Gazebo world. It needs no plan. */
@Command(
    name = "gazebo",
    description = "Writes a site as a Gazebo world, with the configuration of the ros_gz bridge.",
    footer = {
      "",
      "Example:",
      "  rsense gazebo site.yaml -o sim",
      "To write the world and patrol it in one go:",
      "  ros2 launch rsense gazebo.launch.py site:=site.yaml"
    })
final class GazeboCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SITE", description = "The site file.")
  private Path siteFile;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Where to write world.sdf, bridge.yaml and the meshes.")
  private Path folder;

  @Override
  public void run() {
    Site site = Inputs.site(siteFile, Outputs.NONE, spec.commandLine().getErr());
    for (Placed placed : site.sensors(Placed.class)) {
      spec.commandLine()
          .getErr()
          .println("Warning: '" + placed.name() + "' is placed by hand, so it has no model.");
    }
    Map<String, byte[]> files = GazeboFiles.of(site);
    // Which meshes there are is known only now.
    site.files().forEach(Outputs.in(folder, files.keySet())::spare);
    files.forEach(
        (name, bytes) -> {
          AtomicFile.write(folder.resolve(name), out -> out.write(bytes));
          spec.commandLine().getOut().println(folder.resolve(name));
        });
  }
}
