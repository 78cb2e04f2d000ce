# A sphere midway between plates: its diffusion along them against confinement, beside Faxén's series. Needs Gmsh.
model: rigid
domain:
  box: { min: [-15, -15, -1], max: [15, 15, 1] } # plates H = 2 apart, so the radius is also 2R/H
viscosity: 1
kT: 1
bodies:
  - ball: { radius: 0.5 }
    position: [0, 0, 0]
noise: stress # resistance has the same law, and is quicker
measure:
  mobility: {}
  diffusion: { samples: 2000 } # for 3%; 10000 give 1.4%
sweep:
  bodies.0.ball.radius: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]
plots:
  - title: Diffusion along the plates
    xLabel: confinement 2R/H
    yLabel: D / D in bulk
    scale: 6 * pi * v # v is the swept value
    results:
      kT × mobility: mobility.mobility.0.0
      from the fluctuating stress: diffusion.value.0.0
    curves: # the series is for weak confinement, and is 4% high at 0.5
      Faxén's series: 1 - 1.004 * v + 0.418 * v^3 + 0.21 * v^4 - 0.169 * v^5
