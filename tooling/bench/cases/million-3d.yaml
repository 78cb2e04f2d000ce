# A million unknowns in 3D. The measure applies the map at every step.
model: diffusion
domain: { box: { min: [0, 0, 0], max: [1, 1, 1] }, periodic: [x, y, z] }
mesh: { cells: [100, 100, 100] }
diffusivity: 1
initial: 1e10
time: { step: 1e-4, steps: 4 }
measure: { nodalStatistics: {} }
