# Spinodal decomposition: thermal noise starts a uniform fluid separating into two phases.
model: diffusion
domain:
  box: { min: [0, 0], max: [48, 48] }
  periodic: [x, y]
mesh: { cells: [48, 48] }
diffusivity: 1
initial: 1e4
# Attraction, then repulsion. The fluid is unstable where 1 + u dμ/du < 0: here it is −0.4.
excessPotential: -4.2 * (u / 1e4) + 1.4 * (u / 1e4)^2
correlationLength: 7 # sets the width of the interfaces
time: { step: 1.5, steps: 200 }
seed: 1
output: { every: 25 } # open fields.pvd in ParaView to watch it coarsen
measure:
  mass: {}
