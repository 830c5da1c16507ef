# A site with each kind of map and sensor, in format 1. Every later release must read this file
# and the plan beside it, so never change either: a new format gets a folder of its own.
format: rsense-site/1
world:
  buildings: buildings.geojson
  terrain: terrain.asc
  map: map.yaml
  origin: {latitude: 47.397742, longitude: 8.545594}
  units: metres
  area: [[0, 0], [50, 0], [50, 40], [0, 40]]
  keep_out:
    - {name: pond, polygon: [[30, 26], [38, 26], [38, 32], [30, 32]]}
detect:
  spacing: 5
  value: 1
  prior: 1
  zones:
    - {name: "Tür 🚪 <1>", value: 2, prior: 3, polygon: [[0, 0], [10, 0], [10, 10], [0, 10]]}
  intrusions:
    - {name: track, value: 2, prior: 5, path: [[0, 22], [15, 22], [15, 8]]}
cycle_seconds: 120
sensors:
  - {name: uav1, type: uav, base: [10, 10], altitude: 12, separation: 4, speed: 4, budget: 70, clearance: 2, range: 20, look_spacing: 10, miss: 0.2, driver: {type: mavros, autopilot: px4}}
  - {name: rover1, type: rover, base: [30, 8], speed: 1, dwell_seconds: 2, turn_degrees_per_second: 60, clearance: 0.5, height: 0.6, max_slope_degrees: 15, range: 12, fov_degrees: 180, look_spacing: 12, miss: {near: 0.1, far: 0.4}, driver: nav2, pose_topic: rover1/amcl_pose}
  - {name: cable, type: gantry, base: [5, 9], y: 24, travel: [2, 28], speed: 1, budget: 30, range: 12, look_spacing: 6, miss: 0.3, driver: joints}
  - {name: cam1, type: ptz, position: [48, 20, 4], yaw_degrees: 180, pan_degrees: [-60, 60], tilt_degrees: [-45, 0], zoom: [1, 1.5], fov_degrees: 70, aspect_ratio: 1.5, range: 12, miss: 0.2, presets: 2, driver: ptz_move}
  - {name: traps, type: placed, count: 1, height: 1, range: 8, look_spacing: 14, miss: 0.5}
