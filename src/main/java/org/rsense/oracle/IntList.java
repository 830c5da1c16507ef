package org.rsense.oracle;

import java.util.Arrays;

/** A growing list of ints, without the boxes that would dominate the search loops. */
final class IntList {
  private int[] items = new int[16];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return items[index];
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  int removeAt(int index) {
    int item = items[index];
    System.arraycopy(items, index + 1, items, index, --size - index);
    return item;
  }

  void reverse() {
    for (int low = 0, high = size - 1; low < high; low++, high--) {
      int item = items[low];
      items[low] = items[high];
      items[high] = item;
    }
  }

  void clear() {
    size = 0;
  }

  void copyFrom(IntList other) {
    if (items.length < other.size) {
      items = new int[other.items.length];
    }
    size = other.size;
    System.arraycopy(other.items, 0, items, 0, size);
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
