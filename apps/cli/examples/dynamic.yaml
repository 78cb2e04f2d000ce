# How fluctuations decay: the dynamic structure factor of two modes.
model: diffusion
domain:
  box: { min: [0], max: [1] }
  periodic: [x]
mesh: { cells: [200] }
diffusivity: 1
initial: 10000
time: { step: 1e-5, warmup: 10000, steps: 500000 }
measure:
  dynamicStructureFactor:
    modes: [[20], [30]] # waves across the domain
    lags: [0, 1, 2, 4, 6, 9, 12, 16, 20] # in steps
