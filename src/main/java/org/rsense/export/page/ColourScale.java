package org.rsense.export.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Classes of a quantity between round numbers, from pale where a plan is weak to dark where it is
 * strong. Lightness falls steadily, so the order survives colour blindness and a grey printer.
 */
public final class ColourScale {
  /** Yellow through green to blue, after Cynthia Brewer's YlGnBu (colorbrewer2.org). */
  private static final int[] RAMP = {
    0xfff5ad, 0xd5eca5, 0xa3dab1, 0x6cc6bc, 0x38aac3, 0x1f86bb, 0x225ca6, 0x22348c
  };

  private static final int MOST_CLASSES = 9;

  private final double step;
  private final long first;
  private final int classes;
  private final boolean higherIsBetter;

  public ColourScale(DoubleStream values, boolean higherIsBetter) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double span = Math.max(range.getMax() - range.getMin(), 0.05 * range.getMax());
    this.step = span > 0 ? roundStep(span / MOST_CLASSES) : 1;
    long top = (long) Math.ceil(range.getMax() / step - 1e-9);
    this.first = Math.max(0, Math.min(top - 1, (long) Math.floor(range.getMin() / step)));
    this.classes = (int) Math.max(1, top - first);
    this.higherIsBetter = higherIsBetter;
  }

  /** The least of 1, 2 or 5 times a power of ten that is at least {@code least}. */
  public static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double digit = least / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  /** The colour of a value, as 0xRRGGBB. */
  public int rgb(double value) {
    int index = (int) Math.max(0, Math.min(classes - 1, Math.floor(value / step) - first));
    double share = classes == 1 ? 0.5 : index / (classes - 1.0);
    double along = (higherIsBetter ? share : 1 - share) * (RAMP.length - 1);
    int below = Math.min((int) along, RAMP.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (RAMP[below] >> shift) & 0xff;
      int to = (RAMP[below + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + (along - below) * (to - from)) << shift;
    }
    return rgb;
  }

  /** The key to the colours. */
  public Html html(String title) {
    List<Html> cells = new ArrayList<>();
    for (int index = 0; index < classes; index++) {
      cells.add(
          Html.of(
              "<span style=\"border-color:#%06x\"><b>%s</b>%s</span>",
              rgb((first + index + 0.5) * step),
              edge(index),
              index == classes - 1 ? Html.of("<b>%s</b>", edge(classes)) : Html.NONE));
    }
    return Html.of("<div class=\"colours\">%s<div>%s</div></div>", title, Html.join(cells));
  }

  private String edge(int index) {
    return new BigDecimal((first + index) * step, new MathContext(6))
        .stripTrailingZeros()
        .toPlainString();
  }
}
