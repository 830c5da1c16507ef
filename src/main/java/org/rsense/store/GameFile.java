package org.rsense.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rsense.game.Game;
import org.rsense.game.Mixture;
import org.rsense.game.Plan;
import org.rsense.game.Point;

/** Game files, and the plans of games that come from no site. */
public final class GameFile {
  private static final int SNIFFED_BYTES = 4096;
  private static final String SITE_MARK = "rsense-site/";

  private GameFile() {}

  /** Whether a file is meant as a game or a plan, not a site. A site may be written as JSON too. */
  public static boolean isGameOrPlan(Path file) {
    try {
      String head = head(file);
      return head.startsWith("{\"format\":\"" + PlanJson.FORMAT)
          || (head.startsWith("{") && !head.contains(SITE_MARK));
    } catch (IOException e) {
      return file.toString().endsWith(".gz"); // Its reader says what is wrong.
    }
  }

  /** Whether a file says that it is a site. A pipe is not looked into, which would use it up. */
  static boolean isSite(Path file) {
    try {
      return Files.isRegularFile(file) && !isGameOrPlan(file) && head(file).contains(SITE_MARK);
    } catch (IOException e) {
      return false;
    }
  }

  public static Game read(Path file) {
    return JsonInput.read(file, GameJson::read);
  }

  /** Writes a game; {@code targetPoints} says where its targets are, or is empty. */
  public static void write(Path file, Game game, List<Point> targetPoints) {
    JsonOutput.write(file, out -> GameJson.write(out, game, targetPoints));
  }

  public static void writePlan(Path file, Game game, Plan plan) {
    JsonOutput.write(
        file,
        out ->
            PlanJson.write(
                out, game, plan, index -> JsonOutput.Writer.NOTHING, JsonOutput.Writer.NOTHING));
  }

  /** A plan to go on from. Its patrols are unchecked, since the game may have changed. */
  public record EarlierPlan(Mixture patrols, double lambda) {
    public EarlierPlan {
      if (lambda < 0 || lambda > 1) {
        throw new IllegalArgumentException("lambda is " + lambda + "; write a number from 0 to 1");
      }
    }
  }

  /** Reads a plan's patrols for a game's sensors, which are matched by name. */
  public static EarlierPlan readEarlierPlan(Path file, Game game) {
    return JsonInput.read(
        file,
        in -> {
          PlanJson plan = PlanJson.read(in, key -> in.skip(), key -> in.skip());
          return new EarlierPlan(plan.patrolsFor(game.sensors()), plan.figure("lambda"));
        });
  }

  /** The visible ASCII of a file's start. Dropping the rest reads UTF-16 well enough to tell. */
  private static String head(Path file) throws IOException {
    try (InputStream in = JsonInput.open(file)) {
      return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
          .replaceAll("[^!-~]", "");
    }
  }
}
