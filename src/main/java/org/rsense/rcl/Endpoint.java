package org.rsense.rcl;

import com.sun.jna.Pointer;
import java.util.function.Consumer;

/** Owns one rcl publisher, subscription, service or client. */
final class Endpoint {
  /** In the order of the shim's constants. */
  enum Kind {
    PUBLISHER,
    SUBSCRIPTION,
    SERVICE,
    CLIENT
  }

  /** Bounds the turn of a busy topic, so that timers and the other endpoints get theirs. */
  private static final int MOST_TAKES_A_TURN = 16;

  final Kind kind;
  private final String name;
  private final Pointer node;
  private final Pointer handle;
  private final MessageType sent;
  private final MessageType taken;
  private Consumer<Message> receiver = message -> {};
  private boolean closed;
  private boolean gagged;

  @SuppressWarnings("EnumOrdinal") // The order is the contract with the shim.
  Endpoint(Pointer node, Kind kind, String name, String type, Qos qos) {
    this.node = node;
    this.kind = kind;
    this.name = name;
    boolean isTopic = kind == Kind.PUBLISHER || kind == Kind.SUBSCRIPTION;
    MessageType request = MessageType.named(isTopic ? type : type + "_Request");
    MessageType response = isTopic ? request : MessageType.named(type + "_Response");
    sent = kind == Kind.CLIENT ? request : response;
    taken = kind == Kind.CLIENT ? response : request;
    Pointer support = isTopic ? TypeSupport.ofMessage(type) : TypeSupport.ofService(type);
    int reliable = qos.reliable() ? 1 : 0;
    int latched = qos.latched() ? 1 : 0;
    handle =
        Shim.check(
            Shim.rsense_endpoint_new(
                node, kind.ordinal(), support, name, reliable, latched, qos.depth()),
            "open",
            name);
  }

  void onReceive(Consumer<Message> receiver) {
    this.receiver = receiver;
  }

  Pointer handle() {
    if (closed) {
      throw new IllegalStateException(name + " is closed");
    }
    return handle;
  }

  /** From now on, what is sent is dropped. */
  void gag() {
    gagged = true;
  }

  void send(Message message) {
    if (gagged) {
      return;
    }
    Pointer struct = sent.allocate();
    try {
      sent.write(message, struct);
      Shim.check(Shim.rsense_send(handle(), struct), "send on", name);
    } finally {
      sent.free(struct);
    }
  }

  /** Hands what has arrived to the receiver, which may close this endpoint. */
  void receive() {
    for (int i = 0; i < MOST_TAKES_A_TURN && !closed; i++) {
      Pointer struct = taken.allocate();
      try {
        if (Shim.check(Shim.rsense_take(handle, struct), "receive on", name) == 0) {
          return;
        }
        receiver.accept(taken.read(struct, 0));
      } finally {
        taken.free(struct);
      }
    }
  }

  /** The number of the request last sent, or of the one whose response is being received. */
  long sequenceNumber() {
    return Shim.rsense_sequence_number(handle());
  }

  boolean hasPeers() {
    return Shim.check(Shim.rsense_peers(node, handle()), "count the peers of", name) > 0;
  }

  void close() {
    if (!closed) {
      closed = true;
      Shim.rsense_endpoint_free(node, handle);
    }
  }
}
