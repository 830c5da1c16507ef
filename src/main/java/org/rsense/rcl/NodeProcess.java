package org.rsense.rcl;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.rsense.input.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The life of a process that is one node. It exits 0 after SIGINT or SIGTERM, where the JVM would
 * give 130 or 143 and launch would report a crash; 2 on bad input; and 1 on any other failure.
 */
public final class NodeProcess {
  private static final Logger LOG = LoggerFactory.getLogger(NodeProcess.class);
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  /** Launch sends its next, harsher signal after five seconds. */
  private static final long STOP_LIMIT_MILLIS = 4500;

  private final CompletableFuture<Node> started = new CompletableFuture<>();
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();

  /** Ends the process with exit status 1 and this message alone. */
  public static final class Failure extends RuntimeException {
    public Failure(String message) {
      super(message);
    }
  }

  private NodeProcess() {}

  /**
   * Runs a node until it is stopped, then exits the JVM.
   *
   * @param start declares the parameters and opens the endpoints. It returns what to do last, such
   *     as stopping robots; the messages and requests sent then get a moment to arrive.
   */
  public static void run(String name, String[] arguments, Function<Node, Runnable> start) {
    NodeProcess process = new NodeProcess();
    Runtime.getRuntime().addShutdownHook(new Thread(process::shutDown, "shutdown"));
    int status = FAILED;
    try {
      status = process.live(name, arguments, start);
    } finally {
      process.exitStatus.complete(status);
    }
    System.exit(status);
  }

  private int live(String name, String[] arguments, Function<Node, Runnable> start) {
    Node node;
    try {
      node = Node.open(name, arguments);
    } catch (InputException | RosException e) {
      LOG.error("{}", e.getMessage());
      return BAD_INPUT;
    }
    started.complete(node);
    try {
      serve(node, start);
      return 0;
    } catch (InputException | RosException | Failure e) {
      LOG.error("{}", e.getMessage());
      return e instanceof InputException ? BAD_INPUT : FAILED;
    } catch (RuntimeException e) {
      LOG.error("The node failed", e);
      return FAILED;
    } finally {
      node.close();
    }
  }

  private static void serve(Node node, Function<Node, Runnable> start) {
    Runnable finish = start.apply(node);
    try {
      ParameterServices.open(node);
      node.spin();
    } finally {
      finish.run();
    }
  }

  /** Halting is the only way for a shutdown hook to choose the exit status. */
  @SuppressWarnings("FutureReturnValueIgnored") // If stopping fails, the time-out ends the process.
  private void shutDown() {
    started.thenAccept(Node::stop);
    int status =
        exitStatus.completeOnTimeout(FAILED, STOP_LIMIT_MILLIS, TimeUnit.MILLISECONDS).join();
    Runtime.getRuntime().halt(status);
  }
}
