package org.rsense.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C or SIGTERM asks the work to end, and the JVM waits for it. */
final class Interrupt implements AutoCloseable {
  /** An oracle that ignores the request must not make the program unkillable. */
  private static final long PATIENCE_SECONDS = 60;

  /** Time for a failure to be printed before the JVM ends. */
  private static final long ERROR_MILLISECONDS = 300;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::awaitClose, "rsense-interrupt");
  private volatile boolean requested;
  private volatile boolean succeeded;

  Interrupt() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean requested() {
    return requested;
  }

  /** Says that the work was saved, so that the exit status is 0 in spite of the signal. */
  void succeeded() {
    succeeded = true;
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and ends the process.
    }
  }

  private void awaitClose() {
    requested = true;
    try {
      if (closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS) && succeeded) {
        Runtime.getRuntime().halt(0);
      }
      Thread.sleep(ERROR_MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
