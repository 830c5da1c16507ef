package org.rsense.game;

import java.util.Arrays;

/**
 * Locations in about the order of their distances: a ring of buckets, after Dial (1969). It is
 * several times quicker than a heap. The order is exact enough for Dijkstra's algorithm while no
 * edge is shorter than a bucket; otherwise some locations are offered and taken again.
 */
final class NearestFirst {
  static final int NONE = -1;

  private static final int BUCKETS = 256;

  private final double bucketsPerMeter;
  private final boolean[] isWaiting;

  // Each bucket is a linked list of offers. They count from 1, and 0 ends a list.
  private final int[] firstOffer = new int[BUCKETS];
  private int[] nextOffer;
  private int[] offered;
  private int offers;

  private int untaken;
  private int bucket;

  /** The rest of a list that was taken from its bucket. New offers wait for it, which is fair. */
  private int cursor;

  NearestFirst(int locationCount, double bucketMeters) {
    bucketsPerMeter = 1 / bucketMeters;
    isWaiting = new boolean[locationCount];
    nextOffer = new int[2 * locationCount + 1];
    offered = new int[nextOffer.length];
  }

  /** Adds a location, or moves it forward after its distance fell. */
  void offer(int location, double meters) {
    if (++offers == offered.length) {
      offered = Arrays.copyOf(offered, 2 * offers);
      nextOffer = Arrays.copyOf(nextOffer, 2 * offers);
    }
    int into = (int) (meters * bucketsPerMeter) & (BUCKETS - 1);
    offered[offers] = location;
    nextOffer[offers] = firstOffer[into];
    firstOffer[into] = offers;
    isWaiting[location] = true;
    untaken++;
  }

  /** The next location, or {@link #NONE}. */
  int poll() {
    while (untaken > 0) {
      if (cursor == 0) {
        while (firstOffer[bucket] == 0) {
          bucket = (bucket + 1) & (BUCKETS - 1);
        }
        cursor = firstOffer[bucket];
        firstOffer[bucket] = 0;
      }
      int location = offered[cursor];
      cursor = nextOffer[cursor];
      untaken--;
      if (isWaiting[location]) {
        isWaiting[location] = false;
        return location;
      }
    }
    return NONE;
  }
}
