# A Brownian disk trapped in a channel, with and without the thermal drift, beside the Boltzmann law.
model: rigid
domain:
  box: { min: [-10, -1], max: [10, 1] }
viscosity: 1
kT: 1
bodies:
  - ball: { radius: 0.5 }
    position: { uniform: { min: [-2, -0.5], max: [2, 0.5] } } # a free place for each replica
potential: 0.5 * x^2
mobility: tabulated # solved moves the mesh with the disk, at about a hundred steps a second
time:
  step: 0.05
  warmup: 6000
  steps: 400000
  overlap: reject # or shorten
replicas: 12
measure:
  averages: [x^2, y^2] # 1 and 1/12
  histogram: { of: [x, y] } # without the drift, the disk gathers at the walls
  meanSquareDisplacement: {}
sweep:
  time.scheme: [predictor-corrector, euler-no-drift]
