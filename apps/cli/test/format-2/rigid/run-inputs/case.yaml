model: rigid
domain: { ball: { radius: 2 } }
mesh: { size: 0.6, growth: 0.8 }
viscosity: 1
bodies: [{ ball: { radius: 0.6 }, position: [0, 0] }]
potential: 2 * (x^2 + y^2)
replicas: 2
output: { every: 4, fields: false, checkpointSeconds: 1e-6 }
measure: { averages: [x^2], finalState: {} }
time: { step: 0.1, steps: 12 }
