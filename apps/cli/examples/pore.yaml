# Your own geometry: two chambers joined by a pore. Needs Gmsh.
model: diffusion
domain:
  file: pore.geo # or a .msh or .vtu file; `fluctfem mesh FILE` lists its boundaries
diffusivity: 1
initial: 1e6
boundaries:
  inlet: { value: 1e6 }
time: { step: 0.025, warmup: 2000, steps: 20000 } # Crank–Nicolson keeps the variance right at any step
replicas: 8
measure:
  nodalStatistics: {}
  integrals: [x > 0] # the particles in the far half
