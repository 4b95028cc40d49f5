name: Close kanban items
description: Moves the yurtle-kanban items that a merged pull request closes, in one pushed commit

inputs:
  target-status:
    description: The status that the items move to
    default: done
  root:
    description: The folder that holds .kanban/, relative to the workspace
    default: .
  token:
    description: Asks GitHub which pull requests a push merged
    default: ${{ github.token }}

outputs:
  closed:
    description: The IDs that were moved, as a JSON list
    value: ${{ steps.close.outputs.closed }}
  refused:
    description: The IDs that could not be moved, as a JSON list
    value: ${{ steps.close.outputs.refused }}

# Composite, so that no built code has to be committed. The request's text is read from the event file.
runs:
  using: composite
  steps:
    - shell: bash
      run: node "$GITHUB_ACTION_PATH/../../packages/tooling/src/build.mjs"
    - id: close
      shell: bash
      run: node "$GITHUB_ACTION_PATH/../../dist/action/close.js"
      env:
        INPUT_ROOT: ${{ inputs.root }}
        INPUT_TOKEN: ${{ inputs.token }}
        INPUT_TARGET_STATUS: ${{ inputs.target-status }}
