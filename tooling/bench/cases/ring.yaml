# The ring of the diffusion paper, in 8 replicas, with the map and both structure factors.
model: diffusion
domain: { box: { min: [0], max: [1] }, periodic: [x] }
mesh: { cells: [100] }
diffusivity: 1
initial: 10000
time: { step: 1e-4, steps: 250000 }
replicas: 8
seed: 1
measure: { structureFactor: {} }
