package org.rsense.rcl;

import com.sun.jna.Pointer;
import java.util.Objects;
import org.rsense.input.InputException;

/** Finds an interface such as {@code nav_msgs/msg/Path} in its package's installed libraries. */
final class TypeSupport {
  private static final String MIDDLEWARE = "rosidl_typesupport_c";

  private TypeSupport() {}

  static Pointer ofMessage(String type) {
    return find(MIDDLEWARE, "message", type);
  }

  static Pointer ofService(String type) {
    return find(MIDDLEWARE, "service", type);
  }

  static Pointer introspectionOf(String type) {
    return find("rosidl_typesupport_introspection_c", "message", type);
  }

  private static Pointer find(String flavour, String kind, String type) {
    String rosPackage = type.substring(0, type.indexOf('/'));
    Pointer support =
        Shim.rsense_type_support(
            "lib" + rosPackage + "__" + flavour + ".so",
            flavour + "__get_" + kind + "_type_support_handle__" + type.replace("/", "__"));
    if (support == null) {
      String distro = Objects.requireNonNullElse(System.getenv("ROS_DISTRO"), "DISTRO");
      throw new InputException(
          "cannot load the ROS package %s (%s); install it (sudo apt install ros-%s-%s) or source the workspace that has it"
              .formatted(rosPackage, Shim.takeError(), distro, rosPackage.replace('_', '-')));
    }
    return support;
  }
}
