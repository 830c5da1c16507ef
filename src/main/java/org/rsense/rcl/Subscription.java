package org.rsense.rcl;

/** Listens to one topic. */
public final class Subscription {
  private final Endpoint endpoint;

  Subscription(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  /** Whether a publisher of a matching type and QoS is alive, even if it is silent. */
  public boolean hasPublishers() {
    return endpoint.hasPeers();
  }
}
