package org.rsense.export.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagePartsTest {
  @Test
  void textIsEscapedOnceAndMarkupNever() {
    Html inner = Html.of("<b title=\"%s\">%d</b>", "\"><i>&%s", 7);

    assertThat(Html.of("<p>%s</p>", inner))
        .hasToString("<p><b title=\"&quot;&gt;&lt;i&gt;&amp;%s\">7</b></p>");
  }

  @Test
  void aSpreadsheetRunsNoCellAsAFormula() {
    Table table = new Table("name", "figure");
    table.add("=1+1", "-2.5");
    table.add("@a, \"b\"", "+x");

    assertThat(table.csv()).isEqualTo("name,figure\n'=1+1,-2.5\n\"'@a, \"\"b\"\"\",'+x\n");
  }

  @Test
  void coloursDarkenSteadilyAsThePlanGetsBetter() {
    for (boolean higherIsBetter : List.of(true, false)) {
      ColourScale scale = new ColourScale(DoubleStream.of(12, 100), higherIsBetter);
      double[] darkness =
          IntStream.range(1, 10)
              .map(step -> scale.rgb(higherIsBetter ? 10 * step + 5 : 105 - 10 * step))
              .mapToDouble(rgb -> -0.2 * (rgb >> 16) - 0.7 * ((rgb >> 8) & 255) - 0.1 * (rgb & 255))
              .toArray();

      assertThat(darkness).isSorted().doesNotHaveDuplicates();
    }
  }

  @Test
  void aScaleOfOneValueStillHasAClass() {
    assertThat(new ColourScale(DoubleStream.of(0), true).html("t").toString())
        .contains("<b>0</b><b>1</b>");
    assertThat(new ColourScale(DoubleStream.of(100), true).html("t").toString())
        .contains("<b>100</b>");
  }

  @Test
  void thePageKeepsTheLicenceOfItsChartLibrary() {
    assertThat(Page.of("kind", "subject", List.of()))
        .contains("Leon Sorokin", "Permission is hereby granted");
  }
}
