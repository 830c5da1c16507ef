package org.rsense.rcl;

import com.sun.jna.Pointer;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One field of a message's C struct. */
final class Field {
  // These and the other type ids are those of rosidl_typesupport_introspection_c/field_types.h.
  private static final int DOUBLE = 2;
  private static final int MESSAGE = 18;

  final String name;
  private final Pointer handle;
  private final int offset;
  private final boolean isArray;
  private final Codec codec;
  private final int typeId;

  /** The type of a field that holds messages. */
  private final @Nullable MessageType nested;

  Field(Pointer handle) {
    this.handle = handle;
    name = Shim.rsense_field_name(handle);
    offset = Shim.rsense_field_offset(handle);
    isArray = Shim.rsense_field_is_array(handle) != 0;
    typeId = Shim.rsense_field_type_id(handle);
    nested = typeId == MESSAGE ? new MessageType(Shim.rsense_field_type(handle)) : null;
    codec = nested != null ? codecOf(nested) : codecOf(typeId);
  }

  /** Writes this field of the struct that starts at {@code struct} in {@code memory}. */
  void write(Object value, Block memory, int struct) {
    int at = struct + offset;
    if (!isArray) {
      codec.writer.write(memory, at, value);
    } else if (value instanceof Table table && nested != null) {
      resize(memory, at, table.rows).ifPresent(elements -> nested.write(table, elements));
    } else {
      List<?> values = value.getClass().isArray() ? listOf(value) : (List<?>) value;
      resize(memory, at, values.size()).ifPresent(elements -> writeEach(values, elements));
    }
  }

  /** Where a float64 lies in the struct: this field, or the one that a path names inside it. */
  int offsetOfDouble(String inside) {
    if (!isArray && nested != null) {
      return offset + nested.offsetOfDouble(inside);
    } else if (isArray || typeId != DOUBLE || !inside.isEmpty()) {
      throw new IllegalArgumentException(name + " is no float64");
    }
    return offset;
  }

  Object read(Pointer memory, long struct) {
    long at = struct + offset;
    if (!isArray) {
      return codec.reader.read(memory, at);
    }
    int length = Shim.rsense_array_length(handle, memory, at);
    List<Object> values = new ArrayList<>(length);
    if (length > 0) {
      Pointer elements = Shim.rsense_array_elements(handle, memory, at);
      for (long i = 0; i < length; i++) {
        values.add(codec.reader.read(elements, i * codec.sizeBytes));
      }
    }
    return values;
  }

  /** Gives an array its length, and returns the memory of its elements if it has any. */
  private Optional<Block> resize(Block memory, int at, int length) {
    Shim.check(Shim.rsense_array_resize(handle, memory.pointer(), at, length), "fill", name);
    if (length == 0) {
      return Optional.empty();
    }
    Pointer first = Shim.rsense_array_elements(handle, memory.pointer(), at);
    return Optional.of(Block.of(first, (long) length * codec.sizeBytes));
  }

  private void writeEach(List<?> values, Block elements) {
    int next = 0;
    for (Object element : values) {
      codec.writer.write(elements, next, element);
      next += codec.sizeBytes;
    }
  }

  private static byte[] terminated(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return Arrays.copyOf(bytes, bytes.length + 1);
  }

  private static List<Object> listOf(Object array) {
    return IntStream.range(0, Array.getLength(array)).mapToObj(i -> Array.get(array, i)).toList();
  }

  private Codec codecOf(int typeId) {
    return switch (typeId) {
      case 1 ->
          new Codec(
              Float.BYTES,
              (memory, at) -> (double) memory.getFloat(at),
              (memory, at, value) -> memory.bytes().putFloat(at, ((Number) value).floatValue()));
      case DOUBLE ->
          new Codec(
              Double.BYTES,
              Pointer::getDouble,
              (memory, at, value) -> memory.bytes().putDouble(at, ((Number) value).doubleValue()));
      case 6 ->
          new Codec(
              1,
              (memory, at) -> memory.getByte(at) != 0,
              (memory, at, value) -> memory.bytes().put(at, (byte) ((Boolean) value ? 1 : 0)));
      case 4, 7, 8 -> integer(Byte.BYTES, false);
      case 9 -> integer(Byte.BYTES, true);
      case 10 -> integer(Short.BYTES, false);
      case 11 -> integer(Short.BYTES, true);
      case 12 -> integer(Integer.BYTES, false);
      case 13 -> integer(Integer.BYTES, true);
      case 14, 15 -> integer(Long.BYTES, true);
      case 16 ->
          new Codec(
              Shim.rsense_string_size(),
              Shim::rsense_string_get,
              (memory, at, value) ->
                  Shim.check(
                      Shim.rsense_string_set(memory.pointer(), at, terminated((String) value)),
                      "fill",
                      name));

      default -> throw new IllegalArgumentException(name + " is a wide text or a long double");
    };
  }

  private static Codec codecOf(MessageType type) {
    return new Codec(
        type.sizeBytes(),
        type::read,
        (memory, at, value) -> type.write((Message) value, memory, at));
  }

  private Codec integer(int sizeBytes, boolean signed) {
    int spareBits = Long.SIZE - Byte.SIZE * sizeBytes;
    Reader reader =
        (memory, at) -> {
          long bits =
              switch (sizeBytes) {
                case Byte.BYTES -> memory.getByte(at);
                case Short.BYTES -> memory.getShort(at);
                case Integer.BYTES -> memory.getInt(at);
                default -> memory.getLong(at);
              };
          return narrow(bits, spareBits, signed);
        };
    Writer writer =
        (memory, at, value) -> {
          long number = ((Number) value).longValue();
          if (narrow(number, spareBits, signed) != number) {
            throw new IllegalArgumentException(name + " cannot hold " + value);
          }
          switch (sizeBytes) {
            case Byte.BYTES -> memory.bytes().put(at, (byte) number);
            case Short.BYTES -> memory.bytes().putShort(at, (short) number);
            case Integer.BYTES -> memory.bytes().putInt(at, (int) number);
            default -> memory.bytes().putLong(at, number);
          }
        };
    return new Codec(sizeBytes, reader, writer);
  }

  private static long narrow(long bits, int spareBits, boolean signed) {
    long shifted = bits << spareBits;
    return signed ? shifted >> spareBits : shifted >>> spareBits;
  }

  private record Codec(int sizeBytes, Reader reader, Writer writer) {}

  private interface Reader {
    Object read(Pointer memory, long at);
  }

  private interface Writer {
    void write(Block memory, int at, Object value);
  }
}
