# Two immersed particles: their coupling against distance, beside Oseen's tensor and Rotne, Prager and Yamakawa's.
model: immersed
domain:
  ball: { radius: 1000 } # in radii of a particle, so that the wall hardly matters
viscosity: 1
particles:
  radius: 1
  positions: [[0, 0, 0], [3, 0, 0]]
measure:
  mobility: {}
sweep:
  particles.positions.1.0: [0.8, 1.4, 2, 3, 4.5, 7]
plots:
  - title: Along the line of centres
    xLabel: distance, in radii
    yLabel: coupling over the mobility of one
    scale: 6 * pi
    results: { measured: mobility.mobility.0.3 }
    curves:
      Rotne–Prager–Yamakawa: "v > 2 ? 1.5 / v - 1 / v^3 : 1 - 3 * v / 16"
      Oseen: 1.5 / v
  - title: Across it
    xLabel: distance, in radii
    yLabel: coupling over the mobility of one
    scale: 6 * pi
    results: { measured: mobility.mobility.1.4 }
    curves:
      Rotne–Prager–Yamakawa: "v > 2 ? 0.75 / v + 0.5 / v^3 : 1 - 9 * v / 32"
      Oseen: 0.75 / v
