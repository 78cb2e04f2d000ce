# Free particles on a ring: the mesh's false correlations, and the map that removes them.
model: diffusion
domain:
  box: { min: [0], max: [1] }
  periodic: [x]
mesh: { cells: [100] }
element: P1 # or P2, P3
diffusivity: 1
initial: 10000 # particles per unit length: 100 in a cell
time:
  step: 1e-4
  warmup: 10000 # steps that are not measured
  steps: 1000000
  scheme: crank-nicolson # try implicit, which damps short waves
seed: 1
measure:
  structureFactor: {} # raw: 3u₀/(2 + cos kΔx); decorrelated: flat
  mass: {}
