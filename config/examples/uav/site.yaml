# An invented waterworks on a hillside: two UAVs that follow the terrain, and a camera.
# Lengths are metres and times seconds; x is east and y north of the origin.
format: rsense-site/1

world:
  buildings: buildings.geojson # in degrees; they stand on the terrain
  terrain: terrain.asc # in metres from the origin
  origin: {latitude: 47.397742, longitude: 8.545594} # missions need it in degrees
  area: [[-240, -180], [240, -180], [240, 120], [160, 180], [-240, 180]] # the fence
  keep_out:
    - {name: power line, polygon: [[130, -200], [145, -200], [145, -60], [130, -60]]}

detect:
  spacing: 8
  # The plan keeps the largest value x chance of a miss as low as it can.
  # With --lambda below 1 it also favours where the prior expects intruders.
  zones:
    - {name: plant, value: 3, prior: 5, polygon: [[45, -25], [190, -25], [190, 70], [45, 70]]}
  intrusions:
    # Each is one target, seen if any point of its path is.
    - {name: creek bed, value: 3, prior: 100, path: [[-240, -42], [0, -90], [60, -30]]}

cycle_seconds: 240 # routes take what fits this, with take-off, corners and landing

sensors:
  - name: uav1
    type: uav
    vehicle: px4
    base: [10, 20]
    altitude: 35 # above the ground, wherever it flies
    speed: 8 # its cruise speed
    clearance: 6 # from buildings, keep-outs, hillsides and the fence
    range: 75 # in three dimensions
    miss: 0.2 # the chance that one look misses an intruder in view

  - name: uav2
    type: uav
    vehicle: {type: arducopter, margin: 0.15} # more than usual to spare, for wind
    base: [10, 45]
    altitude: 45 # on slopes, layers need more than their separation between them
    separation: 5
    speed: 8
    clearance: 6
    range: 75
    miss: 0.2

  - {name: gate_cam, type: ptz, position: [107, 35, 8], fov_degrees: 60, zoom: [1, 4], range: 40, miss: 0.1}
