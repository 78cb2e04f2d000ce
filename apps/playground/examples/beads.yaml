# Six beads in a ring-shaped trap stir each other
# through the fluid, yet follow Boltzmann's law.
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
time: { step: 0.3, warmup: 50, steps: 12000 }
seed: 1
measure:
  histogram:
    of: hypot(x, y) # the distance from the centre
    range: [2.5, 9.5]
    bins: 14
  meanSquareDisplacement: {}
