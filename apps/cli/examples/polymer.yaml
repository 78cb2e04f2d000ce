# A semiflexible polymer of eight beads, sheared by the flow in a channel.
model: immersed
domain:
  box: { min: [0, -8], max: [48, 8] }
  periodic: [x]
mesh: { size: 1.5 } # leave this out for a mesh that follows the beads
viscosity: 1
bodyForce: [0.01, 0]
particles:
  kernelWidth: 1
  positions: [[4, 0], [6.5, 1], [9, 2], [11.5, 3], [14, 3], [16.5, 2], [19, 1], [21.5, 0]] # or file: beads.csv
bonds: # a list of more than two is a chain; maxExtension makes the bonds FENE
  - { between: [0, 1, 2, 3, 4, 5, 6, 7], stiffness: 4, length: 2.5, maxExtension: 2.4 }
angles:
  - { between: [0, 1, 2, 3, 4, 5, 6, 7], stiffness: 1.5 }
pairPotential: 3 * (2.5 - r)^2 # the beads repel
pairCutoff: 2.5
wallPotential: 3 * (2 - r)^2
wallCutoff: 2
time: { step: 0.1, warmup: 500, steps: 4000 }
replicas: 4
measure:
  bondLength: {}
  histogram: { of: y, bins: 20 }
  meanSquareDisplacement: {}
