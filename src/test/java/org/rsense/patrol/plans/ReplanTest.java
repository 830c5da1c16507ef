package org.rsense.patrol.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.input.InputException;
import org.rsense.patrol.Rig;
import org.rsense.patrol.Yard;
import org.rsense.patrol.journal.Journal;
import org.rsense.site.Order;
import org.rsense.store.SitePlan;
import org.rsense.store.SitePlanFile;

class ReplanTest {
  @TempDir Path folder;
  private Path site;
  private Path planFile;
  private final List<String> progress = new ArrayList<>();

  @BeforeEach
  void writeSiteAndPlan() throws IOException {
    site = Files.writeString(folder.resolve("site.yaml"), Yard.TEXT);
    planFile = folder.resolve("plan.json");
    SitePlanFile.write(planFile, Yard.PLAN);
  }

  private Rig rig() {
    Rig rig = new Rig();
    PlanLoader loader = new PlanLoader(site, Optional.of(planFile), progress::add);
    rig.plans =
        new PlanKeeper(loader.load(Yard.QUICK, Optional.empty()), loader, Yard.QUICK, rig.workers);
    return rig;
  }

  /** Edits the site, and lets the new plan be made or refused. */
  private void replan(Rig rig, String from, String to) throws Exception {
    Files.writeString(site, Yard.TEXT.replace(from, to));
    assertThat(rig.coordinator.replan().success()).isTrue();
    assertThat(rig.coordinator.replan().success()).as("one at a time").isFalse();
    rig.finish(rig.replanning);
  }

  @Test
  void aPlanThatFitsIsLoadedAndOneThatDoesNotIsReplaced() throws IOException {
    assertThat(rig().plans.plan().quality()).isEqualTo(Yard.PLAN.quality());
    assertThat(progress).noneMatch(line -> line.startsWith("Planning"));

    Files.writeString(site, Yard.TEXT.replace("budget: 40", "budget: 30"));
    SitePlan plan = rig().plans.plan();
    assertThat(plan.fingerprint()).isNotEqualTo(Yard.PLAN.fingerprint());
    assertThat(SitePlanFile.read(planFile).fingerprint()).isEqualTo(plan.fingerprint());
    assertThat(plan.evidence().oracleCalls()).containsKey("refit of an earlier patrol");
    assertThat(SitePlanFile.read(folder.resolve("plan.json.old")).quality())
        .as("the user's plan is kept")
        .isEqualTo(Yard.PLAN.quality());
  }

  @Test
  void aDamagedPlanFileIsKeptReportedAndReplacedAndTheCycleResumes() throws IOException {
    Rig first = rig();
    first.journal = Journal.open(folder.resolve("journal"));
    first.start().coordinator.close();
    String cut = Files.readString(planFile).substring(0, 500);
    Files.writeString(planFile, cut);

    Rig second = rig();
    second.journal = Journal.open(folder.resolve("journal"));
    second.draws = Draws.seeded(5);
    second.start();
    assertThat(second.coordinator.livePatrol()).isEqualTo(first.coordinator.livePatrol());
    assertThat(second.status().problems()).singleElement().asString().contains("plan.json.damaged");
    assertThat(folder.resolve("plan.json.damaged")).hasContent(cut);
    assertThat(SitePlanFile.read(planFile).fits(Yard.PLAN.site())).isTrue();
    second.coordinator.close();
  }

  @Test
  void theSiteFileIsNeverTakenForThePlan() {
    planFile = site;
    assertThatThrownBy(this::rig).isInstanceOf(InputException.class);
    assertThat(site).hasContent(Yard.TEXT);
  }

  @Test
  void aNewPlanStartsWithTheNextCycle() throws Exception {
    Rig rig = rig().start();
    replan(rig, "budget: 40", "budget: 20");
    assertThat(rig.status().replanning()).isTrue();
    assertThat(rig.west.published).hasSize(1);
    assertThat(rig.west.leaves).isZero();

    rig.runToNextCycle();
    rig.tick();
    assertThat(rig.status().replanning()).isFalse();
    assertThat(rig.west.last().cycle()).isEqualTo(2);
    assertThat(((Order.Route) rig.west.last().order()).meters()).isLessThanOrEqualTo(20);
    rig.coordinator.close();
  }

  @Test
  void sensorsCanBeAddedAndRemoved() throws Exception {
    Rig rig = rig().start();
    replan(rig, "name: east", "name: north");
    rig.runToNextCycle();
    rig.tick();
    assertThat(rig.east.closed).isTrue();
    assertThat(rig.coordinator.livePatrol())
        .extracting(Order::sensor)
        .containsExactly("west", "north", "cam");
    rig.coordinator.close();
  }

  @Test
  void aBadEditLeavesTheOldPlanRunningUntilItIsPutRight() throws Exception {
    Rig rig = rig().start();
    byte[] saved = Files.readAllBytes(planFile);
    replan(rig, "miss: 0.2", "miss: 20");
    rig.runToNextCycle();
    assertThat(rig.west.published).hasSize(2);
    assertThat(rig.status().problems())
        .singleElement()
        .asString()
        .contains("site.yaml", "miss", "20");
    assertThat(planFile).hasBinaryContent(saved);

    replan(rig, "miss: 0.2", "miss: 0.2");
    assertThat(rig.status().problems()).isEmpty();
    rig.runToNextCycle();
    assertThat(rig.west.leaves).as("nothing changed, so nothing is connected anew").isZero();
    rig.coordinator.close();
  }

  @Test
  void aDriverThatCannotBeOpenedLeavesTheOldSiteInForce() throws Exception {
    Rig rig = rig();
    rig.onConnect =
        device -> {
          if (device.connection().driver().isPresent()) {
            throw new InputException("nav2_msgs is not installed");
          }
        };
    rig.start();
    replan(rig, "name: west,", "name: west, driver: nav2,");
    rig.runToNextCycle();
    rig.tick();
    assertThat(rig.west.closed).isFalse();
    assertThat(rig.west.last().cycle()).isEqualTo(2);
    assertThat(rig.status().problems()).singleElement().asString().contains("nav2_msgs");
    rig.coordinator.close();
  }
}
