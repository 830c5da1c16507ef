package org.rsense.patrol.plans;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Where planning runs. Re-weighting takes a second and must not queue behind a search.
 *
 * @param areInline whether any work is done the moment it is asked for, so none is done ahead
 */
public record Workers(
    Executor reweighting, Executor planning, Executor replanning, boolean areInline) {
  static final Workers INLINE = new Workers(Runnable::run, Runnable::run, Runnable::run, true);

  static Workers threads() {
    return new Workers(thread("reweighting"), thread("planning"), thread("replanning"), false);
  }

  /** One thread that ends when it is idle, and never holds up the end of the process. */
  private static Executor thread(String job) {
    ThreadFactory daemon =
        work -> {
          Thread thread = new Thread(work, "rsense-" + job);
          thread.setDaemon(true);
          return thread;
        };
    return new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), daemon);
  }
}
