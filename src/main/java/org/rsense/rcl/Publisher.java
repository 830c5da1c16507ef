package org.rsense.rcl;

/** Publishes on one topic. */
public final class Publisher {
  private final Endpoint endpoint;

  Publisher(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  public void publish(Message message) {
    endpoint.send(message);
  }

  public boolean hasSubscribers() {
    return endpoint.hasPeers();
  }
}
