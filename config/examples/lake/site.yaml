# A cable robot samples pH across a lake with two basins. The lake is invented: its readings are
# drawn from a Gaussian process that grows rougher towards the far shore. See docs/fields.md.
format: rsense-site/1

field:
  locations: locations.csv  # x along the cable, z up from the surface
  readings: readings.csv    # 30 days with gaps; nothing was ever measured at x = 12 or x = 28
  minimize: variance        # the worst variance left; 'share' would treat calm and wild places alike
  unit: pH

cycle_seconds: 900

sensors:
  - name: nims
    type: gantry
    base: [0, 0]       # along, height
    speed: 0.4         # m/s
    dwell_seconds: 45  # the probe settles this long at each sample
    budget: 280        # metres; a dwell counts as the 18 m that the robot could have covered
