# The town of site.yaml round the clock: the UAVs have batteries, and the intruder needs two minutes.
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
  stay_seconds: 120

cycle_seconds: 300 # the longest lap

sensors:
  - {name: uav1, type: uav, vehicle: px4, base: [20, 40], altitude: 30, speed: 8, clearance: 4, range: 75, miss: 0.2,
     endurance_seconds: 1500, recharge_seconds: 2400}
  - {name: uav2, type: uav, vehicle: px4, base: [42, 44], altitude: 38, speed: 8, clearance: 4, range: 75, miss: 0.2,
     endurance_seconds: 1500, recharge_seconds: 2400}
  - {name: cam1, type: ptz, position: [-150, -20, 12], fov_degrees: 60, zoom: [1, 3], range: 60, miss: 0.2}
  - {name: cam2, type: ptz, position: [140, -75, 12], fov_degrees: 60, zoom: [1, 3], range: 60, miss: 0.2}
