cmake_minimum_required(VERSION 3.20)
project(nav2_msgs C CXX)
find_package(ament_cmake REQUIRED)
find_package(rosidl_default_generators REQUIRED)
find_package(geometry_msgs REQUIRED)
rosidl_generate_interfaces(nav2_msgs msg/MissedWaypoint.msg action/FollowWaypoints.action
  action/NavigateThroughPoses.action action/DockRobot.action action/UndockRobot.action
  DEPENDENCIES geometry_msgs)
ament_package()
