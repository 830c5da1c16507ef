package org.rsense.export.experiments;

import java.util.List;
import org.rsense.export.page.Table;
import org.rsense.export.report.Figures;
import org.rsense.export.report.Measure;
import org.rsense.export.report.TradeOff;
import org.rsense.input.Words;

/** TRSENSE's trade-off curve. */
final class WorstAgainstAverage {
  private WorstAgainstAverage() {}

  static Result run(Setup setup) {
    Measure measure = setup.measure();
    TradeOff tradeOff =
        TradeOff.of(
            setup.withPlaced(setup.usualCount()), measure, setup.options(), setup.progress());
    Table table = new Table("Lambda", measure.label(), measure.averageLabel());
    for (TradeOff.Choice choice : tradeOff.choices()) {
      table.add(
          Words.number(choice.lambda()),
          Setup.cell(measure, choice.worst()),
          Figures.significant(100 * choice.average(), 4));
    }
    return new Result(
        Experiment.TRADEOFF,
        Figures.count(setup.usualCount(), "sensor")
            + ", planned for lambda times the worst case plus 1 - lambda times the average. The"
            + " knee is the plan farthest beyond the straight line between the curve's ends.",
        List.of(tradeOff.summary()),
        tradeOff.chart(),
        table);
  }
}
