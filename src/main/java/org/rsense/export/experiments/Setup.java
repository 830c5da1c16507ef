package org.rsense.export.experiments;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rsense.export.report.Figures;
import org.rsense.export.report.Measure;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.game.Sensor;
import org.rsense.game.StopReason;
import org.rsense.site.survey.Survey;
import org.rsense.solve.PlanOptions;

/**
 * What the experiments run on, and with how much effort.
 *
 * @param survey the site that the game was made from, if any
 * @param options the seed, and the time limit of each plan
 * @param cap when to give up a run that is timed, or that has a set number of rounds
 * @param counts the numbers of sensors to try; empty for each experiment's own
 */
public record Setup(
    Game game,
    Optional<Survey> survey,
    PlanOptions options,
    Duration cap,
    List<Integer> counts,
    Consumer<String> progress) {
  /** The number of sensors in the paper's experiments that do not vary it. */
  private static final int USUAL_COUNT = 10;

  public Setup {
    counts = counts.stream().sorted().distinct().toList();
  }

  Measure measure() {
    return survey.map(s -> Measure.of(game, s.site())).orElseGet(() -> Measure.of(game));
  }

  /** The game with so many sensors, placed anywhere, instead of its own. */
  Game withPlaced(int count) {
    return game.withSensors(List.of(Sensor.pick("sensors", count)));
  }

  /** Ten, or fewer where ten would take most of the locations. */
  int usualCount() {
    return Math.max(1, Math.min(USUAL_COUNT, game.locations().size() / 3));
  }

  /** The counts that the user chose, or else those of the defaults that the game has room for. */
  List<Integer> countsOr(int... defaults) {
    List<Integer> fitting =
        IntStream.of(defaults).filter(count -> count < game.locations().size()).boxed().toList();
    return !counts.isEmpty() ? counts : fitting.isEmpty() ? List.of(1) : fitting;
  }

  static boolean ranOutOfTime(Plan plan) {
    StopReason reason = plan.evidence().stopReason();
    return reason == StopReason.TIME_LIMIT || reason == StopReason.TIME_LIMIT_OVERRUN;
  }

  String capText() {
    return Figures.significant(cap.toMillis() / 1e3, 3) + " s";
  }

  /** A protection as a bare figure in the game's measure, for a table. */
  static String cell(Measure measure, double protection) {
    return Figures.significant(measure.figure(protection), 4);
  }
}
