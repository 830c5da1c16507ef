package org.rsense.rcl;

/** Listens to one topic. */
public final class Subscription {
  private final Endpoints owner;
  private final Endpoint endpoint;

  Subscription(Endpoints owner, Endpoint endpoint) {
    this.owner = owner;
    this.endpoint = endpoint;
  }

  /** Whether a publisher of a matching type and QoS is alive, even if it is silent. */
  public boolean hasPublishers() {
    return endpoint.hasPeers();
  }

  public void close() {
    owner.close(endpoint);
  }
}
