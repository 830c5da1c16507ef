package org.rsense.site;

import java.util.function.Consumer;
import org.rsense.input.InputException;

/** Turns a site that detects intruders into a game. */
final class DetectSurvey {
  private DetectSurvey() {}

  static Survey of(Site site, Detect detect, Consumer<String> progress) {
    throw new InputException(site.file(), "sites cannot be surveyed yet");
  }
}
