package org.rsense.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Evidence;
import org.rsense.game.Game;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;
import org.rsense.game.Plan;
import org.rsense.game.Quality;
import org.rsense.game.Sensor;

/**
 * A plan as a JSON object, in the format {@code rsense-plan/1}.
 *
 * <p>Reading has two steps, because the game that gives a plan its meaning may be one of its keys.
 */
final class PlanJson {
  static final String FORMAT = "rsense-plan/1";

  /** A stated figure may differ by this much from the one that its patrols give. */
  private static final double TOLERANCE = 1e-6;

  private final JsonInput in;
  private final Map<String, Double> figures = new HashMap<>();
  private final List<Map<String, int[]>> patrols = new ArrayList<>();
  private final List<Double> probabilities = new ArrayList<>();
  private List<Integer> unwatched = List.of();
  private @Nullable String format;
  private @Nullable Evidence evidence;

  private PlanJson(JsonInput in) {
    this.in = in;
  }

  /** Reads the plan's own keys, and hands the others, at the top and in patrols, to the caller. */
  static PlanJson read(JsonInput in, JsonInput.Fields otherKeys, JsonInput.Fields otherPatrolKeys)
      throws IOException {
    PlanJson plan = new PlanJson(in);
    in.object(
        key -> {
          switch (key) {
            case "format" -> plan.format = in.format(FORMAT);
            case "worst_case",
                "upper_bound",
                "worst_watched",
                "average_case",
                "lambda",
                "score",
                "score_bound" ->
                plan.figures.put(key, in.number());
            case "unwatched" -> plan.unwatched = in.list(JsonInput::integer);
            case "evidence" -> plan.evidence = EvidenceJson.read(in);
            case "patrols" -> {
              for (in.startList(); in.nextItem(); ) {
                plan.readPatrol(otherPatrolKeys);
              }
            }
            default -> otherKeys.read(key);
          }
        });
    in.required(plan.format, "format");
    return plan;
  }

  /** The plan, once its patrols prove feasible in the game and its worst case true. */
  Plan toPlan(Game game) {
    Plan plan = asStated(game);
    double worst =
        Arrays.stream(plan.mixture().expectedPayoffs(game.objective())).min().orElseThrow();
    if (Math.abs(worst - figure("worst_case")) > TOLERANCE) {
      throw new IllegalArgumentException(
          "it states a worst case of "
              + figure("worst_case")
              + ", but its patrols give "
              + worst
              + "; it was changed or damaged, so plan again");
    }
    return plan;
  }

  /** The same for a plan whose figures the caller works out anew. */
  Plan asStated(Game game) {
    List<Patrol> joint = new ArrayList<>();
    for (Map<String, int[]> choices : patrols) {
      String place = "patrol " + joint.size();
      Patrol patrol =
          new Patrol(
              game.sensors().stream()
                  .map(
                      sensor ->
                          in.required(choices.get(sensor.name()), place + ": " + sensor.name()))
                  .toArray(int[][]::new));
      try {
        game.check(patrol);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(place + ": " + e.getMessage() + "; plan again", e);
      }
      joint.add(patrol);
    }
    Mixture mixture = new Mixture(joint, probabilities.stream().mapToDouble(p -> p).toArray());
    Quality quality =
        new Quality(
            figure("worst_case"),
            figure("upper_bound"),
            unwatched,
            figure("worst_watched"),
            figure("average_case"),
            figure("lambda"),
            figure("score"),
            figure("score_bound"));
    return new Plan(mixture, quality, in.required(evidence, "evidence"));
  }

  /** The patrols, unchecked, with an empty choice for each of these sensors that they lack. */
  Mixture patrolsFor(List<Sensor> sensors) {
    List<Patrol> joint = new ArrayList<>();
    for (Map<String, int[]> choices : patrols) {
      joint.add(
          new Patrol(
              sensors.stream()
                  .map(sensor -> choices.getOrDefault(sensor.name(), new int[0]))
                  .toArray(int[][]::new)));
    }
    return new Mixture(joint, probabilities.stream().mapToDouble(p -> p).toArray());
  }

  /** Writes a plan, with more keys for the patrol at each index and more at the top. */
  static void write(
      JsonGenerator out,
      Game game,
      Plan plan,
      IntFunction<JsonOutput.Writer> patrolKeys,
      JsonOutput.Writer otherKeys)
      throws IOException {
    Quality quality = plan.quality();
    out.writeStartObject();
    out.writeStringField("format", FORMAT);
    out.writeNumberField("worst_case", quality.worstCase());
    out.writeNumberField("upper_bound", quality.upperBound());
    out.writeNumberField("worst_watched", quality.worstWatched());
    out.writeNumberField("average_case", quality.averageCase());
    out.writeNumberField("lambda", quality.lambda());
    out.writeNumberField("score", quality.score());
    out.writeNumberField("score_bound", quality.scoreBound());
    out.writeFieldName("unwatched");
    JsonOutput.integers(out, quality.unwatched().stream().mapToInt(id -> id).toArray());
    out.writeFieldName("evidence");
    EvidenceJson.write(out, plan.evidence());
    out.writeArrayFieldStart("patrols");
    for (int index = 0; index < plan.mixture().patrols().size(); index++) {
      out.writeStartObject();
      out.writeNumberField("probability", plan.mixture().probability(index));
      writeChoices(out, game.sensors(), plan.mixture().patrols().get(index));
      patrolKeys.apply(index).write(out);
      out.writeEndObject();
    }
    out.writeEndArray();
    otherKeys.write(out);
    out.writeEndObject();
  }

  private static void writeChoices(JsonGenerator out, List<Sensor> sensors, Patrol patrol)
      throws IOException {
    out.writeObjectFieldStart("sensors");
    for (int sensor = 0; sensor < sensors.size(); sensor++) {
      out.writeFieldName(sensors.get(sensor).name());
      JsonOutput.integers(out, patrol.choice(sensor));
    }
    out.writeEndObject();
  }

  private void readPatrol(JsonInput.Fields otherKeys) throws IOException {
    Map<String, int[]> choices = new HashMap<>();
    patrols.add(choices);
    in.object(
        key -> {
          switch (key) {
            case "probability" -> probabilities.add(in.number());
            case "sensors" -> in.object(name -> choices.put(name, in.integers()));
            default -> otherKeys.read(key);
          }
        });
  }

  double figure(String key) {
    return in.required(figures.get(key), key);
  }
}
