# A Brownian ellipsoid that settles near a wall, tumbling as it goes, on a moving mesh in 3D. Needs Gmsh.
model: rigid
domain:
  box: { min: [-6, -6, 0], max: [6, 6, 6] }
mesh: { size: 0.4, growth: 0.7 } # coarse, for speed; leave it out for 1%
viscosity: 1
kT: 1
bodies:
  - ellipsoid: { semiAxes: [1, 0.6, 0.6] }
    position: [0, 0, 1.6]
    orientation: [0, 0.383, 0, 0.924] # a quaternion: 45° about y
potential: 2 * z + 10 * exp(-4 * (z - 0.6)) # its weight, and a wall that repels its centre
time: { step: 0.1, steps: 60 }
output: { every: 10 } # the moving mesh, for ParaView
measure:
  mobility: {}
  averages: [z, uz^2] # its height, and how upright its long axis is
  meanSquareDisplacement: {}
