# An invented market town of 560 x 380 m, watched by two UAVs and two cameras.
# Lengths are metres, times seconds; x is east and y north of the origin.
format: rsense-site/1

world:
  buildings: buildings.geojson # its towers and silos reach into the UAVs' layers
  # Where PX4's simulators start, so that exported missions can be tried there.
  origin: {latitude: 47.397742, longitude: 8.545594}
  area: [[-280, -190], [280, -190], [280, 190], [-280, 190]]
  keep_out:
    - {name: helipad, polygon: [[212, 146], [262, 146], [262, 190], [212, 190]]}

detect:
  spacing: 6

cycle_seconds: 240

sensors:
  - {name: uav1, type: uav, vehicle: px4, base: [20, 40], altitude: 30, speed: 8, clearance: 4, range: 75, miss: 0.2}
  - {name: uav2, type: uav, vehicle: px4, base: [42, 44], altitude: 38, speed: 8, clearance: 4, range: 75, miss: 0.2}
  - {name: cam1, type: ptz, position: [-150, -20, 12], fov_degrees: 60, zoom: [1, 3], range: 60, miss: 0.2}
  - {name: cam2, type: ptz, position: [140, -75, 12], fov_degrees: 60, zoom: [1, 3], range: 60, miss: 0.2}
