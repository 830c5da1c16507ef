cmake_minimum_required(VERSION 3.20)
project(rsense C CXX)

find_package(ament_cmake REQUIRED)
find_package(rcl REQUIRED)
find_package(rcl_yaml_param_parser REQUIRED)
find_package(rcutils REQUIRED)
find_package(rosidl_default_generators REQUIRED)
find_package(rosidl_runtime_c REQUIRED)
find_package(rosidl_typesupport_introspection_c REQUIRED)
find_package(builtin_interfaces REQUIRED)
find_package(geometry_msgs REQUIRED)
find_package(std_msgs REQUIRED)

# Messages.
rosidl_generate_interfaces(${PROJECT_NAME}
  msg/PtzCommand.msg
  msg/SensorStatus.msg
  msg/Status.msg
  DEPENDENCIES builtin_interfaces geometry_msgs std_msgs)

# The shim through which Java calls rcl.
add_library(rsense_rcl SHARED src/main/c/messages.c src/main/c/node.c src/main/c/parameters.c)
string(REGEX MATCH "^[0-9]+" rcl_major_version "${rcl_VERSION}")
target_compile_definitions(rsense_rcl PRIVATE RCL_MAJOR_VERSION=${rcl_major_version})
target_compile_features(rsense_rcl PRIVATE c_std_11)
target_compile_options(rsense_rcl PRIVATE -Wall -Wextra -Wpedantic)
target_link_libraries(rsense_rcl PRIVATE
  rcl::rcl
  rcl_yaml_param_parser::rcl_yaml_param_parser
  rcutils::rcutils
  rosidl_runtime_c::rosidl_runtime_c
  rosidl_typesupport_introspection_c::rosidl_typesupport_introspection_c
  ${CMAKE_DL_LIBS})
install(TARGETS rsense_rcl LIBRARY DESTINATION lib)

# The jar and its libraries. The scripts that start it look for them in lib/ beside themselves,
# so the build folder has the same shape as the install, which --symlink-install relies on.
find_package(Java 17 QUIET COMPONENTS Development)
find_program(MAVEN mvn)
if(NOT Java_FOUND OR NOT MAVEN)
  message(FATAL_ERROR "Building needs Maven and a JDK, 17 or later: "
    "sudo apt install maven openjdk-17-jdk")
endif()
set(java_build "${CMAKE_CURRENT_BINARY_DIR}/java")
file(GLOB_RECURSE java_sources CONFIGURE_DEPENDS src/main/java/* src/main/resources/* config/demo/*)
add_custom_command(OUTPUT "${java_build}/lib/rsense.jar"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf "${java_build}/lib"
  COMMAND "${MAVEN}" --batch-mode --quiet "-Drsense.build=${java_build}" -Dmaven.test.skip package
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  DEPENDS pom.xml ${java_sources}
  COMMENT "Building rsense.jar; the first time, Maven also downloads its libraries"
  VERBATIM)
add_custom_target(rsense_jar ALL DEPENDS "${java_build}/lib/rsense.jar")
install(DIRECTORY "${java_build}/lib" DESTINATION lib/${PROJECT_NAME})

# An executable for `ros2 run` and launch files that starts a Java class.
function(rsense_add_node NODE_NAME NODE_CLASS)
  configure_file(src/main/sh/node.in "${java_build}/${NODE_NAME}" @ONLY)
  install(PROGRAMS "${java_build}/${NODE_NAME}" DESTINATION lib/${PROJECT_NAME})
endfunction()

rsense_add_node(coordinator org.rsense.node.CoordinatorNode)
rsense_add_node(doctor org.rsense.node.doctor.Doctor)
rsense_add_node(simulated_fleet org.rsense.node.sim.SimulatedFleet)

# What `rsense demo --ros` runs.
install(PROGRAMS src/main/sh/demo_nodes scripts/isolated DESTINATION lib/${PROJECT_NAME})

# The command line, for `ros2 run rsense rsense` and on PATH.
configure_file(rsense "${java_build}/rsense" COPYONLY)
install(PROGRAMS "${java_build}/rsense" DESTINATION lib/${PROJECT_NAME})
install(PROGRAMS src/main/sh/rsense DESTINATION bin)

install(DIRECTORY config launch DESTINATION share/${PROJECT_NAME} PATTERN __pycache__ EXCLUDE)

ament_export_dependencies(rosidl_default_runtime)
ament_package()
