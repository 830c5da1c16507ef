package org.rsense.cli;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that is a positive number of seconds. */
final class Seconds implements ITypeConverter<Duration> {
  @Override
  public Duration convert(String text) {
    double seconds = text.matches("\\d{0,9}\\.?\\d+") ? Double.parseDouble(text) : 0;
    if (!(seconds > 0 && seconds <= 1e9)) {
      throw new TypeConversionException("got '" + text + "'; give a positive number of seconds");
    }
    return Duration.ofNanos((long) (seconds * 1e9));
  }
}
