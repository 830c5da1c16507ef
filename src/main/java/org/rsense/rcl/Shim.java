package org.rsense.rcl;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rsense.input.InputException;

/** The functions of src/main/c, where each is described. */
final class Shim {
  static final String ENCODING = "UTF-8";

  private Shim() {}

  static void load() {
    try {
      Native.register(
          Shim.class,
          NativeLibrary.getInstance(
              "rsense_rcl", Map.of(Library.OPTION_STRING_ENCODING, ENCODING)));
    } catch (UnsatisfiedLinkError e) {
      String reason = String.valueOf(e.getMessage()).lines().skip(1).findFirst().orElse("" + e);
      throw new InputException(
          "cannot load ROS 2 ("
              + reason
              + "); install ROS 2, build this package with colcon, and source both"
              + " /opt/ros/DISTRO/setup.bash and install/setup.bash");
    }
  }

  /** Passes on a result that is not negative. */
  static int check(int result, String action, String subject) {
    if (result < 0) {
      throw new RosException(action, subject);
    }
    return result;
  }

  /** Passes on a result that is not null. */
  static Pointer check(@Nullable Pointer result, String action, String subject) {
    if (result == null) {
      throw new RosException(action, subject);
    }
    return result;
  }

  /** The reason for this thread's last failure, without the places in rcl's source. */
  static String takeError() {
    return rsense_error().replaceAll(", at \\S+:\\d+", "").strip();
  }

  private static native String rsense_error();

  static native @Nullable Pointer rsense_node_new();

  static native int rsense_node_init(Pointer node, String name, int argc, Pointer argv);

  static native void rsense_node_free(Pointer node);

  static native String rsense_node_name(Pointer node);

  static native String rsense_node_logger(Pointer node);

  static native @Nullable Pointer rsense_node_overrides(Pointer node);

  static native int rsense_node_other_arguments(Pointer node);

  static native int rsense_node_wake(Pointer node);

  static native int rsense_log_enabled(String logger, int severity);

  static native void rsense_log(String logger, int severity, String source, String text);

  static native @Nullable Pointer rsense_endpoint_new(
      Pointer node, int kind, Pointer type, String name, int reliable, int latched, int depth);

  static native void rsense_endpoint_free(Pointer node, Pointer endpoint);

  static native @Nullable Pointer rsense_resolve(Pointer node, String name);

  static native void rsense_free(Pointer memory);

  static native int rsense_send(Pointer endpoint, Pointer message);

  static native int rsense_take(Pointer endpoint, Pointer message);

  static native long rsense_sequence_number(Pointer endpoint);

  static native int rsense_peers(Pointer node, Pointer endpoint);

  static native int rsense_find_publishers(Pointer node, String topic, byte[] type, int room);

  static native void rsense_await_delivery(Pointer endpoint, long nanoseconds);

  static native int rsense_wait(
      Pointer node, Pointer endpoints, int count, long nanoseconds, Pointer ready);

  static native @Nullable Pointer rsense_type_support(String library, String getter);

  static native Pointer rsense_type(Pointer introspection);

  static native String rsense_type_name(Pointer type);

  static native int rsense_type_size(Pointer type);

  static native int rsense_type_field_count(Pointer type);

  static native Pointer rsense_type_field(Pointer type, int index);

  static native String rsense_field_name(Pointer field);

  static native int rsense_field_type_id(Pointer field);

  static native int rsense_field_offset(Pointer field);

  static native int rsense_field_is_array(Pointer field);

  static native Pointer rsense_field_type(Pointer field);

  static native @Nullable Pointer rsense_message_new(Pointer type);

  static native void rsense_message_free(Pointer type, Pointer message);

  static native int rsense_array_length(Pointer field, Pointer message, long offset);

  static native Pointer rsense_array_elements(Pointer field, Pointer message, long offset);

  static native int rsense_array_resize(Pointer field, Pointer message, long offset, int length);

  static native int rsense_string_size();

  static native String rsense_string_get(Pointer message, long offset);

  /** The text is UTF-8 that ends in a zero. For a String, JNA would call back into Java. */
  static native int rsense_string_set(Pointer message, long offset, byte[] text);

  static native int rsense_section_count(Pointer overrides);

  static native String rsense_section_pattern(Pointer overrides, int section);

  static native int rsense_section_size(Pointer overrides, int section);

  static native String rsense_parameter_name(Pointer overrides, int section, int index);

  static native @Nullable Pointer rsense_parameter_value(
      Pointer overrides, int section, int index, int type);
}
