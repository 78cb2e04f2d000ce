# Your own geometry: two chambers joined by a pore. Needs Gmsh.
model: diffusion
domain:
  file: pore.geo # or a .msh or .vtu file; `fluctfem mesh FILE` lists its boundaries
diffusivity: 1
initial: 1e6
boundaries:
  inlet: { value: 1e6 }
time: { step: 5e-3, warmup: 40000, steps: 100000 }
replicas: 8
measure:
  nodalStatistics: {}
  integrals: [x > 0] # the particles in the far half
