package org.rsense.night;

import java.util.stream.IntStream;
import org.rsense.game.Detection;

/** A detection objective's tables, copied once for the many passes over them. */
final class Sightings {
  final int targetCount;
  final int[][] sees;
  final double[][] misses;

  Sightings(Detection detection) {
    int count = detection.locationCount();
    targetCount = detection.targetCount();
    sees = IntStream.range(0, count).mapToObj(detection::sees).toArray(int[][]::new);
    misses = new double[count][];
    double[] longest = new double[0];
    for (int location = 0; location < count; location++) {
      boolean shares = detection.commonMiss().isPresent() && sees[location].length < longest.length;
      misses[location] = shares ? longest : detection.misses(location);
      longest = misses[location];
    }
  }
}
