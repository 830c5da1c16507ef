package org.rsense.input;

import java.util.List;
import java.util.Map;

/** A parsed YAML value. Scalars stay text until a reader says what it expects. */
sealed interface YamlTree {
  /** The line of the value, or of its key if it has one; the first line is 1. */
  int line();

  /** The number of values in it, with aliases expanded. */
  long size();

  default boolean isEmpty() {
    return this instanceof Scalar scalar && scalar.text().isBlank();
  }

  record Scalar(int line, String text) implements YamlTree {
    @Override
    public long size() {
      return 1;
    }
  }

  record Sequence(int line, long size, List<YamlTree> items) implements YamlTree {}

  record Mapping(int line, long size, Map<String, YamlTree> entries) implements YamlTree {}
}
