package org.rsense.export.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.game.Detection;
import org.rsense.game.Evidence;
import org.rsense.game.Game;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;
import org.rsense.game.Plan;
import org.rsense.game.Quality;
import org.rsense.game.Sensor;
import org.rsense.patrol.Yard;
import org.rsense.site.Sites;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;
import org.rsense.solve.Algorithm;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;
import org.rsense.store.SitePlan;

/** Reads the page's text; the tests in src/test/python/tools open it in a browser. */
class ReportTest {
  private static final PlanOptions QUICK = PlanOptions.defaults().withRounds(20).withThreads(1);
  private static final String THREE_APART = "1,0,0\n0,1,0\n0,0,1";

  @TempDir Path folder;

  /** One logger among three unrelated places visits each a third of the time. */
  @Test
  void statesTheGameSolvedByHandAndWhatChangesWouldBring() throws IOException {
    Report report = report(field("x\n0\n10\n20", THREE_APART, ""));
    report.addWhatIf(QUICK, line -> {});

    assertThat(textOf(report))
        .contains("At each of the 3 locations, the samples of one 2-minute cycle")
        .contains("at least 33% of the variance")
        .contains("that we found removes 0%")
        .containsPattern("One more of logger 66\\.\\d% \\+33\\.\\d points")
        .contains("Without logger: nothing is observed 0% −33.3 points")
        .containsPattern("Giving up the hardest location (49\\.9|50\\.0)% \\+16\\.\\d points")
        .contains("The curve has no knee")
        .doesNotContain("too little time");
    report.addWhatIf(QUICK.withAlgorithm(Algorithm.PAPER).withRounds(1), line -> {});
    assertThat(textOf(report)).contains("too little time");
  }

  /** Variances 1 and 2 are both left at 2/3 when the second is sampled two times in three. */
  @Test
  void reportsTheAbsoluteVarianceIfThatWasOptimized() throws IOException {
    String text = textOf(report(field("x\n0\n10", "1,0\n0,2", ", minimize: variance, unit: <pH>")));

    assertThat(text).contains("a variance of at most 0.667 &lt;pH&gt;²", "leaves 1 &lt;pH&gt;²");
  }

  /** The middle of three alike places leaves 1 - 0.5² of the others; an end leaves all. */
  @Test
  void aPoorSearchForAFixedPatrolDoesNotFlatterThePlan() throws IOException {
    Survey survey = field("x\n0\n10\n20", "1,0.5,0\n0.5,1,0.5\n0,0.5,1", "");
    Plan plan = Planner.plan(survey.game(), QUICK);
    List<Patrol> each = List.of(new Patrol(new int[] {0}), new Patrol(new int[] {1}));
    Plan both =
        new Plan(new Mixture(each, new double[] {0.5, 0.5}), plan.quality(), plan.evidence());
    Plan end =
        new Plan(
            new Mixture(each.subList(0, 1), new double[] {1}), plan.quality(), plan.evidence());

    assertThat(textOf(new Report(SitePlan.of(survey, both), end))).contains("we found removes 25%");
  }

  @Test
  void drawsFieldsOfEveryShape() throws IOException {
    Map<String, Integer> cells =
        Map.of(
            "z\n0\n-1\n-2", 3,
            "y,z\n0,0\n5,0\n5,-1", 3,
            "x,y\n0,0\n1,1\n2,2", 3,
            "x,y,z\n0,0,0\n0,0,-1\n4,3,0", 2,
            "x\n1\n1\n1", 1);
    for (var shape : cells.entrySet()) {
      String page = report(field(shape.getKey(), THREE_APART, "")).html("shape");

      assertThat(page.split("class=\"cell\"", -1)).as(shape.getKey()).hasSize(shape.getValue() + 1);
      assertThat(page.substring(0, page.indexOf("<script>"))).doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void eachKeepOutIsNamedWhereItIsInView() {
    String world =
        Sites.SQUARE
            + ", keep_out: [{name: '<crane>', polygon: [[80, 40], [900, 40], [900, 60], [80, 60]]},"
            + " {name: faraway, centre: [500, 500], radius: 9}]";
    Survey survey = Survey.of(Sites.of(folder, world, "spacing: 20", Sites.UAV));

    assertThat(report(survey, QUICK.withRounds(1)).html("t"))
        .containsPattern("keep-out-name[^>]*left:8\\d\\.\\d+%;top:50.00%\">&lt;crane&gt;<")
        .doesNotContain(">faraway<");
  }

  @Test
  void namesStayTextAndHiddenGroundIsCounted() {
    Path yard = Path.of("src/test/resources/org/rsense/export/yard/site.yaml");
    Report report = report(Survey.of(SiteFile.read(yard)), QUICK.withRounds(1));

    assertThat(report.html("<i>")).doesNotContain("<img", "<b>Gate", "<i>");
    // The courtyard is 20 m square, which is 16 of the 620 spots on the ground.
    assertThat(textOf(report))
        .contains("Anywhere on the 97% of the ground that the sensors can see, or on the intrusion")
        .contains("&quot;Bay&quot; 100%s 3 48 0 ", "Other open ground 1 572 16 ");
  }

  @Test
  void guaranteesAreRoundedToTheSafeSide() {
    assertThat(Figures.atLeast(0.4499)).isEqualTo("44%");
    assertThat(Figures.atLeast(0.7 - 0.2)).isEqualTo("50%");
    assertThat(Figures.atLeast(0.99999)).isEqualTo("99%");
    assertThat(Figures.atMost(0.4401)).isEqualTo("45%");
  }

  @Test
  void theKneeIsTheCornerOfTheCurveAndAStraightLineHasNone() {
    Game game =
        Game.builder(Detection.of(1, new int[][] {{0}}, 0)).sensor(Sensor.pick("s", 1)).build();
    Solved solved = Solved.of(game, Planner.plan(game, QUICK));
    var average = new TradeOff.Choice(0, 0, 0.8, solved);
    var halfway = new TradeOff.Choice(0.2, 0.2, 0.7, solved);
    var corner = new TradeOff.Choice(0.5, 0.36, 0.78, solved);
    var worst = new TradeOff.Choice(1, 0.4, 0.6, solved);

    assertThat(new TradeOff(Measure.of(game), List.of(average, halfway, corner, worst)).knee())
        .contains(corner);
    assertThat(new TradeOff(Measure.of(game), List.of(average, halfway, worst)).knee()).isEmpty();
  }

  /** Location 0 is best on average, a mix best at worst, and location 3 nearly best at both. */
  @Test
  void theSearchOverLambdaFindsAKneeThatNeitherEndShows() {
    int[] both = {0, 1};
    double[][] misses = {{0.01, 0.97}, {0.5, 0.59}, {0.59, 0.5}, {0.4, 0.6}};
    Game game =
        Game.builder(Detection.of(2, new int[][] {both, both, both, both}, misses))
            .sensor(Sensor.pick("s", 1))
            .build();

    var knee = TradeOff.of(game, Measure.of(game), QUICK, line -> {}).knee().orElseThrow();

    assertThat(knee.worst()).isCloseTo(0.4, within(1e-3));
    assertThat(knee.average()).isCloseTo(0.5, within(1e-3));
  }

  @Test
  void groundThatHasNoValueIsNotPromised() {
    String gate = "{name: gate, polygon: [[20, 5], [40, 5], [40, 20], [20, 20]]}";
    SitePlan plan =
        Yard.plan(Yard.TEXT.replace("spacing: 5}", "spacing: 5, value: 0, zones: [" + gate + "]}"));

    assertThat(textOf(new Report(plan, plan.plan())))
        .contains("Anywhere in the watched zones, an intruder")
        .doesNotContain("Anywhere on");
  }

  /** Dozens of looks that each miss 20% miss less than a double can hold, but they can miss. */
  @Test
  void certaintyIsNeverPromised() {
    SitePlan plan =
        Yard.plan(
            """
            format: rsense-site/1
            world: {area: [[0, 0], [20, 0], [20, 20], [0, 20]]}
            detect: {spacing: 10}
            cycle_seconds: 300
            sensors:
              - {name: r, type: rover, base: [10, 10], speed: 1, clearance: 0.5, range: 30, look_spacing: 3, miss: 0.2}
            """);

    assertThat(textOf(new Report(plan, plan.plan()))).contains("at least 99%");
  }

  /** Protections of 0.991 and 0.999 are within 1%, but the variances left are 9 to 1. */
  @Test
  void nearnessToTheBestIsJudgedInTheFigureThatIsShown() throws IOException {
    Survey survey = field("x\n0\n10", "1,0\n0,2", ", minimize: variance");

    assertThat(textOf(claiming(survey, 0.991, 0.999, 0.25)))
        .contains("better than 0.002,", "could lower the worst case by up to 0.5.")
        .doesNotContain("within 1%", "points");
  }

  @Test
  void aBoundSaysSomethingOrIsLeftOut() throws IOException {
    Survey survey = field("x\n0\n10\n20", THREE_APART, "");

    assertThat(textOf(claiming(survey, 0.3, 0.992, 0))).contains("better than 99.2%");
    assertThat(textOf(claiming(survey, 0.3, 1, 0))).doesNotContain("It is proven");
    Survey absolute = field("x\n0\n10", "1,0\n0,2", ", minimize: variance");
    assertThat(textOf(claiming(absolute, 0.5, 1 - 1e-11, 0))).doesNotContain("It is proven");
  }

  @Test
  void theEstimateLeadsWhereTheBoundIsLoose() throws IOException {
    Survey survey = field("x\n0\n10\n20", THREE_APART, "");

    assertThat(textOf(claiming(survey, 0.3, 0.8, 0.01)))
        .containsSubsequence(
            "31.0% the best plan (an estimate)", "estimated at 31.0%", "It is proven")
        .doesNotContain("(proven)");
    assertThat(textOf(claiming(survey, 0.3, 0.32, 0.01)))
        .contains("no plan can do better (proven)")
        .doesNotContain("estimated at");
  }

  @Test
  void aPlanThatLosesToAFixedPatrolSaysSo() throws IOException {
    Survey survey = field("x\n0\n10\n20", "1,0.5,0\n0.5,1,0.5\n0,0.5,1", "");
    Plan good = Planner.plan(survey.game(), QUICK);
    Plan end = always(0, good);

    assertThat(textOf(new Report(SitePlan.of(survey, end), always(1, good))))
        .contains("The plan is one fixed patrol.", "plan again with a longer --time-limit");
    assertThat(textOf(new Report(SitePlan.of(survey, good), always(1, good))))
        .doesNotContain("plan again with a longer");
  }

  @Test
  void aSensorNamedAsAMapsFeatureKeepsItsPlaceInTheLegend() {
    SitePlan plan = Yard.plan(Yard.TEXT.replace("name: cam,", "name: Fence,"));

    assertThat(new Report(plan, plan.plan()).html("yard"))
        .containsPattern("class=\"cone sensor-2\"><path[^>]*></svg>Fence</li>");
  }

  private static Plan always(int location, Plan figures) {
    Mixture one = new Mixture(List.of(new Patrol(new int[] {location})), new double[] {1});
    return new Plan(one, figures.quality(), figures.evidence());
  }

  /** The report of a plan whose file states these figures. */
  private static Report claiming(Survey survey, double score, double bound, double gap) {
    Plan plan = Planner.plan(survey.game(), QUICK);
    Evidence found = plan.evidence();
    Plan stated =
        new Plan(
            plan.mixture(),
            new Quality(score, bound, List.of(), score, score, 1, score, bound),
            new Evidence(
                found.algorithm(),
                found.stopReason(),
                found.history(),
                found.adversary(),
                gap,
                Map.of()));
    return new Report(SitePlan.of(survey, stated), plan);
  }

  private static String textOf(Report report) {
    String page = report.html("title");
    return page.substring(page.indexOf("<main>"), page.indexOf("</main>"))
        .replaceAll("<[^>]*>", " ")
        .replaceAll("\\s+", " ");
  }

  private static Report report(Survey survey) {
    return report(survey, QUICK);
  }

  private static Report report(Survey survey, PlanOptions options) {
    return new Report(
        SitePlan.of(survey, Planner.plan(survey.game(), options)),
        Planner.plan(survey.game(), options.withAlgorithm(Algorithm.SATURATE)));
  }

  private Survey field(String locations, String covariance, String keys) throws IOException {
    Files.writeString(folder.resolve("places.csv"), locations);
    Files.writeString(folder.resolve("matrix.csv"), covariance);
    String site =
        """
        format: rsense-site/1
        field: {locations: places.csv, covariance: matrix.csv%s}
        cycle_seconds: 120
        sensors: [{name: logger, type: placed, count: 1}]
        """;
    return Survey.of(SiteFile.parse(folder.resolve("site.yaml"), site.formatted(keys)));
  }
}
