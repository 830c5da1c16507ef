package org.rsense.site.survey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.rsense.game.Detection;
import org.rsense.site.Site;
import org.rsense.site.file.SiteFile;

/**
 * Reads and surveys sites in a fresh JVM, and prints the time and the process's peak memory.
 *
 * <p>Usage: {@code java -cp 'target/test-classes:target/lib/*'
 * org.rsense.site.survey.SurveyBenchmark SITE...}
 */
final class SurveyBenchmark {
  private SurveyBenchmark() {}

  public static void main(String[] sites) throws IOException {
    for (String file : sites) {
      long start = System.nanoTime();
      Site site = SiteFile.read(Path.of(file));
      long read = System.nanoTime();
      Survey survey = Survey.of(site);
      long done = System.nanoTime();
      long sightings =
          survey.game().objective() instanceof Detection detection
              ? IntStream.range(0, detection.locationCount())
                  .mapToLong(location -> detection.sees(location).length)
                  .sum()
              : 0;
      System.out.printf(
          "%s: %d targets, %d unseen, %d locations, %d edges, %d sightings;"
              + " read %.2f s, survey %.2f s, %s%n",
          file,
          survey.targets().size(),
          survey.unseen().size(),
          survey.looks().size(),
          survey.game().roadmap().edges().size(),
          sightings,
          (read - start) / 1e9,
          (done - read) / 1e9,
          peakMemory());
    }
  }

  private static String peakMemory() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmHWM"))
        .map(line -> "peak " + Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MB")
        .findAny()
        .orElseThrow();
  }
}
