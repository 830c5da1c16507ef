package org.rsense.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Sensor;

/** A sensor of a game file. */
final class SensorJson {
  private static final List<String> PICK_KEYS = List.of("count", "among");
  private static final List<String> ROUTE_KEYS = List.of("budget", "start", "end");
  private static final List<String> KEYS =
      List.of("name", "type", "count", "among", "budget", "start", "end");

  private final Set<String> given = new HashSet<>();
  private @Nullable String name;
  private @Nullable String type;
  private @Nullable Integer count;
  private @Nullable Double budget;
  private Optional<List<Integer>> among = Optional.empty();
  private OptionalInt start = OptionalInt.empty();
  private OptionalInt end = OptionalInt.empty();

  private SensorJson() {}

  static Sensor read(JsonInput in) throws IOException {
    SensorJson parts = new SensorJson();
    in.object(key -> parts.readKey(key, in));
    return in.here(() -> parts.build(in));
  }

  static void write(JsonGenerator out, Sensor sensor) throws IOException {
    out.writeStartObject();
    out.writeStringField("name", sensor.name());
    if (sensor instanceof Sensor.Pick pick) {
      out.writeStringField("type", "pick");
      out.writeNumberField("count", pick.count());
      if (pick.among().isPresent()) {
        out.writeFieldName("among");
        JsonOutput.integers(out, pick.among().get().stream().mapToInt(id -> id).toArray());
      }
    } else if (sensor instanceof Sensor.Route route) {
      out.writeStringField("type", "route");
      out.writeNumberField("budget", route.budgetMeters());
      if (route.start().isPresent()) {
        out.writeNumberField("start", route.start().getAsInt());
      }
      if (route.end().isPresent()) {
        out.writeNumberField("end", route.end().getAsInt());
      }
    }
    out.writeEndObject();
  }

  private void readKey(String key, JsonInput in) throws IOException {
    given.add(key);
    switch (key) {
      case "name" -> name = in.text();
      case "type" -> type = in.text();
      case "count" -> count = in.integer();
      case "among" -> among = Optional.of(Arrays.stream(in.integers()).boxed().toList());
      case "budget" -> budget = in.number();
      case "start" -> start = OptionalInt.of(in.integer());
      case "end" -> end = OptionalInt.of(in.integer());
      default -> in.skipUnknown(key, KEYS);
    }
  }

  private Sensor build(JsonInput in) {
    String known = in.required(name, "name");
    switch (in.required(type, "type")) {
      case "pick" -> {
        refuse(ROUTE_KEYS, in);
        return new Sensor.Pick(known, in.required(count, "count"), among);
      }
      case "route" -> {
        refuse(PICK_KEYS, in);
        return new Sensor.Route(known, in.required(budget, "budget"), start, end);
      }
      default -> throw in.error("the type is '" + type + "'; write 'pick' or 'route'");
    }
  }

  /** To ignore a constraint would give a plan that breaks it. */
  private void refuse(List<String> keys, JsonInput in) {
    for (String key : keys) {
      if (given.contains(key)) {
        throw in.error("a " + type + " has no '" + key + "'; remove it, or change the type");
      }
    }
  }
}
