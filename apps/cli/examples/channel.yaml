# An ellipse and a polygon carried past a post: their tensors, their velocities, and the force to hold them.
model: rigid
domain:
  box: { min: [-8, -2], max: [8, 2] }
  obstacles:
    - { name: post, ball: { centre: [3, -1], radius: 0.6 } }
viscosity: 1
boundaries: # any other is a wall without slip
  xmin: { velocity: [1.5 * (1 - y^2 / 4), 0] }
  xmax: { traction: [0, 0] }
bodies:
  - ellipsoid: { semiAxes: [1, 0.4] }
    position: [-1.5, 0.6]
    orientation: 0.5 # radians, anticlockwise
  - polygon: [[-0.5, -0.3], [0.5, -0.3], [0, 0.6]] # about its position
    position: [1, -0.2]
    force: [0, -2]
measure:
  mobility: {}
  diffusion: { samples: 10000 }
