package org.rsense.rcl;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An array of messages that differ only in some float64 fields, given by column. It stands where a
 * list of {@link Message}s would, and spares building and walking a tree of maps for each element.
 */
public final class Table {
  final int rows;
  final Message shared;
  final Map<String, double[]> columns = new LinkedHashMap<>();

  /** Starts {@code rows} messages with the fields of {@code shared}. */
  public Table(int rows, Message shared) {
    this.rows = rows;
    this.shared = shared;
  }

  /** Sets one field of every row, and returns this table. The values are kept, not copied. */
  public Table set(String path, double[] values) {
    if (values.length != rows) {
      throw new IllegalArgumentException(path + " has " + values.length + " values, not " + rows);
    }
    columns.put(path, values);
    return this;
  }
}
