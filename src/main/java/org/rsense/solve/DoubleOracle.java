package org.rsense.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rsense.game.StopReason;
import org.rsense.oracle.OracleContext;

/**
 * The double oracle of Halvorson, Conitzer and Parr (2009): solve the game between the patrols and
 * targets found so far as a linear program, add both sides' best responses, and repeat.
 *
 * <p>It gets the default planner's help: no dominated targets, the same oracles and local search on
 * all threads, many responses a round, and a program that sheds its useless columns.
 */
final class DoubleOracle {
  private static final int NEW_PATROLS = 32;
  private static final int NEW_TARGETS = 48;
  private static final int ROUNDS_PER_FRESH_START = 16;

  /**
   * The length of the searches. It moves on to the next after a round with no better response for
   * either side, and has converged after the last.
   */
  private static final int[] SEARCH_STEPS = {6, 24, 100, 400, 400};

  private static final double TOLERANCE = 1e-5;

  private final Problem problem;
  private final Bound bound;
  private final Run run;
  private final Responder responder;
  private final Set<Column> columns = new LinkedHashSet<>();
  private final Set<Integer> rows = new LinkedHashSet<>();

  DoubleOracle(Problem problem, Bound bound, Run run) {
    this.problem = problem;
    this.bound = bound;
    this.run = run;
    this.responder = new Responder(problem, run.options);
  }

  Solution solve() {
    double[] adversary = Vectors.uniform(problem.rowCount());
    OracleContext context = run.context(() -> run.isOver(1));
    columns.add(
        problem.column(responder.thorough.respond(problem.oracleWeights(adversary), context)));
    columns.addAll(BlindSpots.cover(problem, List.copyOf(columns), responder.quick, context));
    Blend best = Blend.uniform(List.copyOf(columns));
    addWeakestRows(best, Double.POSITIVE_INFINITY);
    double response = best.score;
    int idleRounds = 0;
    while (idleRounds < SEARCH_STEPS.length && run.reasonToStop(1).isEmpty()) {
      Optional<RestrictedGame> solved =
          RestrictedGame.solve(List.copyOf(columns), List.copyOf(rows), run);
      if (solved.isEmpty()) {

        break;
      }
      RestrictedGame game = solved.get();
      adversary = game.adversary;
      if (game.blend.score > best.score + TOLERANCE) {
        shedColumns(game);
      }
      best = game.blend.score > best.score ? game.blend : best;
      boolean newRows = addWeakestRows(game.blend, game.value - TOLERANCE);
      response = addResponses(game, SEARCH_STEPS[idleRounds]);
      idleRounds = newRows || response > game.value + TOLERANCE ? 0 : idleRounds + 1;
      run.endRound(best.score, bound.value(), response - best.score);
    }
    StopReason reason =
        idleRounds == SEARCH_STEPS.length
            ? StopReason.CONVERGED
            : run.reasonToStop(1).orElse(StopReason.INTERRUPTED);
    return new Solution(best.likeliestFirst().toMixture(), adversary, response, reason);
  }

  private boolean addWeakestRows(Blend blend, double below) {
    double[] scores = Blend.rowScores(blend.columns, blend.shares);
    return rows.addAll(
        IntStream.range(0, scores.length)
            .filter(row -> scores[row] < below && !rows.contains(row))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> scores[row]))
            .limit(NEW_TARGETS)
            .toList());
  }

  /** Adds the responses that beat the restricted game's value, and returns the best score. */
  private double addResponses(RestrictedGame game, int steps) {
    boolean freshStart = run.round() % ROUNDS_PER_FRESH_START == 1;
    ResponseSearch search =
        new ResponseSearch(problem, responder, game.adversary, game.blend, steps);
    OracleContext[] contexts = run.contexts(NEW_PATROLS, () -> run.isOver(1));
    Column[] found = new Column[NEW_PATROLS];
    run.inParallel(
        NEW_PATROLS,
        k ->
            found[k] =
                freshStart && k == 0
                    ? search.fromScratch(contexts[k])
                    : search.fromBlend(contexts[k]));
    Arrays.stream(found)
        .filter(column -> column.against(game.adversary) > game.value)
        .forEach(columns::add);
    return Arrays.stream(found)
        .mapToDouble(column -> column.against(game.adversary))
        .max()
        .orElseThrow();
  }

  /** Only after a round that made progress, so that shedding cannot make it cycle. */
  private void shedColumns(RestrictedGame game) {
    List<Column> ranked = new ArrayList<>(columns);
    ranked.sort(Comparator.comparingDouble(column -> -column.against(game.adversary)));
    int kept = Math.min(ranked.size(), 2 * game.blend.shares.length + NEW_PATROLS);
    ranked.subList(kept, ranked.size()).forEach(columns::remove);
    columns.addAll(game.blend.columns);
  }
}
