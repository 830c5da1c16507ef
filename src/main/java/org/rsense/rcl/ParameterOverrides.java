package org.rsense.rcl;

import com.sun.jna.Pointer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks one node's values from what rcl parsed of {@code -p} and {@code --params-file}. */
final class ParameterOverrides {
  /** Stands for a value that no parameter of ours can take. */
  enum Other {
    LIST
  }

  private ParameterOverrides() {}

  /** As in rclcpp, a later section overrides an earlier one. */
  static Map<String, Object> read(Pointer node, String fullName) {
    Map<String, Object> values = new LinkedHashMap<>();
    Pointer all = Shim.rsense_node_overrides(node);
    if (all == null) {
      return values;
    }
    for (int section = 0; section < Shim.rsense_section_count(all); section++) {
      if (matches(Shim.rsense_section_pattern(all, section), fullName)) {
        for (int i = 0; i < Shim.rsense_section_size(all, section); i++) {
          values.put(Shim.rsense_parameter_name(all, section, i), value(all, section, i));
        }
      }
    }
    return values;
  }

  /** In a pattern, {@code *} stands for one part of a name and {@code **} for any number. */
  static boolean matches(String pattern, String fullName) {
    String regex =
        Stream.of(pattern.split("/"))
            .filter(part -> !part.isEmpty())
            .map(
                part ->
                    switch (part) {
                      case "**" -> "(/\\w+)*";
                      case "*" -> "/\\w+";
                      default -> "/" + Pattern.quote(part);
                    })
            .collect(Collectors.joining());
    return fullName.matches(regex);
  }

  private static Object value(Pointer all, int section, int index) {
    for (ParameterType type : ParameterType.values()) {
      Pointer value = Shim.rsense_parameter_value(all, section, index, type.id);
      if (value != null) {
        return type.read(value);
      }
    }
    return Other.LIST;
  }
}
