package org.rsense.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Game;
import org.rsense.game.Sensor;
import org.rsense.input.InputException;
import org.rsense.site.Site;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;
import org.rsense.world.World;

/** The plan file of a site. It stands alone: reading it needs no other file. */
public final class SitePlanFile {
  /**
   * Counts up when the same maps come to be understood differently. The first release wrote none.
   */
  private static final int MAP_READING = 2;

  private static final String NODE = "node";

  private final StatedOrders statedOrders = new StatedOrders();
  private @Nullable String document;
  private @Nullable String fingerprint;
  private @Nullable World world;
  private @Nullable Game game;
  private @Nullable SurveyJson survey;
  private @Nullable List<String> active;
  private List<String> warnings = List.of();
  private boolean statesMapReading;
  private boolean nodesOwn;

  private SitePlanFile() {}

  /** Reads a plan and checks its legs again; any fault is an {@link InputException}. */
  public static SitePlan read(Path file) {
    try {
      return JsonInput.read(file, in -> new SitePlanFile().read(file, in));
    } catch (InputException e) {
      throw GameFile.isSite(file)
          ? new InputException(file, "this is a site, not a plan; make its plan with 'rsense plan'")
          : e;
    }
  }

  /** Replaces the file whole or not at all. */
  public static void write(Path file, SitePlan plan) {
    write(file, plan, () -> {});
  }

  /** The same, but {@code lastCheck} may throw at the last moment to leave the file as it is. */
  public static void write(Path file, SitePlan plan, Runnable lastCheck) {
    JsonOutput.write(
        file,
        out -> {
          PlanJson.write(
              out,
              plan.game(),
              plan.plan(),
              patrol ->
                  json -> {
                    StatedOrders.write(json, plan.orders(patrol));
                    RouteTimes.write(json, plan.site(), plan.orders(patrol));
                  },
              json -> writeSite(json, plan));
          lastCheck.run();
        });
  }

  private static void writeSite(JsonGenerator out, SitePlan plan) throws IOException {
    out.writeStringField("fingerprint", plan.fingerprint());
    if (!plan.isOfFirstRelease()) {
      out.writeNumberField("map_reading", MAP_READING);
    }
    if (plan.site().night().isPresent()) {
      out.writeNumberField("stay_seconds", plan.site().night().get().staySeconds());
    }
    if (plan.isNodesOwn()) {
      out.writeStringField("planned_by", NODE);
    }
    JsonOutput.texts(out, "active", plan.game().sensors().stream().map(Sensor::name).toList());
    out.writeFieldName("site");
    out.writeRawValue(plan.site().document());
    JsonOutput.texts(out, "warnings", plan.site().warnings());
    out.writeFieldName("world");
    WorldJson.write(out, plan.site().world());
    out.writeFieldName("survey");
    SurveyJson.write(out, plan.survey());
    out.writeFieldName("game");
    GameJson.write(out, plan.survey().game(), List.of());
  }

  private SitePlan read(Path file, JsonInput in) throws IOException {
    PlanJson plan = PlanJson.read(in, key -> readKey(key, in), key -> statedOrders.read(key, in));
    if (document == null) {
      throw new InputException(
          file, "this is the plan of a game, with no site in it; give a plan of a site file");
    }
    Site site =
        SiteFile.restore(
            file,
            document,
            in.required(world, "world"),
            in.required(fingerprint, "fingerprint"),
            warnings);
    Survey whole = in.required(survey, "survey").toSurvey(site, in.required(game, "game"));
    List<String> names = in.required(active, "active");
    Game solved =
        whole
            .game()
            .withSensors(
                whole.game().sensors().stream().filter(s -> names.contains(s.name())).toList());
    SitePlan checked =
        SitePlan.of(
            whole, solved, site.night().isPresent() ? plan.asStated(solved) : plan.toPlan(solved));
    statedOrders.requireThoseOf(checked);
    SitePlan owned = nodesOwn ? checked.asNodesOwn() : checked;
    return statesMapReading ? owned : owned.asOfFirstRelease();
  }

  private void readKey(String key, JsonInput in) throws IOException {
    switch (key) {
      case "fingerprint" -> fingerprint = in.text();
      case "map_reading" -> {
        in.skip();
        statesMapReading = true;
      }
      case "planned_by" -> nodesOwn = in.text().equals(NODE);
      case "active" -> active = in.list(JsonInput::text);
      case "site" -> document = asText(in);
      case "warnings" -> warnings = in.list(JsonInput::text);
      case "world" -> world = WorldJson.read(in);
      case "survey" -> survey = SurveyJson.read(in);
      case "game" -> game = GameJson.read(in);
      default -> in.skip();
    }
  }

  private static String asText(JsonInput in) throws IOException {
    StringWriter text = new StringWriter();
    JsonFactory ascii = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator copy = ascii.createGenerator(text)) {
      copy.copyCurrentStructure(in.parser());
    }
    return text.toString();
  }
}
