# An unstructured mesh, on which Fourier sums are dense products.
model: diffusion
domain: { ball: { centre: [0, 0], radius: 1 } }
mesh: { size: 0.0139 }
diffusivity: 1
initial: 1e8
time: { step: 1e-4, steps: 260 }
replicas: 4
seed: 1
