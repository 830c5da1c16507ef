package org.rsense.patrol.plans;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.patrol.Rig;
import org.rsense.patrol.Yard;
import org.rsense.patrol.plans.PlanSource.Loaded;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;
import org.rsense.store.SitePlan;
import org.rsense.store.SitePlanFile;

class ImprovementTest {
  @TempDir Path folder;
  private Path site;
  private Path planFile;
  private final List<String> progress = new ArrayList<>();
  private final Deque<Runnable> spareTime = new ArrayDeque<>();

  @BeforeEach
  void writeSite() throws IOException {
    site = Files.writeString(folder.resolve("site.yaml"), Yard.TEXT);
    planFile = folder.resolve("plan.json");
  }

  /** A node that has no time for its first plan. */
  private Rig hurriedNode() {
    Rig rig = new Rig();
    PlanLoader loader = new PlanLoader(site, Optional.of(planFile), progress::add);
    Loaded first = loader.load(Yard.QUICK.withTimeLimit(Duration.ZERO), Optional.empty());
    rig.plans = new PlanKeeper(first, loader, Yard.QUICK, rig.workers);
    rig.plans.keepImproving(spareTime::add);
    return rig.start();
  }

  @Test
  void aBetterPlanIsSavedAtOnceAndAdoptedWithTheNextCycle() {
    Rig rig = hurriedNode();
    double first = rig.coordinator.plan().quality().score();
    rig.runToNextCycle();
    spareTime.remove().run();
    rig.tick();
    double saved = SitePlanFile.read(planFile).quality().score();
    assertThat(saved).isGreaterThan(first).isGreaterThan(0.98 * Yard.PLAN.quality().score());
    assertThat(rig.coordinator.plan().quality().score()).isEqualTo(first);
    assertThat(rig.status().replanning()).isFalse();

    rig.runToNextCycle();
    assertThat(rig.coordinator.plan().quality().score()).isEqualTo(saved);
    assertThat(rig.status().coverage().cycles()).as("the books stay open").isEqualTo(2);
    assertThat(rig.west.leaves).isZero();
    assertThat(spareTime).isEmpty();
  }

  @Test
  void itCarriesOnAfterARestartUntilThePlanIsFinished() {
    hurriedNode().coordinator.close();
    spareTime.remove().run();
    assertThat(Improvement.isDue(SitePlanFile.read(planFile))).isTrue();

    hurriedNode();
    spareTime.remove().run();
    assertThat(progress).filteredOn(line -> line.startsWith("Planning")).hasSize(1);
    hurriedNode();
    assertThat(spareTime).isEmpty();
  }

  @Test
  void theUsersPlanIsLeftAloneHoweverUnfinished() {
    Survey survey = Survey.of(SiteFile.read(site));
    SitePlanFile.write(
        planFile,
        SitePlanner.plan(survey, Optional.empty(), Yard.QUICK.withTimeLimit(Duration.ZERO)));
    hurriedNode();
    assertThat(spareTime).isEmpty();
  }

  @Test
  void aPlanThatTheUserWritesMeanwhileIsNotOverwritten() throws Exception {
    Rig rig = hurriedNode();
    SitePlanFile.write(planFile, Yard.PLAN);
    byte[] users = Files.readAllBytes(planFile);
    spareTime.remove().run();
    assertThat(planFile).hasBinaryContent(users);

    rig.coordinator.replan();
    rig.finish(rig.replanning);
    rig.runToNextCycle();
    assertThat(rig.coordinator.plan().quality()).isEqualTo(Yard.PLAN.quality());
    assertThat(spareTime).isEmpty();
  }

  @Test
  void theOldSitesImprovementNeverOverwritesTheNewSitesPlan() throws Exception {
    Rig rig = hurriedNode();
    Files.writeString(site, Yard.TEXT.replace("budget: 40", "budget: 30"));
    rig.coordinator.replan();
    rig.finish(rig.replanning);
    spareTime.remove().run();
    assertThat(SitePlanFile.read(planFile).fits(SiteFile.read(site))).isTrue();
  }

  @Test
  void aTeamKeepsItsFallbackWhenThePlanGetsBetter() {
    Set<String> team = Set.of("west", "cam");
    Fallbacks fallbacks = new Fallbacks(Yard.PLAN, Yard.QUICK, Workers.INLINE);
    fallbacks.want(team);
    assertThat(fallbacks.under(Yard.PLAN).planFor(team)).isSameAs(fallbacks.planFor(team));
  }

  @Test
  void anEarlierPlanSurvivesAnEditThatRenumbersEveryLocation() throws IOException {
    String first =
        "  - {name: mast, type: ptz, position: [1, 1, 6], range: 15,"
            + " fov_degrees: 50, miss: 0.2}\n";
    Files.writeString(site, Yard.TEXT.replace("sensors:\n", "sensors:\n" + first));
    SitePlan next =
        SitePlanner.plan(
            Survey.of(SiteFile.read(site)), Optional.of(Yard.PLAN), Yard.QUICK.withRounds(1));
    assertThat(next.quality().score()).isGreaterThan(0.999 * Yard.PLAN.quality().score());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void spareTimeIsNicerThanTheRestOfTheProcess() throws Exception {
    int before = niceness();
    assertThat(CompletableFuture.supplyAsync(this::niceness, Workers.spareTime()).get())
        .isEqualTo(Math.max(10, before));
    assertThat(niceness()).isEqualTo(before);
  }

  private int niceness() {
    try {
      String stat = Files.readString(Path.of("/proc/thread-self/stat"));
      return Integer.parseInt(stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1)[16]);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }
}
