package org.rsense.world.hazard;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.rsense.input.Words;
import org.rsense.world.format.Feature;
import org.rsense.world.format.Features;

/** Gathers what is said of a file's features into one warning for each thing said. */
final class Remarks {
  private final Map<String, Set<String>> places = new LinkedHashMap<>();

  /** {@code what} completes "it is ...". */
  void add(Feature feature, String noun, String what) {
    places
        .computeIfAbsent(noun + "\n" + what, key -> new LinkedHashSet<>())
        .add(feature.described());
  }

  void report(Features features, Consumer<String> warn) {
    features.remarks().forEach(remark -> warn.accept(features.file() + ": " + remark));
    places.forEach(
        (key, all) -> {
          String[] words = key.split("\n", 2);
          warn.accept(
              "%s: %s %s %s (first: %s)"
                  .formatted(
                      features.file(),
                      Words.count(all.size(), words[0]),
                      all.size() == 1 ? "is" : "are",
                      words[1],
                      all.iterator().next()));
        });
  }
}
