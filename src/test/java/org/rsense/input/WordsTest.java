package org.rsense.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({"0, 0%", "0.00042, 0.042%", "0.4, 40.0%", "0.9996, 99.9%", "1, 99.9%"})
  void aPromiseIsNeverACertaintyAndASmallOneIsNotZero(double share, String text) {
    assertThat(Words.promise(share)).isEqualTo(text);
  }
}
