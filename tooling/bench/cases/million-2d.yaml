# A million unknowns in 2D. The measure applies the map at every step.
model: diffusion
domain: { box: { min: [0, 0], max: [1, 1] }, periodic: [x, y] }
mesh: { cells: [1000, 1000] }
diffusivity: 1
initial: 1e10
time: { step: 1e-6, steps: 4 }
solver: { method: direct } # as a long run would choose; it takes more memory
measure: { nodalStatistics: {} }
