package org.rsense.rcl;

import com.sun.jna.Pointer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The installed layout of a message, which copies a {@link Message} to and from its C struct. */
public final class MessageType {
  private static final Map<String, MessageType> LOADED = new ConcurrentHashMap<>();

  private final Pointer handle;
  private final String name;
  private final int sizeBytes;
  private final Map<String, Field> fields = new LinkedHashMap<>();

  MessageType(Pointer handle) {
    this.handle = handle;
    name = Shim.rsense_type_name(handle);
    sizeBytes = Shim.rsense_type_size(handle);
    for (int i = 0; i < Shim.rsense_type_field_count(handle); i++) {
      Field field = new Field(Shim.rsense_type_field(handle, i));
      fields.put(field.name, field);
    }
  }

  /**
   * Loads a type such as {@code nav_msgs/msg/Path} or {@code nav2_msgs/action/Spin_Goal}.
   *
   * @throws org.rsense.input.InputException naming the package to install, if it is missing
   */
  public static MessageType named(String type) {
    return LOADED.computeIfAbsent(
        type, key -> new MessageType(Shim.rsense_type(TypeSupport.introspectionOf(key))));
  }

  /** Whether the installed release of this type has the field. */
  public boolean has(String field) {
    return fields.containsKey(field);
  }

  /** Does all that sending does but send, and so throws if the message is not of this type. */
  public void check(Message message) {
    Pointer struct = allocate();
    try {
      write(message, struct);
    } finally {
      free(struct);
    }
  }

  int sizeBytes() {
    return sizeBytes;
  }

  Pointer allocate() {
    return Shim.check(Shim.rsense_message_new(handle), "allocate", name);
  }

  void free(Pointer struct) {
    Shim.rsense_message_free(handle, struct);
  }

  void write(Message message, Pointer struct) {
    write(message, Block.of(struct, sizeBytes), 0);
  }

  void write(Message message, Block memory, int offset) {
    for (Map.Entry<String, Object> entry : message.fields.entrySet()) {
      Field field = field(entry.getKey());
      try {
        field.write(entry.getValue(), memory, offset);
      } catch (ClassCastException e) {
        throw new IllegalArgumentException(name + "." + field.name + " has another type", e);
      }
    }
  }

  /** Fills an array of this type, which has as many elements as the table has rows. */
  void write(Table table, Block elements) {
    for (int row = 0; row < table.rows; row++) {
      write(table.shared, elements, row * sizeBytes);
    }
    for (Map.Entry<String, double[]> column : table.columns.entrySet()) {
      int at = offsetOfDouble(column.getKey());
      for (double value : column.getValue()) {
        elements.bytes().putDouble(at, value);
        at += sizeBytes;
      }
    }
  }

  int offsetOfDouble(String path) {
    int dot = path.indexOf('.');
    return dot < 0
        ? field(path).offsetOfDouble("")
        : field(path.substring(0, dot)).offsetOfDouble(path.substring(dot + 1));
  }

  Message read(Pointer memory, long offset) {
    Message message = new Message();
    for (Field field : fields.values()) {
      message.fields.put(field.name, field.read(memory, offset));
    }
    return message;
  }

  private Field field(String fieldName) {
    Field field = fields.get(fieldName);
    if (field == null) {
      throw new IllegalArgumentException(
          name + " has no field '" + fieldName + "', only " + fields.keySet());
    }
    return field;
  }
}
