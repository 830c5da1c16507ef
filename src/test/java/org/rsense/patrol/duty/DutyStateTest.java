package org.rsense.patrol.duty;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.rsense.patrol.duty.DutyState.Event;

class DutyStateTest {
  private static final Pattern ARROW = Pattern.compile("(\\w+) --> (\\w+): ([A-Z_, ]+)\n");

  @Test
  void theDocsDrawEveryTransitionAndNoOther() throws IOException {
    List<String> drawn = new ArrayList<>();
    Matcher arrow = ARROW.matcher(Files.readString(Path.of("docs/architecture.md")));
    while (arrow.find()) {
      for (String event : arrow.group(3).split(", ", -1)) {
        for (DutyState from : DutyState.values()) {
          boolean fromAny = arrow.group(1).equals("any") && !from.name().equals(arrow.group(2));
          if (fromAny || from.name().equals(arrow.group(1))) {
            drawn.add(from + " " + event + " " + arrow.group(2));
          }
        }
      }
    }
    List<String> real = new ArrayList<>();
    for (DutyState from : DutyState.values()) {
      for (Event event : Event.values()) {
        if (from.after(event) != from) {
          real.add(from + " " + event + " " + from.after(event));
        }
      }
    }
    assertThat(drawn).containsExactlyInAnyOrderElementsOf(real);
  }
}
