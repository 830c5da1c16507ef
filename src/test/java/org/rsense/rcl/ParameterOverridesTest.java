package org.rsense.rcl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterOverridesTest {
  @ParameterizedTest
  @CsvSource({
    "/**, /rsense, true",
    "/**, /a/b/rsense, true",
    "rsense, /rsense, true",
    "rsense, /site/rsense, false",
    "/rsense, /rsense2, false",
    "/*/rsense, /site/rsense, true",
    "/*/rsense, /rsense, false",
    "/*/rsense, /a/b/rsense, false",
    "/**/rsense, /rsense, true",
    "/site/**, /site/a/rsense, true",
    "/site/**, /site2/rsense, false",
    "/r.ense, /rsense, false",
  })
  void aSectionAppliesToTheNodesThatItsPatternMatches(
      String pattern, String node, boolean applies) {
    assertThat(ParameterOverrides.matches(pattern, node)).isEqualTo(applies);
  }
}
