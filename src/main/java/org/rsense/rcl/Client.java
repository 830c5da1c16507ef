package org.rsense.rcl;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Calls one service, without blocking. */
public final class Client {
  private final Endpoints owner;
  private final Endpoint endpoint;
  private final Map<Long, Call> calls = new HashMap<>();

  Client(Endpoints owner, Endpoint endpoint) {
    this.owner = owner;
    this.endpoint = endpoint;
    endpoint.onReceive(this::answer);
  }

  /** Whether a server is known. A request that is sent before then is lost. */
  public boolean isReady() {
    return endpoint.hasPeers();
  }

  /** Sends a request. Exactly one of the callbacks follows, unless the client is closed first. */
  public void call(
      Message request, Duration timeout, Consumer<Message> onResponse, Runnable onTimeout) {
    endpoint.send(request);
    long number = endpoint.sequenceNumber();
    Runnable expire =
        () -> {
          calls.remove(number);
          onTimeout.run();
        };
    calls.put(number, new Call(onResponse, owner.after(timeout, expire)));
  }

  private void answer(Message response) {
    Call call = calls.remove(endpoint.sequenceNumber());
    if (call != null) {
      call.timeout.cancel();
      call.onResponse.accept(response);
    }
  }

  void mute() {
    calls.replaceAll((number, call) -> new Call(response -> {}, call.timeout));
  }

  boolean isWaiting() {
    return !calls.isEmpty();
  }

  private record Call(Consumer<Message> onResponse, Timer timeout) {}
}
