package org.rsense.export.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rsense.export.page.Html;
import org.rsense.export.page.Page;
import org.rsense.store.AtomicFile;

/** Saves each result as it comes, so that an interrupted run keeps what it has finished. */
public final class ResultFolder {
  private final Path folder;
  private final String subject;
  private final List<Html> sections = new ArrayList<>();

  public ResultFolder(Path folder, String subject) {
    this.folder = folder;
    this.subject = subject;

    sections.add(
        Html.paragraph(
            "The experiments of Krause, Roper and Golovin, \"Randomized Sensing in Adversarial"
                + " Environments\" (IJCAI 2011), run with Java "
                + Runtime.version().feature()
                + " on "
                + Runtime.getRuntime().availableProcessors()
                + " cores."));
  }

  /** The page with every chart and table. */
  public Path page() {
    return folder.resolve("index.html");
  }

  /** The table of one experiment. */
  public Path table(Experiment experiment) {
    return folder.resolve(experiment + ".csv");
  }

  public void add(Result result) {
    sections.add(result.html());
    AtomicFile.write(table(result.experiment()), result.table().csv());
    AtomicFile.write(page(), Page.of("Experiments", subject, sections));
  }
}
