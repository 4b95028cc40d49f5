packages:
  # Changesets finds the root package, which is the one that is published, only if it is listed.
  - .
  - packages/*
  - apps/*

catalog:
  "@rdfjs/types": ^2.0.1
  n3: ^2.13.12
  yaml: ^2.9.1
  zod: ^4.6.7

# The install script of onnxruntime-node downloads CUDA parts; the CPU build works without it.
ignoredBuiltDependencies:
  - esbuild
  - onnxruntime-node
