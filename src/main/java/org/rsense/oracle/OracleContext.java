package org.rsense.oracle;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * What one call of an oracle may use.
 *
 * @param random this call's own generator; an oracle that uses no other is repeatable
 * @param stopSignal true once the oracle should return the best that it has
 * @param calls takes the name of each method that runs, for the plan's record
 */
public record OracleContext(
    RandomGenerator random, BooleanSupplier stopSignal, Consumer<String> calls) {
  /** A context that never asks to stop and records nothing. */
  public static OracleContext seeded(long seed) {
    return new OracleContext(new SplittableRandom(seed), () -> false, name -> {});
  }

  /** Whether the oracle should return the best that it has. */
  public boolean shouldStop() {
    return stopSignal.getAsBoolean();
  }
}
