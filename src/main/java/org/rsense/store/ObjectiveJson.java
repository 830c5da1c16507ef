package org.rsense.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Detection;
import org.rsense.game.Objective;
import org.rsense.game.Point;
import org.rsense.game.VarianceReduction;

/** The objective of a game file. */
final class ObjectiveJson {
  /** A count in a file is checked before anything of that size is allocated. */
  private static final int MOST_IDS = 10_000_000;

  private static final List<String> KEYS =
      List.of(
          "type",
          "targets",
          "miss",
          "sees",
          "points",
          "covariance",
          "noise",
          "locations",
          "passes");

  private @Nullable String type;
  private @Nullable Integer targets;
  private @Nullable Integer locations;
  private @Nullable Double miss;
  private double @Nullable [][] misses;
  private int @Nullable [][] sees;
  private int @Nullable [][] passes;
  private double @Nullable [][] covariance;
  private double noise;

  private ObjectiveJson() {}

  static Objective read(JsonInput in) throws IOException {
    ObjectiveJson parts = new ObjectiveJson();
    in.object(key -> parts.readKey(key, in));
    return in.here(() -> parts.build(in));
  }

  static void write(JsonGenerator out, Objective objective, List<Point> targetPoints)
      throws IOException {
    out.writeStartObject();
    if (objective instanceof Detection detection) {
      writeDetection(out, detection);
      if (!targetPoints.isEmpty()) {
        JsonOutput.points(out, "points", targetPoints);
      }
    } else if (objective instanceof VarianceReduction field) {
      writeVariance(out, field);
    } else {
      throw new IllegalArgumentException("no file format holds a " + objective.getClass());
    }
    out.writeEndObject();
  }

  private void readKey(String key, JsonInput in) throws IOException {
    switch (key) {
      case "type" -> type = in.text();
      case "targets" -> targets = count(in);
      case "locations" -> locations = count(in);
      case "sees" -> sees = in.list(JsonInput::integers).toArray(int[][]::new);
      case "passes" -> passes = in.list(JsonInput::integers).toArray(int[][]::new);
      case "covariance" -> covariance = in.list(JsonInput::numbers).toArray(double[][]::new);
      case "noise" -> noise = in.number();
      case "miss" -> {
        if (in.isList()) {
          misses = in.list(JsonInput::numbers).toArray(double[][]::new);
        } else {
          miss = in.number();
        }
      }
      case "points" -> in.skip();
      default -> in.skipUnknown(key, KEYS);
    }
  }

  private Objective build(JsonInput in) {
    return switch (in.required(type, "type")) {
      case "detection" ->
          misses != null
              ? Detection.of(in.required(targets, "targets"), in.required(sees, "sees"), misses)
              : Detection.of(
                  in.required(targets, "targets"),
                  in.required(sees, "sees"),
                  in.required(miss, "miss"));
      case "intrusions" ->
          Detection.ofIntrusions(
              in.required(locations, "locations"), in.required(passes, "passes"));
      case "variance" -> VarianceReduction.of(in.required(covariance, "covariance"), noise);
      default ->
          throw in.error(
              "the type is '" + type + "'; write 'detection', 'intrusions' or 'variance'");
    };
  }

  private static int count(JsonInput in) throws IOException {
    int count = in.integer();
    if (count < 1 || count > MOST_IDS) {
      throw in.error("found " + count + "; write a count from 1 to " + MOST_IDS);
    }
    return count;
  }

  private static void writeDetection(JsonGenerator out, Detection detection) throws IOException {
    out.writeStringField("type", "detection");
    out.writeNumberField("targets", detection.targetCount());
    if (detection.commonMiss().isPresent()) {
      out.writeNumberField("miss", detection.commonMiss().getAsDouble());
    } else {
      out.writeArrayFieldStart("miss");
      for (int location = 0; location < detection.locationCount(); location++) {
        JsonOutput.numbers(out, detection.misses(location));
      }
      out.writeEndArray();
    }
    out.writeArrayFieldStart("sees");
    for (int location = 0; location < detection.locationCount(); location++) {
      JsonOutput.integers(out, detection.sees(location));
    }
    out.writeEndArray();
  }

  private static void writeVariance(JsonGenerator out, VarianceReduction field) throws IOException {
    out.writeStringField("type", "variance");
    out.writeNumberField("noise", field.noise());
    out.writeArrayFieldStart("covariance");
    for (int a = 0; a < field.locationCount(); a++) {
      out.writeStartArray();
      for (int b = 0; b < field.locationCount(); b++) {
        out.writeNumber(field.covariance(a, b));
      }
      out.writeEndArray();
    }
    out.writeEndArray();
  }
}
