package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rsense.game.Game;
import org.rsense.game.Patrol;
import org.rsense.game.Point;
import org.rsense.game.Sensor;
import org.rsense.site.Detect;
import org.rsense.site.Device;
import org.rsense.site.FieldGoal;
import org.rsense.site.Order;
import org.rsense.site.Placed;
import org.rsense.site.Preset;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Target;

/**
 * A site as a game, with all that is needed to turn the game's patrols back into orders.
 *
 * @param game its sensors are the site's, in the same order; a location is where the sensor's eye
 *     is
 * @param targets the game's targets, by id
 * @param unseen the targets that no reachable look can see, which the game leaves out
 * @param looks what is done at each location, by id
 * @param bends the waypoints between the ends of each edge that is not straight
 * @param warnings what the user should know about the survey; the site has warnings of its own
 */
public record Survey(
    Site site,
    Game game,
    List<Target> targets,
    List<Target> unseen,
    List<Look> looks,
    Map<Link, List<Point>> bends,
    List<String> warnings) {
  /** An edge of the game, with its bends listed from {@code low} to {@code high}. */
  public record Link(int low, int high) {}

  public Survey {
    targets = List.copyOf(targets);
    unseen = List.copyOf(unseen);
    looks = List.copyOf(looks);
    bends = Map.copyOf(bends);
    warnings = List.copyOf(warnings);
    if (targets.size() != game.objective().targetCount()
        || looks.size() != game.locations().size()) {
      throw new IllegalArgumentException("the targets and looks are not those of the game");
    }
    int zones = site.goal() instanceof Detect detect ? detect.zones().size() : 0;
    int intrusions = site.goal() instanceof Detect detect ? detect.intrusions().size() : 0;
    if (Stream.concat(targets.stream(), unseen.stream())
        .anyMatch(
            t ->
                Math.min(t.zone(), t.intrusion()) < Target.NONE
                    || t.zone() >= zones
                    || t.intrusion() >= intrusions)) {
      throw new IllegalArgumentException("a target has a zone or an intrusion that the site lacks");
    }
    game = new Routes(game.locations(), looks, new HashMap<>(bends)).timing(game, site);
  }

  /** Surveys a site quietly. */
  public static Survey of(Site site) {
    return of(site, line -> {});
  }

  /** Surveys a site, with a line of progress now and then. The same site gives the same survey. */
  public static Survey of(Site site, Consumer<String> progress) {
    return site.goal() instanceof FieldGoal field
        ? FieldSurvey.of(site, field, progress)
        : DetectSurvey.of(site, (Detect) site.goal(), progress);
  }

  /**
   * The same survey for a site of the same inputs, whose drivers may differ, with more warnings.
   */
  public Survey withSite(Site same, List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new Survey(same, game, targets, unseen, looks, bends, all);
  }

  /**
   * A patrol as one order for each of {@code sensors}: the game's, or some of them. The orders are
   * not yet checked; a robot gets them only from a {@code SitePlan}.
   */
  public List<Order> orders(List<Sensor> sensors, Patrol patrol) {
    List<Order> orders = new ArrayList<>();
    for (int index = 0; index < sensors.size(); index++) {
      orders.add(order(sensors.get(index), patrol.choice(index)));
    }
    return List.copyOf(orders);
  }

  /** One sensor's choice of locations as an order, not yet checked. */
  public Order order(Sensor sensor, int[] choice) {
    Device device = site.sensor(sensor.name());
    if (sensor instanceof Sensor.Route route) {
      return route(route, choice);
    }
    List<Integer> picked = Arrays.stream(choice).boxed().toList();
    if (device instanceof Placed) {
      return new Order.Place(
          sensor.name(), picked.stream().map(game.locations()::get).toList(), picked);
    }
    if (picked.isEmpty() && sensor instanceof Sensor.Pick pick) {
      // A camera has to point somewhere, even if the plan counts on nothing from it.
      picked = pick.among().orElseThrow().subList(0, 1);
    }
    if (site.night().isPresent() && sensor instanceof Sensor.Pick pick) {
      // Its orders follow each other on one beat, so all must be equally long.
      List<Integer> few = picked;
      int steps = Math.min(pick.count(), pick.among().orElseThrow().size());
      picked = IntStream.range(0, steps).mapToObj(k -> few.get(k % few.size())).toList();
    }
    return new Order.Aim(sensor.name(), picked.stream().map(this::preset).toList(), picked);
  }

  /** A robot's choice of locations as a route, not yet checked. */
  public Order.Route route(Sensor.Route sensor, int[] choice) {
    return routes().along((Robot) site.sensor(sensor.name()), choice, site.night().isPresent());
  }

  private Routes routes() {
    return new Routes(game.locations(), looks, bends);
  }

  private Preset preset(int location) {
    if (!(looks.get(location) instanceof Look.Aimed aimed)) {
      throw new IllegalArgumentException("location " + location + " is no camera's preset");
    }
    return aimed.preset();
  }
}
