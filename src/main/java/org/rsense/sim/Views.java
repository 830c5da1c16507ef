package org.rsense.sim;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.rsense.site.Device;
import org.rsense.site.Placed;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;
import org.rsense.site.survey.Sight;
import org.rsense.site.survey.Survey;

/**
 * What is in view from each stance, worked out from the site's geometry and not read from the game.
 * Threads may share it.
 */
final class Views {
  /** The targets in view, each with the chance that the look misses an intruder there. */
  static final class View {
    final int[] targets;
    final double[] misses;

    private View(Sight.Sightings seen) {
      this.targets = IntStream.range(0, seen.count()).map(seen::target).toArray();
      this.misses = IntStream.range(0, seen.count()).mapToDouble(seen::miss).toArray();
    }
  }

  private final Survey survey;
  private final Sight sight;
  private final Map<Glance.Stance, View> known = new ConcurrentHashMap<>();

  Views(Survey survey) {
    this.survey = survey;
    this.sight = new Sight(survey.site(), survey.targets());
  }

  View from(Glance.Stance stance) {
    View view = known.get(stance);
    return view != null ? view : known.computeIfAbsent(stance, each -> new View(look(each)));
  }

  private Sight.Sightings look(Glance.Stance stance) {
    if (stance instanceof Glance.Aiming aiming) {
      return sight.from((Ptz) survey.site().sensors().get(aiming.sensor()), aiming.preset());
    }
    Glance.Standing standing = (Glance.Standing) stance;
    Device device = survey.site().sensors().get(standing.sensor());
    return device instanceof Robot robot
        ? sight.from(robot, standing.position(), standing.yaw())
        : sight.from((Placed) device, standing.position());
  }
}
