package org.rsense.solve;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Lists every set of a few targets that one route can see, each as the bits of an int.
 *
 * <p>A label is a set seen so far, the last viewer and the metres up to there. Sets grow one viewer
 * at a time, smallest first. The count is exponential in the targets, so the work comes in slices.
 */
final class RouteSets {
  /** Sums of floats round; a route that is this share over its budget still counts. */
  private static final float ROUNDING_SHARE = 1e-5f;

  private final int[] sees;
  private final float[] fromStart;
  private final IntFunction<float[]> metersFrom;
  private final int workPerSource;
  private final float[][] between;

  /** The latest arrival at each viewer from which the route's end is still in reach. */
  private final float[] latest;

  private final Labels[] bySize = new Labels[Integer.SIZE];
  private final float[] arrival;
  private int size;
  private int slot;

  private int[] largest = new int[16];
  private int largestCount;

  /**
   * Takes what each viewer sees, and the shortest distances from the start and to the end.
   *
   * @param metersFrom finds those from one viewer to all, in {@code workPerSource} additions
   */
  RouteSets(
      int[] sees,
      float[] fromStart,
      float[] toEnd,
      double budget,
      IntFunction<float[]> metersFrom,
      int workPerSource) {
    this.sees = sees;
    this.fromStart = fromStart;
    this.metersFrom = metersFrom;
    this.workPerSource = workPerSource;
    between = new float[sees.length][];
    latest = new float[sees.length];
    for (int viewer = 0; viewer < sees.length; viewer++) {
      latest[viewer] = (float) budget * (1 + ROUNDING_SHARE) - toEnd[viewer];
    }
    arrival = new float[sees.length];
    Arrays.setAll(bySize, k -> new Labels());
  }

  boolean isComplete() {
    return size == bySize.length;
  }

  /** Goes on for about so many additions, and returns how many it took. */
  long advance(long most) {
    long work = 0;
    if (size == 0) {
      work += extend(0, fromStart);
      size++;
    }
    while (work < most && !isComplete()) {
      Labels labels = bySize[size];
      if (slot == labels.sets.length) {
        bySize[size++] = new Labels();
        slot = 0;
      } else if (labels.sets[slot++] != 0) {
        work += findArrivals(labels, slot - 1) + extend(labels.sets[slot - 1], arrival);
      }
    }
    return work;
  }

  /** Once it is complete: whatever a route sees lies within one of these sets. */
  int[] sets() {
    return Arrays.copyOf(largest, largestCount);
  }

  /** How many labels and sets are held. */
  int held() {
    return largestCount + Arrays.stream(bySize).mapToInt(labels -> labels.count).sum();
  }

  private long findArrivals(Labels labels, int at) {
    long work = 0;
    Arrays.fill(arrival, Float.POSITIVE_INFINITY);
    for (int label = labels.first[at]; label != 0; label = labels.next[label]) {
      float meters = labels.meters[label];
      // A label adds nothing if another of its set gets to its viewer as soon.
      int last = labels.viewer[label];
      if (meters < arrival[last]) {
        if (between[last] == null) {
          between[last] = metersFrom.apply(last);
          work += workPerSource;
        }
        float[] onward = between[last];
        for (int viewer = 0; viewer < onward.length; viewer++) {
          arrival[viewer] = Math.min(arrival[viewer], meters + onward[viewer]);
        }
        work += onward.length;
      }
    }
    return work;
  }

  private int extend(int set, float[] arrivals) {
    int added = 0;
    for (int viewer = 0; viewer < sees.length; viewer++) {
      int larger = set | sees[viewer];
      if (arrivals[viewer] <= latest[viewer] && larger != set) {
        bySize[Integer.bitCount(larger)].add(larger, viewer, arrivals[viewer]);
        added++;
      }
    }
    if (added == 0) {
      largest = largestCount < largest.length ? largest : Arrays.copyOf(largest, 2 * largestCount);
      largest[largestCount++] = set;
    }
    return sees.length + Labels.WORK_PER_LABEL * added;
  }

  /** A hash table of sets, each with a linked list of labels. These count from 1. */
  private static final class Labels {
    /** A miss in the cache takes as long as about so many additions. */
    static final int WORK_PER_LABEL = 40;

    int[] sets = new int[16];
    int[] first = new int[16];
    private int setCount;

    int[] next = new int[16];
    int[] viewer = new int[16];
    float[] meters = new float[16];
    int count;

    void add(int set, int lastViewer, float length) {
      if (++count == next.length) {
        next = Arrays.copyOf(next, 2 * count);
        viewer = Arrays.copyOf(viewer, 2 * count);
        meters = Arrays.copyOf(meters, 2 * count);
      }
      int at = slotOf(set);
      next[count] = first[at];
      viewer[count] = lastViewer;
      meters[count] = length;
      first[at] = count;
      if (sets[at] == 0) {
        sets[at] = set;
        if (2 * ++setCount > sets.length) {
          grow();
        }
      }
    }

    private int slotOf(int set) {
      int at = (set * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(sets.length - 1);
      while (sets[at] != 0 && sets[at] != set) {
        at = (at + 1) & (sets.length - 1);
      }
      return at;
    }

    private void grow() {
      int[] oldSets = sets;
      int[] oldFirst = first;
      sets = new int[2 * oldSets.length];
      first = new int[sets.length];
      for (int old = 0; old < oldSets.length; old++) {
        if (oldSets[old] != 0) {
          int at = slotOf(oldSets[old]);
          sets[at] = oldSets[old];
          first[at] = oldFirst[old];
        }
      }
    }
  }
}
