name: Publish the kanban board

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
    outputs:
      url:
        description: The address of the published board
        value: ${{ jobs.publish.outputs.url }}

permissions: {}

jobs:
  export:
    runs-on: ${{ vars.CI_RUNNER || 'ubuntu-latest' }}
    timeout-minutes: 15
    permissions:
      contents: read
    steps:
      - name: Check out the board
        uses: actions/checkout@v5
        with:
          path: project
          # The board may be on its own branch.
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
      - run: npm run build
        working-directory: yurtle-kanban
      - name: Export the board
        working-directory: project/${{ inputs.root }}
        env:
          # The checkout is fresh, and left no credentials to fetch with.
          YURTLE_REFRESH: "0"
        run: |
          cli="$GITHUB_WORKSPACE/yurtle-kanban/dist/cli.js"
          site="$GITHUB_WORKSPACE/site"
          mkdir -p "$site"
          node "$cli" export --format html --output "$site/index.html"
          node "$cli" export --format json --output "$site/board.json"
          node "$cli" export --format markdown --output "$site/README.md"
      - uses: actions/upload-pages-artifact@v4
        with:
          path: site

  publish:
    needs: export
    runs-on: ${{ vars.CI_RUNNER || 'ubuntu-latest' }}
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    concurrency: kanban-pages
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    outputs:
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
