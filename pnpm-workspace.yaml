packages:
  - packages/*
  - apps/*
  - tooling/*

# tfjs-node is an optional peer: only the command line asks for it.
autoInstallPeers: false

onlyBuiltDependencies:
  - "@tensorflow/tfjs-node"

ignoredBuiltDependencies:
  - core-js
  - esbuild
