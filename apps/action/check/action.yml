name: Check the kanban board
description: Validates a yurtle-kanban board, marks each fault on its file and line, and summarises what changed

inputs:
  root:
    description: The folder that holds .kanban/, relative to the workspace
    default: .

runs:
  using: composite
  steps:
    - shell: bash
      run: node "$GITHUB_ACTION_PATH/../../../packages/tooling/src/build.mjs"
    - shell: bash
      run: node "$GITHUB_ACTION_PATH/../../../dist/action/check.js"
      env:
        INPUT_ROOT: ${{ inputs.root }}
