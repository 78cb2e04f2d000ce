# Stepping alone, on 65,536 unknowns.
model: diffusion
domain: { box: { min: [0, 0], max: [1, 1] }, periodic: [x, y] }
mesh: { cells: [256, 256] }
diffusivity: 1
initial: 1e8
time: { step: 1e-5, steps: 500 }
seed: 1
measure: {}
