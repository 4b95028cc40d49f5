name: Check the kanban board

on:
  workflow_call:
    inputs:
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

permissions: {}

jobs:
  check:
    runs-on: ${{ vars.CI_RUNNER || 'ubuntu-latest' }}
    timeout-minutes: 15
    permissions:
      contents: read
    steps:
      - name: Check out the board, with the history that the diff needs
        uses: actions/checkout@v5
        with:
          path: project
          fetch-depth: 0
          persist-credentials: false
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
      - uses: ./yurtle-kanban/apps/action/check
        with:
          root: project/${{ inputs.root }}
