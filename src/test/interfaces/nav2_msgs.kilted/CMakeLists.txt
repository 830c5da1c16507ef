cmake_minimum_required(VERSION 3.20)
project(nav2_msgs C CXX)
find_package(ament_cmake REQUIRED)
find_package(rosidl_default_generators REQUIRED)
find_package(geometry_msgs REQUIRED)
find_package(nav_msgs REQUIRED)
rosidl_generate_interfaces(nav2_msgs msg/WaypointStatus.msg action/FollowWaypoints.action
  action/NavigateThroughPoses.action DEPENDENCIES geometry_msgs nav_msgs)
ament_package()
