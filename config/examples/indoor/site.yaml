# An invented warehouse with three offices: two Nav2 rovers and a camera.
# Lengths are metres and times seconds, in the Nav2 map's own frame.
format: rsense-site/1

world:
  map: map.yaml
  keep_out:
    - dock_mask.yaml # a Nav2 keep-out mask: rovers stay off the dock, but it is still watched

detect:
  spacing: 0.4
  zones:
    # Missing an intruder here is twice as bad as elsewhere.
    - {name: server room, value: 2, polygon: [[0.6, 0.6], [7, 0.6], [7, 4.6], [0.6, 4.6]]}

cycle_seconds: 240 # routes take what fits this, with their stops and turns

sensors:
  - &rover # the anchor lets the next rover share these settings
    name: rover1
    type: rover
    base: [8.2, 4.2]
    vehicle: nav2
    speed: 0.5 # its controller's top speed
    clearance: 0.3 # its footprint's radius, with a margin
    range: 6
    fov_degrees: 90 # a forward camera, so each look is a waypoint with a yaw
    miss: {near: 0.05, far: 0.4}
    driver: nav2 # sends each route to rover1/follow_waypoints
    pose_topic: rover1/amcl_pose

  - <<: *rover
    name: rover2
    base: [15.5, 3.4]
    pose_topic: rover2/amcl_pose

  - name: dock_cam
    type: ptz
    position: [23.2, 3.2, 3] # the last number is its height above the floor
    yaw_degrees: 180 # pan 0 points west
    pan_degrees: [-90, 90]
    tilt_degrees: [-90, 0]
    fov_degrees: 60
    zoom: [1, 2]
    range: 8 # at zoom 1; twice that at zoom 2
    miss: 0.2
    presets: 2 # each for half of the cycle
