package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.rsense.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code rsense} command. It exits 0 on success, 2 on bad input and 1 on any other failure. */
@Command(
    name = "rsense",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    description = "Plans randomized patrols that protect the weakest spot best.",
    footer = {"", "Example:", "  rsense demo"})
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          InitCommand.class,
          PlanCommand.class,
          DrawCommand.class,
          SimulateCommand.class,
          ReportCommand.class,
          GazeboCommand.class,
          ExperimentsCommand.class);

  private Main() {}

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(run(out, err, args));
  }

  /** Runs a command line, with results on {@code out} and progress and errors on {@code err}. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main());
    commandsFor(args).forEach(line::addSubcommand);
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(Main::badUsage)
        .setExecutionExceptionHandler(Main::failure);
    if (args.length == 0) {
      line.usage(err);
      return BAD_INPUT;
    }
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      err.println(
          "rsense: out of memory; make the problem smaller, or allow more, as with"
              + " RSENSE_JAVA_OPTIONS=-Xmx16g");
      return 1;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Loading a command takes time, so only the one that is named is loaded. */
  private static List<Class<?>> commandsFor(String[] args) {
    for (Class<?> command : COMMANDS) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static int badUsage(ParameterException error, String[] args) {
    CommandLine line = error.getCommandLine();
    line.getErr().println("rsense: " + error.getMessage());
    UnmatchedArgumentException.printSuggestions(error, line.getErr());
    line.getErr().println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failure(Exception error, CommandLine line, ParseResult parsed)
      throws Exception {
    if (!(error instanceof InputException)) {
      throw error;
    }
    line.getErr().println("rsense: " + error.getMessage());
    return BAD_INPUT;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"rsense " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
