package org.rsense.export.experiments;

import java.util.List;
import org.rsense.export.page.Html;
import org.rsense.export.page.Table;

/**
 * What one experiment measured.
 *
 * @param method what was done, in a sentence or two
 * @param findings what came out, in sentences
 */
public record Result(
    Experiment experiment, String method, List<String> findings, Html figures, Table table) {
  public Result {
    findings = List.copyOf(findings);
  }

  /** As a section of a page. */
  Html html() {
    return Html.section(
        experiment.toString(),
        experiment.title(),
        Html.note(method),
        Html.paragraph(String.join(" ", findings)),
        figures,
        table.html());
  }

  /** For a terminal. */
  public String text() {
    return experiment.title() + "\n" + table.text() + String.join("\n", findings) + "\n";
  }
}
