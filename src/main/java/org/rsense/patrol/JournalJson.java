package org.rsense.patrol;

import static org.rsense.store.OrderJson.number;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.rsense.store.OrderJson;

/** The journal's lines, as docs/operation.md describes them. */
final class JournalJson {
  static final String FORMAT = "rsense-journal/1";

  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private JournalJson() {}

  static byte[] line(Checkpoint checkpoint) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 12);
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      json.writeStringField("event", checkpoint.event());
      json.writeNumberField("time", checkpoint.time());
      json.writeNumberField("cycle", checkpoint.cycle());
      json.writeNumberField("start", checkpoint.start());
      if (checkpoint.pausedAt().isPresent()) {
        json.writeNumberField("paused_at", checkpoint.pausedAt().getAsDouble());
      }
      json.writeStringField("fingerprint", checkpoint.fingerprint());
      json.writeArrayFieldStart("orders");
      for (Assignment assignment : checkpoint.assignments()) {
        write(json, assignment);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
    return bytes.toByteArray();
  }

  static byte[] progressLine(double time, Assignment assignment) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(128);
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.writeStartObject();
      json.writeStringField("event", "progress");
      json.writeNumberField("time", time);
      json.writeStringField("sensor", assignment.order().sensor());
      json.writeNumberField("next", assignment.from());
      json.writeEndObject();
      json.writeRaw('\n');
    }
    return bytes.toByteArray();
  }

  /** Parses a line, or throws if it is no JSON object. */
  static JsonNode parse(String line) throws IOException {
    JsonNode node = Reader.MAPPER.readTree(line);
    require(node.isObject());
    return node;
  }

  static Checkpoint checkpoint(JsonNode line) throws IOException {
    List<Assignment> assignments = new ArrayList<>();
    require(line.path("orders").isArray());
    for (JsonNode order : line.path("orders")) {
      Assignment assignment =
          new Assignment(
              (long) number(order.path("cycle")),
              number(order.path("stamp")),
              OrderJson.readFromJournal(order),
              (int) number(order.path("next")));
      require(assignment.from() >= 0 && assignment.from() <= assignment.lastFrom());
      assignments.add(assignment);
    }
    return new Checkpoint(
        line.path("event").asText(),
        number(line.path("time")),
        (long) number(line.path("cycle")),
        number(line.path("start")),
        line.has("paused_at")
            ? OptionalDouble.of(number(line.path("paused_at")))
            : OptionalDouble.empty(),
        line.path("fingerprint").asText(),
        assignments);
  }

  static Checkpoint withProgress(Checkpoint checkpoint, JsonNode line) {
    return checkpoint.withProgress(line.path("sensor").asText(), line.path("next").asInt(-1));
  }

  private static void write(JsonGenerator json, Assignment assignment) throws IOException {
    json.writeStartObject();
    json.writeStringField("sensor", assignment.order().sensor());
    json.writeNumberField("cycle", assignment.cycle());
    json.writeNumberField("stamp", assignment.stamp());
    json.writeNumberField("next", assignment.from());
    OrderJson.writeInJournal(json, assignment.order());
    json.writeEndObject();
  }

  private static void require(boolean condition) throws IOException {
    if (!condition) {
      throw new IOException("not a line of " + FORMAT);
    }
  }

  /** Loaded only when there is a journal to read. */
  private static final class Reader {
    static final ObjectMapper MAPPER =
        new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  }
}
