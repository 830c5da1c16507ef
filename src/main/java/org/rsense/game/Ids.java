package org.rsense.game;

/** The range check of location and target ids. */
final class Ids {
  private Ids() {}

  /** The error for an id outside 0 to count - 1, such as "edge 3 names location 9, but ...". */
  static IllegalArgumentException outOfRange(String owner, String kind, int id, int count) {
    return new IllegalArgumentException(
        owner
            + " names "
            + kind
            + " "
            + id
            + ", but there are only "
            + count
            + " "
            + kind
            + "s; use an id from 0 to "
            + (count - 1));
  }

  static void requireLocation(String owner, int id, int count) {
    if (id < 0 || id >= count) {
      throw outOfRange(owner, "location", id, count);
    }
  }
}
