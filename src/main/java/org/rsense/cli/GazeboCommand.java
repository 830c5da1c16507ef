package org.rsense.cli;

import picocli.CommandLine.Command;

/** Reserves the command's name; it has no behaviour yet. */
@Command(name = "gazebo")
final class GazeboCommand {}
