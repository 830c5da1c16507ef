package org.rsense.field;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.input.InputException;

class FieldFilesTest {
  private static final String LOCATIONS = "id,x,z\nA,0,-0.5\nB,2.5,-1\n7,4,0\n";
  private static final String WIDE = "time,A,B,7\n1,7.25,,6.5\n2,7,8.125,NA\n";
  private static final String LONG = "time,id,pH\n2,A,7\n1,A,7.25\n2,B,8.125\n1,7,6.5\n2,7,\n";
  private static final String COVARIANCE = "2,0.5,0.25\n0.5,3,1\n0.25,1,4\n";
  private static final double[][] POINTS = {{0, 0, -0.5}, {2.5, 0, -1}, {4, 0, 0}};
  private static final double[][] SAMPLES = {{7.25, NaN, 6.5}, {7, 8.125, NaN}};
  private static final double[][] MATRIX = {{2, 0.5, 0.25}, {0.5, 3, 1}, {0.25, 1, 4}};

  private static final List<UnaryOperator<String>> DIALECTS =
      List.of(
          text -> text,
          text -> text.replace(',', ';').replace('.', ','),
          text -> text.replace(',', '\t').replace('.', ','),
          text -> text.replace(',', '|'),
          text -> text.replace(",", " , "),
          text -> text.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
          text -> text.replace("\n", ",,\n"));
  private static final List<UnaryOperator<String>> HABITS =
      List.of(
          text -> "Lake survey, spring; north shore\n\n" + text,
          text -> text.replace("\n", "\n\n"),
          text -> text.toUpperCase(java.util.Locale.ROOT),
          text -> text.replace("\n", "\r\n"),
          text -> text.replace('-', '\u2212'),
          String::strip,
          text -> "\uFEFF" + text);

  @TempDir Path folder;

  @Test
  void everyWayOfSavingGivesTheSameNumbers() throws IOException {
    for (int seed = 0; seed < 120; seed++) {
      Locations locations = Locations.read(savedSomehow(LOCATIONS, seed));
      String which = "seed " + seed;

      assertThat(locations.points()).as(which).isDeepEqualTo(POINTS);
      assertSamples(ReadingsFile.read(savedSomehow(WIDE, seed), locations), which);
      assertSamples(ReadingsFile.read(savedSomehow(LONG, seed), locations), which);
      assertThat(CovarianceFile.read(savedSomehow(COVARIANCE, seed), locations))
          .as(which)
          .isDeepEqualTo(MATRIX);
    }
  }

  @Test
  void readsWhatNumpyAndPandasWrite() throws IOException {
    assertThat(covariance("# saved\n2.0e+00 5e-01 .25\n 0.5  3 1\n0.25 1 4\n"))
        .isDeepEqualTo(MATRIX);
    assertThat(covariance(",7,A,B\nB,1,0.5,3\n7.0,4,0.25,1\nA,0.25,2,0.5\n")).isDeepEqualTo(MATRIX);
    assertThat(covariance("B,A,7\n3,0.5,1\n0.5,2,0.25\n1,0.25,4\n")).isDeepEqualTo(MATRIX);
    assertSamples(readings(",007,B,A,note\n0,6.5,nan,7.25,rain\n1,,8.125,7,\n"), "an index");
  }

  @Test
  void takesThousandsSeparatorsOnlyWhereTheyAreCertain() throws IOException {
    for (String text : List.of("A;B\n1.234,5;2\n", "A;B\n1 234,5;2\n", "A,B\n\"1,234.5\",2\n")) {
      assertThat(readings(text)[0]).as(text).startsWith(1234.5, 2);
    }
    assertThat(readings("A;B\n1.234;20.500\n")[0]).startsWith(1.234, 20.5);
    assertThatThrownBy(() -> readings("A;B\n1.234;980\n")).hasMessageContaining("'1.234' may have");
  }

  @Test
  void refusesNumbersThatAreNoReadings() {
    assertThatThrownBy(() -> readings("t,A,B\n1,2,3\nTotal,2,3\n"))
        .hasMessageContaining("line 3, column 1: 'Total'");
    assertThatThrownBy(() -> readings("A,B\n1,-9999.0\n")).hasMessageContaining("a code for a gap");
  }

  @Test
  void mistakesInReadingsAreNamed() {
    Map.of(
            "A,B,C\n1,2,3\n", "line 1, column 3: 'C' is not the id of a location",
            "A,B,a\n1,2,3\n", "line 1, column 3: 'a' is repeated",
            "A,B\n1,2 lux\n", "line 2, column 2: '2 lux' is not a number",
            "A,B\n1,5,2,5\n", "line 2: it has 4 cells, but the header has 2",
            "A,B\n\"1,234\",2\n", "'1,234' may have a decimal mark or a thousands separator",
            "A;B\n1,5;1.234\n", "'1.234' and the earlier '1,5' mix points and commas",
            "A;B\n1;1.234.567\n", "has thousands separators",
            "A,B\n1,\"2\n", "line 2: a quotation mark has no partner",
            "time,id,value\n1,A,2\n1,A,3\n", "line 3: location 'A' already has the reading 2.0",
            "time,id,value\n1,A,2\n2,B,3\n", "no sample has readings at two locations")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> readings(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void mistakesInLocationsAndCovariancesAreNamed() throws IOException {
    Map.of(
            "", "it is empty",
            "1,2\n3,4\n", "give it a header with the columns id, x, y and z",
            "id,x,depth\n1,2,3\n", "'depth' is no axis",
            "id,x (ft)\n1,2\n", "'x (ft)' is not in metres",
            "id,x\n1,2\n1,3\n", "line 3: the id '1' is empty or taken",
            "id,x,z\n1,2,\n", "line 2, column 3: '' is not a number")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> Locations.read(save(text))).hasMessageContaining(message));
    assertThatThrownBy(() -> covariance("1,0\n0,1\n"))
        .hasMessageContaining("2 rows, but there are 3 locations");
    assertThatThrownBy(() -> covariance("1,0,0\n0,1\n0,0,1\n"))
        .hasMessageContaining("line 2: it has 2 numbers");
    Locations shuffled = Locations.read(save("id,x\n2,0\n1,1\n3,2\n"));
    assertThatThrownBy(() -> CovarianceFile.read(save(COVARIANCE), shuffled))
        .hasMessageContaining("the order of these rows is unclear");
  }

  @Test
  void damagedFilesAreReadOrRefusedButNeverCrash() throws IOException {
    Locations locations = Locations.read(save(LOCATIONS));
    String alphabet = ",;\t\n\". -e#(0A";
    int refused = 0;
    for (int seed = 0; seed < 800; seed++) {
      Random random = new Random(seed);
      StringBuilder text =
          new StringBuilder(List.of(LOCATIONS, COVARIANCE, WIDE, LONG).get(seed % 4));
      for (int change = random.nextInt(4); change >= 0; change--) {
        text.setCharAt(random.nextInt(text.length()), alphabet.charAt(random.nextInt(13)));
      }
      Path file = save(text.toString());
      try {
        double[][] read =
            switch (seed % 4) {
              case 0 -> Locations.read(file).points();
              case 1 -> CovarianceFile.read(file, locations);
              default -> ReadingsFile.read(file, locations);
            };
        assertThat(read[0]).as("seed %d", seed).hasSize(3);
      } catch (InputException e) {
        assertThat(e).as("seed %d", seed).hasMessageStartingWith(file.toString());
        refused++;
      }
    }
    assertThat(refused).isBetween(400, 799);
  }

  private static void assertSamples(double[][] samples, String which) {
    assertThat(Arrays.deepToString(samples)).as(which).isEqualTo(Arrays.deepToString(SAMPLES));
  }

  private double[][] readings(String text) throws IOException {
    return ReadingsFile.read(save(text), Locations.read(save(LOCATIONS)));
  }

  private double[][] covariance(String text) throws IOException {
    return CovarianceFile.read(save(text), Locations.read(save(LOCATIONS)));
  }

  private Path savedSomehow(String clean, int seed) throws IOException {
    Random random = new Random(31L * seed);
    String text = DIALECTS.get(seed % DIALECTS.size()).apply(clean);
    for (UnaryOperator<String> habit : HABITS) {
      text = random.nextInt(2) == 0 ? habit.apply(text) : text;
    }
    Path file = folder.resolve("my table.csv");
    return Files.writeString(
        file, text, seed % 3 == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8);
  }

  private Path save(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text);
  }
}
