package org.rsense.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Corner;
import org.rsense.game.Edge;
import org.rsense.game.Game;
import org.rsense.game.Objective;
import org.rsense.game.Point;
import org.rsense.game.Sensor;

/** A game as a JSON object, in the format {@code rsense-game/1}. */
final class GameJson {
  static final String FORMAT = "rsense-game/1";
  private static final List<String> KEYS =
      List.of("format", "locations", "edges", "corners", "objective", "prior", "values", "sensors");

  private @Nullable String format;
  private @Nullable List<Point> locations;
  private @Nullable Objective objective;
  private @Nullable List<Sensor> sensors;
  private List<Edge> edges = List.of();
  private List<Corner> corners = List.of();
  private double @Nullable [] prior;
  private double @Nullable [] values;

  private GameJson() {}

  static Game read(JsonInput in) throws IOException {
    GameJson parts = new GameJson();
    in.object(key -> parts.readKey(key, in));
    in.required(parts.format, "format");
    Game.Builder game =
        Game.builder(in.required(parts.objective, "objective"))
            .locations(in.required(parts.locations, "locations"));
    parts.edges.forEach(edge -> game.edge(edge.a(), edge.b(), edge.meters()));
    parts.corners.forEach(game::corner);
    in.required(parts.sensors, "sensors").forEach(game::sensor);
    Optional.ofNullable(parts.prior).ifPresent(game::prior);
    Optional.ofNullable(parts.values).ifPresent(game::values);
    return game.build();
  }

  /** Writes a game; {@code targetPoints} says where a detection game's targets are, or is empty. */
  static void write(JsonGenerator out, Game game, List<Point> targetPoints) throws IOException {
    out.writeStartObject();
    out.writeStringField("format", FORMAT);
    out.writeArrayFieldStart("sensors");
    for (Sensor sensor : game.sensors()) {
      SensorJson.write(out, sensor);
    }
    out.writeEndArray();
    JsonOutput.points(out, "locations", game.locations());
    out.writeArrayFieldStart("edges");
    for (Edge edge : game.roadmap().edges()) {
      out.writeStartArray();
      out.writeNumber(edge.a());
      out.writeNumber(edge.b());
      out.writeNumber(edge.meters());
      out.writeEndArray();
    }
    out.writeEndArray();
    if (!game.roadmap().corners().isEmpty()) {
      out.writeArrayFieldStart("corners");
      for (Corner corner : game.roadmap().corners()) {
        out.writeStartArray();
        out.writeNumber(corner.location());
        out.writeNumber(corner.slightMeters());
        out.writeNumber(corner.reversalMeters());
        out.writeEndArray();
      }
      out.writeEndArray();
    }
    out.writeFieldName("objective");
    ObjectiveJson.write(out, game.objective(), targetPoints);
    writeIfPresent(out, "prior", game.prior());
    writeIfPresent(out, "values", game.values());
    out.writeEndObject();
  }

  private void readKey(String key, JsonInput in) throws IOException {
    switch (key) {
      case "format" -> format = in.format(FORMAT);
      case "locations" -> locations = in.list(JsonInput::point);
      case "edges" -> edges = in.list(GameJson::readEdge);
      case "corners" -> corners = in.list(GameJson::readCorner);
      case "objective" -> objective = ObjectiveJson.read(in);
      case "prior" -> prior = in.numbers();
      case "values" -> values = in.numbers();
      case "sensors" -> sensors = in.list(SensorJson::read);
      default -> in.skipUnknown(key, KEYS);
    }
  }

  private static Edge readEdge(JsonInput in) throws IOException {
    double[] edge = in.numbers(3, "[a, b, metres]");
    return in.here(() -> new Edge(in.whole(edge[0]), in.whole(edge[1]), edge[2]));
  }

  private static Corner readCorner(JsonInput in) throws IOException {
    double[] row = in.numbers(3, "[location, metres for a slight turn, metres for turning back]");
    return in.here(() -> new Corner(in.whole(row[0]), row[1], row[2]));
  }

  private static void writeIfPresent(JsonGenerator out, String key, Optional<double[]> numbers)
      throws IOException {
    if (numbers.isPresent()) {
      out.writeFieldName(key);
      JsonOutput.numbers(out, numbers.get());
    }
  }
}
