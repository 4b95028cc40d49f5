name: Sync the kanban board with GitHub Issues

on:
  workflow_call:
    inputs:
      direction:
        description: both, pull (only change the board) or push (only change the issues)
        type: string
        default: both
      where:
        description: Conditions that choose what is synced, one to a line, such as tags=public
        type: string
        default: ""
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
  sync:
    runs-on: ${{ vars.CI_RUNNER || 'ubuntu-latest' }}
    timeout-minutes: 60
    permissions:
      contents: write
      issues: write
    # GitHub drops all but the newest waiting run, which loses nothing: each run compares everything.
    concurrency: kanban-sync-${{ inputs.root }}
    steps:
      - name: Check out the default branch
        uses: actions/checkout@v5
        with:
          ref: ${{ github.event.repository.default_branch }}
          path: project
          # The board may be on its own branch.
          fetch-depth: 0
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
      - run: npm run build
        working-directory: yurtle-kanban
      - name: Sync
        shell: bash
        working-directory: project/${{ inputs.root }}
        env:
          GITHUB_TOKEN: ${{ github.token }}
          DIRECTION: ${{ inputs.direction }}
          WHERE: ${{ inputs.where }}
        run: |
          git config user.name "github-actions[bot]"
          git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
          flags=(--shared)
          case "$DIRECTION" in
            both) ;;
            pull | push) flags+=("--$DIRECTION") ;;
            *) echo "::error::direction must be both, pull or push"; exit 1 ;;
          esac
          while IFS= read -r condition; do
            if [ -n "$condition" ]; then flags+=(--where "$condition"); fi
          done <<< "$WHERE"
          # The output quotes strangers, whose words must not be taken for commands to the runner.
          resume=$(node -p "crypto.randomUUID()")
          echo "::stop-commands::$resume"
          trap 'echo "::$resume::"' EXIT
          node "$GITHUB_WORKSPACE/yurtle-kanban/dist/cli.js" github sync "${flags[@]}"
