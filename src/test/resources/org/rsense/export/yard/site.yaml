# A yard with all that a report can show, and with names that must stay text.
format: rsense-site/1
world:
  buildings: buildings.geojson
  units: metres
  area: [[0, 0], [160, 0], [160, 100], [0, 100]]
  keep_out:
    - {name: crane, polygon: [[130, 80], [170, 80], [170, 110], [130, 110]]}
detect:
  spacing: 5
  zones:
    - {name: "</script><img src=x onerror=alert(1)> & \"Bay\" 100%s", value: 3, polygon: [[10, 60], [50, 60], [50, 90], [10, 90]]}
  intrusions:
    - {name: "<b>Gate</b>", path: [[160, 20], [120, 20], [100, 35]]}
cycle_seconds: 120
sensors:
  - {name: uav1, type: uav, base: [40, 30], altitude: 20, speed: 6, budget: 300, clearance: 3, range: 40, miss: 0.2}
  - {name: cam1, type: ptz, position: [120, 50, 8], fov_degrees: 60, range: 40, miss: 0.2, presets: 2}
