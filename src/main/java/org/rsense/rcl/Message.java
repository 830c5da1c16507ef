package org.rsense.rcl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A ROS message, as values by field name. A path such as {@code "pose.position.x"} reaches into
 * nested messages.
 *
 * <p>A value is a number, a Boolean, a String, a Message, a list or array of those, or a {@link
 * Table}. Names and values are checked against the installed type when the message is sent; a field
 * that was not set keeps that type's default. A received message has all its fields.
 */
public final class Message {
  private static final long NANOS_PER_SECOND = 1_000_000_000L;

  final Map<String, Object> fields = new HashMap<>();

  /** A builtin_interfaces Time or Duration. */
  public static Message time(long nanoseconds) {
    return new Message()
        .set("sec", Math.floorDiv(nanoseconds, NANOS_PER_SECOND))
        .set("nanosec", Math.floorMod(nanoseconds, NANOS_PER_SECOND));
  }

  /** A Time or Duration from seconds. */
  public static Message seconds(double seconds) {
    return time(Math.round(seconds * NANOS_PER_SECOND));
  }

  /** Sets a field and returns this message. The value is kept, not copied. */
  public Message set(String path, Object value) {
    int dot = path.indexOf('.');
    if (dot < 0) {
      fields.put(path, value);
    } else {
      Object child = fields.computeIfAbsent(path.substring(0, dot), name -> new Message());
      ((Message) child).set(path.substring(dot + 1), value);
    }
    return this;
  }

  public boolean has(String path) {
    int dot = path.indexOf('.');
    return dot < 0
        ? fields.containsKey(path)
        : fields.get(path.substring(0, dot)) instanceof Message child
            && child.has(path.substring(dot + 1));
  }

  public double getDouble(String path) {
    return ((Number) get(path)).doubleValue();
  }

  public long getLong(String path) {
    return ((Number) get(path)).longValue();
  }

  public int getInt(String path) {
    return Math.toIntExact(getLong(path));
  }

  public boolean getBoolean(String path) {
    return (Boolean) get(path);
  }

  public String getString(String path) {
    return (String) get(path);
  }

  public Message getMessage(String path) {
    return (Message) get(path);
  }

  /** A builtin_interfaces Time or Duration, in nanoseconds. */
  public long getNanos(String path) {
    Message time = getMessage(path);
    return time.getLong("sec") * NANOS_PER_SECOND + time.getLong("nanosec");
  }

  /** An array's elements. Received integers of any width are Long, and floats are Double. */
  public <T> List<T> getList(String path, Class<T> element) {
    return ((List<?>) get(path)).stream().map(element::cast).toList();
  }

  private Object get(String path) {
    int dot = path.indexOf('.');
    Object value = fields.get(dot < 0 ? path : path.substring(0, dot));
    if (value == null) {
      throw new IllegalArgumentException("no field '" + path + "' among " + fields.keySet());
    }
    return dot < 0 ? value : ((Message) value).get(path.substring(dot + 1));
  }
}
