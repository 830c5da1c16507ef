package org.rsense.site.driver;

import java.util.regex.Pattern;
import org.rsense.input.YamlNode;

/** Checks names that ROS must accept, while the site file is read rather than on the robot. */
public final class RosNames {
  private static final int MOST_CHARACTERS = 200;
  private static final Pattern TOKEN = Pattern.compile("(?!.*__)[A-Za-z_][A-Za-z0-9_]*");

  private RosNames() {}

  /** One part of a topic's name, such as a sensor's name. */
  public static String token(YamlNode value) {
    String name = value.text();
    if (name.length() > MOST_CHARACTERS / 2 || !TOKEN.matcher(name).matches()) {
      throw value.expected(
          "a name that can be part of a ROS topic: up to 100 letters, digits and single"
              + " underscores, with no digit first, such as uav_1");
    }
    return name;
  }

  /** The name of a topic, service, action or namespace: absolute, relative or private. */
  public static String topic(YamlNode value) {
    String name = value.text();
    for (String token : name.replaceFirst("^~?/", "").split("/", -1)) {
      if (name.length() > MOST_CHARACTERS || !TOKEN.matcher(token).matches()) {
        throw value.expected(
            "a ROS name: letters, digits and single underscores between slashes, with no digit"
                + " first in a part, such as /robot_1/odom");
      }
    }
    return name;
  }
}
