package org.rsense.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/** Guesses which known word a misspelt one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** "did you mean 'x'?" if a known word is near, or else the list of them all. */
  public static String suggest(String typed, Collection<String> known) {
    return nearest(typed, known)
        .map(word -> "did you mean '" + word + "'?")
        .orElse("use one of: " + String.join(", ", known));
  }

  /** The known word that is nearest, if any is near. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = Words.cut(typed);
    return known.stream()
        .filter(
            option ->
                edits(word, option) <= Math.max(1, (option.length() + 1) / 3)
                    || option.startsWith(word + "_")
                    || word.startsWith(option + "_"))
        .min(Comparator.comparingInt(option -> edits(word, option)));
  }

  /** Levenshtein's distance. */
  private static int edits(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = i == 0 ? j : diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = i == 0 ? j : Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
