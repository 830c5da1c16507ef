package org.rsense.sim;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.Assignment;
import org.rsense.site.Order;

/** A camera, or a set of placed sensors: it takes up its order at once, and holds it. */
final class SimulatedWatcher extends SimulatedSensor {
  private final int index;
  private final Consumer<Glance> glances;
  private @Nullable Assignment held;
  private double since;
  private double now;

  SimulatedWatcher(int index, Consumer<Glance> glances) {
    this.index = index;
    this.glances = glances;
  }

  @Override
  public void start(Assignment assignment) {
    stop();
    if (broken) {
      return;
    }
    held = assignment;
    since = now;
    if (reports != null) {
      boolean placed = assignment.order() instanceof Order.Place;
      int end = placed ? assignment.steps() : assignment.from() + 1;
      for (int step = assignment.from(); step < end; step++) {
        reports.passed(step);
      }
    }
  }

  @Override
  public void stop() {
    Assignment ended = held;
    held = null;
    if (ended == null) {
      return;
    }
    if (ended.order() instanceof Order.Aim aim) {
      glance(aim.locations().get(ended.from()), new Glance.Aiming(index, ended.preset()));
    } else if (ended.order() instanceof Order.Place place) {
      for (int k = 0; k < place.points().size(); k++) {
        glance(place.locations().get(k), new Glance.Standing(index, place.points().get(k), 0));
      }
    }
  }

  @Override
  public boolean reportsPoses() {
    return false;
  }

  @Override
  void advanceTo(double time) {
    now = time;
  }

  @Override
  void endCycle() {
    stop();
  }

  @Override
  void breakDown() {
    stop();
    broken = true;
    if (reports != null) {
      reports.unavailable("it has broken down");
    }
  }

  @Override
  void repair() {
    broken = false;
    if (reports != null) {
      reports.available();
    }
  }

  private void glance(int location, Glance.Stance stance) {
    glances.accept(new Glance(since, now, location, stance));
  }
}
