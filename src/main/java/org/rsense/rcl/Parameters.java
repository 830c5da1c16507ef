package org.rsense.rcl;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rsense.input.InputException;

/**
 * A node's parameters, each a Boolean, Long, Double or String. Declare them while the node starts.
 * A declaration returns the value that the command line or a parameter file gave, else the default.
 */
public final class Parameters {
  private final Map<String, Object> overrides;
  private final Map<String, Parameter> declared = new LinkedHashMap<>();

  Parameters(Map<String, Object> overrides) {
    this.overrides = overrides;
  }

  /** Declares a read-only parameter. */
  @SuppressWarnings("unchecked") // All four types are final, so the class is T's own.
  public <T> T declare(String name, T fallback, String description) {
    return (T) add(name, fallback.getClass(), fallback, description, null).require();
  }

  /** Declares a read-only parameter that may stay unset. */
  public <T> Optional<T> declareOptional(String name, Class<T> type, String description) {
    return Optional.ofNullable(add(name, type, null, description, null).value).map(type::cast);
  }

  /** Declares a switch that can be set while the node runs. */
  public boolean declareSwitch(
      String name, boolean fallback, String description, Consumer<Boolean> onChange) {
    return (Boolean) add(name, Boolean.class, fallback, description, onChange).require();
  }

  private Parameter add(
      String name,
      Class<?> javaType,
      @Nullable Object fallback,
      String description,
      @Nullable Consumer<Boolean> onChange) {
    ParameterType type = ParameterType.of(javaType);
    Object value = overrides.getOrDefault(name, fallback);
    if (type == ParameterType.DOUBLE && value instanceof Long whole) {
      value = whole.doubleValue();
    }
    if (value != null && !javaType.isInstance(value)) {
      throw new InputException(
          "parameter '%s' must be %s, but is %s%s"
              .formatted(
                  name,
                  type.wording,
                  value instanceof ParameterOverrides.Other ? "a list" : "'" + value + "'",
                  type == ParameterType.STRING ? "; put it in quotes" : ""));
    }
    Parameter parameter = new Parameter(name, type, description, onChange, value);
    declared.put(name, parameter);
    return parameter;
  }

  Collection<Parameter> all() {
    return declared.values();
  }

  Optional<Parameter> find(String name) {
    return Optional.ofNullable(declared.get(name));
  }

  /** The names that were given but not declared. */
  List<String> unknown() {
    return overrides.keySet().stream().filter(name -> !declared.containsKey(name)).toList();
  }

  static final class Parameter {
    final String name;
    final ParameterType type;
    final String description;

    /** Null for a read-only parameter. */
    final @Nullable Consumer<Boolean> onChange;

    @Nullable Object value;

    private Parameter(
        String name,
        ParameterType type,
        String description,
        @Nullable Consumer<Boolean> onChange,
        @Nullable Object value) {
      this.name = name;
      this.type = type;
      this.description = description;
      this.onChange = onChange;
      this.value = value;
    }

    private Object require() {
      return Objects.requireNonNull(value);
    }
  }
}
