package org.rsense.cli;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that is a positive number of seconds. */
final class Seconds implements ITypeConverter<Duration> {
  /** Over thirty years, and far from what a long can hold in nanoseconds. */
  private static final double MOST = 1e9;

  @Override
  public Duration convert(String text) {
    try {
      double seconds = Double.parseDouble(text);
      if (seconds > 0 && seconds <= MOST) {
        return Duration.ofNanos((long) (seconds * 1e9));
      }
    } catch (NumberFormatException word) {
      // It gets the same message as a number that is out of range.
    }
    throw new TypeConversionException("got '" + text + "'; give a positive number of seconds");
  }
}
