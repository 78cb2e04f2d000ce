model: diffusion
domain: { file: square.msh }
diffusivity: 1
initial: 1e4
time: { step: 0.1, steps: 400 }
replicas: 2
output: { checkpointSeconds: 1e-6 }
measure: { nodalStatistics: {} }
