package org.rsense.rcl;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a node's callbacks, timers and posted tasks, one at a time. One that throws is logged and
 * the others go on, so that a single bad message cannot stop a node.
 */
final class EventLoop {
  private static final Logger LOG = LoggerFactory.getLogger(EventLoop.class);
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final Pointer node;
  private final List<Endpoint> endpoints = new ArrayList<>();
  private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
  private final Queue<Timer> timers =
      new PriorityQueue<>((a, b) -> Long.signum(a.dueNanos - b.dueNanos));
  private WaitList waitList = new WaitList(List.of());
  private boolean endpointsChanged;
  private boolean closed;
  private String lastFailure = "";
  private long lastFailureNanos;

  EventLoop(Pointer node) {
    this.node = node;
  }

  void add(Endpoint endpoint) {
    endpointsChanged |= endpoints.add(endpoint);
  }

  void remove(Endpoint endpoint) {
    endpointsChanged |= endpoints.remove(endpoint);
  }

  Timer schedule(Timer timer) {
    timers.add(timer);
    return timer;
  }

  void cancel(Timer timer) {
    timers.remove(timer);
  }

  void cancelTimersOf(Endpoints owner) {
    timers.removeIf(timer -> timer.owner == owner);
  }

  /** Safe on any thread. The lock keeps the node from being freed during the wake-up. */
  synchronized void post(Runnable task) {
    if (!closed) {
      posted.add(task);
      Shim.check(Shim.rsense_node_wake(node), "wake", "the node");
    }
  }

  synchronized void close() {
    closed = true;
    posted.clear();
  }

  /** Waits for something to do, but no longer than given, and does it. */
  void turn(long mostNanos) {
    if (endpointsChanged) {
      waitList = new WaitList(List.copyOf(endpoints));
      endpointsChanged = false;
    }
    Timer next = timers.peek();
    long wait = next == null ? mostNanos : Math.min(mostNanos, next.dueNanos - System.nanoTime());
    // A negative time-out would mean for ever.
    for (Endpoint ready : waitList.await(node, posted.isEmpty() ? Math.max(0, wait) : 0)) {
      run(ready::receive);
    }
    for (int left = posted.size(); left > 0; left--) {
      run(posted.remove());
    }
    runDueTimers();
  }

  private void runDueTimers() {
    long now = System.nanoTime();
    while (!timers.isEmpty() && timers.element().dueNanos - now <= 0) {
      Timer timer = timers.remove();
      if (timer.periodNanos > 0) {
        timer.dueNanos += ((now - timer.dueNanos) / timer.periodNanos + 1) * timer.periodNanos;
        timers.add(timer);
      }
      run(timer.task);
    }
  }

  private void run(Runnable callback) {
    try {
      callback.run();
    } catch (RosException e) {
      if (isNews(e)) {
        LOG.warn("{}", e.getMessage());
      }
    } catch (RuntimeException e) {
      if (isNews(e)) {
        LOG.error("A callback failed", e);
      }
    }
  }

  /** A fault that recurs with each message would otherwise fill the disk. */
  private boolean isNews(RuntimeException failure) {
    long now = System.nanoTime();
    if (failure.toString().equals(lastFailure) && now - lastFailureNanos < QUIET_NANOS) {
      return false;
    }
    lastFailure = failure.toString();
    lastFailureNanos = now;
    return true;
  }

  /** The endpoints' handles as a C array, made once for all the waits that they share. */
  private static final class WaitList {
    private final List<Endpoint> endpoints;
    private final Memory handles;
    private final Memory readyIndices;

    WaitList(List<Endpoint> endpoints) {
      this.endpoints = endpoints;
      long room = Math.max(1, endpoints.size());
      handles = new Memory(room * Native.POINTER_SIZE);
      readyIndices = new Memory(room * Integer.BYTES);
      for (int i = 0; i < endpoints.size(); i++) {
        handles.setPointer((long) i * Native.POINTER_SIZE, endpoints.get(i).handle());
      }
    }

    List<Endpoint> await(Pointer node, long nanoseconds) {
      int count = Shim.rsense_wait(node, handles, endpoints.size(), nanoseconds, readyIndices);
      Shim.check(count, "wait for", "messages");
      List<Endpoint> ready = new ArrayList<>(count);
      for (long i = 0; i < count; i++) {
        ready.add(endpoints.get(readyIndices.getInt(i * Integer.BYTES)));
      }
      return ready;
    }
  }
}
