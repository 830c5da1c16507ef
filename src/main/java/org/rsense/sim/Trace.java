package org.rsense.sim;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rsense.site.Night;
import org.rsense.site.Site;
import org.rsense.site.survey.Survey;

/**
 * All that a site's simulated sensors did round the clock: their looks, and the robots' sorties.
 */
public final class Trace {
  /** A sortie, from leaving the charger to being back on it with a charge. */
  record Sortie(int sensor, double start, double end, double charge) {}

  /** One sensor's looks in order of time. There are millions, so they are kept as columns. */
  static final class Looks {
    double[] from = new double[64];
    double[] until = new double[64];
    int[] locations = new int[64];
    int count;

    private void add(double start, double end, int location) {
      if (count == from.length) {
        from = Arrays.copyOf(from, count + count / 2);
        until = Arrays.copyOf(until, from.length);
        locations = Arrays.copyOf(locations, from.length);
      }
      from[count] = start;
      until[count] = end;
      locations[count++] = location;
    }

    /** The first look that has not ended by a time. */
    int firstAfter(double time) {
      int found = Arrays.binarySearch(until, 0, count, time);
      return found >= 0 ? found : -found - 1;
    }
  }

  final List<Looks> looks;
  final List<Sortie> sorties = new ArrayList<>();

  /** By location; null where no look was taken. */
  final Views.@Nullable View[] views;

  private final Site site;
  private final Views geometry;

  Trace(Survey survey, Views geometry) {
    this.site = survey.site();
    this.geometry = geometry;
    looks = site.sensors().stream().map(sensor -> new Looks()).toList();
    views = new Views.View[survey.game().locations().size()];
  }

  /** Takes a look, less the time that a camera may need to get there, and returns its view. */
  Views.View add(Glance glance) {
    int sensor = glance.stance().sensor();
    double move =
        glance.stance() instanceof Glance.Aiming
            ? Night.moveSeconds(
                site.night().orElseThrow().stepSecondsOf(site.sensors().get(sensor)))
            : 0;
    if (glance.from() + move <= glance.until()) {
      looks.get(sensor).add(glance.from() + move, glance.until(), glance.location());
    }
    Views.View view = views[glance.location()];
    if (view == null) {
      view = geometry.from(glance.stance());
      views[glance.location()] = view;
    }
    return view;
  }

  /** Writes it as CSV, a sensor at a time. Sensors' names need no quoting. */
  public void write(OutputStream bytes) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    out.write("sensor,kind,start,end,location\n");
    for (int sensor = 0; sensor < looks.size(); sensor++) {
      String name = site.sensors().get(sensor).name();
      for (Sortie sortie : sorties) {
        if (sortie.sensor == sensor) {
          out.write(name + ",out," + seconds(sortie.start) + "," + seconds(sortie.end) + ",\n");
        }
      }
      Looks own = looks.get(sensor);
      for (int k = 0; k < own.count; k++) {
        String times = seconds(own.from[k]) + "," + seconds(own.until[k]);
        out.write(name + ",look," + times + "," + own.locations[k] + "\n");
      }
    }
    out.flush();
  }

  private static String seconds(double time) {
    return BigDecimal.valueOf(Math.round(1000 * time), 3).toPlainString();
  }
}
