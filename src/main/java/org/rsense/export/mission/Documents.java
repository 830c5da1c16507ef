package org.rsense.export.mission;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.hipparchus.util.Precision;

/** What the JSON files of a patrol have in common. */
final class Documents {
  /** In degrees this is a millimetre. */
  static final int DEGREE_DECIMALS = 8;

  private Documents() {}

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  static String text(ObjectNode document) {
    return document.toPrettyString() + "\n";
  }

  /** Appends numbers; JSON has no NaN, so that becomes null. */
  static void add(ArrayNode array, double... numbers) {
    for (double number : numbers) {
      if (Double.isNaN(number)) {
        array.addNull();
      } else {
        array.add(rounded(number));
      }
    }
  }

  static double rounded(double number) {
    return Precision.round(number, DEGREE_DECIMALS);
  }
}
