package org.rsense.site;

import java.util.function.Consumer;
import org.rsense.input.InputException;

/** Turns a site that measures a field into a game. */
final class FieldSurvey {
  private FieldSurvey() {}

  static Survey of(Site site, FieldGoal field, Consumer<String> progress) {
    throw new InputException(site.file(), "fields cannot be surveyed yet");
  }
}
