package org.rsense.patrol.plans;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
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
  /** Not the most: a starved thread would hold up the garbage collector, and so all others. */
  private static final int NICENESS = 10;

  private static final int PRIO_PROCESS = 0;
  private static final int THIS_THREAD = 0;

  static final Workers INLINE = new Workers(Runnable::run, Runnable::run, Runnable::run, true);

  static Workers threads() {
    return new Workers(thread("reweighting"), thread("planning"), thread("replanning"), false);
  }

  /** Runs work on a thread that gives way to all else on the computer. */
  public static Executor spareTime() {
    Executor thread = thread("improving");
    return work ->
        thread.execute(
            () -> {
              lowerPriority();
              work.run();
              System.gc(); // Hands the planner's memory back.
            });
  }

  /** Java's priorities do nothing on Linux, where each thread has a niceness of its own. */
  private static void lowerPriority() {
    if (Platform.isLinux()) {
      NativeLibrary.getProcess()
          .getFunction("setpriority")
          .invokeInt(new Object[] {PRIO_PROCESS, THIS_THREAD, NICENESS});
    }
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
