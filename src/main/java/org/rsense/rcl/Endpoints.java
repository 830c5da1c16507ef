package org.rsense.rcl;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Opens topics, services, actions and timers that are closed together, at the latest with their
 * node. Use it on the node's thread only.
 *
 * <p>Names follow ROS: relative to the node's namespace, {@code ~/private} or {@code /absolute},
 * then remapped. Types are written as {@code nav_msgs/msg/Path}. A type whose package is missing
 * throws an {@link org.rsense.input.InputException} that says what to install.
 */
public final class Endpoints implements AutoCloseable {
  static final Duration LINGER = Duration.ofSeconds(1);

  private static final Qos SERVICES = new Qos(true, false, 1000);

  /** Hears each message of a group that only listens, with the topic's name as it was given. */
  public interface Tap {
    void received(String topic, boolean latched, Message message);
  }

  private final Node node;
  private final Optional<Tap> tap;
  private final List<Endpoint> opened = new ArrayList<>();
  private final List<Endpoint> lingering = new ArrayList<>();
  private final List<Client> clients = new ArrayList<>();

  Endpoints(Node node, Optional<Tap> tap) {
    this.node = node;
    this.tap = tap;
  }

  public Node node() {
    return node;
  }

  public Publisher publisher(String topic, String type, Qos qos) {
    Endpoint endpoint = open(Endpoint.Kind.PUBLISHER, topic, type, qos);
    if (!qos.latched()) {
      lingering.add(endpoint);
    }
    return new Publisher(endpoint);
  }

  public Subscription subscribe(String topic, String type, Qos qos, Consumer<Message> listener) {
    Endpoint endpoint = open(Endpoint.Kind.SUBSCRIPTION, topic, type, qos);
    endpoint.onReceive(
        message -> {
          tap.ifPresent(it -> it.received(topic, qos.latched(), message));
          listener.accept(message);
        });
    return new Subscription(this, endpoint);
  }

  public void serve(String service, String type, UnaryOperator<Message> handler) {
    Endpoint endpoint = open(Endpoint.Kind.SERVICE, service, type, SERVICES);
    endpoint.onReceive(request -> endpoint.send(handler.apply(request)));
  }

  public Client client(String service, String type) {
    Endpoint endpoint = open(Endpoint.Kind.CLIENT, service, type, SERVICES);
    lingering.add(endpoint);
    Client client = new Client(this, endpoint);
    clients.add(client);
    return client;
  }

  /** {@code onServer} hears when a server appears (true) and when it goes (false). */
  public ActionClient actionClient(String action, String type, Consumer<Boolean> onServer) {
    return new ActionClient(this, node.resolve(action), type, onServer);
  }

  /** Runs a task once a period, skipping the turns that it has missed. */
  public Timer every(Duration period, Runnable task) {
    return node.loop.schedule(new Timer(this, period.toNanos(), period.toNanos(), task));
  }

  public Timer after(Duration delay, Runnable task) {
    return node.loop.schedule(new Timer(this, delay.toNanos(), 0, task));
  }

  /**
   * Closes everything that was opened here; no callback follows. Clients and publishers that are
   * not latched live on for a moment, so that a last command, such as to stop, still arrives.
   */
  @Override
  public void close() {
    node.loop.cancelTimersOf(this);
    clients.forEach(Client::mute);
    opened.stream().filter(endpoint -> !lingering.contains(endpoint)).toList().forEach(this::close);
    after(LINGER, this::free);
  }

  void free() {
    List.copyOf(opened).forEach(this::close);
    clients.clear();
    node.forget(this);
  }

  void close(Endpoint endpoint) {
    opened.remove(endpoint);
    node.loop.remove(endpoint);
    endpoint.close();
  }

  boolean awaitsResponses() {
    return clients.stream().anyMatch(Client::isWaiting);
  }

  void awaitDelivery(long deadlineNanos) {
    for (Endpoint endpoint : opened) {
      if (endpoint.kind == Endpoint.Kind.PUBLISHER) {
        long left = Math.max(0, deadlineNanos - System.nanoTime());
        Shim.rsense_await_delivery(endpoint.handle(), left);
      }
    }
  }

  Endpoint open(Endpoint.Kind kind, String name, String type, Qos qos) {
    Endpoint endpoint = new Endpoint(node.handle, kind, name, type, qos);
    opened.add(endpoint);
    if (tap.isPresent()) {
      endpoint.gag();
    }
    if (kind != Endpoint.Kind.PUBLISHER) {
      node.loop.add(endpoint);
    }
    return endpoint;
  }
}
