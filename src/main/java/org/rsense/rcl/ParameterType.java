package org.rsense.rcl;

import com.sun.jna.Pointer;

/** The scalar kinds of rcl_interfaces/ParameterType. */
enum ParameterType {
  BOOL(1, "bool_value", Boolean.class, "true or false"),
  INTEGER(2, "integer_value", Long.class, "a whole number"),
  DOUBLE(3, "double_value", Double.class, "a number with a decimal point"),
  STRING(4, "string_value", String.class, "text");

  final int id;

  /** Where a rcl_interfaces/ParameterValue holds it. */
  final String field;

  final Class<?> javaType;
  final String wording;

  ParameterType(int id, String field, Class<?> javaType, String wording) {
    this.id = id;
    this.field = field;
    this.javaType = javaType;
    this.wording = wording;
  }

  static ParameterType of(Class<?> javaType) {
    for (ParameterType type : values()) {
      if (type.javaType == javaType) {
        return type;
      }
    }
    throw new IllegalArgumentException("no parameter can be a " + javaType);
  }

  Object read(Pointer value) {
    return switch (this) {
      case BOOL -> value.getByte(0) != 0;
      case INTEGER -> value.getLong(0);
      case DOUBLE -> value.getDouble(0);
      case STRING -> value.getString(0, Shim.ENCODING);
    };
  }
}
