package org.rsense.patrol.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.game.Point;
import org.rsense.input.InputException;
import org.rsense.patrol.Rig;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.site.Order;
import org.rsense.site.Preset;
import org.rsense.site.Waypoint;

class JournalTest {
  private static final List<Order> ORDERS =
      List.of(
          new Order.Route(
              "rover",
              List.of(
                  new Waypoint(1, 2, 0, 0.5, 0, 4),
                  new Waypoint(6.25, 2, 0, 3.141592653589793, 2.5, 9),
                  new Waypoint(1, 2, 0, 3.141592653589793, 0, Waypoint.NO_LOOK)),
              true),
          new Order.Aim("cam", List.of(new Preset(-0.75, -0.1, 2)), List.of(12)),
          new Order.Place("loggers", List.of(new Point(3, 4, 1.5)), List.of(20)));

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void nameTheFile() {
    file = folder.resolve("journal");
  }

  private static Checkpoint draw(long cycle) {
    double time = 1000 + 100 * cycle;
    List<IssuedOrder> parts =
        ORDERS.stream().map(order -> new IssuedOrder(cycle, time, order, 0)).toList();
    return new Checkpoint(
        "draw", time, cycle, time, OptionalDouble.empty(), "abc123", parts, List.of());
  }

  private Journal reopened() {
    Journal journal = Journal.open(file);
    journal.close();
    return journal;
  }

  @Test
  void opensAJournalOfFormatOne() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/org/rsense/patrol/journal-1.jsonl")) {
      Files.copy(in, file);
    }
    Journal journal = reopened();
    Checkpoint last = journal.last().orElseThrow();
    assertThat(journal.problems()).isEmpty();
    assertThat(last.cycle()).isEqualTo(2);
    assertThat(last.start()).isEqualTo(1230);
    assertThat(last.pausedAt()).hasValue(1260.5);
    assertThat(last.orders()).extracting(IssuedOrder::order).isEqualTo(ORDERS);
    assertThat(last.orders()).extracting(IssuedOrder::from).containsExactly(2, 0, 0);
    assertThat(last.orders()).extracting(IssuedOrder::stamp).containsOnly(1200.0);
  }

  @Test
  void aFileCutAtAnyByteGivesItsLastWholeDrawAndCanBeAppendedTo() throws IOException {
    Journal journal = Journal.open(file);
    journal.write(draw(1));
    long first = Files.size(file);
    journal.write(draw(2));
    journal.close();
    byte[] whole = Files.readAllBytes(file);

    for (int cut = 1; cut < whole.length; cut += cut < 40 ? 1 : 13) {
      Files.write(file, Arrays.copyOf(whole, cut));
      Journal torn = Journal.open(file);
      assertThat(torn.last().orElse(null))
          .as("cut at %d", cut)
          .isEqualTo(cut < first ? null : draw(1));
      assertThat(torn.problems()).hasSize(cut == first ? 0 : 1);
      torn.write(draw(3));
      torn.close();
      assertThat(reopened().last()).hasValue(draw(3));
      assertThat(Files.size(file)).isEqualTo(cut < first ? first : 2 * first);
    }
  }

  @Test
  void progressAlongADamagedDrawIsNotLaidOnTheOneBefore() throws IOException {
    Journal journal = Journal.open(file);
    journal.write(draw(1));
    journal.write(draw(2));
    journal.writeProgress(1201, draw(2).orders().get(0).goingOnFrom(2));
    journal.close();
    assertThat(reopened().last().orElseThrow().orders().get(0).from()).isEqualTo(2);

    Files.writeString(file, Files.readString(file).replace("\"start\":1200.0", "\"start\":12#0.0"));
    assertThat(reopened().last()).hasValue(draw(1));
    assertThat(reopened().problems()).singleElement().asString().contains("damaged");
  }

  @Test
  void rotationBoundsItAndKeepsItPrivate() throws IOException {
    Files.createFile(
        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-r--r--")));
    Journal journal = Journal.open(file, 2000);
    for (int cycle = 1; cycle <= 40; cycle++) {
      journal.write(draw(cycle));
    }
    journal.close();
    Path older = folder.resolve("journal.1");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("journal", "journal.1");
    for (Path each : List.of(file, older)) {
      assertThat(Files.size(each)).isLessThan(2600);
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(each)))
          .isEqualTo("rw-------");
    }
    assertThat(reopened().last()).hasValue(draw(40));

    Files.delete(older);
    Files.move(file, older);
    assertThat(reopened().last()).as("killed in mid-rotation").hasValue(draw(40));
  }

  @Test
  void noDrawWaitsForARotation() throws IOException {
    Rig rig = new Rig();
    rig.journal = Journal.open(file, 10_000);
    rig.start();
    for (int cycle = 0; cycle < 30; cycle++) {
      rig.runToNextCycle();
    }
    rig.coordinator.close();
    for (Path each : List.of(file, folder.resolve("journal.1"))) {
      assertThat(Files.readAllLines(each).get(0)).contains("\"event\":\"catch-up\"");
    }
    assertThat(reopened().last().orElseThrow().orders()).contains(rig.west.last());
  }

  @Test
  void aFullDiskIsReportedAndThePatrolGoesOn() {
    assumeTrue(Files.isWritable(Path.of("/dev/full")));
    Rig rig = new Rig();
    rig.journal = Journal.open(Path.of("/dev/full"));
    rig.start().runToNextCycle();
    assertThat(rig.west.started).hasSize(2);
    assertThat(rig.status().problems()).singleElement().asString().contains("cannot be written");
    assertThat(rig.log).filteredOn(line -> line.startsWith("ERROR")).hasSize(1);
  }

  @Test
  void itCatchesUpWhenItCanBeWrittenAgain() throws IOException {
    file = folder.resolve("state/journal");
    Rig rig = new Rig();
    rig.journal = Journal.open(file);
    rig.start();
    Files.delete(file);
    Files.delete(file.getParent());
    Files.createFile(file.getParent());
    rig.runToNextCycle();
    assertThat(rig.status().problems()).hasSize(1);

    Files.delete(file.getParent());
    rig.pass(10);
    assertThat(rig.status().problems()).isEmpty();
    rig.coordinator.close();
    assertThat(reopened().last().orElseThrow().orders()).contains(rig.west.last());
  }

  @Test
  void somebodyElsesFileIsLeftAlone() throws IOException {
    Files.writeString(file, "format: rsense-site/1");
    assertThatThrownBy(this::reopened)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not a journal");
    assertThat(file).hasContent("format: rsense-site/1");

    Files.writeString(file, "{\"format\":\"rsense-journal/2\"}\n");
    assertThatThrownBy(this::reopened).hasMessageContaining("rsense-journal/2");
    assertThatThrownBy(() -> Journal.open(folder)).hasMessageContaining("folder");
  }

  @Test
  void twoCoordinatorsCannotShareOne() {
    Journal first = Journal.open(file);
    assertThatThrownBy(this::reopened).hasMessageContaining("another coordinator");
    first.close();
    assertThat(reopened().problems()).isEmpty();
  }
}
