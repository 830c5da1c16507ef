package org.rsense.rcl;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.StringArray;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rsense.input.InputException;

/**
 * A ROS 2 node, started by {@link NodeProcess}. Only {@link #execute}, {@link #stop} and {@link
 * #fail} may be called from other threads.
 */
public final class Node implements Executor {
  /** A topic's type, and whether all its publishers are reliable and latched. */
  public record Offer(String type, boolean latched) {}

  private static final int MOST_TYPE_BYTES = 256;

  final Pointer handle;
  final EventLoop loop;
  private final String fullName;
  private final List<Endpoints> groups = new ArrayList<>();
  private final Parameters parameters;
  private final RosClock clock;
  private volatile boolean stopped;
  private @Nullable RuntimeException failure;

  private Node(Pointer handle) {
    this.handle = handle;
    loop = new EventLoop(handle);
    fullName = Shim.rsense_node_name(handle);
    parameters = new Parameters(ParameterOverrides.read(handle, fullName));
    clock = new RosClock(this::endpoints, parameters);
  }

  /** Joins the ROS graph. rcl reads the arguments: remaps, parameters, log levels and enclave. */
  static Node open(String name, String[] arguments) {
    Shim.load();
    Pointer handle = Shim.check(Shim.rsense_node_new(), "allocate", name);
    String[] argv = Stream.concat(Stream.of(name), Stream.of(arguments)).toArray(String[]::new);
    try {
      int result =
          Shim.rsense_node_init(handle, name, argv.length, new StringArray(argv, Shim.ENCODING));
      Shim.check(result, "start the node", name);
      if (Shim.rsense_node_other_arguments(handle) > 1) {
        throw new InputException(
            "this node takes ROS arguments only, as in: --ros-args -p site:=site.yaml");
      }
      Node node = new Node(handle);
      RosLogging.attach(Shim.rsense_node_logger(handle));
      return node;
    } catch (RuntimeException e) {
      Shim.rsense_node_free(handle);
      throw e;
    }
  }

  /** The name with its namespace, after remapping, such as {@code /site/rsense}. */
  public String fullName() {
    return fullName;
  }

  public Parameters parameters() {
    return parameters;
  }

  public RosClock clock() {
    return clock;
  }

  /** A new, empty group of endpoints and timers. */
  public Endpoints endpoints() {
    return add(new Endpoints(this, Optional.empty()));
  }

  /** A group that sends nothing: its messages and requests are dropped. */
  public Endpoints listeningEndpoints(Endpoints.Tap tap) {
    return add(new Endpoints(this, Optional.of(tap)));
  }

  private Endpoints add(Endpoints group) {
    groups.add(group);
    return group;
  }

  /** The absolute name that a topic gets, after remapping. */
  public String resolve(String name) {
    Pointer resolved = Shim.check(Shim.rsense_resolve(handle, name), "use the name", name);
    try {
      return resolved.getString(0, Shim.ENCODING);
    } finally {
      Shim.rsense_free(resolved);
    }
  }

  /** What the graph knows of a topic's publishers; empty while it has none. */
  public Optional<Offer> offerOn(String topic) {
    byte[] type = new byte[MOST_TYPE_BYTES];
    int found = Shim.rsense_find_publishers(handle, resolve(topic), type, type.length);
    return Shim.check(found, "look up", topic) == 0
        ? Optional.empty()
        : Optional.of(new Offer(Native.toString(type, Shim.ENCODING), found == 2));
  }

  /** Runs a task on the node's thread, soon. It is dropped if the node has closed. */
  @Override
  public void execute(Runnable task) {
    loop.post(task);
  }

  /** Ends the process in good order, with exit status 0. */
  public void stop() {
    stopped = true;
    loop.post(() -> {});
  }

  /** Ends the process in good order, as if its start had thrown this. */
  public void fail(RuntimeException reason) {
    failure = reason;
    stop();
  }

  void spin() {
    while (!stopped) {
      loop.turn(Duration.ofMinutes(1).toNanos());
    }
    if (failure != null) {
      throw failure;
    }
  }

  void forget(Endpoints group) {
    groups.remove(group);
  }

  /** Leaves the graph, once the last requests and messages have arrived or had time to. */
  void close() {
    loop.close();
    try {
      long deadline = System.nanoTime() + Endpoints.LINGER.toNanos();
      groups.forEach(Endpoints::close);
      groups.forEach(group -> group.awaitDelivery(deadline));
      while (groups.stream().anyMatch(Endpoints::awaitsResponses)) {
        loop.turn(Endpoints.LINGER.toNanos());
      }
    } finally {
      List.copyOf(groups).forEach(Endpoints::free);
      RosLogging.detach();
      Shim.rsense_node_free(handle);
    }
  }
}
