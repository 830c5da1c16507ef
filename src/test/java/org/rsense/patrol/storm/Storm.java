package org.rsense.patrol.storm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Runs the real coordinator through episodes of overlapping faults, and checks every {@link Rule}
 * throughout. Each episode's seed gives its scene, its faults and the next episode's seed.
 */
@Command(
    name = "scripts/bench/storm",
    description = "Runs the coordinator through a storm of faults, and exits 1 on a violation.",
    showDefaultValues = true)
final class Storm implements Callable<Integer> {
  private static final int EPISODE_SECONDS = 1500;

  /** Round the clock, coverage is shown only after an hour. */
  private static final int NIGHT_SECONDS = 4500;

  private static final int FEW_FAULTS = 5;
  private static final int LATEST_START_SECONDS = 300;

  /** A broken rule: the seed of the first episode that broke it, and how many did. */
  private record Finding(long seed, int episodes) {}

  @Option(names = "--cycles", paramLabel = "N", description = "Run at least this many.")
  long cycles = 100_000;

  @Option(names = "--seed", paramLabel = "S", description = "The first episode's.")
  long seed = 1;

  @Option(
      names = "--round-the-clock",
      description = "Storm that schedule, for the time of so many cycles.")
  boolean roundTheClock;

  @Option(names = "--folder", hidden = true, required = true)
  Path folder;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private List<Scene> scenes;
  private long drawn;
  private long faults;
  private long routes;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Storm()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    List<String> reports = run();
    reports.forEach(System.out::println);
    System.out.printf(
        "%d cycles, %d routes, %d faults, %d rules broken%n",
        drawn, routes, faults, reports.size());
    return reports.isEmpty() ? 0 : 1;
  }

  /** Returns a report on each rule that was broken. */
  List<String> run() throws IOException {
    scenes = Scene.all(folder, roundTheClock);
    Map<Rule, Finding> findings = new EnumMap<>(Rule.class);
    for (long next = seed; drawn < cycles; next = new SplittableRandom(~next).nextLong() >>> 16) {
      List<Fault> script = script(next);
      Episode episode = new Episode(scene(next), next, folder);
      for (Rule rule : episode.run(script).keySet()) {
        findings.merge(
            rule, new Finding(next, 1), (old, also) -> new Finding(old.seed, old.episodes + 1));
      }
      // A coordinator that draws nothing must not keep the storm going for ever.
      drawn += Math.max(1, episode.cycles());
      faults += script.size();
      routes += episode.routes();
    }
    List<String> reports = new ArrayList<>();
    for (Map.Entry<Rule, Finding> finding : findings.entrySet()) {
      reports.add(report(finding.getKey(), finding.getValue()));
    }
    return reports;
  }

  private Scene scene(long episode) {
    return scenes.get(Math.floorMod(episode, scenes.size()));
  }

  private List<Fault> script(long episode) {
    return Fault.script(
        new SplittableRandom(episode),
        roundTheClock ? NIGHT_SECONDS : EPISODE_SECONDS,
        scene(episode).sensorCount());
  }

  private String report(Rule rule, Finding finding) throws IOException {
    Scene scene = scene(finding.seed);
    List<Fault> script = shortened(rule, finding.seed, script(finding.seed));
    script = shortened(rule, finding.seed, endingAlone(rule, finding.seed, script));
    Referee.Violation violation = replay(finding.seed, script).get(rule);
    StringBuilder text = new StringBuilder();
    text.append("Broken in %d episodes: %s%n".formatted(finding.episodes, rule.words));
    text.append(roundTheClock ? "  --round-the-clock " : "  ");
    text.append("--seed %d --cycles 1, on the site '%s'%n".formatted(finding.seed, scene.name()));
    script.forEach(fault -> text.append("  ").append(fault.describe(scene)).append('\n'));
    return text.append("  %.0f s: %s%n".formatted(violation.at(), violation.detail())).toString();
  }

  /** Leaves out faults, in ever smaller runs of them, for as long as the rule is still broken. */
  private List<Fault> shortened(Rule rule, long episode, List<Fault> whole) throws IOException {
    List<Fault> script = whole;
    for (int run = script.size(); run > 0; run /= 2) {
      for (int end = script.size(); end > 0; end = Math.min(end - run, script.size())) {
        List<Fault> shorter = new ArrayList<>(script);
        shorter.subList(Math.max(0, end - run), end).clear();
        script = replay(episode, shorter).containsKey(rule) ? shorter : script;
      }
    }
    return script;
  }

  /** Early faults often only set the moment, so this tries the last few alone, at other moments. */
  private List<Fault> endingAlone(Rule rule, long episode, List<Fault> script) throws IOException {
    for (int count = 1; count < Math.min(script.size() - 1, FEW_FAULTS); count++) {
      List<Fault> ending = script.subList(script.size() - count, script.size());
      for (int start = 0; start < LATEST_START_SECONDS; start++) {
        int offset = start - ending.get(0).at();
        List<Fault> moved = ending.stream().map(fault -> fault.movedBy(offset)).toList();
        if (replay(episode, moved).containsKey(rule)) {
          return moved;
        }
      }
    }
    return script;
  }

  private Map<Rule, Referee.Violation> replay(long episode, List<Fault> script) throws IOException {
    return new Episode(scene(episode), episode, folder).run(script);
  }
}
