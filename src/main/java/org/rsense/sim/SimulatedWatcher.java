package org.rsense.sim;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.port.IssuedOrder;

/** A camera, or a set of placed sensors: it takes up its order at once, and holds it. */
final class SimulatedWatcher extends SimulatedSensor {
  private final int index;
  private final Consumer<Glance> glances;
  private @Nullable IssuedOrder held;
  private double since;
  private double now;

  SimulatedWatcher(int index, Consumer<Glance> glances) {
    this.index = index;
    this.glances = glances;
  }

  @Override
  public void start(IssuedOrder issued) {
    stop();
    if (broken) {
      return;
    }
    held = issued;
    since = now;
    if (reports != null) {
      int end = issued.from() + issued.steps() / issued.order().shares();
      for (int step = issued.from(); step < end; step++) {
        reports.passed(step);
      }
    }
  }

  @Override
  public void stop() {
    IssuedOrder ended = held;
    held = null;
    if (ended == null) {
      return;
    }
    ended
        .order()
        .visit(
            route -> {},
            aim -> glance(aim.location(ended.from()), new Glance.Aiming(index, ended.preset())),
            place -> {
              for (int k = 0; k < place.steps(); k++) {
                glance(place.location(k), new Glance.Standing(index, place.points().get(k), 0));
              }
            });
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
