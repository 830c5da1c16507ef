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
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.rsense.input.InputException;
import org.rsense.patrol.Coordinator;
import org.rsense.patrol.ListLog;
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
import org.rsense.site.Battery;
import org.rsense.site.Device;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.slf4j.Logger;
import org.slf4j.helpers.NOPLogger;

/** One scene under one script of faults, and then in a calm. The same three give the same run. */
final class Episode implements Actor.Witness {
  /** Outlasts the longest fault, a slowness, and then the longest back-off, of 8 cycles. */
  private static final int MOST_CALM_SECONDS = 1000 + 15 * 30;

  /** Long enough for every robot to come and go. */
  private static final int QUIET_SECONDS = 300;

  /** How long the crew takes to fetch a robot that the status asks for. */
  private static final int FETCH_SECONDS = 20;

  /** Of an exception, enough to show who called. */
  private static final int FRAMES = 8;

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
  private final List<String> log = new ArrayList<>();
  private final int[] askedForSeconds;

  /** What the site file now holds; null if it has a mistake. */
  private Scene.Edition onDisk;

  private Scene.Edition inForce;
  private Coordinator coordinator;
  private Journal journal;
  private Auditor auditor;
  private boolean newPlanWaits;
  private boolean driverIsMissing;
  private boolean hurried;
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
    Site site = onDisk.plan.site();
    for (Device device : site.sensors()) {
      if (device instanceof Robot robot) {
        Battery battery = site.night().map(it -> it.batteryOf(robot)).orElse(Battery.ENDLESS);
        actors.add(new Body(robot, battery, this, referee));
      } else {
        actors.add(new Actor(device, this));
      }
    }
    askedForSeconds = new int[actors.size()];
  }

  /** The number of cycles that have been drawn; round the clock, whose time has passed. */
  long cycles() {
    return scene.isRoundTheClock()
        ? (long) (referee.now / inForce.plan.site().cycleSeconds())
        : latestCycle;
  }

  long routes() {
    return referee.routes;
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
      pendingKill = null;
      if (scene.isRoundTheClock()) {
        awaitASortieOfEach();
        watchInTheCalm();
      } else {
        awaitTwoCycles();
      }
    } catch (RuntimeException e) {
      referee.report(
          Rule.NO_EXCEPTION, e + " at " + Stream.of(e.getStackTrace()).limit(FRAMES).toList());
    } finally {
      if (journal != null) {
        journal.close();
      }
    }
    return referee.violations;
  }

  @Override
  public void published(Actor actor, IssuedOrder issued) {
    if (issued.cycle() > latestCycle && !scene.isRoundTheClock()) {
      beginCycle(issued.cycle());
    }
    String site = editionInForce().plan.fingerprint();
    if (!site.equals(actor.site)) {
      actor.site = site;
      actor.observed.clear();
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

  private void awaitTwoCycles() throws IOException {
    long calmFrom = latestCycle;
    awaitFullDuty(() -> latestCycle >= calmFrom + 2);
  }

  /** On duty says little round the clock, so each must also show that it is at work. */
  private void awaitASortieOfEach() throws IOException {
    awaitFullDuty(
        () -> actors.stream().allMatch(Actor::isWell) && !coordinator.status().replanning());
    bodies().forEach(body -> body.routesFinished = 0);
    // The first may be one that a fault held up.
    awaitFullDuty(
        () ->
            bodies().allMatch(body -> body.routesFinished >= 2)
                && background.isEmpty()
                && actors.stream().allMatch(it -> it instanceof Body || it.tracked));
  }

  /** With no fault, only the turn of an hour may change the status or add to the log. */
  private void watchInTheCalm() throws IOException {
    for (int second = 0; second < QUIET_SECONDS && referee.violations.isEmpty(); second++) {
      Status before = coordinator.status();
      log.clear();
      step();
      Status now = coordinator.status();
      boolean turned =
          now.cycle() > before.cycle() || now.coverage().cycles() > before.coverage().cycles();
      if (!now.sensors().equals(before.sensors())
          || (!turned && !(now.equals(before) && log.isEmpty()))) {
        referee.report(Rule.SECRET_TIMES, "in a calm, it told: " + now.sensors() + log);
      }
    }
  }

  private Stream<Body> bodies() {
    return actors.stream().filter(Body.class::isInstance).map(Body.class::cast);
  }

  private void awaitFullDuty(BooleanSupplier also) throws IOException {
    double deadline = referee.now + MOST_CALM_SECONDS;
    while (!(isEverybodyOnDuty() && also.getAsBoolean())) {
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
      case NEXT_CYCLE -> {
        hurried = true;
        call(() -> coordinator.nextCycle());
        hurried = false;
      }
      case REPLAN -> {
        SplittableRandom random = fault.details();
        int edition = random.nextInt(scene.editions().size() + 1);
        driverIsMissing = random.nextInt(5) == 0;
        onDisk = edition < scene.editions().size() ? scene.editions().get(edition) : null;
        call(() -> coordinator.replan(), false);
      }
      case KILL -> kill(fault);
      case KILL_WHILE_HANDING_OUT -> pendingKill = fault;
      case STALL -> stallSeconds = fault.seconds();
      case REWIND, LEAP -> {
        bodies().forEach(body -> body.battery.misleadItsModel());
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
      boolean sameSite = inForce.plan.fingerprint().equals(coordinator.plan().fingerprint());
      inForce = editionInForce();
      // Books that go on under a new plan are held to all that has happened since they were opened.
      boolean booksGoOn =
          auditor != null && (scene.isRoundTheClock() ? sameSite : status.coverage().cycles() > 0);
      auditor = booksGoOn ? auditor : new Auditor(referee, actors, inForce, newBooks());
      auditor.edition = inForce;
    }
    auditor.audit(coordinator, Math.max(0, clock - lastTick), hurried);
    lastTick = clock;
  }

  private Books newBooks() {
    return scene.isRoundTheClock()
        ? new StayBooks(inForce.plan, referee, actors)
        : new CycleBooks(inForce.plan.game().objective(), referee, observedLastCycle);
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
    referee.noteRestart();
    driverIsMissing = false;
    Draws draws = Draws.seeded(seed + ++processes);
    Logger logger = scene.isRoundTheClock() ? new ListLog(log) : NOPLogger.NOP_LOGGER;
    coordinator = new Coordinator(plans, this::connect, journal, draws, () -> clock, logger);
  }

  private SensorLink connect(Site site, Device device, Reports reports) {
    if (driverIsMissing) {
      driverIsMissing = false;
      throw new InputException("a driver's package is missing");
    }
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
      referee.sentOut.clear();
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
