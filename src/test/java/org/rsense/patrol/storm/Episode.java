package org.rsense.patrol.storm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import org.rsense.input.InputException;
import org.rsense.patrol.Coordinator;
import org.rsense.patrol.journal.Journal;
import org.rsense.patrol.plans.Draws;
import org.rsense.patrol.plans.PlanKeeper;
import org.rsense.patrol.plans.PlanSource;
import org.rsense.patrol.plans.Workers;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.rsense.patrol.port.SensorLink;
import org.rsense.patrol.status.SensorState;
import org.rsense.patrol.status.Status;
import org.rsense.site.Device;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.slf4j.helpers.NOPLogger;

/** One scene under one script of faults, and then in a calm. The same three give the same run. */
final class Episode implements Actor.Witness {
  /** Outlasts the longest fault, a slowness, and then the longest back-off, of 8 cycles. */
  private static final int MOST_CALM_SECONDS = 1000 + 15 * 30;

  /** How long the crew takes to fetch a robot that the status asks for. */
  private static final int FETCH_SECONDS = 20;

  /** Ends the process in the middle of a call. No {@code catch} in the product takes it. */
  private static final class Killed extends Error {
    private static final long serialVersionUID = 1;
  }

  private final Scene scene;
  private final long seed;
  private final Path journalPath;
  private final JournalOnDisk disk;
  private final Referee referee;
  private final List<Actor> actors = new ArrayList<>();
  private final Deque<Runnable> background = new ArrayDeque<>();
  private final BitSet observedLastCycle = new BitSet();
  private final int[] askedForSeconds;

  /** What the site file now holds; null if it has a mistake. */
  private Scene.Edition onDisk;

  private Scene.Edition inForce;
  private Coordinator coordinator;
  private Journal journal;
  private Auditor auditor;
  private boolean newPlanWaits;
  private int processes;
  private double clock = 1_000_000;
  private double lastTick;
  private double downUntil;
  private double pausedUntil;
  private double stallSeconds;
  private Fault pendingKill;
  private long latestCycle;
  private long latestEnded;

  Episode(Scene scene, long seed, Path folder) throws IOException {
    this.scene = scene;
    this.seed = seed;
    journalPath = folder.resolve("journal");
    disk = new JournalOnDisk(journalPath);
    referee = new Referee(disk);
    onDisk = scene.editions().get(0);
    inForce = onDisk;
    for (Device device : onDisk.plan.site().sensors()) {
      actors.add(device instanceof Robot robot ? new Body(robot, this) : new Actor(device, this));
    }
    askedForSeconds = new int[actors.size()];
  }

  /** The number of cycles that have been drawn. */
  long cycles() {
    return latestCycle;
  }

  /** Runs the script and the calm after it, and returns the first violation of each rule. */
  Map<Rule, Referee.Violation> run(List<Fault> script) throws IOException {
    try (disk) {
      for (Fault fault : script) {
        while (referee.now < fault.at()) {
          step();
        }
        inflict(fault);
      }
      awaitFullDuty();
    } catch (RuntimeException e) {
      referee.report(Rule.NO_EXCEPTION, e + " at " + e.getStackTrace()[0]);
    } finally {
      if (journal != null) {
        journal.close();
      }
    }
    return referee.violations;
  }

  @Override
  public void published(Actor actor, IssuedOrder issued) {
    if (issued.cycle() > latestCycle) {
      beginCycle(issued.cycle());
    }
    if (pendingKill != null && actors.indexOf(actor) == pendingKill.sensor()) {
      throw new Killed();
    }
    referee.judgePublished(actor, issued, editionInForce().checker);
  }

  @Override
  public void started(Actor actor, IssuedOrder issued) {
    referee.judgeStarted(actor, issued, editionInForce().checker);
  }

  private void awaitFullDuty() throws IOException {
    pendingKill = null;
    long calmFrom = latestCycle;
    double deadline = referee.now + MOST_CALM_SECONDS;
    while (latestCycle < calmFrom + 2 || !isEverybodyOnDuty()) {
      if (referee.now > deadline) {
        referee.report(Rule.BACK_ON_DUTY, coordinator.status().sensors().toString());
        return;
      }
      step();
    }
  }

  private boolean isEverybodyOnDuty() {
    return coordinator != null
        && Auditor.runsACycle(coordinator.status())
        && coordinator.status().sensors().stream().allMatch(s -> s.state() == SensorState.ON_DUTY);
  }

  /** One second, or one stall of the process: the world moves, and then the coordinator ticks. */
  private void step() throws IOException {
    double seconds = 1 + stallSeconds;
    stallSeconds = 0;
    if (coordinator == null && referee.now >= downUntil) {
      startProcess();
    }
    referee.now += seconds;
    moveClock(seconds);
    actors.forEach(actor -> actor.advance(seconds));
    if (!background.isEmpty()) {
      background.remove().run();
    }
    call(() -> coordinator.tick());
    if (referee.paused && referee.now >= pausedUntil && coordinator != null) {
      referee.paused = false;
      call(() -> coordinator.resume());
    }
    fetchWhoeverIsAskedFor();
  }

  private void inflict(Fault fault) throws IOException {
    switch (fault.kind()) {
      case PAUSE -> {
        pausedUntil = referee.now + fault.seconds();
        call(() -> referee.paused = coordinator.pause().success());
      }
      case NEXT_CYCLE -> call(() -> coordinator.nextCycle());
      case REPLAN -> {
        int edition = fault.details().nextInt(scene.editions().size() + 1);
        onDisk = edition < scene.editions().size() ? scene.editions().get(edition) : null;
        call(() -> coordinator.replan(), false);
      }
      case KILL -> kill(fault);
      case KILL_WHILE_HANDING_OUT -> pendingKill = fault;
      case STALL -> stallSeconds = fault.seconds();
      case REWIND, LEAP -> {
        moveClock(fault.kind() == Fault.Kind.LEAP ? fault.seconds() : -fault.seconds());
        call(() -> coordinator.tick());
      }
      default -> actors.get(fault.sensor()).suffer(fault);
    }
  }

  private void moveClock(double seconds) {
    clock += seconds;
    for (Actor actor : actors) {
      if (actor instanceof Body body) {
        body.unheardSeconds += Math.max(0, seconds);
      }
    }
  }

  private void call(Runnable request) throws IOException {
    call(request, true);
  }

  /** Calls the coordinator, if there is one, and audits its status if the call read the clock. */
  private void call(Runnable request, boolean readsClock) throws IOException {
    if (coordinator == null) {
      return;
    }
    try {
      request.run();
    } catch (Killed killed) {
      kill(pendingKill);
      return;
    }
    if (readsClock) {
      audit();
    }
  }

  private void audit() {
    Status status = coordinator.status();
    if (Auditor.runsACycle(status) && status.cycle() <= latestEnded) {
      referee.report(Rule.OVER_IS_OVER, "cycle " + status.cycle() + " runs again");
    }
    if (status.state() == Status.State.WAITING && status.cycle() > latestEnded) {
      latestEnded = status.cycle();
      collectLooks();
    }
    if (auditor == null || (newPlanWaits && !status.replanning())) {
      newPlanWaits = false;
      inForce = editionInForce();
      // Books that go on under a new plan are held to all that has happened since they were opened.
      boolean booksGoOn = auditor != null && status.coverage().cycles() > 0;
      auditor = booksGoOn ? auditor : new Auditor(referee, actors, inForce);
      auditor.edition = inForce;
    }
    auditor.audit(coordinator, Math.max(0, clock - lastTick), observedLastCycle);
    lastTick = clock;
  }

  private void beginCycle(long cycle) {
    if (latestEnded < latestCycle) {
      collectLooks();
    }
    actors.forEach(actor -> actor.observed.clear());
    latestEnded = cycle - 1;
    latestCycle = cycle;
  }

  private void collectLooks() {
    observedLastCycle.clear();
    actors.forEach(actor -> observedLastCycle.or(actor.observed));
  }

  /** The crew knows only the status. Of a robot with no driver, that can only say "away". */
  private void fetchWhoeverIsAskedFor() {
    for (int index = 0; coordinator != null && index < actors.size(); index++) {
      if (actors.get(index) instanceof Body body) {
        String reason = coordinator.status().sensors().get(index).reason();
        boolean asked =
            reason.contains("bring it to its base")
                || (body.driver().isEmpty() && !body.moving && !reason.isEmpty());
        askedForSeconds[index] = asked ? askedForSeconds[index] + 1 : 0;
        if (askedForSeconds[index] >= FETCH_SECONDS) {
          askedForSeconds[index] = 0;
          body.fetch();
        }
      }
    }
  }

  private void startProcess() {
    onDisk = onDisk == null ? inForce : onDisk;
    PlanSource source =
        (options, running) -> {
          if (onDisk == null) {
            throw new InputException("the site has a mistake");
          }
          newPlanWaits = true;
          return new PlanSource.Loaded(onDisk.plan, List.of());
        };
    // Solving would take most of the storm's time, so in most episodes it never gets its turn.
    Executor reweighting = seed / 4 % 4 == 0 ? background::add : work -> {};
    Executor planning = seed / 4 % 128 == 0 ? background::add : work -> {};
    Workers workers = new Workers(reweighting, planning, Runnable::run, false);
    PlanKeeper plans =
        new PlanKeeper(source.load(Scene.QUICK, Optional.empty()), source, Scene.QUICK, workers);
    journal = Journal.open(journalPath);
    referee.noteRestart(latestCycle, actors);
    Draws draws = Draws.seeded(seed + ++processes);
    coordinator =
        new Coordinator(plans, this::connect, journal, draws, () -> clock, NOPLogger.NOP_LOGGER);
  }

  private SensorLink connect(Site site, Device device, Reports reports) {
    Actor actor = actors.get(site.sensors().indexOf(device));
    actor.connect(device, reports, processes % 2 == 0);
    return actor;
  }

  /** The process gets no chance to tidy up; the system only lets go of its file. */
  private void kill(Fault fault) throws IOException {
    pendingKill = null;
    if (coordinator != null) {
      coordinator = null;
      auditor = null;
      background.clear();
      journal.close();
      actors.forEach(Actor::close);
      downUntil = referee.now + fault.seconds();
      SplittableRandom random = fault.details();
      if (random.nextBoolean()) {
        disk.tear(random);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Each edition has one plan, which is never copied.
  private Scene.Edition editionInForce() {
    for (Scene.Edition edition : scene.editions()) {
      if (edition.plan == coordinator.plan()) {
        return edition;
      }
    }
    throw new IllegalStateException("the plan in force is none of the scene's");
  }
}
