packages:
  - packages/*
  - apps/*
  - tooling/*
  - examples

# tfjs-node and koffi are optional peers: only the command line asks for them.
autoInstallPeers: false

onlyBuiltDependencies:
  - "@tensorflow/tfjs-node"

ignoredBuiltDependencies:
  - core-js
  - esbuild
  # Its binary comes in a package of its own.
  - koffi
