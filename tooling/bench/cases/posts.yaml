# Against `stokes_fenicsx.py response`, on the file's mesh as it is. Here the steps also pay for noise and coupling.
model: immersed
domain: { file: posts.geo }
element: mini
viscosity: 1
kT: 1e-3
particles: { kernelWidth: 0.03, positions: [[0, 0.25, 0]] }
time: { step: 1e-3, steps: 100 }
seed: 1
measure: {}
