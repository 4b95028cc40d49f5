name: Close kanban items

on:
  workflow_call:
    inputs:
      target-status:
        description: The status that the items move to
        type: string
        default: done
      kanban-version:
        description: The branch, tag or commit of yurtle-kanban to run, when it is not this workflow's own commit
        type: string
        default: ""
      kanban-repository:
        description: The repository of yurtle-kanban, when it is not the one that holds this workflow
        type: string
        default: ""
      root:
        description: The folder that holds .kanban/
        type: string
        default: .
    secrets:
      kanban-token:
        description: A token that can read yurtle-kanban, when that is a private repository
        required: false
    outputs:
      closed:
        description: The IDs that were moved, as a JSON list
        value: ${{ jobs.close.outputs.closed }}
      refused:
        description: The IDs that could not be moved, as a JSON list
        value: ${{ jobs.close.outputs.refused }}

permissions: {}

jobs:
  # No concurrency group: GitHub would drop waiting runs, and the push is safe among parallel ones.
  close:
    if: github.event_name == 'push' || github.event.pull_request.merged
    runs-on: ${{ vars.CI_RUNNER || 'ubuntu-latest' }}
    timeout-minutes: 15
    # Asking for more would stop every caller that grants only this. Anyone may read a public repository's requests.
    permissions:
      contents: write
    outputs:
      closed: ${{ steps.close.outputs.closed }}
      refused: ${{ steps.close.outputs.refused }}
    steps:
      - name: Check out the default branch, never the pull request
        uses: actions/checkout@v5
        with:
          ref: ${{ github.event.repository.default_branch }}
          path: project
      - name: Check out yurtle-kanban
        uses: actions/checkout@v5
        with:
          repository: ${{ inputs.kanban-repository || job.workflow_repository }}
          ref: ${{ inputs.kanban-version || job.workflow_sha || 'main' }}
          token: ${{ secrets.kanban-token || github.token }}
          path: yurtle-kanban
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          package-manager-cache: false
      - id: close
        uses: ./yurtle-kanban/apps/action
        with:
          root: project/${{ inputs.root }}
          target-status: ${{ inputs.target-status }}
