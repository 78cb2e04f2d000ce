# A closed droplet in 3D, in SI units, with curved quadratic cells.
model: diffusion
domain:
  ball: { centre: [0, 0, 0], radius: 5e-7 } # a centre with two coordinates gives a disk
mesh: { size: 1.5e-7 }
element: P2
diffusivity: 1e-9
initial: 6e25 # 0.1 mol/L
time: { step: 5e-7, warmup: 500, steps: 6000 }
measure:
  nodalStatistics: {}
  structureFactor: {}
