package org.rsense.game;

/** A binary heap of locations, ordered by distances that their owner may lower. */
final class NearestFirst {
  private static final int ABSENT = 0;

  private final double[] meters;

  /** The heap, from index 1. */
  private final int[] heap;

  private final int[] position;
  private int size;

  NearestFirst(double[] meters) {
    this.meters = meters;
    this.heap = new int[meters.length + 1];
    this.position = new int[meters.length];
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Adds a location, or moves it up after its distance fell. */
  void offer(int location) {
    int at = position[location] == ABSENT ? ++size : position[location];
    for (; at > 1 && meters[heap[at / 2]] > meters[location]; at /= 2) {
      place(heap[at / 2], at);
    }
    place(location, at);
  }

  int poll() {
    int nearest = heap[1];
    int last = heap[size--];
    int at = 1;
    while (2 * at <= size) {
      int child = 2 * at;
      if (child < size && meters[heap[child + 1]] < meters[heap[child]]) {
        child++;
      }
      if (meters[heap[child]] >= meters[last]) {
        break;
      }
      place(heap[child], at);
      at = child;
    }
    place(last, at);
    position[nearest] = ABSENT;
    return nearest;
  }

  private void place(int location, int at) {
    heap[at] = location;
    position[location] = at;
  }
}
