package org.rsense.field;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
  private final List<String> warnings = new ArrayList<>();

  @Test
  void everyWayOfSavingGivesTheSameNumbers() throws IOException {
    for (int seed = 0; seed < 120; seed++) {
      Locations locations = locations(savedSomehow(LOCATIONS, seed));
      String which = "seed " + seed;

      assertThat(locations.points()).as(which).isDeepEqualTo(POINTS);
      assertSamples(readings(savedSomehow(WIDE, seed), locations), which);
      assertSamples(readings(savedSomehow(LONG, seed), locations), which);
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
                assertThatThrownBy(() -> locations(save(text))).hasMessageContaining(message));
    assertThatThrownBy(() -> covariance("1,0\n0,1\n"))
        .hasMessageContaining("2 rows, but there are 3 locations");
    assertThatThrownBy(() -> covariance("1,0,0\n0,1\n0,0,1\n"))
        .hasMessageContaining("line 2: it has 2 numbers");
    Locations shuffled = locations(save("id,x\n2,0\n1,1\n3,2\n"));
    assertThatThrownBy(() -> CovarianceFile.read(save(COVARIANCE), shuffled))
        .hasMessageContaining("the order of these rows is unclear");
  }

  @Test
  void damagedFilesAreReadOrRefusedButNeverCrash() throws IOException {
    Locations locations = locations(save(LOCATIONS));
    String alphabet = ",;\t\n\". -e#(0A";
    int refused = 0;
    for (int seed = 0; seed < 800; seed++) {
      Random random = new Random(seed);
      StringBuilder text =
          new StringBuilder(List.of(LOCATIONS, COVARIANCE, WIDE, LONG).get(seed % 4));
      for (int change = random.nextInt(4); change >= 0; change--) {
        text.setCharAt(random.nextInt(text.length()), alphabet.charAt(random.nextInt(13)));
      }
      List<String> lines = Arrays.asList(text.toString().split("\n", -1));
      if (seed % 5 == 0) {
        Collections.swap(lines, random.nextInt(lines.size()), random.nextInt(lines.size()));
      }
      Path file =
          save(
              String.join("\n", lines)
                  .substring(0, seed % 7 == 0 ? random.nextInt(text.length()) : text.length()));
      try {
        double[][] read =
            switch (seed % 4) {
              case 0 -> locations(file).points();
              case 1 -> CovarianceFile.read(file, locations);
              default -> readings(file, locations);
            };
        assertThat(read[0]).as("seed %d", seed).hasSize(3);
      } catch (InputException e) {
        assertThat(e).as("seed %d", seed).hasMessageStartingWith(file.toString());
        refused++;
      }
    }
    assertThat(refused).isBetween(400, 799);
  }

  @Test
  void loggersTablesGiveTheSameSamples() throws IOException {
    String toa5 =
        """
        "TOA5","7","CR1000","7"
        "TIMESTAMP","RECORD","BattV","A_Avg","B_Avg","7_Avg"
        "TS","RN","Volts","Deg C","Deg C","m3/m3"
        "","","Smp","Avg","Avg","Avg"
        "2024-05-01 12:00:00",0,12.5,7.25,"NAN",6.5
        "2024-05-02 12:00:00",1,12.4,7,8.125,"INF"
        """;
    assertSamples(readings(toa5), "TOA5");
    assertThat(warnings).singleElement().asString().contains("'BattV'");
    assertSamples(
        readings(
            """
            "Plot Title: pond"
            "#","Date Time, GMT+02:00","Temp, °C (LGR S/N: 1, LBL: A)","B (°C)","Temp (SEN S/N: 7)"
            1,05/01/24 11:00:00 AM,7.25,,6.5
            2,05/01/24 01:00:00 PM,7,8.125,
            """),
        "HOBO");
    assertSamples(
        readings(
            "created_at,entry_id,A,B,7\n2024-05-01 12:00:00 UTC,1,7.25,,6.5\n2024-05-02 12:00:00 UTC,2,7,8.125,\n"),
        "ThingSpeak");
    Path latin =
        Files.writeString(
            folder.resolve("latin.dat"), toa5.replace("Deg ", "°"), StandardCharsets.ISO_8859_1);
    assertSamples(readings(latin, locations(save(LOCATIONS))), "Windows-1252");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-05-01 12:00:40|2024-05-01 12:00:01|2024-05-02 11:59:55|2024-05-02 12:00:20",
        "2024-05-01T12:00:01Z|2024-05-01T14:00:03.5+02:00|2024-05-01T12:00:11Z|2024-05-01T12:00:12Z",
        "01.05.2024 23:59:58|02.05.2024 00:00:03|02.05.2024 06:00:00|02.05.2024 06:00:09",
        "1714564800123|1714564803456|1714568400000|1714568402000"
      })
  void readingsMomentsApartAreOneSample(String times) throws IOException {
    Object[] at = times.split("\\|", -1);
    assertSamples(
        readings("time,id,value\n%s,A,7.25\n%s,7,6.5\n%s,A,7\n%s,B,8.125\n".formatted(at)), "long");
    assertSamples(
        readings("time,A,B,7\n%s,7.25,,\n%s,,,6.5\n%s,7,,\n%s,,8.125,\n".formatted(at)), "wide");
  }

  @Test
  void anErrorCodeIsNamedAndNotLearnedButATailOrAHotPlaceIs() throws IOException {
    Random random = new Random(3);
    StringBuilder calm = new StringBuilder("A,B,7\n");
    StringBuilder wild = new StringBuilder("A,B,7\n");
    for (int row = 0; row < 40; row++) {
      calm.append(
          "%s,%s,%s\n"
              .formatted(
                  15 + random.nextGaussian(),
                  row == 5 ? -127 : row == 9 ? 85 : 15 + random.nextGaussian(),
                  15 + random.nextGaussian()));
      double light = row % 10 == 0 ? 900 : 2;
      wild.append(
          "%s,%s,%s\n"
              .formatted(
                  light + random.nextGaussian(),
                  light + random.nextGaussian(),
                  5000 + random.nextGaussian()));
    }
    assertThat(Arrays.stream(readings(wild.toString())).flatMapToDouble(Arrays::stream))
        .noneMatch(it -> it.isNaN());
    assertThat(warnings).isEmpty();
    assertThat(
            Arrays.stream(readings(calm.toString()))
                .mapToDouble(sample -> sample[1])
                .filter(Double::isFinite))
        .hasSize(38)
        .allMatch(it -> Math.abs(it - 15) < 5);
    assertThat(warnings).singleElement().asString().contains("2 readings of 'B', -127, 85");
  }

  @Test
  void locationsMayBeInDegrees() throws IOException {
    assertThat(locations(save("Station,Longitude (°),Lat,z\nA,9.5,48.25,-1\n")).points())
        .isDeepEqualTo(new double[][] {{19, 48.25, -1}});
    assertThatThrownBy(() -> locations(save("id,lat,lon\nA,122,37\n")))
        .hasMessageContainingAll("line 2", "swapped");
  }

  private static Locations locations(Path file) {
    return Locations.read(file, (latitude, longitude) -> new double[] {2 * longitude, latitude});
  }

  private double[][] readings(Path file, Locations locations) {
    return ReadingsFile.read(file, locations, warnings::add);
  }

  private static void assertSamples(double[][] samples, String which) {
    assertThat(Arrays.deepToString(samples)).as(which).isEqualTo(Arrays.deepToString(SAMPLES));
  }

  private double[][] readings(String text) throws IOException {
    return readings(save(text), locations(save(LOCATIONS)));
  }

  private double[][] covariance(String text) throws IOException {
    return CovarianceFile.read(save(text), locations(save(LOCATIONS)));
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
