package org.rsense.patrol.journal;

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
import org.rsense.patrol.port.IssuedOrder;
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
      for (IssuedOrder issued : checkpoint.orders()) {
        json.writeStartObject();
        json.writeStringField("sensor", issued.order().sensor());
        json.writeNumberField("cycle", issued.cycle());
        json.writeNumberField("stamp", issued.stamp());
        json.writeNumberField("next", issued.from());
        OrderJson.writeInJournal(json, issued.order());
        json.writeEndObject();
      }
      json.writeEndArray();
      writeShifts(json, checkpoint.shifts());
      json.writeEndObject();
      json.writeRaw('\n');
    }
    return bytes.toByteArray();
  }

  static byte[] progressLine(double time, IssuedOrder issued) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(128);
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.writeStartObject();
      json.writeStringField("event", "progress");
      json.writeNumberField("time", time);
      json.writeStringField("sensor", issued.order().sensor());
      json.writeNumberField("next", issued.from());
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

  /** Reads a checkpoint, moved on by the lines of progress that follow it. */
  static Checkpoint checkpoint(JsonNode line, Iterable<JsonNode> progress) throws IOException {
    List<IssuedOrder> orders = new ArrayList<>();
    require(line.path("orders").isArray());
    for (JsonNode order : line.path("orders")) {
      IssuedOrder issued =
          new IssuedOrder(
              (long) number(order.path("cycle")),
              number(order.path("stamp")),
              OrderJson.readFromJournal(order),
              (int) number(order.path("next")));
      require(issued.from() >= 0 && issued.from() <= issued.lastFrom());
      for (JsonNode step : progress) {
        int next = step.path("next").asInt(-1);
        boolean isIts = step.path("sensor").asText().equals(issued.order().sensor());
        issued =
            isIts && next >= 0 && next <= issued.lastFrom() ? issued.goingOnFrom(next) : issued;
      }
      orders.add(issued);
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
        orders,
        shifts(line));
  }

  private static void writeShifts(JsonGenerator json, List<Checkpoint.Shift> shifts)
      throws IOException {
    if (shifts.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("shifts");
    for (Checkpoint.Shift shift : shifts) {
      json.writeStartObject();
      json.writeStringField("sensor", shift.sensor());
      json.writeNumberField("elapsed", shift.elapsed());
      json.writeNumberField("term", shift.term());
      json.writeNumberField("charge", shift.charge());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static List<Checkpoint.Shift> shifts(JsonNode line) throws IOException {
    List<Checkpoint.Shift> shifts = new ArrayList<>();
    for (JsonNode kept : line.path("shifts")) {
      Checkpoint.Shift shift =
          new Checkpoint.Shift(
              kept.path("sensor").asText(),
              number(kept.path("elapsed")),
              number(kept.path("term")),
              number(kept.path("charge")));
      require(shift.elapsed() >= 0 && shift.term() >= 0 && Math.abs(shift.charge() - 0.5) <= 0.5);
      shifts.add(shift);
    }
    return shifts;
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
