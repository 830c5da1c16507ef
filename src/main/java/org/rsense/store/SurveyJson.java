package org.rsense.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rsense.game.Game;
import org.rsense.game.Point;
import org.rsense.site.Preset;
import org.rsense.site.Site;
import org.rsense.site.Target;
import org.rsense.site.survey.Look;
import org.rsense.site.survey.Survey;

/** A plan file's {@code survey}: what the game's targets, locations and edges mean on the site. */
final class SurveyJson {
  private final Map<Survey.Link, List<Point>> bends = new HashMap<>();
  private List<Target> targets = List.of();
  private List<Target> unseen = List.of();
  private List<Look> looks = List.of();
  private List<String> warnings = List.of();

  private SurveyJson() {}

  static SurveyJson read(JsonInput in) throws IOException {
    SurveyJson survey = new SurveyJson();
    in.object(
        key -> {
          switch (key) {
            case "targets" -> survey.targets = in.list(SurveyJson::readTarget);
            case "unseen" -> survey.unseen = in.list(SurveyJson::readTarget);
            case "looks" -> survey.looks = in.list(SurveyJson::readLook);
            case "bends" -> in.object(edge -> survey.readBends(edge, in));
            case "warnings" -> survey.warnings = in.list(JsonInput::text);
            default -> in.skip();
          }
        });
    return survey;
  }

  Survey toSurvey(Site site, Game game) {
    return new Survey(site, game, targets, unseen, looks, bends, warnings);
  }

  static void write(JsonGenerator out, Survey survey) throws IOException {
    out.writeStartObject();
    JsonOutput.texts(out, "warnings", survey.warnings());
    writeTargets(out, "targets", survey.targets());
    writeTargets(out, "unseen", survey.unseen());
    out.writeArrayFieldStart("looks");
    for (Look look : survey.looks()) {
      writeLook(out, look);
    }
    out.writeEndArray();
    out.writeObjectFieldStart("bends");
    Comparator<Survey.Link> order =
        Comparator.comparingInt(Survey.Link::low).thenComparingInt(Survey.Link::high);
    for (Survey.Link link : survey.bends().keySet().stream().sorted(order).toList()) {
      JsonOutput.points(
          out, link.low() + "-" + link.high(), survey.bends().getOrDefault(link, List.of()));
    }
    out.writeEndObject();
    out.writeEndObject();
  }

  private static void writeTargets(JsonGenerator out, String key, List<Target> targets)
      throws IOException {
    out.writeArrayFieldStart(key);
    for (Target target : targets) {
      out.writeStartArray();
      out.writeNumber(target.point().x());
      out.writeNumber(target.point().y());
      out.writeNumber(target.point().z());
      out.writeNumber(target.zone());
      out.writeNumber(target.intrusion());
      out.writeEndArray();
    }
    out.writeEndArray();
  }

  private static Target readTarget(JsonInput in) throws IOException {
    double[] row = in.numbers(5, "[x, y, z, zone, intrusion]");
    return new Target(new Point(row[0], row[1], row[2]), in.whole(row[3]), in.whole(row[4]));
  }

  private static void writeLook(JsonGenerator out, Look look) throws IOException {
    if (look instanceof Look.Facing facing) {
      JsonOutput.numbers(out, facing.yaw());
    } else if (look instanceof Look.Aimed aimed) {
      JsonOutput.numbers(out, aimed.preset().pan(), aimed.preset().tilt(), aimed.preset().zoom());
    } else {
      out.writeString(look instanceof Look.Passing ? "pass" : "look");
    }
  }

  private static Look readLook(JsonInput in) throws IOException {
    if (!in.isList()) {
      return switch (in.text()) {
        case "pass" -> Look.PASSING;
        case "look" -> Look.ALL_ROUND;
        default -> throw in.error("a look is 'look', 'pass' or a list; plan again");
      };
    }
    double[] angles = in.numbers();
    return switch (angles.length) {
      case 1 -> new Look.Facing(angles[0]);
      case 3 -> new Look.Aimed(new Preset(angles[0], angles[1], angles[2]));
      default -> throw in.error("a look's list is [yaw] or [pan, tilt, zoom]; plan again");
    };
  }

  private void readBends(String edge, JsonInput in) throws IOException {
    int dash = edge.indexOf('-');
    if (dash < 0) {
      throw in.error("an edge is named by its two locations, as in '3-7'; plan again");
    }
    Survey.Link link =
        new Survey.Link(
            Integer.parseInt(edge, 0, dash, 10),
            Integer.parseInt(edge, dash + 1, edge.length(), 10));
    bends.put(link, List.copyOf(in.list(JsonInput::point)));
  }
}
