name: Release

on:
  push:
    tags: ["v*"]

permissions: {}

jobs:
  pack:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - name: Check that the tag names this version, and that no changeset waits
        run: |
          version=$(node -p "require('./package.json').version")
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then echo "::error::package.json has version $version"; exit 1; fi
          if compgen -G '.changeset/*.md'; then echo "::error::Run npx changeset version first"; exit 1; fi
      - run: bash .ci/run
      - name: Pack
        # The registry accepts provenance only if the package names the repository that built it.
        run: |
          npm pkg set repository.type=git repository.url="git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
          npm pack
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: yurtle-kanban-*.tgz
          if-no-files-found: error

  # A job of its own, so that no dependency or test runs with the right to publish.
  release:
    needs: pack
    runs-on: ubuntu-latest
    timeout-minutes: 10
    environment: npm
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          name: package
      - uses: actions/setup-node@v5
        with:
          # Its npm can publish as a trusted publisher, with no token.
          node-version: 24
          registry-url: https://registry.npmjs.org
          package-manager-cache: false
      - run: npm publish ./yurtle-kanban-*.tgz --provenance --access public
        env:
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
