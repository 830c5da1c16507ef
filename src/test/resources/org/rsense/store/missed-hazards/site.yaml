# plan.json is the first release's, which saw neither the roof, the mast nor the circle.
format: rsense-site/1
world:
  area: [[0, 0], [120, 0], [120, 120], [0, 120]]
  buildings: buildings.geojson
  keep_out: [zones.geojson]
detect: {spacing: 40}
cycle_seconds: 120
sensors:
  - {name: uav1, type: uav, base: [10, 10], altitude: 30, speed: 5, budget: 150, clearance: 3, range: 90, look_spacing: 50, miss: 0.2}
