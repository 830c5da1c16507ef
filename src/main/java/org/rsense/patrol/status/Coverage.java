package org.rsense.patrol.status;

/**
 * What the finished cycles promised, beside what the sensors' reports bear out. All figures are
 * payoffs from 0 to 1, such as chances of detection. A sensor that reports nothing earns no credit.
 *
 * @param cycles how many cycles have finished since this plan was loaded
 * @param promisedLast the last cycle's patrol as drawn, averaged over targets
 * @param creditedLast the same from the looks that were really taken
 * @param promisedWorst the least of any target's mean over the cycles, as drawn
 * @param creditedWorst the same from the looks that were really taken, and with the time in which
 *     no cycle ran counted as cycles with none
 */
public record Coverage(
    long cycles,
    double promisedLast,
    double creditedLast,
    double promisedWorst,
    double creditedWorst) {}
