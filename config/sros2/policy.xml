<?xml version="1.0" encoding="UTF-8"?>
<!--
  An SROS2 policy in which each sensor reads and writes only under its own name, so that a captured
  robot gives away no route but its own. Whatever is not allowed here is denied. It is written for
  the demo site in the root namespace; docs/security.md says how to use it.

  Give each of your sensors a copy of the enclave /sensors/uav1, with its name in place of uav1.
  A * matches slashes too, so /uav1/* covers that robot's actions as well.

  The operator sees no route: that enclave reads neither poses nor /rosout, where Nav2 logs its
  goals, and cannot set show_routes.

  Put no comment between two enclaves: sros2 takes it for one, and fails.
-->
<policy version="0.2.0">
  <enclaves>
    <enclave path="/coordinator">
      <profiles>
        <profile ns="/" node="rsense">
          <topics publish="ALLOW">
            <topic>~/status</topic>
            <topic>~/markers</topic>
            <topic>~/robot_markers</topic>
            <topic>/diagnostics</topic>
            <topic>/parameter_events</topic>
            <topic>/rosout</topic>
          </topics>
          <topics subscribe="ALLOW"><topic>/clock</topic></topics>
                    <!-- The doctor runs in this enclave too, since it listens to all that the node does. -->
          <services reply="ALLOW"><service>~/*</service><service>/rsense_doctor/*</service></services>

          <!-- The plain topics, and what the drivers use: one line for each sensor, twice. -->
          <topics publish="ALLOW" subscribe="ALLOW">
            <topic>/uav1/*</topic>
            <topic>/uav2/*</topic>
            <topic>/cam1/*</topic>
            <topic>/cam2/*</topic>
          </topics>
          <services request="ALLOW">
            <service>/uav1/*</service>
            <service>/uav2/*</service>
            <service>/cam1/*</service>
            <service>/cam2/*</service>
          </services>
        </profile>
      </profiles>
    </enclave>

    <enclave path="/operator">
      <profiles>
        <profile ns="/" node="any">
          <topics subscribe="ALLOW">
            <topic>/rsense/status</topic>
            <topic>/rsense/markers</topic>
            <topic>/rsense/robot_markers</topic>
            <topic>/diagnostics</topic>
          </topics>
          <topics publish="ALLOW" subscribe="ALLOW"><topic>/parameter_events</topic></topics>
          <topics publish="ALLOW"><topic>/rosout</topic></topics>
          <services request="ALLOW">
            <service>/rsense/next_cycle</service>
            <service>/rsense/pause</service>
            <service>/rsense/resume</service>
            <service>/rsense/replan</service>
          </services>
          <!-- The ros2 tool and RViz offer services of their own, and fail to start if they may not. -->
          <services reply="ALLOW">
            <service>/_ros2cli*</service>
            <service>/rviz*</service>
          </services>
          <topics subscribe="ALLOW"><topic>/tf</topic><topic>/tf_static</topic></topics>
        </profile>
      </profiles>
    </enclave>

    <enclave path="/sensors/uav1">
      <profiles>
        <profile ns="/uav1" node="any">
          <topics publish="ALLOW" subscribe="ALLOW">
            <topic>/uav1/*</topic>
            <topic>/parameter_events</topic>
          </topics>
          <topics publish="ALLOW"><topic>/rosout</topic><topic>/diagnostics</topic></topics>
          <services reply="ALLOW" request="ALLOW"><service>/uav1/*</service></services>
        </profile>
      </profiles>
    </enclave>

    <enclave path="/sensors/uav2">
      <profiles>
        <profile ns="/uav2" node="any">
          <topics publish="ALLOW" subscribe="ALLOW">
            <topic>/uav2/*</topic>
            <topic>/parameter_events</topic>
          </topics>
          <topics publish="ALLOW"><topic>/rosout</topic><topic>/diagnostics</topic></topics>
          <services reply="ALLOW" request="ALLOW"><service>/uav2/*</service></services>
        </profile>
      </profiles>
    </enclave>

    <enclave path="/sensors/cam1">
      <profiles>
        <profile ns="/cam1" node="any">
          <topics publish="ALLOW" subscribe="ALLOW">
            <topic>/cam1/*</topic>
            <topic>/parameter_events</topic>
          </topics>
          <topics publish="ALLOW"><topic>/rosout</topic><topic>/diagnostics</topic></topics>
          <services reply="ALLOW" request="ALLOW"><service>/cam1/*</service></services>
        </profile>
      </profiles>
    </enclave>

    <enclave path="/sensors/cam2">
      <profiles>
        <profile ns="/cam2" node="any">
          <topics publish="ALLOW" subscribe="ALLOW">
            <topic>/cam2/*</topic>
            <topic>/parameter_events</topic>
          </topics>
          <topics publish="ALLOW"><topic>/rosout</topic><topic>/diagnostics</topic></topics>
          <services reply="ALLOW" request="ALLOW"><service>/cam2/*</service></services>
        </profile>
      </profiles>
    </enclave>
  </enclaves>
</policy>
