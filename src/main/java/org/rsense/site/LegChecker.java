package org.rsense.site;

import java.util.Optional;

/** Checks orders against the site itself, apart from the code that planned them. */
public final class LegChecker {
  public LegChecker(Site site) {}

  /** What is wrong with an order, if anything. */
  public Optional<String> fault(Order order) {
    return Optional.of("legs cannot be checked yet");
  }
}
