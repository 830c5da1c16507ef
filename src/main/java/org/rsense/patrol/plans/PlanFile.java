package org.rsense.patrol.plans;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rsense.input.InputException;
import org.rsense.store.SitePlan;
import org.rsense.store.SitePlanFile;

/** The node's plan file. The user may write it too, and nothing of theirs is lost. */
final class PlanFile {
  private final Path file;
  private final Path siteFile;
  private final Consumer<String> progress;

  /** What the file was when it was last read or written here. */
  private String known = "";

  private boolean holdsUsersPlan;

  PlanFile(Path file, Path siteFile, Consumer<String> progress) {
    this.file = file;
    this.siteFile = siteFile;
    this.progress = progress;
  }

  Path path() {
    return file;
  }

  /** Empty if there is no file, or a damaged one, which is then moved aside. */
  Optional<SitePlan> read(List<String> problems) {
    known = stamp();
    holdsUsersPlan = false;
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      SitePlan plan = SitePlanFile.read(file);
      holdsUsersPlan = !plan.isNodesOwn();
      return Optional.of(plan);
    } catch (InputException damage) {
      problems.add("the plan file was replaced (" + damage.getMessage() + "); " + moveAside());
      return Optional.empty();
    }
  }

  /** Saves a plan, unless somebody else has written the file since it was read. */
  void save(SitePlan plan, List<String> problems) {
    try {
      requireUnchanged();
      if (holdsUsersPlan) {
        keepUsersPlan();
      }
      SitePlanFile.write(file, plan, this::requireUnchanged);
      known = stamp();
      progress.accept("Saved the plan as " + file);
    } catch (InputException e) {
      problems.add("the plan runs, but is not saved: " + e.getMessage());
    }
  }

  /** Whether it holds a plan that the node did not write. */
  boolean isSomebodyElses() {
    return holdsUsersPlan || isTakenOver();
  }

  private boolean isTakenOver() {
    String now = stamp();
    return !now.isEmpty() && !now.equals(known);
  }

  private void requireUnchanged() {
    if (isTakenOver()) {
      throw new InputException(file, "somebody else has written it; call ~/replan to run theirs");
    }
  }

  private void keepUsersPlan() {
    Path copy = sibling(".old");
    try {
      Files.copy(
          file, copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
    } catch (IOException e) {
      throw InputException.cannot("write", copy, e);
    }
    holdsUsersPlan = false;
    progress.accept("Your plan, which no longer fits the site, is kept as " + copy);
  }

  /** The file may be something else that was named by mistake, so it is never just overwritten. */
  private String moveAside() {
    Path copy = sibling(".damaged");
    try {
      if (!Files.isRegularFile(file) || Files.isSameFile(file, siteFile)) {
        throw new InputException(file, "this cannot be the plan's file; name another");
      }
      Files.move(file, copy, StandardCopyOption.ATOMIC_MOVE);
      return "the old one is now " + copy;
    } catch (IOException e) {
      return "no copy could be kept";
    }
  }

  private Path sibling(String ending) {
    return file.resolveSibling(file.getFileName() + ending);
  }

  /** Changes whenever the file is written; empty if there is none. */
  private String stamp() {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.fileKey() + " " + now.lastModifiedTime() + " " + now.size();
    } catch (IOException e) {
      return "";
    }
  }
}
