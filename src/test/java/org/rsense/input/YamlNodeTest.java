package org.rsense.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class YamlNodeTest {
  private static YamlNode parse(String text) {
    return YamlNode.parse(Path.of("folder/a.yaml"), text);
  }

  private static void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void anErrorNamesFileLinePlaceAndValue() {
    YamlNode speed = parse("robots:\n  - {}\n  - Speed: fast\n").list("robots").get(1).get("speed");
    assertThatThrownBy(speed::number)
        .hasMessageStartingWith("folder/a.yaml: line 3, robots[1].speed: got 'fast'; give");
  }

  @Test
  void aDecimalCommaIsTakenUnlessItCouldSeparateThousands() {
    YamlNode root = parse("a: 0,5\nb: 0,125\nc: 1,200\nd: {e: 0,5}");
    assertThat(root.get("a").number()).isEqualTo(0.5);
    assertThat(root.get("b").number()).isEqualTo(0.125);
    assertThatThrownBy(root.get("c")::number).hasMessageContaining("1200 or 1.200");
    assertThatThrownBy(() -> root.get("d").allowOnly("e")).hasMessageContaining("decimal point");
  }

  @Test
  void numbersAreFinite() {
    for (String text : List.of(".nan", ".inf", "NaN", "1e999", "0x10", "5 m", "1f", "[1]")) {
      assertThatThrownBy(parse("a: " + text).get("a")::number).isInstanceOf(InputException.class);
    }
  }

  @Test
  void mergesShareSettingsAndOwnKeysWin() {
    YamlNode root = parse("a: &base {x: 1, y: 2}\nb: {y: 3, <<: *base}");
    assertThat(root.get("b").plain()).isEqualTo(Map.of("x", "1", "y", "3"));
  }

  @Test
  void pathsAreRelativeToTheFileAndMayBeSpeltAsOnWindows() {
    assertThat(parse("a: my maps\\b.pgm").get("a").path()).hasToString("folder/my maps/b.pgm");
  }

  @Test
  void refusesWhatIsAmbiguousOrBroken() {
    assertRefused("a: 1\nA: 2", "line 2", "also given in line 1");
    assertRefused("a: 1\n---\nb: 2", "line 3", "second document");
    assertRefused("a:\n\tb: 1", "line 2", "use spaces");
    assertRefused("My site\na: 1", "line 2", "title");
    assertRefused("a: *b", "no &b");
    assertRefused("# nothing\n", "empty");
  }

  @Test
  void refusesObjectTagsDeepNestingAndAliasesThatMultiply() {
    assertRefused("a: !!java.io.File [x]", "tag", "not allowed");
    assertRefused("a: " + "[".repeat(100_000), "nested more than 32");
    StringBuilder doubling = new StringBuilder("k0: &k0 [1, 1]\n");
    for (int level = 1; level < 28; level++) {
      doubling.append("k%d: &k%<d [*k%d, *k%<d]\n".formatted(level, level - 1));
    }
    assertRefused(doubling.toString(), "more than 1000000 values");
  }
}
