package org.rsense.rcl;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Sends SLF4J's messages to the node's ROS logger, and so to the console, the log file and {@code
 * /rosout}, at the level that {@code --log-level} sets. Where no node runs, warnings and errors go
 * to standard error.
 */
public final class RosLogging implements SLF4JServiceProvider {
  /** rcl's log handlers are not thread-safe, and must not run while the node is freed. */
  private static final Object LOCK = new Object();

  private static @Nullable String rosLogger;

  private final IMarkerFactory markers = new BasicMarkerFactory();
  private final MDCAdapter contexts = new NOPMDCAdapter();

  static void attach(String logger) {
    synchronized (LOCK) {
      rosLogger = logger;
    }
  }

  static void detach() {
    synchronized (LOCK) {
      rosLogger = null;
    }
  }

  @Override
  public ILoggerFactory getLoggerFactory() {
    return RosLogger::new;
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    return markers;
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    return contexts;
  }

  @Override
  public String getRequestedApiVersion() {
    return "2.0";
  }

  @Override
  public void initialize() {}

  /** SLF4J numbers debug to error 10 to 40, as rcutils does, which has no trace. */
  private static int severityOf(Level level) {
    return Math.max(level.toInt(), Level.DEBUG.toInt());
  }

  private static boolean isEnabled(Level level) {
    synchronized (LOCK) {
      return rosLogger == null
          ? level.toInt() >= Level.WARN.toInt()
          : Shim.rsense_log_enabled(rosLogger, severityOf(level)) != 0;
    }
  }

  private static void write(Level level, String source, String text) {
    synchronized (LOCK) {
      if (rosLogger == null) {
        System.err.println("rsense: " + text);
      } else {
        Shim.rsense_log(rosLogger, severityOf(level), source, text);
      }
    }
  }

  private static final class RosLogger extends LegacyAbstractLogger {
    RosLogger(String name) {
      this.name = name;
    }

    @Override
    public boolean isTraceEnabled() {
      return isEnabled(Level.TRACE);
    }

    @Override
    public boolean isDebugEnabled() {
      return isEnabled(Level.DEBUG);
    }

    @Override
    public boolean isInfoEnabled() {
      return isEnabled(Level.INFO);
    }

    @Override
    public boolean isWarnEnabled() {
      return isEnabled(Level.WARN);
    }

    @Override
    public boolean isErrorEnabled() {
      return isEnabled(Level.ERROR);
    }

    @Override
    protected @Nullable String getFullyQualifiedCallerName() {
      return null;
    }

    @Override
    protected void handleNormalizedLoggingCall(
        Level level, Marker marker, String pattern, Object[] arguments, @Nullable Throwable cause) {
      StringWriter text = new StringWriter();
      text.append(MessageFormatter.basicArrayFormat(pattern, arguments));
      if (cause != null) {
        cause.printStackTrace(new PrintWriter(text.append(": ")));
      }
      write(level, name, text.toString());
    }
  }
}
