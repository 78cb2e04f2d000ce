# Colloids settle in a round cavity with a wedge in it, and crowd each other at the bottom.
model: diffusion
domain:
  ball: { centre: [0, 0], radius: 1 }
  obstacles:
    - polygon: [[-0.45, -0.2], [0.45, -0.2], [0, 0.35]]
      position: [0, -0.2]
mesh: { size: 0.1 }
diffusivity: 1
initial: 2e5
potential: 2 * y # gravity, in units of kT: the sedimentation length is 0.5
excessPotential: 2e-6 * u # crowding; without it the profile is Boltzmann's
time: { step: 0.01, warmup: 300, steps: 1200 }
replicas: 4
seed: 1
measure:
  integrals: [y, y < -0.4] # the height of all particles, and the number under the wedge
  mass: {}
