# Six beads in a ring-shaped trap push each other and
# stir the fluid, yet follow Boltzmann's law.
model: immersed
domain:
  box: { min: [-12, -12], max: [12, 12] }
mesh: { size: 1.5 } # without it, the mesh adapts
viscosity: 1
kT: 1
particles:
  kernelWidth: 1
  positions: [[6, 0], [3, 5], [-3, 5], [-6, 0], [-3, -5], [3, -5]] # or drop in a table
potential: 0.5 * (hypot(x, y) - 6)^2
pairPotential: 1.5 * (3.2 - r)^2
pairCutoff: 3.2
time: { step: 0.3, warmup: 50, steps: 12000 }
seed: 1
measure:
  histogram:
    of: hypot(x, y) # the distance from the centre
    range: [2.5, 10]
    bins: 15
  meanSquareDisplacement: {}
