package org.rsense.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;
import org.rsense.game.StopReason;
import org.rsense.oracle.Oracle;
import org.rsense.oracle.Oracles;

/**
 * RSENSE and TRSENSE as in section 3 of the paper.
 *
 * <p>It runs T = 4 ceil(ln |I| / epsilon²) rounds with beta = 1 / (1 + sqrt(2 ln |I| / T)) and
 * returns the plain average of its best responses. With an oracle that reaches alpha of the best,
 * the score is at least alpha times the best score, less epsilon (theorems 1 and 2).
 */
final class PaperRsense {
  private final Problem problem;
  private final Bound bound;
  private final Run run;
  private final Oracle oracle;

  /** The problem must have a row for every target that can be observed. */
  PaperRsense(Problem problem, Bound bound, Run run) {
    this.problem = problem;
    this.bound = bound;
    this.run = run;
    oracle =
        run.options.oracle == null
            ? Oracles.paper(problem.searched)
            : new Responder(problem, run.options).thorough;
  }

  static int rounds(int targets, double epsilon) {
    return (int) Math.max(1, 4 * Math.ceil(Math.log(targets) / (epsilon * epsilon)));
  }

  Solution solve() {
    int targets = problem.rowCount();
    int rounds =
        run.options.rounds == Integer.MAX_VALUE
            ? rounds(targets, run.options.epsilon)
            : run.options.rounds;
    double beta = 1 / (1 + Math.sqrt(2 * Math.log(targets) / rounds));
    Map<Patrol, Integer> responses = new LinkedHashMap<>();
    double[] payoffSums = new double[problem.searched.objective().targetCount()];
    double[] adversarySum = new double[targets];
    double[] adversary = Vectors.uniform(targets);
    double response = 0;
    Optional<StopReason> reason;
    do {
      Patrol patrol = respond(adversary);
      responses.merge(patrol, 1, Integer::sum);
      Vectors.addScaled(adversarySum, 1, adversary);
      Vectors.addScaled(payoffSums, 1, problem.payoffs(patrol));
      // Q_{t+1}(i) is in proportion to beta to the sum of M(P_1, i) .. M(P_t, i).
      int done = run.round() + 1;
      double[] mean = new double[payoffSums.length];
      Vectors.addScaled(mean, 1.0 / done, payoffSums);
      adversary = Vectors.softMin(problem.protections(mean), -Math.log(beta) * done);
      double score = Vectors.min(problem.entries(mean));
      if (run.keepsThisRound() || done == rounds) {
        response = scoreOfResponse(Vectors.normalized(adversarySum));
      }
      run.endRound(score, bound.value(), response - score);
      reason = done == rounds ? Optional.of(StopReason.ROUNDS) : run.reasonToStop(1);
    } while (reason.isEmpty());
    double[] counts = responses.values().stream().mapToDouble(count -> count).toArray();
    Mixture average = new Mixture(new ArrayList<>(responses.keySet()), Vectors.normalized(counts));
    return new Solution(average, Vectors.normalized(adversarySum), response, reason.get());
  }

  private Patrol respond(double[] adversary) {
    return oracle.respond(problem.oracleWeights(adversary), run.context(() -> run.isOver(1)));
  }

  private double scoreOfResponse(double[] adversary) {
    return problem.column(respond(adversary)).against(adversary);
  }
}
