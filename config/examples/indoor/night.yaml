# The warehouse of site.yaml round the clock: rovers with batteries, against a two-minute intruder.
# Lengths are metres and times seconds, in the Nav2 map's own frame.
format: rsense-site/1

world:
  map: map.yaml
  keep_out: [dock_mask.yaml]

detect:
  spacing: 0.4
  stay_seconds: 120 # how long an intruder is exposed; this key turns the mode on
  zones:
    - {name: server room, value: 2, polygon: [[0.6, 0.6], [7, 0.6], [7, 4.6], [0.6, 4.6]]}

cycle_seconds: 300 # the longest lap; the planner may choose shorter ones

sensors:
  - &rover
    name: rover1
    type: rover
    base: [8.2, 4.2] # its charger is here
    vehicle: nav2
    speed: 0.5
    clearance: 0.3
    range: 6
    miss: 0.2
    endurance_seconds: 7200 # out on a full battery
    recharge_seconds: 5400 # from flat to full; 0 for a swap
    reserve: 0.25 # the charge that must be left on its return

  - <<: *rover
    name: rover2
    base: [15.5, 3.4]

  - name: dock_cam
    type: ptz
    position: [23.2, 3.2, 3]
    yaw_degrees: 180
    pan_degrees: [-90, 90]
    tilt_degrees: [-90, 0]
    fov_degrees: 60
    zoom: [1, 2]
    range: 8
    miss: 0.2
    hold_seconds: 15 # for each preset, the move to it included
