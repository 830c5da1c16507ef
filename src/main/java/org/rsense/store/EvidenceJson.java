package org.rsense.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Evidence;
import org.rsense.game.Progress;
import org.rsense.game.StopReason;

/** The evidence of a plan file. */
final class EvidenceJson {
  private final Map<String, Long> oracleCalls = new HashMap<>();
  private @Nullable String algorithm;
  private @Nullable StopReason stopReason;
  private @Nullable Double gapEstimate;
  private @Nullable List<Progress> history;
  private @Nullable List<Double> adversary;

  private EvidenceJson() {}

  static Evidence read(JsonInput in) throws IOException {
    EvidenceJson parts = new EvidenceJson();
    in.object(key -> parts.readKey(key, in));
    return new Evidence(
        in.required(parts.algorithm, "algorithm"),
        in.required(parts.stopReason, "stop_reason"),
        in.required(parts.history, "history"),
        in.required(parts.adversary, "adversary"),
        in.required(parts.gapEstimate, "gap_estimate"),
        parts.oracleCalls);
  }

  static void write(JsonGenerator out, Evidence evidence) throws IOException {
    out.writeStartObject();
    out.writeStringField("algorithm", evidence.algorithm());
    out.writeStringField("stop_reason", name(evidence.stopReason()));
    out.writeNumberField("gap_estimate", evidence.gapEstimate());
    out.writeObjectFieldStart("oracle_calls");
    for (Map.Entry<String, Long> calls : evidence.oracleCalls().entrySet()) {
      out.writeNumberField(calls.getKey(), calls.getValue());
    }
    out.writeEndObject();
    out.writeArrayFieldStart("history");
    for (Progress progress : evidence.history()) {
      out.writeStartObject();
      out.writeNumberField("round", progress.round());
      out.writeNumberField("seconds", progress.seconds());
      out.writeNumberField("score", progress.score());
      out.writeNumberField("score_bound", progress.scoreBound());
      out.writeNumberField("gap_estimate", progress.gapEstimate());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeFieldName("adversary");
    JsonOutput.numbers(out, evidence.adversary().stream().mapToDouble(weight -> weight).toArray());
    out.writeEndObject();
  }

  private void readKey(String key, JsonInput in) throws IOException {
    switch (key) {
      case "algorithm" -> algorithm = in.text();
      case "stop_reason" -> stopReason = readStopReason(in);
      case "gap_estimate" -> gapEstimate = in.number();
      case "oracle_calls" -> in.object(oracle -> oracleCalls.put(oracle, (long) in.number()));
      case "history" -> history = in.list(EvidenceJson::readProgress);
      case "adversary" -> adversary = in.list(JsonInput::number);
      default -> in.skip();
    }
  }

  private static StopReason readStopReason(JsonInput in) throws IOException {
    String text = in.text();
    return Arrays.stream(StopReason.values())
        .filter(reason -> name(reason).equals(text))
        .findFirst()
        .orElseThrow(
            () ->
                in.error(
                    "'" + text + "' is no reason to stop that this version knows; plan again"));
  }

  private static Progress readProgress(JsonInput in) throws IOException {
    Map<String, Double> figures = new HashMap<>();
    in.object(
        key -> {
          switch (key) {
            case "round", "seconds", "score", "score_bound", "gap_estimate" ->
                figures.put(key, in.number());
            default -> in.skip();
          }
        });
    return new Progress(
        in.whole(in.required(figures.get("round"), "round")),
        in.required(figures.get("seconds"), "seconds"),
        in.required(figures.get("score"), "score"),
        in.required(figures.get("score_bound"), "score_bound"),
        in.required(figures.get("gap_estimate"), "gap_estimate"));
  }

  private static String name(StopReason reason) {
    return reason.name().toLowerCase(Locale.ROOT);
  }
}
