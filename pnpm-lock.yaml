lockfileVersion: '9.0'

settings:
  autoInstallPeers: true
  excludeLinksFromLockfile: false

catalogs:
  default:
    '@rdfjs/types':
      specifier: ^2.0.1
      version: 2.0.1
    n3:
      specifier: ^2.13.12
      version: 2.13.12
    yaml:
      specifier: ^2.9.1
      version: 2.9.1
    zod:
      specifier: ^4.6.7
      version: 4.6.7

importers:

  .:
    dependencies:
      '@comunica/query-sparql':
        specifier: ^4.5.0
        version: 4.5.0
      '@rdfjs/types':
        specifier: ^2.0.1
        version: 2.0.1
      onnxruntime-node:
        specifier: ^1.20.0
        version: 1.31.1
      oxigraph:
        specifier: ^0.5.11
        version: 0.5.11
      yaml:
        specifier: ^2.9.1
        version: 2.9.1
      zod:
        specifier: ^4.6.7
        version: 4.6.7
    devDependencies:
      '@biomejs/biome':
        specifier: ^2.6.11
        version: 2.6.11
      '@changesets/cli':
        specifier: ^2.31.1
        version: 2.31.1(@types/node@20.19.43)
      '@types/node':
        specifier: ^20.19.0
        version: 20.19.43
      '@vitest/coverage-v8':
        specifier: ^4.1.12
        version: 4.1.12(vitest@4.1.12)
      fast-check:
        specifier: ^4.3.0
        version: 4.11.1
      tsx:
        specifier: ^4.23.16
        version: 4.23.16
      turbo:
        specifier: ^2.11.14
        version: 2.11.14
      typescript:
        specifier: ^7.1.2
        version: 7.1.2
      vitest:
        specifier: ^4.1.12
        version: 4.1.12(@types/node@20.19.43)(@vitest/coverage-v8@4.1.12)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(jiti@2.6.1)(tsx@4.23.16)(yaml@2.9.1))

  apps/action:
    dependencies:
      '@actions/core':
        specifier: ^3.0.1
        version: 3.0.1
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../../packages/board
      '@yurtle-kanban/core':
        specifier: workspace:*
        version: link:../../packages/core
      '@yurtle-kanban/git':
        specifier: workspace:*
        version: link:../../packages/git
    devDependencies:
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../../packages/testing
      yaml:
        specifier: 'catalog:'
        version: 2.9.1

  apps/cli:
    dependencies:
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../../packages/board
      '@yurtle-kanban/core':
        specifier: workspace:*
        version: link:../../packages/core
      '@yurtle-kanban/graph':
        specifier: workspace:*
        version: link:../../packages/graph
      '@yurtle-kanban/hdd':
        specifier: workspace:*
        version: link:../../packages/hdd
      '@yurtle-kanban/mcp':
        specifier: workspace:*
        version: link:../mcp
      '@yurtle-kanban/system':
        specifier: workspace:*
        version: link:../../packages/system
      '@yurtle-kanban/tui':
        specifier: workspace:*
        version: link:../tui
      '@yurtle-kanban/web':
        specifier: workspace:*
        version: link:../web
      '@yurtle-kanban/worklog':
        specifier: workspace:*
        version: link:../../packages/worklog
      commander:
        specifier: ^14.0.3
        version: 14.0.3
    devDependencies:
      '@commitlint/cli':
        specifier: ^19.8.1
        version: 19.8.1(@types/node@24.19.5)(typescript@7.1.2)
      '@commitlint/config-conventional':
        specifier: ^19.8.1
        version: 19.8.1
      '@modelcontextprotocol/sdk':
        specifier: ^1.32.3
        version: 1.32.3(zod@4.6.7)
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../../packages/testing
      ajv:
        specifier: ^8.20.0
        version: 8.20.0
      husky:
        specifier: ^9.1.7
        version: 9.1.7
      lint-staged:
        specifier: ^15.5.2
        version: 15.5.2
      string-width:
        specifier: ^8.1.0
        version: 8.3.0

  apps/mcp:
    dependencies:
      '@modelcontextprotocol/sdk':
        specifier: ^1.32.3
        version: 1.32.3(zod@4.6.7)
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../../packages/board
      '@yurtle-kanban/core':
        specifier: workspace:*
        version: link:../../packages/core
      '@yurtle-kanban/graph':
        specifier: workspace:*
        version: link:../../packages/graph
      zod:
        specifier: 'catalog:'
        version: 4.6.7
    devDependencies:
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../../packages/testing

  apps/tui:
    dependencies:
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../../packages/board
      '@yurtle-kanban/core':
        specifier: workspace:*
        version: link:../../packages/core
      '@yurtle-kanban/system':
        specifier: workspace:*
        version: link:../../packages/system
      get-east-asian-width:
        specifier: ^1.4.0
        version: 1.7.0
      ink:
        specifier: ^6.8.0
        version: 6.8.0(@types/react@19.3.4)(react@19.3.1)
      markdown-it:
        specifier: ^15.0.3
        version: 15.0.3
      react:
        specifier: ^19.3.1
        version: 19.3.1
    devDependencies:
      '@lydell/node-pty':
        specifier: 1.1.0
        version: 1.1.0
      '@types/react':
        specifier: ^19.2.0
        version: 19.3.4
      '@xterm/headless':
        specifier: ^6.0.0
        version: 6.0.0
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../../packages/testing

  apps/web:
    dependencies:
      '@dagrejs/dagre':
        specifier: ^3.1.4
        version: 3.1.4
      '@fontsource-variable/inter':
        specifier: ^5.2.0
        version: 5.3.2
      '@hono/node-server':
        specifier: ^1.19.0
        version: 1.19.20(hono@4.13.27)
      '@preact/signals':
        specifier: ^2.3.0
        version: 2.11.4(preact@10.29.8)
      '@yurtle-kanban/access':
        specifier: workspace:*
        version: link:../../packages/access
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../../packages/board
      '@yurtle-kanban/core':
        specifier: workspace:*
        version: link:../../packages/core
      '@yurtle-kanban/exporters':
        specifier: workspace:*
        version: link:../../packages/exporters
      '@yurtle-kanban/graph':
        specifier: workspace:*
        version: link:../../packages/graph
      '@yurtle-kanban/remote':
        specifier: workspace:*
        version: link:../../packages/remote
      '@yurtle-kanban/sharing':
        specifier: workspace:*
        version: link:../../packages/sharing
      '@yurtle-kanban/worklog':
        specifier: workspace:*
        version: link:../../packages/worklog
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../../packages/yurtle
      age-encryption:
        specifier: ^0.3.1
        version: 0.3.1
      d3-scale:
        specifier: ^4.0.2
        version: 4.0.3
      d3-shape:
        specifier: ^3.2.0
        version: 3.2.1
      esbuild:
        specifier: ^0.28.2
        version: 0.28.2
      hono:
        specifier: ^4.10.0
        version: 4.13.27
      lucide-preact:
        specifier: ^0.550.0
        version: 0.550.0(preact@10.29.8)
      open:
        specifier: ^11.0.0
        version: 11.0.4
      preact:
        specifier: ^10.27.0
        version: 10.29.8
    devDependencies:
      '@comunica/query-sparql':
        specifier: ~4.5.0
        version: 4.5.0
      '@seriousme/openapi-schema-validator':
        specifier: ^2.11.0
        version: 2.11.0
      '@types/d3-scale':
        specifier: ^4.0.9
        version: 4.0.9
      '@types/d3-shape':
        specifier: ^3.1.7
        version: 3.2.0
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../../packages/testing
      axe-core:
        specifier: ^4.14.1
        version: 4.14.1
      playwright-core:
        specifier: ^1.64.1
        version: 1.66.1

  packages/access:
    dependencies:
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/git':
        specifier: workspace:*
        version: link:../git
      '@yurtle-kanban/store':
        specifier: workspace:*
        version: link:../store
      '@yurtle-kanban/system':
        specifier: workspace:*
        version: link:../system
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../yurtle
    devDependencies:
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing

  packages/bench:
    dependencies:
      '@lydell/node-pty':
        specifier: 1.1.0
        version: 1.1.0
      '@modelcontextprotocol/sdk':
        specifier: ^1.32.3
        version: 1.32.3(zod@4.6.7)
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/core':
        specifier: workspace:*
        version: link:../core
      '@yurtle-kanban/search':
        specifier: workspace:*
        version: link:../search
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../yurtle
      playwright-core:
        specifier: ^1.64.1
        version: 1.66.1

  packages/board:
    dependencies:
      '@yurtle-kanban/git':
        specifier: workspace:*
        version: link:../git
      '@yurtle-kanban/ids':
        specifier: workspace:*
        version: link:../ids
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../yurtle
      fastest-levenshtein:
        specifier: ^1.0.16
        version: 1.0.16
      fractional-indexing:
        specifier: ^4.0.0
        version: 4.0.0
      markdown-it:
        specifier: ^15.0.3
        version: 15.0.3
      yaml:
        specifier: 'catalog:'
        version: 2.9.1
      zod:
        specifier: 'catalog:'
        version: 4.6.7

  packages/core:
    dependencies:
      '@nats-io/transport-node':
        specifier: ~3.3.0
        version: 3.3.1
      '@rdfjs/types':
        specifier: 'catalog:'
        version: 2.0.1
      '@yurtle-kanban/access':
        specifier: workspace:*
        version: link:../access
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/exporters':
        specifier: workspace:*
        version: link:../exporters
      '@yurtle-kanban/git':
        specifier: workspace:*
        version: link:../git
      '@yurtle-kanban/github':
        specifier: workspace:*
        version: link:../github
      '@yurtle-kanban/graph':
        specifier: workspace:*
        version: link:../graph
      '@yurtle-kanban/hdd':
        specifier: workspace:*
        version: link:../hdd
      '@yurtle-kanban/importers':
        specifier: workspace:*
        version: link:../importers
      '@yurtle-kanban/plugins':
        specifier: workspace:*
        version: link:../plugins
      '@yurtle-kanban/remote':
        specifier: workspace:*
        version: link:../remote
      '@yurtle-kanban/runner':
        specifier: workspace:*
        version: link:../runner
      '@yurtle-kanban/search':
        specifier: workspace:*
        version: link:../search
      '@yurtle-kanban/secrets':
        specifier: workspace:*
        version: link:../secrets
      '@yurtle-kanban/sharing':
        specifier: workspace:*
        version: link:../sharing
      '@yurtle-kanban/store':
        specifier: workspace:*
        version: link:../store
      '@yurtle-kanban/system':
        specifier: workspace:*
        version: link:../system
      '@yurtle-kanban/worklog':
        specifier: workspace:*
        version: link:../worklog
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../yurtle
      undici:
        specifier: ^6.29.2
        version: 6.29.2
    devDependencies:
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing
      axe-core:
        specifier: ^4.14.1
        version: 4.14.1
      playwright-core:
        specifier: ^1.64.1
        version: 1.66.1
      rdflib:
        specifier: ^2.4.0
        version: 2.4.0

  packages/exporters:
    dependencies:
      '@rdfjs/types':
        specifier: 'catalog:'
        version: 2.0.1
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/graph':
        specifier: workspace:*
        version: link:../graph
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../yurtle
      rehype-sanitize:
        specifier: ^6.0.0
        version: 6.0.0
      rehype-stringify:
        specifier: ^10.0.1
        version: 10.0.1
      remark-gfm:
        specifier: ^4.0.1
        version: 4.0.1
      remark-parse:
        specifier: ^11.0.0
        version: 11.0.0
      remark-rehype:
        specifier: ^11.1.2
        version: 11.1.2
      unified:
        specifier: ^11.0.5
        version: 11.0.5
      unist-util-visit:
        specifier: ^5.0.0
        version: 5.2.0
    devDependencies:
      '@types/hast':
        specifier: ^3.0.4
        version: 3.0.5
      '@types/mdast':
        specifier: ^4.0.4
        version: 4.0.4
      ical.js:
        specifier: ^2.2.1
        version: 2.2.1

  packages/git:
    dependencies:
      '@yurtle-kanban/system':
        specifier: workspace:*
        version: link:../system
      signal-exit:
        specifier: ^4.1.0
        version: 4.1.0
      simple-git:
        specifier: ^4.3.0
        version: 4.3.0
    devDependencies:
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing
      esbuild:
        specifier: ^0.28.2
        version: 0.28.2

  packages/github:
    dependencies:
      '@yurtle-kanban/plugins':
        specifier: workspace:*
        version: link:../plugins
      zod:
        specifier: 'catalog:'
        version: 4.6.7
    devDependencies:
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../yurtle
      emulate:
        specifier: 0.12.2
        version: 0.12.2

  packages/graph:
    dependencies:
      '@rdfjs/types':
        specifier: 'catalog:'
        version: 2.0.1
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/worklog':
        specifier: workspace:*
        version: link:../worklog
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../yurtle
      csv-stringify:
        specifier: ^6.9.0
        version: 6.9.0
      n3:
        specifier: 'catalog:'
        version: 2.13.12
      oxigraph:
        specifier: ^0.5.11
        version: 0.5.11
      picomatch:
        specifier: ^4.0.3
        version: 4.0.7
      rdf-data-factory:
        specifier: ^1.1.3
        version: 1.1.3
      sparqljs:
        specifier: ^3.7.3
        version: 3.7.4
      yaml:
        specifier: 'catalog:'
        version: 2.9.1
    devDependencies:
      '@comunica/query-sparql':
        specifier: ~4.5.0
        version: 4.5.0
      '@types/n3':
        specifier: ^1.26.0
        version: 1.26.4
      '@types/picomatch':
        specifier: ^4.0.2
        version: 4.0.3
      '@types/sparqljs':
        specifier: ^3.1.12
        version: 3.1.12
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing

  packages/hdd:
    dependencies:
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../yurtle

  packages/ids:
    dependencies:
      '@yurtle-kanban/git':
        specifier: workspace:*
        version: link:../git
    devDependencies:
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing

  packages/importers:
    dependencies:
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../yurtle
      csv-parse:
        specifier: ^7.0.3
        version: 7.0.3
      zod:
        specifier: 'catalog:'
        version: 4.6.7

  packages/plugins:
    dependencies:
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/store':
        specifier: workspace:*
        version: link:../store
      '@yurtle-kanban/system':
        specifier: workspace:*
        version: link:../system
      '@yurtle-kanban/worklog':
        specifier: workspace:*
        version: link:../worklog
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../yurtle
      zod:
        specifier: 'catalog:'
        version: 4.6.7
    devDependencies:
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing

  packages/remote:
    dependencies:
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      devalue:
        specifier: ^5.0.0
        version: 5.9.4

  packages/roster:
    dependencies:
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/git':
        specifier: workspace:*
        version: link:../git
      '@yurtle-kanban/system':
        specifier: workspace:*
        version: link:../system

  packages/runner:
    dependencies:
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/git':
        specifier: workspace:*
        version: link:../git
      '@yurtle-kanban/secrets':
        specifier: workspace:*
        version: link:../secrets
      '@yurtle-kanban/store':
        specifier: workspace:*
        version: link:../store
      '@yurtle-kanban/system':
        specifier: workspace:*
        version: link:../system
      '@yurtle-kanban/worklog':
        specifier: workspace:*
        version: link:../worklog
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../yurtle
    devDependencies:
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing

  packages/search:
    dependencies:
      '@huggingface/tokenizers':
        specifier: ^0.2.0
        version: 0.2.0
      '@yurtle-kanban/system':
        specifier: workspace:*
        version: link:../system
      stemmer:
        specifier: ^2.0.1
        version: 2.0.1
    devDependencies:
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing
      onnxruntime-node:
        specifier: ^1.31.1
        version: 1.31.1

  packages/secrets:
    dependencies:
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/git':
        specifier: workspace:*
        version: link:../git
      '@yurtle-kanban/store':
        specifier: workspace:*
        version: link:../store
      '@yurtle-kanban/system':
        specifier: workspace:*
        version: link:../system
      '@yurtle-kanban/worklog':
        specifier: workspace:*
        version: link:../worklog
      age-encryption:
        specifier: ^0.3.1
        version: 0.3.1

  packages/sharing:
    dependencies:
      '@yurtle-kanban/access':
        specifier: workspace:*
        version: link:../access
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/git':
        specifier: workspace:*
        version: link:../git
      '@yurtle-kanban/system':
        specifier: workspace:*
        version: link:../system

  packages/store:
    dependencies:
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/git':
        specifier: workspace:*
        version: link:../git
      '@yurtle-kanban/ids':
        specifier: workspace:*
        version: link:../ids
      '@yurtle-kanban/roster':
        specifier: workspace:*
        version: link:../roster
      '@yurtle-kanban/system':
        specifier: workspace:*
        version: link:../system
      '@yurtle-kanban/worklog':
        specifier: workspace:*
        version: link:../worklog
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../yurtle
    devDependencies:
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing

  packages/system:
    dependencies:
      cross-spawn:
        specifier: ^7.1.2
        version: 7.1.2
    devDependencies:
      '@types/cross-spawn':
        specifier: ^6.0.6
        version: 6.0.6
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing

  packages/testing: {}

  packages/tooling:
    dependencies:
      '@yurtle-kanban/access':
        specifier: workspace:*
        version: link:../access
      '@yurtle-kanban/board':
        specifier: workspace:*
        version: link:../board
      '@yurtle-kanban/core':
        specifier: workspace:*
        version: link:../core
      '@yurtle-kanban/importers':
        specifier: workspace:*
        version: link:../importers
      '@yurtle-kanban/web':
        specifier: workspace:*
        version: link:../../apps/web
      pnpm:
        specifier: 10.34.9
        version: 10.34.9
      rolldown:
        specifier: ^1.5.1
        version: 1.5.1
    devDependencies:
      '@actions/languageservice':
        specifier: ^0.3.61
        version: 0.3.61
      '@microsoft/api-extractor':
        specifier: ^7.61.0
        version: 7.61.0(@types/node@24.19.5)
      '@modelcontextprotocol/sdk':
        specifier: ^1.32.3
        version: 1.32.3(zod@4.6.7)
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing
      esbuild:
        specifier: ^0.28.2
        version: 0.28.2
      playwright-core:
        specifier: ^1.64.1
        version: 1.66.1
      publint:
        specifier: ^0.3.25
        version: 0.3.25
      tar:
        specifier: ^7.5.0
        version: 7.5.24
      vscode-languageserver-textdocument:
        specifier: ^1.0.7
        version: 1.0.16
      yaml:
        specifier: 'catalog:'
        version: 2.9.1

  packages/worklog:
    dependencies:
      '@yurtle-kanban/git':
        specifier: workspace:*
        version: link:../git
      '@yurtle-kanban/system':
        specifier: workspace:*
        version: link:../system
      '@yurtle-kanban/yurtle':
        specifier: workspace:*
        version: link:../yurtle
    devDependencies:
      '@yurtle-kanban/testing':
        specifier: workspace:*
        version: link:../testing

  packages/yurtle:
    dependencies:
      '@rdfjs/types':
        specifier: 'catalog:'
        version: 2.0.1
      diff:
        specifier: ^8.0.2
        version: 8.0.4
      n3:
        specifier: 'catalog:'
        version: 2.13.12
      yaml:
        specifier: 'catalog:'
        version: 2.9.1
    devDependencies:
      gray-matter:
        specifier: ^4.0.3
        version: 4.0.3
      remark:
        specifier: ^15.0.1
        version: 15.0.1

packages:

  '@actions/core@3.0.1':
    resolution: {integrity: sha512-a6d/Nwahm9fliVGRhdhofo40HjHQasUPusmc7vBfyky+7Z+P2A1J68zyFVaNcEclc/Se+eO595oAr5nwEIoIUA==}

  '@actions/exec@3.0.0':
    resolution: {integrity: sha512-6xH/puSoNBXb72VPlZVm7vQ+svQpFyA96qdDBvhB8eNZOE8LtPf9L4oAsfzK/crCL8YZ+19fKYVnM63Sl+Xzlw==}

  '@actions/expressions@0.3.61':
    resolution: {integrity: sha512-Ig+tXELvTjlqxQAWBQnLNn2dPpNraLMdSnT+vDzDPmJtbNUhIAH/Z9kVT8pZ8UtJi9vUGs8hwHE8JFJmbOnLEA==}
    engines: {node: '>= 20'}

  '@actions/http-client@4.0.1':
    resolution: {integrity: sha512-+Nvd1ImaOZBSoPbsUtEhv+1z99H12xzncCkz0a3RuehINE81FZSe2QTj3uvAPTcJX/SCzUQHQ0D1GrPMbrPitg==}

  '@actions/io@3.0.2':
    resolution: {integrity: sha512-nRBchcMM+QK1pdjO7/idu86rbJI5YHUKCvKs0KxnSYbVe3F51UfGxuZX4Qy/fWlp6l7gWFwIkrOzN+oUK03kfw==}

  '@actions/languageservice@0.3.61':
    resolution: {integrity: sha512-PoBYhLZ3JG74ZBTAwvrs/V6JdpscCpXv8rprc4yzEQN7Z0FMEso0rewdmMUqwUxYKe7nq6J4RPp+ZVCRL82Zfg==}
    engines: {node: '>= 20'}

  '@actions/workflow-parser@0.3.61':
    resolution: {integrity: sha512-NBjJrbwwrEN3LSN0NAISLpCWQLcPSBjmAIkLXHgjGX8Yql4PiD33ifSAvr9sIMU9uIs8wZiGUnvo9yPIMIfKdg==}
    engines: {node: '>= 20'}

  '@alcalzone/ansi-tokenize@0.2.5':
    resolution: {integrity: sha512-3NX/MpTdroi0aKz134A6RC2Gb2iXVECN4QaAXnvCIxxIm3C3AVB1mkUe8NaaiyvOpDfsrqWhYtj+Q6a62RrTsw==}
    engines: {node: '>=18'}

  '@babel/code-frame@7.29.20':
    resolution: {integrity: sha512-ftjFDL2cqMzvvK/x59SijatQjZM4E3T3bPdE7SyLerjEKvoVwQ6KZHGNqadPM75GWCIWNf6oH5HhF+0zP1bVIA==}
    engines: {node: '>=6.9.0'}

  '@babel/helper-string-parser@7.29.20':
    resolution: {integrity: sha512-sPRQqeKNPZPktD7DhGmytVyH0Ay2SSAMww5db18ElaHSYjeQAJU6sDteBQSNRK9lJyOMPReVD5AzsFDAE2vhew==}
    engines: {node: '>=6.9.0'}

  '@babel/helper-validator-identifier@7.29.20':
    resolution: {integrity: sha512-k1kpe/n+l8pQW3pgxjRZQbnesfk1DSQpVV7pQ98VEe0EtK4LD79cFg576z6epzA/5WsKv5Gm866TD2tkH2+kvA==}
    engines: {node: '>=6.9.0'}

  '@babel/parser@7.29.21':
    resolution: {integrity: sha512-PBD4t1z/yythmTKxpfqMBzoILri96GfWiGk/oB9N6D9dRdX+8MRgv7SWuS2JKGMgqzPv8OmCRjQndxa0y9km7Q==}
    engines: {node: '>=6.0.0'}
    hasBin: true

  '@babel/runtime@7.29.20':
    resolution: {integrity: sha512-Q7uQeXR2XfuvErVZpkPQR71QDIuQ7jNCDgERD8JWLWyREcNj3MGHnt8DMstJPlCnwx5SwNcDsg7ZB/5GqcW+LQ==}
    engines: {node: '>=6.9.0'}

  '@babel/types@7.29.20':
    resolution: {integrity: sha512-Ba/6lOf3owPUZdMZL2e28M8VRCJ9MTC8Kni0sIdTAneihvp+frPRIuVDBMktmpx2Wpk74ZH7OYQ+SZq+KN58Kg==}
    engines: {node: '>=6.9.0'}

  '@bcoe/v8-coverage@1.0.2':
    resolution: {integrity: sha512-6zABk/ECA/QYSCQ1NGiVwwbQerUCZ+TQbp64Q3AgmfNvurHH0j8TtXa1qbShXA6qqkpAj4V5W8pP6mLe1mcMqA==}
    engines: {node: '>=18'}

  '@bergos/jsonparse@1.4.2':
    resolution: {integrity: sha512-qUt0QNJjvg4s1zk+AuLM6s/zcsQ8MvGn7+1f0vPuxvpCYa08YtTryuDInngbEyW5fNGGYe2znKt61RMGd5HnXg==}
    engines: {'0': node >= 0.2.0}

  '@biomejs/biome@2.6.11':
    resolution: {integrity: sha512-wq+B0OXvf8+cCQZmkkxA86PGQnzoDnfi5H3fKGMxVSR01eM9ujMHddkTbxGjt1uiUey/H7R6+7NJo7Z6HMY3uA==}
    engines: {node: '>=14.21.3'}
    hasBin: true

  '@biomejs/cli-android-arm64@2.6.11':
    resolution: {integrity: sha512-Mp37LwQa5Hsx3IllHPxMyLniQVJPeFHkQwdBcALlVdZwvuyCNEnHp/fo+Lr1rngQX61FAvnOPUilGdVvYiOWRg==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [android]

  '@biomejs/cli-android-x64@2.6.11':
    resolution: {integrity: sha512-pNHE2s9meCYIwWKnr0fHFk8ulX9VnViLSaU9xNORk/X9v1ix5EUm70OVok835gUpHQzsWpitRaq5+mul4J1Yew==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [android]

  '@biomejs/cli-darwin-arm64@2.6.11':
    resolution: {integrity: sha512-KV5LzZDTg3ti8L8nWimjpZpPqBLAnJAH5bRJoBJV7NxIsXWqO1c9/eyI69xNwykuyquo1s/7I/6AY1FjY/BiuQ==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [darwin]

  '@biomejs/cli-darwin-x64@2.6.11':
    resolution: {integrity: sha512-Q0WT/oGzn8DOHqdR+mVwkoiFUSHJRYdArczwmJI8Jlegb3wKXGUBUyhggCsIrAaTEGwCd58K5lKiuWJPicyHEw==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [darwin]

  '@biomejs/cli-linux-arm64-musl@2.6.11':
    resolution: {integrity: sha512-baKZkRaI7Rpg/5MD4lUtN9hHWA7Zyt76c87Tz8MdYzf4xCmfKMXMD6N0yeMUIbbP90CuRArveB9FhfUFJMV5Ag==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@biomejs/cli-linux-arm64@2.6.11':
    resolution: {integrity: sha512-0h0khHq1AE5tKHYcDxAE215LAv81pb6ZIvvep6/lzt8oQQIW7VBJ0zdE+JtWUCvEQat+KlOewpdZ+zOgtGMojg==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@biomejs/cli-linux-x64-musl@2.6.11':
    resolution: {integrity: sha512-bSmJtJWHhdKKpw8sxhPZgHLOeLlcAtC6uXsfUQ+8qLxHwE3zTHYBG766JAvMMkc+MxEa6I5wt9tT2oCWmHUbtA==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@biomejs/cli-linux-x64@2.6.11':
    resolution: {integrity: sha512-iibg22h3K7L8/QyoKbw+aVR3t4Is/k/n0Ak2Bu+kxqlVhKvhrk10DZkvyAP6xxN7XJXtJi0fG2KPgG8bmsVwmw==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@biomejs/cli-win32-arm64@2.6.11':
    resolution: {integrity: sha512-Ihg71B52msrK8ioEQFGtnlRl5h0UFqaJCyJ/sbfzm2WgKVyg9oLQjHvDkKIhy+2okRWhwpWxwi485PbhO5wh0g==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [win32]

  '@biomejs/cli-win32-x64@2.6.11':
    resolution: {integrity: sha512-437Nx3EftvyX0c6HwOPmtehmgjLR5sROsNEilp7sb+6rUmYPTjItsC6AG+Cuhp/xbgi0deMQ9+lyo1CKvxwHJQ==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [win32]

  '@changesets/apply-release-plan@7.1.1':
    resolution: {integrity: sha512-9qPCm/rLx/xoOFXIHGB229+4GOL76S4MC+7tyOuTsR6+1jYlfFDQORdvwR5hDA6y4FL2BPt3qpbcQIS+dW85LA==}

  '@changesets/assemble-release-plan@6.0.10':
    resolution: {integrity: sha512-rSDcqdJ9KbVyjpBIuCidhvZNIiVt1XaIYp73ycVQRIA5n/j6wQaEk0ChRLMUQ1vkxZe51PTQ9OIhbg6HQMW45A==}

  '@changesets/changelog-git@0.2.1':
    resolution: {integrity: sha512-x/xEleCFLH28c3bQeQIyeZf8lFXyDFVn1SgcBiR2Tw/r4IAWlk1fzxCEZ6NxQAjF2Nwtczoen3OA2qR+UawQ8Q==}

  '@changesets/cli@2.31.1':
    resolution: {integrity: sha512-uO05WTcRBwuVOJVSW8Cmpqw6q0WDL53ajGCMyszutvOe5toOnunbpM4jZzf+qxBOz7i0AzopZ8diBuewjmF40w==}
    hasBin: true

  '@changesets/config@3.1.4':
    resolution: {integrity: sha512-pf0bvD/v6WI2cRlZ6hzpjtZdSlXDXMAJ+Iz7xfFzV4ZxJ8OGGAON+1qYc99ZPrijnt4xp3VGG7eNvAOGS24V1Q==}

  '@changesets/errors@0.2.0':
    resolution: {integrity: sha512-6BLOQUscTpZeGljvyQXlWOItQyU71kCdGz7Pi8H8zdw6BI0g3m43iL4xKUVPWtG+qrrL9DTjpdn8eYuCQSRpow==}

  '@changesets/get-dependents-graph@2.1.4':
    resolution: {integrity: sha512-ZsS00x6WvmHq3sQv8oCMwL0f/z3wbXCVuSVTJwCnnmbC/iBdNJGFx1EcbMG4PC6sXRyH69liM4A2WKXzn/kRPg==}

  '@changesets/get-release-plan@4.0.16':
    resolution: {integrity: sha512-2K5Om6CrMPm45rtvckfzWo7e9jOVCKLCnXia5eUPaURH7/LWzri7pK1TycdzAuAtehLkW7VPbWLCSExTHmiI6g==}

  '@changesets/get-version-range-type@0.4.0':
    resolution: {integrity: sha512-hwawtob9DryoGTpixy1D3ZXbGgJu1Rhr+ySH2PvTLHvkZuQ7sRT4oQwMh0hbqZH1weAooedEjRsbrWcGLCeyVQ==}

  '@changesets/git@3.0.4':
    resolution: {integrity: sha512-BXANzRFkX+XcC1q/d27NKvlJ1yf7PSAgi8JG6dt8EfbHFHi4neau7mufcSca5zRhwOL8j9s6EqsxmT+s+/E6Sw==}

  '@changesets/logger@0.1.1':
    resolution: {integrity: sha512-OQtR36ZlnuTxKqoW4Sv6x5YIhOmClRd5pWsjZsddYxpWs517R0HkyiefQPIytCVh4ZcC5x9XaG8KTdd5iRQUfg==}

  '@changesets/parse@0.4.3':
    resolution: {integrity: sha512-ZDmNc53+dXdWEv7fqIUSgRQOLYoUom5Z40gmLgmATmYR9NbL6FJJHwakcCpzaeCy+1D0m0n7mT4jj2B/MQPl7A==}

  '@changesets/pre@2.0.2':
    resolution: {integrity: sha512-HaL/gEyFVvkf9KFg6484wR9s0qjAXlZ8qWPDkTyKF6+zqjBe/I2mygg3MbpZ++hdi0ToqNUF8cjj7fBy0dg8Ug==}

  '@changesets/read@0.6.7':
    resolution: {integrity: sha512-D1G4AUYGrBEk8vj8MGwf75k9GpN6XL3wg8i42P2jZZwFLXnlr2Pn7r9yuQNbaMCarP7ZQWNJbV6XLeysAIMhTA==}

  '@changesets/should-skip-package@0.1.2':
    resolution: {integrity: sha512-qAK/WrqWLNCP22UDdBTMPH5f41elVDlsNyat180A33dWxuUDyNpg6fPi/FyTZwRriVjg0L8gnjJn2F9XAoF0qw==}

  '@changesets/types@4.1.0':
    resolution: {integrity: sha512-LDQvVDv5Kb50ny2s25Fhm3d9QSZimsoUGBsUioj6MC3qbMUCuC8GPIvk/M6IvXx3lYhAs0lwWUQLb+VIEUCECw==}

  '@changesets/types@6.1.0':
    resolution: {integrity: sha512-rKQcJ+o1nKNgeoYRHKOS07tAMNd3YSN0uHaJOZYjBAgxfV7TUE7JE+z4BzZdQwb5hKaYbayKN5KrYV7ODb2rAA==}

  '@changesets/write@0.4.0':
    resolution: {integrity: sha512-CdTLvIOPiCNuH71pyDu3rA+Q0n65cmAbXnwWH84rKGiFumFzkmHNT8KHTMEchcxN+Kl8I54xGUhJ7l3E7X396Q==}

  '@colors/colors@1.6.0':
    resolution: {integrity: sha512-Ir+AOibqzrIsL6ajt3Rz3LskB7OiMVHqltZmspbW/TJuTVuyOMirVqAkjfY6JISiLHgyNqicAC8AyHHGzNd/dA==}
    engines: {node: '>=0.1.90'}

  '@colors/colors@1.6.1':
    resolution: {integrity: sha512-dTmUJzXSuayBK+hZydEaXd2mhx61qWQwkwaBBY6LyEOVx/L9aQU5ac8eFNEsd9nrD1+zb9zvDCphLSe8g1F4Qw==}
    engines: {node: '>=0.1.90'}

  '@commitlint/cli@19.8.1':
    resolution: {integrity: sha512-LXUdNIkspyxrlV6VDHWBmCZRtkEVRpBKxi2Gtw3J54cGWhLCTouVD/Q6ZSaSvd2YaDObWK8mDjrz3TIKtaQMAA==}
    engines: {node: '>=v18'}
    hasBin: true

  '@commitlint/config-conventional@19.8.1':
    resolution: {integrity: sha512-/AZHJL6F6B/G959CsMAzrPKKZjeEiAVifRyEwXxcT6qtqbPwGw+iQxmNS+Bu+i09OCtdNRW6pNpBvgPrtMr9EQ==}
    engines: {node: '>=v18'}

  '@commitlint/config-validator@19.8.1':
    resolution: {integrity: sha512-0jvJ4u+eqGPBIzzSdqKNX1rvdbSU1lPNYlfQQRIFnBgLy26BtC0cFnr7c/AyuzExMxWsMOte6MkTi9I3SQ3iGQ==}
    engines: {node: '>=v18'}

  '@commitlint/ensure@19.8.1':
    resolution: {integrity: sha512-mXDnlJdvDzSObafjYrOSvZBwkD01cqB4gbnnFuVyNpGUM5ijwU/r/6uqUmBXAAOKRfyEjpkGVZxaDsCVnHAgyw==}
    engines: {node: '>=v18'}

  '@commitlint/execute-rule@19.8.1':
    resolution: {integrity: sha512-YfJyIqIKWI64Mgvn/sE7FXvVMQER/Cd+s3hZke6cI1xgNT/f6ZAz5heND0QtffH+KbcqAwXDEE1/5niYayYaQA==}
    engines: {node: '>=v18'}

  '@commitlint/format@19.8.1':
    resolution: {integrity: sha512-kSJj34Rp10ItP+Eh9oCItiuN/HwGQMXBnIRk69jdOwEW9llW9FlyqcWYbHPSGofmjsqeoxa38UaEA5tsbm2JWw==}
    engines: {node: '>=v18'}

  '@commitlint/is-ignored@19.8.1':
    resolution: {integrity: sha512-AceOhEhekBUQ5dzrVhDDsbMaY5LqtN8s1mqSnT2Kz1ERvVZkNihrs3Sfk1Je/rxRNbXYFzKZSHaPsEJJDJV8dg==}
    engines: {node: '>=v18'}

  '@commitlint/lint@19.8.1':
    resolution: {integrity: sha512-52PFbsl+1EvMuokZXLRlOsdcLHf10isTPlWwoY1FQIidTsTvjKXVXYb7AvtpWkDzRO2ZsqIgPK7bI98x8LRUEw==}
    engines: {node: '>=v18'}

  '@commitlint/load@19.8.1':
    resolution: {integrity: sha512-9V99EKG3u7z+FEoe4ikgq7YGRCSukAcvmKQuTtUyiYPnOd9a2/H9Ak1J9nJA1HChRQp9OA/sIKPugGS+FK/k1A==}
    engines: {node: '>=v18'}

  '@commitlint/message@19.8.1':
    resolution: {integrity: sha512-+PMLQvjRXiU+Ae0Wc+p99EoGEutzSXFVwQfa3jRNUZLNW5odZAyseb92OSBTKCu+9gGZiJASt76Cj3dLTtcTdg==}
    engines: {node: '>=v18'}

  '@commitlint/parse@19.8.1':
    resolution: {integrity: sha512-mmAHYcMBmAgJDKWdkjIGq50X4yB0pSGpxyOODwYmoexxxiUCy5JJT99t1+PEMK7KtsCtzuWYIAXYAiKR+k+/Jw==}
    engines: {node: '>=v18'}

  '@commitlint/read@19.8.1':
    resolution: {integrity: sha512-03Jbjb1MqluaVXKHKRuGhcKWtSgh3Jizqy2lJCRbRrnWpcM06MYm8th59Xcns8EqBYvo0Xqb+2DoZFlga97uXQ==}
    engines: {node: '>=v18'}

  '@commitlint/resolve-extends@19.8.1':
    resolution: {integrity: sha512-GM0mAhFk49I+T/5UCYns5ayGStkTt4XFFrjjf0L4S26xoMTSkdCf9ZRO8en1kuopC4isDFuEm7ZOm/WRVeElVg==}
    engines: {node: '>=v18'}

  '@commitlint/rules@19.8.1':
    resolution: {integrity: sha512-Hnlhd9DyvGiGwjfjfToMi1dsnw1EXKGJNLTcsuGORHz6SS9swRgkBsou33MQ2n51/boIDrbsg4tIBbRpEWK2kw==}
    engines: {node: '>=v18'}

  '@commitlint/to-lines@19.8.1':
    resolution: {integrity: sha512-98Mm5inzbWTKuZQr2aW4SReY6WUukdWXuZhrqf1QdKPZBCCsXuG87c+iP0bwtD6DBnmVVQjgp4whoHRVixyPBg==}
    engines: {node: '>=v18'}

  '@commitlint/top-level@19.8.1':
    resolution: {integrity: sha512-Ph8IN1IOHPSDhURCSXBz44+CIu+60duFwRsg6HqaISFHQHbmBtxVw4ZrFNIYUzEP7WwrNPxa2/5qJ//NK1FGcw==}
    engines: {node: '>=v18'}

  '@commitlint/types@19.8.1':
    resolution: {integrity: sha512-/yCrWGCoA1SVKOks25EGadP9Pnj0oAIHGpl2wH2M2Y46dPM2ueb8wyCVOD7O3WCTkaJ0IkKvzhl1JY7+uCT2Dw==}
    engines: {node: '>=v18'}

  '@comunica/actor-abstract-mediatyped@4.5.0':
    resolution: {integrity: sha512-KbLuhbTcfAQHJeLo3CDDdffCZdfA1qDu15XIdW+7P03UpUp9xMw4p1G0kYtoXwj9KzWguY704TUtpJVBO1GOnw==}

  '@comunica/actor-abstract-parse@4.5.0':
    resolution: {integrity: sha512-THNdQsJ58HtkyeW9ghVyLrYEQfSPNfmVAJTDSqOxIujjCdimPbzS2LBXoDdw13GuxWWOATssbm1LwXDlX0xMIQ==}

  '@comunica/actor-abstract-path@4.5.0':
    resolution: {integrity: sha512-oBm9rqCCNErmn570UjhMKa4XSM4NxQ/HtgGw7P0HTR0jx/LBg5ctkmsp0ewSJSx+OVf2fU4S7hodZgsS7jypLw==}

  '@comunica/actor-bindings-aggregator-factory-average@4.5.0':
    resolution: {integrity: sha512-QQIVsCMzi+AvaTDegSZVcc2wjBszFAVayUfNEe/OW6xvXMXKmLiEdA+5q5MSJYcfDIciwR0FR3mTFJx34GgSGQ==}

  '@comunica/actor-bindings-aggregator-factory-count@4.5.0':
    resolution: {integrity: sha512-BExT1O1b0oP3DVjArcFPLTjFyycShz3ineh7G4ccZ2D+h1xo3dWbCcCNvnOTBnP6XBRtvpgfHLqz2i9C/Hs8SA==}

  '@comunica/actor-bindings-aggregator-factory-group-concat@4.5.0':
    resolution: {integrity: sha512-Gpm2uLDc7mCiE0xt1KX/bKVRXXGNyclq/jJ3zKx+QPftB4z8IFvsTUzt4WuimBYawU0OvM6CUlr6Y3pdY6k4qA==}

  '@comunica/actor-bindings-aggregator-factory-max@4.5.0':
    resolution: {integrity: sha512-iJZ/NF8s5UhokHIVOCk4fuu8glWH354Oyg2p/VvtBMAXu3x/U3M5EAofsoIGCjwkqcOrknVqG1VGywHgglIAuQ==}

  '@comunica/actor-bindings-aggregator-factory-min@4.5.0':
    resolution: {integrity: sha512-dHkJvOrTr8fLpu0d1HLsssZQov0PdKlFgZczl5gZ/gpTvKUnpaMcI7uSi/FWkbEyZFtJH+mw2Vb9BmVuSnmzkg==}

  '@comunica/actor-bindings-aggregator-factory-sample@4.5.0':
    resolution: {integrity: sha512-4IK9MjfLX0pzB74XxqmSJJIySjB0xr4nId96DkRYrJVvFz7PGdZL5ovr7WJEHrCaFZONUQCcJJdTIMxcazfY/Q==}

  '@comunica/actor-bindings-aggregator-factory-sum@4.5.0':
    resolution: {integrity: sha512-uw3s58igOuHAFLLXr5mS9nVFfA5V5fWxeyln2o/ggipLyDOVKCtkm0GHtx5oZTBNSdyrN2s7SrATdL9ouLbJMw==}

  '@comunica/actor-bindings-aggregator-factory-wildcard-count@4.5.0':
    resolution: {integrity: sha512-2D+uykC2LmwmgjQnDaGM5dOJf7CIAetRHUlL29P6WA5J3iWVuRZurIVajexvi7yufk+emajuTGnGuZIeB00SnA==}

  '@comunica/actor-context-preprocess-convert-shortcuts@4.5.0':
    resolution: {integrity: sha512-Uu2buxdBxq/0u6Pr/An4FDdafH1bvDCdImeEBBIVfleeYuUNR4klbXZS0M7YxTpYanpNOw9v/i6nHIfNMgFT7w==}

  '@comunica/actor-context-preprocess-query-source-identify@4.5.0':
    resolution: {integrity: sha512-iabRMWYIvolhN90lREOW/nvHY2JmF+oRrQUsELFjyDQnEirY0IHFl7kUskn8RvGoLmgPCKD9nIB3yNPgL/Ggpg==}

  '@comunica/actor-context-preprocess-query-source-skolemize@4.5.0':
    resolution: {integrity: sha512-BTzlIXHFcX4+tniNAnnh+whGVy7Cy0Gsj57O3jcPjFYdj1Z0AFRValT28G1sYn0avPYoOE9JDAM5cgZVdxUHHg==}

  '@comunica/actor-context-preprocess-set-defaults@4.5.0':
    resolution: {integrity: sha512-xEm7KPg9G6IcciLbZ2tJ0v6vrluuy/fCZN2wCOYQ1ba6bgxZm/C15kFTwjm4YSsDhtQDADteiQZa+kzkBkuudQ==}

  '@comunica/actor-context-preprocess-source-to-destination@4.5.0':
    resolution: {integrity: sha512-ndpws/8GzO8CsOuqYS4f4IJ5DXNaCGjp7LXcabeAGobY8F5B3eQ8zWKHjC3jZEaTt89rCiMzkudY2sNWGM0ZbA==}

  '@comunica/actor-dereference-fallback@4.5.0':
    resolution: {integrity: sha512-q5D3DEEm5B1+j6FcVZvyRV59ApHys/hBSlO2iCYcVnMg8S04PYlNzjgyERg0+2BjaG5KsbPDSwYlfRUMfJLIug==}

  '@comunica/actor-dereference-http@4.5.0':
    resolution: {integrity: sha512-Kn1HMabJL9yjF8R7GEAsVqwiC+DTgODC1ZbYCZF5GoreF5PTLCU+H1ipxnjxK9zv40+wbuO+bj75SOcDvegOdg==}

  '@comunica/actor-dereference-rdf-parse@4.5.0':
    resolution: {integrity: sha512-Vs5Cs1GXov1tIWxDzoASA7TWGJOduEKiHqbsvGWAD8CwxRsdi8KSRHoyvKLVNAQUMiHBNe/PTV8G59O1Q53aYQ==}

  '@comunica/actor-expression-evaluator-factory-default@4.5.0':
    resolution: {integrity: sha512-1vXRPmcRBTwowYu9FAjEiHeaQv3m2rzhB2jqh/USoPFm0Zn4oR5Xdclyv3WfuhNJRaJWi2uB6P5ddRzimTuTCg==}

  '@comunica/actor-function-factory-expression-bnode@4.5.0':
    resolution: {integrity: sha512-wIj6ertjQBSSiV6Kbk0h6AuxjQe/IUVJGGBuZRu+VvCdGTX+I/rY00/LdUzzbdMFJgamEwK5ML/Bwu2tZUFN3w==}

  '@comunica/actor-function-factory-expression-bound@4.5.0':
    resolution: {integrity: sha512-aClq0SWhyhL3G9HRlri0yyyVcb/gCdexXi3HHiWhI9udBK+oAZeOR/lM49i7/twS5ujPHE/CzbL6C0gtosZzvA==}

  '@comunica/actor-function-factory-expression-coalesce@4.5.0':
    resolution: {integrity: sha512-xD8oGIsKkzaEvzb7j2HMXzJfRi1onRCaUXRmVVWhf2sWA2YIoQWoG3nHMOAucMseo2FDcY+vYN2pIiSts+C2ng==}

  '@comunica/actor-function-factory-expression-concat@4.5.0':
    resolution: {integrity: sha512-zaNB23vpQkr+49MfBr2fnjahVEb0jTzUjOKO1Hxrb8geocB0coHAhQljejghATCRwnnsnWwcCeOvVE0bjCoU6A==}

  '@comunica/actor-function-factory-expression-extensions@4.5.0':
    resolution: {integrity: sha512-wCF5jGU/MtTCL3vO0jImgwzthKDqSjJP8D+kK3Y9Sj4j6xumaF+cttj5EoflzK68uvkhhuMLsZY0PKLGkAnvXA==}

  '@comunica/actor-function-factory-expression-if@4.5.0':
    resolution: {integrity: sha512-1nE7bXcMVcesnaMABAX7LKKc8PVNeIrg/TJ+LkbZ4LyV4GjUu0zQspuFRFFp/HMfpYOfO1pmhP3Y+kdVkRuFpQ==}

  '@comunica/actor-function-factory-expression-in@4.5.0':
    resolution: {integrity: sha512-ubIy7q0VmO8f/ffuXWPkhjKSI7+r1toltgGonunb9VJVmNe7IbpMKIdSiw0PtAyeZMavp/f5d7uIjYfgYbCsbw==}

  '@comunica/actor-function-factory-expression-logical-and@4.5.0':
    resolution: {integrity: sha512-8Eawz0jPMmP7JFuhtEPwuSBw3hIVpscAuM/RUTOBfsgecjRZTQGMsRJ7LoDgLJVNlevbXoxtzBjL9COjUFBJ1Q==}

  '@comunica/actor-function-factory-expression-logical-or@4.5.0':
    resolution: {integrity: sha512-SMJrSpbmOpP1DaHurnM5qm7oWk+dDNaoQZh+8dDCdxz9shSV7eOO7jhjWKhcuZsW6E94G6JSZFZZJkxtmKMrsg==}

  '@comunica/actor-function-factory-expression-not-in@4.5.0':
    resolution: {integrity: sha512-FIJGyTDCXLkz7OmBCB8ed/cCqK2QSmGtwNn/rFh6q9UBrks7A6BzZAH5H/32q6ndcMJwx+6DYb2aQMPlScgRkg==}

  '@comunica/actor-function-factory-expression-same-term@4.5.0':
    resolution: {integrity: sha512-uJxyZl9FXFFXN1Be90cPBLSJqXSVSYxVZ9j+rR4A1I47dc+TfAS/jWkoBsxLCtox3igm6ZkPzmMB066rHN/K5Q==}

  '@comunica/actor-function-factory-term-abs@4.5.0':
    resolution: {integrity: sha512-bqupPX30zWCJ0nirI3XkO9uzIuUSnw4jaWNQpI4rHXGdMLrjUNrokBXIZ4FfSXAaAnQOUb771st/XrNbEDJ+gQ==}

  '@comunica/actor-function-factory-term-addition@4.5.0':
    resolution: {integrity: sha512-pqJIeZFvCas3r4PFy4tGdXFiYR9ds99G87rytAWQkVnoBstOUFKXmc6Oq8dwoKCfAnZdfi/GH++Al8buu2I2Cw==}

  '@comunica/actor-function-factory-term-ceil@4.5.0':
    resolution: {integrity: sha512-Gape3scVRZgvY4DKGSFH5PSRB1TgnpcRJRWiGy9abvP1QXye3Ob4NIqEyO4iwPLd6U7zf3nyHYAec+4MgQp0nQ==}

  '@comunica/actor-function-factory-term-contains@4.5.0':
    resolution: {integrity: sha512-qUv31t9RJ+n0OaMcQBLLruTj3u8BdWj69Fq/tF01E8vRkaZgNf0WkAVfkJRRaYQxr4fpMtgWxzSCZ3VSaiXFUQ==}

  '@comunica/actor-function-factory-term-datatype@4.5.0':
    resolution: {integrity: sha512-mjucrTW+MJoyCOsvxKJUBqawbNsSacVCvkazKscEBdk1Gj/b75xWUEi7cJHCd1cD1ESHn4EA5PEqhYXUyDsxzw==}

  '@comunica/actor-function-factory-term-day@4.5.0':
    resolution: {integrity: sha512-B2f3MniYbd7WR7vo8MJzO9jSBIeVOtXotpg9Mxo73Vyhknh7w6td95MpVxPJT8BXFVzFrkAh/OmU9nDcgcdB+Q==}

  '@comunica/actor-function-factory-term-division@4.5.0':
    resolution: {integrity: sha512-IJ/5INqBDXkxuvESllxYNE7Ted/Y6lRQPDvzu1HDw3T+hj/KtBINEr7zPh9yLuapuTCzapygd+kIGVaoemoSJA==}

  '@comunica/actor-function-factory-term-encode-for-uri@4.5.0':
    resolution: {integrity: sha512-3/8YNcg2gqG/Hc/0e24jTwepJqfU2mqhUG55kXNy5J3hKOyYza1wbNhBQUAQVFQcdpwKA/bzpb/YHwSov429Qw==}

  '@comunica/actor-function-factory-term-equality@4.5.0':
    resolution: {integrity: sha512-1q0L42931jvjv1b92nc18B/WAomYYEacg1gFJpUSsfqhGGAulA42+fTR2ngRDT0sQw/J1kT1WgY3fY1rHNADIQ==}

  '@comunica/actor-function-factory-term-floor@4.5.0':
    resolution: {integrity: sha512-E4jxcs8M5wLZbPdzlmOuoIAwNtTzu5oVzH3gnZnE9iBE0pfSrN6N6g0sRY7vFXKfMgJQqVMlPiFt+Cda7ZcPHA==}

  '@comunica/actor-function-factory-term-greater-than-equal@4.5.0':
    resolution: {integrity: sha512-vziCkcJNQedtqHC5kxvDMlvkJ+uJzO520q/4QjMMsftxyvDfpbWfX3VKQitJdRlvnAcmdZpWKb8ylltbZ/aT/A==}

  '@comunica/actor-function-factory-term-greater-than@4.5.0':
    resolution: {integrity: sha512-4WcYnNaXX6d0gXHHChW7QwmG4Ywq7CRihYC4AAkIqP9e9TX+lqz7cXaMMyGICh0uHY4JwAg33i3Pxv54TdwCog==}

  '@comunica/actor-function-factory-term-hours@4.5.0':
    resolution: {integrity: sha512-0GkHX9KnU1N+lHzgmGLKndt8QX+8o5Mb5I+QIZWHgm7tkGHIGOQWtN0eBWhiVnzV8MBz471vyAVPHYB/OKsi5w==}

  '@comunica/actor-function-factory-term-inequality@4.5.0':
    resolution: {integrity: sha512-p89dQB30AZsuFnJhFzGczz72wTIsR3nQzROP8NMwDpyic5xMrKEw1QljK+leWugrhlCprBuMQTpWWAFGe9EVfQ==}

  '@comunica/actor-function-factory-term-iri@4.5.0':
    resolution: {integrity: sha512-LZ3HHdBiWOmNnulKdu+7XhcJQyysRGwtBvIkW6WFnIvQpapeHC/KZO1gD2gevUDo/VJ3l5Rg6bcPY+InVnPDug==}

  '@comunica/actor-function-factory-term-is-blank@4.5.0':
    resolution: {integrity: sha512-hUlXgv+gJn7XyZQn9KPpi9R4ss+cFSMWxVvp02ZsmTZ8FKHYYkVP7CyGT1DqkBi17AjLlB4OcotjxY9qu43bTQ==}

  '@comunica/actor-function-factory-term-is-iri@4.5.0':
    resolution: {integrity: sha512-OzTNf4Lq+80x4M4rhHrptjJTpdu7Icl2Sk+K8B9v1adAPvinHoOEgiT1leRVqExccSstdtyOwBYCCBsJ/fhXtQ==}

  '@comunica/actor-function-factory-term-is-literal@4.5.0':
    resolution: {integrity: sha512-SagBQvOMHm8BiXLoCM2fhHerDXYlfwgnnWUiVbK3M1y9SDvynItc/Wa/BpDbimS/EMmkJxIGjnVDAEQryX7TMw==}

  '@comunica/actor-function-factory-term-is-numeric@4.5.0':
    resolution: {integrity: sha512-aqt73wM21ROHUgXsMZKFiJX2johJ7j1SUvnPfdCIIeUYTuxCKSjVR6sXNLH7F+u5kcXGS5hJwaYIvl//u3DqMA==}

  '@comunica/actor-function-factory-term-is-triple@4.5.0':
    resolution: {integrity: sha512-0P9zR8o3/zsMYjmPvzX84dHKkQz2ZP5pjfactN57oo+SE5wCX9sb4w4WwN9DZwFifjqzxX3EMMBQR5dR1A7sBQ==}

  '@comunica/actor-function-factory-term-lang@4.5.0':
    resolution: {integrity: sha512-sS574SUxEtR8WTfM1U9QavjC6+SCRxbgEM9uKxVe7sTu73bs4a+UGM5xSm4GBRSKMi574xcSGDBRF8lZua44sA==}

  '@comunica/actor-function-factory-term-langmatches@4.5.0':
    resolution: {integrity: sha512-VKX0DPiM70rXvtlHGBAiqWtRQbL7X8417+amOr7FV7SicC3vZhlRxQoO8VWMMRPtkJWDVbbzt6DQAMIzVt4JBg==}

  '@comunica/actor-function-factory-term-lcase@4.5.0':
    resolution: {integrity: sha512-AY8HhhGG7zJayAvRtxq/O31Yzz23lCf5P4Z2vjesEP1c0+fOFQJ7Dc6UkoxYHLmvXLtWHTEyNAv8khtEBTfEMQ==}

  '@comunica/actor-function-factory-term-lesser-than-equal@4.5.0':
    resolution: {integrity: sha512-uFT9J4fVwZN6JcCnZrCkWXWkUddrp6amu9gGJrwkV++7pS/CjsDDAXuxYwQqtn+RsOZrsc6kvEX9vptJqdqRag==}

  '@comunica/actor-function-factory-term-lesser-than@4.5.0':
    resolution: {integrity: sha512-K423u2M02PQxhfbc8O5mUGfYVwFft4IWgIYmIMs2e0KQc8JPHt8ba665ZWoSykkzTyIoR0bffXx83mjwdMa5mw==}

  '@comunica/actor-function-factory-term-md5@4.5.0':
    resolution: {integrity: sha512-gzRiaYDyr1+ecJMGteO8/CSylhvRpgLpKBj4pMh4XOe1REpb9ld7rR8Lm3LzSVczr+DMabbXcPwInF77hf+drQ==}

  '@comunica/actor-function-factory-term-minutes@4.5.0':
    resolution: {integrity: sha512-PJPr11nOfjPu7JiFZPwsAYNDlKP2dVcjPqmyMVYg0phnPS5QMqZqclAKPjZgK/A6ipWyLly5j9+uB1NiPoAaPg==}

  '@comunica/actor-function-factory-term-month@4.5.0':
    resolution: {integrity: sha512-6HFV7p5rRSg8ZEKeAMeY2rpvO+MBI1aEnWkkm8Eb0n9Y9MID8RBDEoWjtim94L430xN+fzbVf2lnKEK0gG/k5g==}

  '@comunica/actor-function-factory-term-multiplication@4.5.0':
    resolution: {integrity: sha512-cfSOAl8sKhkuJXRpIgz4Avm9ImjP074D3sjVNkptxoJsk+lMI21tbiaa7Kp6b88RV8xlHSMrzzaViX0SWD/rrA==}

  '@comunica/actor-function-factory-term-not@4.5.0':
    resolution: {integrity: sha512-W9Ux+wt2UnjHJVxyLIprGNCWiPJEGSxKBvldRZq4Yaf3O3ZsAShAP5wLzp4+jyI8IX4IFcEaERg1Mek5trl52A==}

  '@comunica/actor-function-factory-term-now@4.5.0':
    resolution: {integrity: sha512-bTnQUTg6tNO2orVMVCwMm+qhP61ye91Deabb5HNiDOaE9s5WVNbyyiWxVRmNx0TobPfveiNE4yRuYpHJNbMRgg==}

  '@comunica/actor-function-factory-term-object@4.5.0':
    resolution: {integrity: sha512-AkFP8DgitOm94NygOc63Ow10kfU8HgcV0ndUOjwkanBXDsoErwd/cZTu5FSEYUP4XedV+RC7qVKp40m51ENggw==}

  '@comunica/actor-function-factory-term-predicate@4.5.0':
    resolution: {integrity: sha512-ceMRBdVHXwWkwZXhE8LgnzacHy6gnzLp95JW1nnEf9Q+/ADE8tpx5OGE+W1tFrCAJbvfkVCRldz6qOXNCqhTEQ==}

  '@comunica/actor-function-factory-term-rand@4.5.0':
    resolution: {integrity: sha512-5ORuC18AVkWtvWYjbFpFtB9Noxcw+rg9EI8KVYmN9oE4zW2s/SV8lz4Ybu4tWU9/IvQmyRSv1gr4MZ1OS+DMxg==}

  '@comunica/actor-function-factory-term-regex@4.5.0':
    resolution: {integrity: sha512-HpUlfaDfOJ4PmaJGr4gUE2cpbFG31wcq9E0DNlDi6OlmMyTv1dYBOA0chiC/3bPUJ4JYADpgePu7kruNtEhgwQ==}

  '@comunica/actor-function-factory-term-replace@4.5.0':
    resolution: {integrity: sha512-eK/u8+MUB9miUlbH3ZpzQrLFdiXEZSLszOioumGyMSJSbBlASJs1CekKQ90Ed6o3X1vZ/hVlEW0gJNzW/1TkbA==}

  '@comunica/actor-function-factory-term-round@4.5.0':
    resolution: {integrity: sha512-6VWjonN/WZiBpxSOKI4NVvOs0H/O4+zTuhv4JtWwHjyKLkT/nhbNi0UtU/bnMKEsuFH0tSdNMJxfbOXaFzqgMw==}

  '@comunica/actor-function-factory-term-seconds@4.5.0':
    resolution: {integrity: sha512-kR1W9A3rZCnpgE75itDFVuZxejBKVOOxX0j1rVP96/Y1Fmsovm9sPo4pbTFTMTROuesICAWux7TP1N5avBWFaw==}

  '@comunica/actor-function-factory-term-sha1@4.5.0':
    resolution: {integrity: sha512-ydGrQVq46uCHAWYUpA2cKGtYvITxl5MsWlqRnxlfnDHgZZI2SCP+ck+im6xBEvIHpMX9PnOQBWoEe1qAJ5NW8Q==}

  '@comunica/actor-function-factory-term-sha256@4.5.0':
    resolution: {integrity: sha512-1fOo26Gc5oBEEJypbashF2KolrQfV7Z8OS6d1/sNA8NA05u1R49OWza3p3w91PAIOToGI5QiiIIgCn1bzpUwmQ==}

  '@comunica/actor-function-factory-term-sha384@4.5.0':
    resolution: {integrity: sha512-2n9XIEU3ZjqWOeJHqzMziJdLouz57BXyGKUV44buOM/m9zZjkuO0oP+VI44YxcltUvxzwZnkZE9HpUDz3IgdBw==}

  '@comunica/actor-function-factory-term-sha512@4.5.0':
    resolution: {integrity: sha512-60pOulMI8QmW2KWNfOcfC3LdeqG9RnqMMBV/UGbdDSvQpTWQDxfeGj/qujCTNQz604+NCe9FGn2lz06YIFY2aw==}

  '@comunica/actor-function-factory-term-str-after@4.5.0':
    resolution: {integrity: sha512-JnrkLjqr31cF3Cw/ojAcnw0MZrZsLFZR7P6wlWo39DOIYPAvP2ztzaJZYlIeYIJn4+BIqiA5wrOBGGrDhLnwzw==}

  '@comunica/actor-function-factory-term-str-before@4.5.0':
    resolution: {integrity: sha512-Usdx/eZBwzMqVz9EFNFivQDL5s+fS6GkQ6aDL7RunGI0eRaLKYpk2lhCULuauQVgdpg3BniMVW6gnwAqgcoJZg==}

  '@comunica/actor-function-factory-term-str-dt@4.5.0':
    resolution: {integrity: sha512-X+hIJ3RgtEnfvYsxVqk1KDanGI6wN/1Y7HVM7TU+ErtXq1zLLA7V44F0kL4l8eH94BHnXONUL2IvBjTcNx3ocA==}

  '@comunica/actor-function-factory-term-str-ends@4.5.0':
    resolution: {integrity: sha512-yH54gsUdIXEEgLL1Q0TF8GXM2l27//TipImXk825yBzpSF+MvS4QlrRQ9lAfJjUFeHrUvqLYrC8mLCtnsbHhdA==}

  '@comunica/actor-function-factory-term-str-lang@4.5.0':
    resolution: {integrity: sha512-uupsgyA4NjzO7wYsswfuoSVEqtFJreRk02zjggcISUi7TXfDBKiqyzDELNveiSVK7gDUk4vzbbFuVnT35/fJPw==}

  '@comunica/actor-function-factory-term-str-len@4.5.0':
    resolution: {integrity: sha512-2sr025H9rj7hJIO0evfNYj2Fm6KuaC4PSi2hfIy/DGd7uaWPvf+5d+axfsL/gk48SZPjcGyOgum6tjbm+/iS1Q==}

  '@comunica/actor-function-factory-term-str-starts@4.5.0':
    resolution: {integrity: sha512-Qw4jUMM5SQDcdtTip809CLN2LU9nOlK5QsyN2mG7HTHwf4QjnxDXozq2C4fTbUzgYGMTROgQO/wbTPhzMKdgeQ==}

  '@comunica/actor-function-factory-term-str-uuid@4.5.0':
    resolution: {integrity: sha512-Yj5bsRkQ4omf85L8bMqjRgIa2sd+KVBvMvD04zAie5KcbnH8zMSBG62o4MCteQz5jDGZsyYmX9JeUXhmHA9UZQ==}

  '@comunica/actor-function-factory-term-str@4.5.0':
    resolution: {integrity: sha512-E1vrSf+tIL2GX09+ohqY9rjLidFmN33UnarWWOxxkLJCNt6biKBHR/D2eA8r4yADVSn5Ir6DBplns+xZcPE0jw==}

  '@comunica/actor-function-factory-term-sub-str@4.5.0':
    resolution: {integrity: sha512-br0Ihpcpi3D71rWOTC4BvLiIMJT2Qtt8wZEJGNEfFsLV9DfQIO3YhpFuMyPxGZoW5vkWuFVXzmqcK0JuwjLXgQ==}

  '@comunica/actor-function-factory-term-subject@4.5.0':
    resolution: {integrity: sha512-9C7qD7BZ9jj+S//aXGvYqNfA/HCPBAPzWz7bBe+eONLnLE/7GjlNj9wspG51gh/gZnJMlUHVLxrLAMR4AxLaWw==}

  '@comunica/actor-function-factory-term-subtraction@4.5.0':
    resolution: {integrity: sha512-INkhG5dQZekt3W6tUL4JIjO1ZVHV31OQoAWQv4GEs/a19WM1EMp3oHlHqo8yOqZgnWbBMb9oarOjRYINthaLZg==}

  '@comunica/actor-function-factory-term-timezone@4.5.0':
    resolution: {integrity: sha512-N44SF5MfzjFhRNDtjJO+E6lfJBX639Ogb2Oc4x2Qh9aj/OUuHuwONEtCwaoUADIThBdDiTTGhlsfwe0tUY3e7A==}

  '@comunica/actor-function-factory-term-triple@4.5.0':
    resolution: {integrity: sha512-U4yIpuR6n2w9YdRXhrONV34ju8CtVm8jA0pBopnFYK/GwnJqp6YIn00B5AC/WdKDUVZUDgNu9j+XgpwJxsN6pA==}

  '@comunica/actor-function-factory-term-tz@4.5.0':
    resolution: {integrity: sha512-wliS6iY6eDbezKYs6CsVoRqvM6ZVNxKRubEexJYyVPy/DF/KHi2Un0iWQGYu+DM6rRQ5gD/kSjmO5PUjaSvtpg==}

  '@comunica/actor-function-factory-term-ucase@4.5.0':
    resolution: {integrity: sha512-ygsPFyHpE1vZQvBdLiFsSMrQDw7XVl8KDlWMl0Ntj7w6UZt+DWHAfXzxn94fr2OfBrqguqRc8MLQTsX5IjK+Mw==}

  '@comunica/actor-function-factory-term-unary-minus@4.5.0':
    resolution: {integrity: sha512-f3FsopxQIIIiBQtAHcW4KjW3/RAxAjgNPse2BumY6igUjY8vkYPiqRDMdQkl+iV0tLprGYu0BXyj95F23X/wcA==}

  '@comunica/actor-function-factory-term-unary-plus@4.5.0':
    resolution: {integrity: sha512-CvJhzQE/TyyVgvbkSEyiLX0NWAeiH1cOkpWTCqazpjRoTsyvrmNQnrdO/c8yPOyylRMZ/sA7Glad8KyBVdTXqg==}

  '@comunica/actor-function-factory-term-uuid@4.5.0':
    resolution: {integrity: sha512-AHDwJR0DxiQexuYLH6EhOirMYcoOOuGW8KhbmCnBilVsx8juZF42l/xiTPbXXEE7QlHGiJImGxkUZF4mcidX9Q==}

  '@comunica/actor-function-factory-term-xsd-to-boolean@4.5.0':
    resolution: {integrity: sha512-W6uIE3lRGwOpeiuxV7DclRMchm4l2Pnjb8AimAkI8DTt1Q/hEsO3MmO06Fx098OZZCpMk5kV89up92VOKaZTaw==}

  '@comunica/actor-function-factory-term-xsd-to-date@4.5.0':
    resolution: {integrity: sha512-mItiMbvoz63VgmkSYWTvqf9w9OnPXzhpe4WYSV7vKnMTmwPflCAszM6glIiN+UXKNhYFBeqXIxrRZ/fFJPu4Ag==}

  '@comunica/actor-function-factory-term-xsd-to-datetime@4.5.0':
    resolution: {integrity: sha512-U54xs8vL9lkpHyJBwZA4Ed/zC6twOGPl05ApFomsyw4JYEoF0T9MyGQwJgwrDRz6NLaNdbrjtrC3BN/sk9XIdA==}

  '@comunica/actor-function-factory-term-xsd-to-day-time-duration@4.5.0':
    resolution: {integrity: sha512-9LDlkfdjpeLf2sJCCTK4JfPUqAfZ5WC3DDb3JiKeSWn0a63o1bUuvznEZniqZPJ0XPDJ3uYd7oXRlWGHP8TCKg==}

  '@comunica/actor-function-factory-term-xsd-to-decimal@4.5.0':
    resolution: {integrity: sha512-J4mhhGWpkm7K+vJTzxoG7Skon/PdasA2Tl1OUOYboU1SBgaEsIovoIxsDqdVV6HU7O4mHli0ZXH9HM5KVM+GXw==}

  '@comunica/actor-function-factory-term-xsd-to-double@4.5.0':
    resolution: {integrity: sha512-CsoZVOz4FqEGlyRvFDwhtFELL8hSRysiDD78b67esqEWMYWVPfS34/SaRjgN335tkIFiCM9xEq0vA0I2kLlsnw==}

  '@comunica/actor-function-factory-term-xsd-to-duration@4.5.0':
    resolution: {integrity: sha512-djMWp2ZXz9ffY3JYivsgCH+tJQLia53P0/sqLXuCeJoPsg3QpKoSpwy9wIBkAcaLatAhn6jQJAZTeEVWPNlY+w==}

  '@comunica/actor-function-factory-term-xsd-to-float@4.5.0':
    resolution: {integrity: sha512-F/BpWl3AEZeSoTe9TF3xd3sgI8g6F4q6+hekSQcp7LWLChn4ln+Bl4N+ZRocxIFJevFjGMnnjtoOi25iOhVx6A==}

  '@comunica/actor-function-factory-term-xsd-to-integer@4.5.0':
    resolution: {integrity: sha512-diT42cLv4L8ZrlvL5UxQ50EXyZj+Id94RJUZjewmnFb13NWrfwjKKS6bdtFV+rNtiVPsvVOgzXyJEws6tHwjUA==}

  '@comunica/actor-function-factory-term-xsd-to-string@4.5.0':
    resolution: {integrity: sha512-WMKc1Y+leNhUxUUxlgur+Xbq9oHhqI/VUbkPlqcEYRGHH792d5D652a2yND8SbxpF7gdsPpoFYpBmmAwipsWQw==}

  '@comunica/actor-function-factory-term-xsd-to-time@4.5.0':
    resolution: {integrity: sha512-5C8e71T6FN0Wt1K0C2P2ooC1uBFid7UBkeGhB+GZvbiGcYe3jRJgTACgCGhONuqgIqNvrRuS0lbS7/eKp1dC+A==}

  '@comunica/actor-function-factory-term-xsd-to-year-month-duration@4.5.0':
    resolution: {integrity: sha512-+wKVAq7emP25PgjyDZeBWF5hlOJ3SNOtMRM0lfU3cHgigxKs91BELss0JSdHwz7oxTwuxLMogAeA/sknMIvC7g==}

  '@comunica/actor-function-factory-term-year@4.5.0':
    resolution: {integrity: sha512-o5Em71Rj3w+YnDbDE5Rkjzlc/enXPFxnFFesAHx8BXwqTK1Lqr2x2izYI1mZvjsy4czwtY7t3Qa9OKNc/AdJJQ==}

  '@comunica/actor-hash-bindings-murmur@4.5.0':
    resolution: {integrity: sha512-bebfR1rwPT+TPgT07P7cwblDlP8/gVPIALZMIqU0w9IbH54kZcFsnc2OQLUCar1Aq7EZUkny/lY2UjcHagObcg==}

  '@comunica/actor-hash-quads-murmur@4.5.0':
    resolution: {integrity: sha512-3A3aNcY23HWKoz+5BFyZXNoLYsuiRh9WGYJ+zzZkMOuNopUr/z5+JoYXbQKbbd8iQeKctdCzi9eE4XMU8emUSg==}

  '@comunica/actor-http-fetch@4.5.0':
    resolution: {integrity: sha512-rhPBWOWe0tGDgwXbRgURwiGcbw1KY58oMByT7MVi5SLMpiK1Tjjb6KoMz5SOkZWsD1z6JY65J/VLxKFSj37ogQ==}

  '@comunica/actor-http-limit-rate@4.5.0':
    resolution: {integrity: sha512-cJlNGqrZE2FEB+Kx7drsR0Kx7g09JOmk7qA/m9rMWRWVCU5//Q0fdUHMbdUplMc1DE+dMCiBx3o5AzHSace9Pw==}

  '@comunica/actor-http-proxy@4.5.0':
    resolution: {integrity: sha512-M5UQ+/IqXFNXLu9qSFNeeph/vaP349HQozqZzOY+HTO4TNWSIcB/XO6HgE3SC7r4G+KV+s9WbHwQO/8PxshBPQ==}

  '@comunica/actor-http-retry@4.5.0':
    resolution: {integrity: sha512-tgWQzrWy/hW1tgTIA4eJvZqM/8wQA7A32JoI6UqbV+mQHcI/l6k1fe+IOS1tpYBNAr5wubBKb+JBjDNn97vi2w==}

  '@comunica/actor-http-wayback@4.5.0':
    resolution: {integrity: sha512-Wjer+duJkSC1SLWoRpzb+MhBalm6CKOXVgIEC+oZBNojGsl3tfYuUx7r+j9CU/7ONJOq6CvGCY1KK5QjX6fikw==}

  '@comunica/actor-init-query@4.5.0':
    resolution: {integrity: sha512-BC+5k0qRxIyl4j00tbqiwKSoOHBkcApMVvXfzYGnK/KgJC8Xj/cPivf3+64Nn4oMgm5kJbp5VW9v7A4+6PB25w==}

  '@comunica/actor-optimize-query-operation-assign-sources-exhaustive@4.5.0':
    resolution: {integrity: sha512-FPw1xidcpP1b6hVJ2zM3ib6wvHEoVnHEuh59jIgRV6Iz5idraCK3EVagYCxSWo9Xj0NR48/6DUVMjVWl7JMnFA==}

  '@comunica/actor-optimize-query-operation-bgp-to-join@4.5.0':
    resolution: {integrity: sha512-1raQz4vjZ8MUCAhh4EYcj+6aLnb292NJoSc+jTBC+u5rtJ4gmFqNDyCJxjoI/QbxU9Ioy2Hlj4WxMq7M6F816g==}

  '@comunica/actor-optimize-query-operation-construct-distinct@4.5.0':
    resolution: {integrity: sha512-1phqt7HRuGMf6DzBYxlwJG8gw0KTyfFomhc4Uvr3QZrzRJ9Z41NgDTkSd+OGhbxwFm+aJ5O51VSi0FRK5K/Rvw==}

  '@comunica/actor-optimize-query-operation-describe-to-constructs-subject@4.5.0':
    resolution: {integrity: sha512-bPN82pm7InpjtNvrehl4qaYAu5G8gz2pCzviPo3rHi3syYKMDDXHSW51IpkE904YAysuKbgX4hPZ17WENh4Wpg==}

  '@comunica/actor-optimize-query-operation-filter-pushdown@4.5.0':
    resolution: {integrity: sha512-2U2uSbaJPCy8pngkJ/c4QKBHObzulOndFO1c2lrdfeMuyq3usUEcxBvoWufeKWhdit88Re+wHJyPY+ZYw5T7hg==}

  '@comunica/actor-optimize-query-operation-group-sources@4.5.0':
    resolution: {integrity: sha512-IsRPmnSRzKzW/YnKlRQt06qs+ytn1ML50MYwq1siUS8GpCHlBsb+uhYPDb3+1gr/+TYPZro7PzGS4Gn7pdzfAg==}

  '@comunica/actor-optimize-query-operation-join-bgp@4.5.0':
    resolution: {integrity: sha512-/rl5ig8O2GVTrH0Ux2CjAjyTvv7XvH4nYOjuQwZx05YmsPb6rEzzE7RAGoln4qZNG9TY4X0cKwxQcXmyTJMDGQ==}

  '@comunica/actor-optimize-query-operation-join-connected@4.5.0':
    resolution: {integrity: sha512-wJ0obFZHNaQSlyJCwWlfm/8OqNvHSLdXWlfAm3ZWeeDg7QGBDMZjdoHG5uNSYRsYzxv5GGMduTs1C2kymgfkqA==}

  '@comunica/actor-optimize-query-operation-leftjoin-expression-pushdown@4.5.0':
    resolution: {integrity: sha512-j8aHL24PNXhpdDuLNmxUK5Y2JRZDELKZK12vCosAkh9YBcvKRM6liGm8IErfMWqLIk8W9SGac80MP04CCiaAKw==}

  '@comunica/actor-optimize-query-operation-prune-empty-source-operations@4.5.0':
    resolution: {integrity: sha512-xyLHO3ZP62QAviQcAuluZuNQThyu0x0qT8uSy3EcwdLAaaAasZFf0TYric+cMMFeVk/lkbi250ksnx8HOLDuQw==}

  '@comunica/actor-optimize-query-operation-rewrite-add@4.5.0':
    resolution: {integrity: sha512-n9MgkIpjQ0OswV7tmaKGPruq/WaeOeHzjPt4uf7zoLBGna5UsUWzuL/hnQyIH69zAEDhzyHy2COCefLMKkIyvw==}

  '@comunica/actor-optimize-query-operation-rewrite-copy@4.5.0':
    resolution: {integrity: sha512-dlzn9XlJmgGS32xKiuP++/9qAEPWgXDZ9j1dOBscIzVfsbcwx6zdHbQ6qB0vFM7Ged88CIGS4waCSE/S3gExdg==}

  '@comunica/actor-optimize-query-operation-rewrite-move@4.5.0':
    resolution: {integrity: sha512-ITtO/5XpTewCvDuCISmtX2NGampMCGpHf6s3ew/g2YBEVSeTDhqgA73isHA847Q8cfxOESwChGFCP4CuiHv91w==}

  '@comunica/actor-query-operation-ask@4.5.0':
    resolution: {integrity: sha512-dqO3ztOtLlxtwuG/cSsFcEb3W0hHR9mzS3MlXb+GH5u8n1Phidk8s1mfMQKoYdyTfTTnxAVSMcolHDN9VOl18g==}

  '@comunica/actor-query-operation-bgp-join@4.5.0':
    resolution: {integrity: sha512-/LR/RjHoBk+YBO/FPx+nd63b6pA9OHEMzrR3U5aejIHZ4X3vCiHxcTiGWLx8LffZVKLamsL1NeWnsAa3g4t5jg==}

  '@comunica/actor-query-operation-construct@4.5.0':
    resolution: {integrity: sha512-IIVkna7LL+MDGgQbmCAlXkXDGUu2r+hiuu7nY2RVqA9uNqgos1hHwbK2+UWA3rvyCzI/ECIANXX2PInm3ieXvQ==}

  '@comunica/actor-query-operation-distinct-identity@4.5.0':
    resolution: {integrity: sha512-WRhvsT2UpHcgKWRuiWGeu7wX+ITjpfRw2++pPOizL/Wt4EFQQBQNxrPasrUce33jVws1QxS6zlSY+bGzUmeljw==}

  '@comunica/actor-query-operation-extend@4.5.0':
    resolution: {integrity: sha512-dbpTn3EyTch8Aw57KEKCKHCFMKaSLd+KuakGxrTxSiAjbjBJL/ZL4vhGZDpx0xI1IKA8PVFtgsLuUk7IpnP59Q==}

  '@comunica/actor-query-operation-filter@4.5.0':
    resolution: {integrity: sha512-4kWfCh+s3X/cab/2z/ZW54ah9gAfUiZAmy+DgXNqtj6ty+zBC5ZFKCFbe+O7orvZOrfDD1kwZmvdAR3GO7RrBg==}

  '@comunica/actor-query-operation-from-quad@4.5.0':
    resolution: {integrity: sha512-CGRDCTWYc7hi05/d2GUVTNqF2sekcloTuU+uCrqnPMR9g6//KAq7n7QjBC/OZQj7q3454rjnhUxHf1ahTJZS/A==}

  '@comunica/actor-query-operation-group@4.5.0':
    resolution: {integrity: sha512-6OSCo3ssBuri0Euf6E9IFbZH7/DP0RSJre549jruLIEAed+XTreStpI9Unx1IOKAOI2X5Xv2cfLfuGubH3CRBg==}

  '@comunica/actor-query-operation-join@4.5.0':
    resolution: {integrity: sha512-q2u/PxmP7LLdqpIv4teKDrxTjcqH89aRf34X63nU++8TvEzml/786/EMLmVYshgrWsNShbw9afrmwB6DWNCcpA==}

  '@comunica/actor-query-operation-leftjoin@4.5.0':
    resolution: {integrity: sha512-F240YX+ILF1QFW30oGK7bnapo5gkwHWFPkX6UME9ogjdq6AeosM3boevtwsUVp3ykz3irsExdJDIU24QtvYhuA==}

  '@comunica/actor-query-operation-minus@4.5.0':
    resolution: {integrity: sha512-8UqLHadZHp0jr2LujjtlKYFdKGZdG24PoKEJOBZpxAgdOFd6QirBFR5TA5QlIjm1o77yzLzPLSokjvlYswYW6g==}

  '@comunica/actor-query-operation-nop@4.5.0':
    resolution: {integrity: sha512-Qh3ZK0YkcH0FcAf8U5U22076ZWDSH37m9vbm1yYPdn/ag+G9TXf63VxcYpLcFQJFB7LM6b+6LNQezMfFXiqoYg==}

  '@comunica/actor-query-operation-orderby@4.5.0':
    resolution: {integrity: sha512-s28lZK5M9XewM5wl+RfuqwWwcBYpIMnpEPRD6cco5bbP6m9gXZAo8KHYsDfdfBKiOfWDxIcP3QpDJZajmy5KKg==}

  '@comunica/actor-query-operation-path-alt@4.5.0':
    resolution: {integrity: sha512-bgM5/lE6C/no1g5XZZi8CL46SURZtgmernDsd10wQdzXYZzlNcxO8yu1C/HozTyKsIlRpv8FTWgh2a0jbsJlJg==}

  '@comunica/actor-query-operation-path-inv@4.5.0':
    resolution: {integrity: sha512-s30h/6aEzzDxgCjy9fz/RVGakiSAD0+GAGvMmMF3zqhpM70lD6dwaMQSwxAH/7IQiEjR7VlrrYPMTI0ljK+9OA==}

  '@comunica/actor-query-operation-path-link@4.5.0':
    resolution: {integrity: sha512-Pyu1KpBOvOPTFD/tQ8JcXNzA+TnJVTggZSIsfCdzXJePx5zVglXT74cHLAMP0MS4QI709JrNYDveUWBYxJrcVA==}

  '@comunica/actor-query-operation-path-nps@4.5.0':
    resolution: {integrity: sha512-gziMhls637aQyt86J0uRfGYZlvRuOH5fPExocoqmALh34bi08/hqGUnuPBRqYX7dBnqgIz5daInqhBGaWpvyxQ==}

  '@comunica/actor-query-operation-path-one-or-more@4.5.0':
    resolution: {integrity: sha512-4Q/WcptuCR7asWzZShupvzfcR6KPsdISdYdguvDnDC2wkiI8DJKkPxek5fCHth78twWqP93WZnkKto3pfM2Dkw==}

  '@comunica/actor-query-operation-path-seq@4.5.0':
    resolution: {integrity: sha512-uzvJZWEQ15VpdiVvhcS4eDmQREHIDnyG4/eBsSsh64d/sBTAlnF+jTh10OF7UIBD1IpGwL3u10DoV8Xz9dhOLA==}

  '@comunica/actor-query-operation-path-zero-or-more@4.5.0':
    resolution: {integrity: sha512-8HIBnqBgDEZTiiok9/Biyka24YWfDVLlJntJRX2i+qm20LLCzKqfqM8LyfmuY9xCxLzRHfZplwUMt9p1FbxcBQ==}

  '@comunica/actor-query-operation-path-zero-or-one@4.5.0':
    resolution: {integrity: sha512-V22P9WtJDLzLsWot/CLmJc9v566LmCoNApFGxAL9TgZeIKyZsKVESMb/TEI/GkXBuMxjAyCTh2cRm2ORztiH8g==}

  '@comunica/actor-query-operation-project@4.5.0':
    resolution: {integrity: sha512-8tFqMnM2gaEzewE25PTm4UQMZ4kUUoOrbFS7OM65Vns3Jvw8cYwYCoYAT98L0gHMGG5z0UTYoOHMc+PdjBRuGw==}

  '@comunica/actor-query-operation-reduced-hash@4.5.0':
    resolution: {integrity: sha512-yaA/jF4y2vxzS/mjK8UEGMWZtDx3joPPbbcidVACW02HzpXHpNGYUfb2OZOK1LnnaJayms9lJd2kfU78UThRsw==}

  '@comunica/actor-query-operation-service@4.5.0':
    resolution: {integrity: sha512-YuivydtZj4R+zbzQQgp1NTCLoXgP/sfquIY006LW4pQ8iyuY8nnCgH5lbmizHkuxGSmQn/Ii2HZOTMMaa3W3qA==}

  '@comunica/actor-query-operation-slice@4.5.0':
    resolution: {integrity: sha512-SWBFYpFwu1Ns53BypSR61YuypYcwifsyxvJ2s4mjg5EHBc+myUXf/eoeXl1TFYKWZsUp6xOvCZCLcxsMMM4OTg==}

  '@comunica/actor-query-operation-source@4.5.0':
    resolution: {integrity: sha512-N7Ncs92KOYQ0uKBc0P3hZ9/7yHwchnazH+wq/Gufm/WsWPt13YppB43rSJHzo0tBkVMvI8MbZvkLj3t46/wYAg==}

  '@comunica/actor-query-operation-union@4.5.0':
    resolution: {integrity: sha512-cKBEYMc84lXREjj9ta30idl4wYKQnSXS1P3tpyuUcc0AmGFVWA6+VzJEgKzvH6Mpbe/PGA8nhTqDZJVLi1XRXw==}

  '@comunica/actor-query-operation-update-clear@4.5.0':
    resolution: {integrity: sha512-R6x13rE4JU/QlDoBQXAJadtYePWB82UTGT0r3xgNaXgRaODWgaSPXadPvxRLoI9HSX0DQrJiIXaNXH0EDdGtFQ==}

  '@comunica/actor-query-operation-update-compositeupdate@4.5.0':
    resolution: {integrity: sha512-/7hwBvrHUl9f2arb2Z4KOOyTjFNdSAspLofGmMVeM9f8TkPH96gDMRw1+RM4qcuTLEbdJn+efc7YzVJrVmwSDQ==}

  '@comunica/actor-query-operation-update-create@4.5.0':
    resolution: {integrity: sha512-BphWTXX81Bpv8hq74eIkPWOi2K8/45UvM2ayQp3RblSlD1fu0GcWnxcoexLFFw1aM4Xd8sCvgRtq2k0HwhgdoA==}

  '@comunica/actor-query-operation-update-deleteinsert@4.5.0':
    resolution: {integrity: sha512-spJ3Rpj/FAM8tAo35ggFyFWamOfBfHZBT/eMH3CKLJ5qXEJcB9JvjxD/kmW79aMhsPSqlOqyTQ7p3g7OcQd0Jg==}

  '@comunica/actor-query-operation-update-drop@4.5.0':
    resolution: {integrity: sha512-jVDTwPANfoH6iUzuO2RvVoDZ0tVpyShWANwEpvvfWRocj/oy55p3tF/1CUj/I/6IVXsiBs32xivnGeP2Aurzkg==}

  '@comunica/actor-query-operation-update-load@4.5.0':
    resolution: {integrity: sha512-ZNQkrhLwUjjLdrkYE83SafnhtSt0LEiAE+cS+soRZwl9GLoIPqfRyE8+r6hPHVKtBefLkTQC01dBC53vb84cTA==}

  '@comunica/actor-query-operation-values@4.5.0':
    resolution: {integrity: sha512-3RTTA2drfC3gr4VtomTMhhXuJGjmZW5NiiX/QhKLwkxEzVp8JYDP8KTtaMG+HWvNzoXNnLgFjY+69SCVUNfk8Q==}

  '@comunica/actor-query-parse-graphql@4.5.0':
    resolution: {integrity: sha512-QrHrKC1V3dEE/nXg3Q69rzuAH6BXCPD2DQTj4mWwmZ0ATvuM4+PYmXc3ZZK9Cp06cK+TsRHRlKYUUmEpXKfN0Q==}

  '@comunica/actor-query-parse-sparql@4.5.0':
    resolution: {integrity: sha512-cteTjZAipUsC44z67yyCWe+4FMxBAFv1tNAe2omaqDMo8nLZJ2qnN9wj4ZqOVQuyHSGLeg5V7umc5O1m4FgFKg==}

  '@comunica/actor-query-process-explain-logical@4.5.0':
    resolution: {integrity: sha512-K27GBFBzK0m/ipgmas+l+OiqgoJ5LcTmJrdIFpkZQIXiYgHhlY9uFePjsjUL9liu+VZryJ5/0qGf+6fQkM0m3w==}

  '@comunica/actor-query-process-explain-parsed@4.5.0':
    resolution: {integrity: sha512-DN7kDINTtONVYoehMcz8f5QmNkYvg7C2NnjkcrDM4SUgOzPWps75o301HtjOmj8IwKAo9APUOjOIVO1K3BiPvg==}

  '@comunica/actor-query-process-explain-physical@4.5.0':
    resolution: {integrity: sha512-+wdQrBgg1a4josJbYQc2SluqX2BTZC0zvQ/HXouIsEiGv4G6ribpVmnxXUQ7Io6gdTRfqohmoxQatm3A+eJSWQ==}

  '@comunica/actor-query-process-sequential@4.5.0':
    resolution: {integrity: sha512-3MlrVQfY7iz0V17jnlZzeJLav1AtawnXZTEK3Jvsnl7lQrzYJ0rEvvGCeAJ6LCrhHmE9cMI0KtghQnKO1zxuDg==}

  '@comunica/actor-query-result-serialize-json@4.5.0':
    resolution: {integrity: sha512-96wFPpRM+kWUw3cIu+j8LtWxTQcUYDuNPvgnXwi+b9HGJzhNA6VFdLG37S/gbXDkg0yQsSU+06JGGYAm/WcM+Q==}

  '@comunica/actor-query-result-serialize-rdf@4.5.0':
    resolution: {integrity: sha512-vGALjgZFg/m2F5lsJj3BgQ6HTFECpybtuTCnTqm6mBgVkdtZrqAouwyoxtk9Y8wge4fdW0PA9YZx/03gvX7dDw==}

  '@comunica/actor-query-result-serialize-simple@4.5.0':
    resolution: {integrity: sha512-u4QpJJb0LY+weDqWdK1iIEb5OTPOLdA091su2yViXoYjkh2g9Wq+YIqCoA6H/D6hGYQMZ/OEIT95xq3P+ARmNw==}

  '@comunica/actor-query-result-serialize-sparql-csv@4.5.0':
    resolution: {integrity: sha512-jzc/v6oFxwzL5dKeMWHTnIkFRmmL7Go+9yMqRde9LoBwY2J0VV28ThbNZi1xDmEapnAC+LgkHXqOHMZLyA3SAQ==}

  '@comunica/actor-query-result-serialize-sparql-json@4.5.0':
    resolution: {integrity: sha512-oirUBOL7tWsSQmJHF1MpSBNfNbm2phKTCLA/x8BeL2kJQnpHHQFtVlEXEk2IXEbFYzt0gfQPG+nFdTR3r5GMgA==}

  '@comunica/actor-query-result-serialize-sparql-tsv@4.5.0':
    resolution: {integrity: sha512-B5hMN/eFuSjIIIJRQu7JDLMb1M5cnUFTJi2nQRfhAXaIIKdrI0bGdbNCy9E/jV7cRZatc/2HtbJzw0S8MHs7kQ==}

  '@comunica/actor-query-result-serialize-sparql-xml@4.5.0':
    resolution: {integrity: sha512-GjudXtfxPD6lbbLWE1CE0imrI6oK6s0tGO7SAvcm0lAc9IDpPShZd1kbIm6uB/Wv4dx6Jf6cEFosZF4pgULXhw==}

  '@comunica/actor-query-result-serialize-stats@4.5.0':
    resolution: {integrity: sha512-owY6YZ+k/mq/UCGmrgWuQbNDR9kKzUPb4rkp0jlzBeGTmYEhCJNFCMrdKyGMLoonlSdP+lfNWKMEEnPZfrBQEg==}

  '@comunica/actor-query-result-serialize-table@4.5.0':
    resolution: {integrity: sha512-HFKYQdytI3UziHMj+qNV82tGj+CY3ZwLvFgymMEPMRvOC2vpc70uO9E5Cn4rAAUgsE6QZkFcv7UOio207E0Oew==}

  '@comunica/actor-query-result-serialize-tree@4.5.0':
    resolution: {integrity: sha512-Rl2QzL2oJ51Rumk0VNgRroCZsaBCa5bHK16HZAq70+cJ0G3vignpt9s+AJ/wzVZP/xnsHLDVWbQB5pbCL2eWgA==}

  '@comunica/actor-query-source-identify-hypermedia-none@4.5.0':
    resolution: {integrity: sha512-n9rwWooPupAQmveWGLwq63enLW2CI8i2LNGSvyIpuA1qSAFO2L5rJheUH6HsTZhcemL7TY+2exCwVk9M1QfzCw==}

  '@comunica/actor-query-source-identify-hypermedia-qpf@4.5.0':
    resolution: {integrity: sha512-ozpDbGvwDqY+yhVYBDYmpZfCbpwNnozmJrPnuDhtDQb1f+78yzWBFwDwQoWfXtAM3m1EcaUq6r7WJRRJft2gYg==}

  '@comunica/actor-query-source-identify-hypermedia-sparql@4.5.0':
    resolution: {integrity: sha512-u2QhEzfZJ/RXuqjJHnTxxYuC1vcRIMRchSzAc7ny8t/blLHJAmseD4R9/J6GIBirGfION6zX9z505zUh9Jkgmg==}

  '@comunica/actor-query-source-identify-hypermedia@4.5.0':
    resolution: {integrity: sha512-M+T6wJ5XuQaYvxTzPMN6gnT/AEhJPF+SDIb0XomiJBRM5KtYNvURYF7HYlxRlW2UMM13SLXAoEYiOJU1cn7itA==}

  '@comunica/actor-query-source-identify-rdfjs@4.5.0':
    resolution: {integrity: sha512-OODcg3Sz0TAkClTlhHout6hAgikbtm/19rycJeOo6QbsM2dUohnKrk5pXNvlTfCqIj2qsvqcnD5YTuIRjYhYiQ==}

  '@comunica/actor-query-source-identify-serialized@4.5.0':
    resolution: {integrity: sha512-qz+Tzjy6qMAo9Xnbf8fjnkHrZ+M/UyLZW0rlN3uH8OCJSZ+ytSHrXq/QXAMEcOxp5CmJDdTiyRKPL66vaP9tiQ==}

  '@comunica/actor-rdf-join-entries-sort-cardinality@4.5.0':
    resolution: {integrity: sha512-Tk4AxcP0BdC9e5LJQqcCx1IvrVeeIbRYlin6u//s70MG4QZesFdFl3kNRPWo7PK2M40XT2yO3j5tSNrkj4TpxQ==}

  '@comunica/actor-rdf-join-entries-sort-selectivity@4.5.0':
    resolution: {integrity: sha512-HLeZvjNuwg3iGmF5CC2qF0diOXT7+nVNPoyIUOiCKbY835280SCl6vNidR3p2PXKaJLzIh0UY4X5rdOukiUnUA==}

  '@comunica/actor-rdf-join-inner-hash@4.5.0':
    resolution: {integrity: sha512-goMj2HrfZp2rP30F+Ea/n8E8qYbhPHv+qG335RAX1NB1/QuIzhhKf5BP5fYVfEu55lhFAy2WpNn/eDYfXEj2Lw==}

  '@comunica/actor-rdf-join-inner-multi-bind-source@4.5.0':
    resolution: {integrity: sha512-pnd/r9YW21yxxmJIq8GEz3AB6Qrmvxj9zh04xOw8407Kicxf9iZ2jFm1z5rtrE3fVX4gh206wwKNo5dopOp9Qw==}

  '@comunica/actor-rdf-join-inner-multi-bind@4.5.0':
    resolution: {integrity: sha512-jCJyQ0E8G589V5Is3fK6W4LpPwKdOv3jC7MtAPdbRzq57l9aY7kYc0n0U4lC7mGSjyPMAcvCQJCE8MMqYyFmeQ==}

  '@comunica/actor-rdf-join-inner-multi-empty@4.5.0':
    resolution: {integrity: sha512-f9FDa00yqmxIn9n0YSc+JxyJGHR/TKQTlkc4A/lkBbHauD+o0LoryGIm/88mK4ZEDG0ebz2s1znmspCEyhol6Q==}

  '@comunica/actor-rdf-join-inner-multi-smallest-filter-bindings@4.5.0':
    resolution: {integrity: sha512-i04prUsnBsdgPvL847NeZihXiE5Pn5mdcYO4i/LDsPoOoD2vcodm2WvfVl8bFI69FJIIyuf/VlfQOFKNp+9JbA==}

  '@comunica/actor-rdf-join-inner-multi-smallest@4.5.0':
    resolution: {integrity: sha512-X9cVWpImkX7ovYxaRMS5w/Y6z7izvAvglcl6Rn4qnL/u3tsgFEcvVb+nMkGjH3+Dk5yef+oThCvVhc5nb7t9mw==}

  '@comunica/actor-rdf-join-inner-nestedloop@4.5.0':
    resolution: {integrity: sha512-+u8peRhrLHmTSyMHkKN4Ky0OmUAVteu9WDHagtflNChhGL1OGMZuO1tw+hu8YCrK0/fWCd3ujgr9i5u4Y49iog==}

  '@comunica/actor-rdf-join-inner-none@4.5.0':
    resolution: {integrity: sha512-PSOkwq2NMvDL6ikcDuPEa1Rp2aqFlmgvAzUk8OhiCDI0kEqlUzWxskrqQIjVneK8PmJiV3CaA+QkfDp/V48h0w==}

  '@comunica/actor-rdf-join-inner-single@4.5.0':
    resolution: {integrity: sha512-XCSO3ULvMMfpmPduzj06oInkvUyTk/n0/p7ovhC/A/0zUJc6Ml9dPrwJZdCiHWF7zjqd74mDrRmu23ouDmuwow==}

  '@comunica/actor-rdf-join-inner-symmetrichash@4.5.0':
    resolution: {integrity: sha512-TgOoAG/Z7+tgR/vLvym7v3udcIqcD90+w5ttQ+hTa7dfHw/NNhAUALmK6ZMa6uJ6RWeNUu2JZSDDaLFkPDeqDg==}

  '@comunica/actor-rdf-join-minus-hash@4.5.0':
    resolution: {integrity: sha512-3smcJln7Tr+wNEiRuL4KPO+FodMhqQeIaEdnEcs+gzU6JAE9zlPtJDqlTn2pwmUfUYg4xXcScIQJHJoBuf516A==}

  '@comunica/actor-rdf-join-optional-bind@4.5.0':
    resolution: {integrity: sha512-R0XBCZXv3bL0712FIwqZ+2U+P+k9YGgQFLHI2/PtW9sJWi/s79JSYnwnACfEEfMwIdkPHwK0NIuNmnw3BTT+1w==}

  '@comunica/actor-rdf-join-optional-hash@4.5.0':
    resolution: {integrity: sha512-ogSoBp2OJGZFlUyu5XnggNKBhhQoYBivf4Avvphnm4xZ+4IQmLfwBuzEXhPTZN5Yyfu7L0hQK6Kykk1YuAZo0w==}

  '@comunica/actor-rdf-join-optional-nestedloop@4.5.0':
    resolution: {integrity: sha512-szhKIYdV7r6Sv1+q7WW7831O33dO7yYlgbsTDwPir5hgLYHRprrjDFKhPbyA361waWiR7JLrUfdJaXt6FbSIYg==}

  '@comunica/actor-rdf-join-selectivity-variable-counting@4.5.0':
    resolution: {integrity: sha512-98plhmPvrnYPXQa5PES6sAeNFB+qrGiZg1bUvAM5Jtg5jQ9BfwH+Bf02yIVAfyACjaLaTNGoOP/qHzb6HrUQdg==}

  '@comunica/actor-rdf-metadata-accumulate-cardinality@4.5.0':
    resolution: {integrity: sha512-fHQAs1dqOGwWrSAyCLMGMU3M1GKbjjvcyKS9cYwN47OiT2rEsbBZ1sGWOcpNgxJa4T59lvO4RlfDuuMpmcYLSQ==}

  '@comunica/actor-rdf-metadata-accumulate-pagesize@4.5.0':
    resolution: {integrity: sha512-V3Gci3XEN4gO6w+dSHt9QnzaO1+lhytmYxoHIkkwVcjh4X5WYxM82D2fjFf4dW9xF0Yej009ps8RpuX54YRseQ==}

  '@comunica/actor-rdf-metadata-accumulate-requesttime@4.5.0':
    resolution: {integrity: sha512-Br5hlNujsRFCHJ0g48oW8xBBQvDDT5lNaCuY0ky/sIv/ULk5aT5J/jBIvc5aeIXpA37D3KrvfenXz3ScqvTHSA==}

  '@comunica/actor-rdf-metadata-all@4.5.0':
    resolution: {integrity: sha512-oyiXV/D8xv/MLv+QaCKzmO+y7hDx77RlIJm4CeSnn+306oG5PT5fH2CiAPdUDfJsnDaWuoE8jfIEfkh+VLvJEg==}

  '@comunica/actor-rdf-metadata-extract-allow-http-methods@4.5.0':
    resolution: {integrity: sha512-KoakRRd2zCnVd3cmwRIZMvCWi1Y5rzCZ7jhSDNE1swhi3+aaItAtZZ5Z0FjprUtTASRjBv5eZryMYnCgl6Z44A==}

  '@comunica/actor-rdf-metadata-extract-hydra-controls@4.5.0':
    resolution: {integrity: sha512-9vgcNp+MObeWRXpeHYahBURNJ737fV5ISha1d9QGnTfeSnYEfdI/09OuvVe1PtPrh0l5JXam2RD+dV8CeliDcQ==}

  '@comunica/actor-rdf-metadata-extract-hydra-count@4.5.0':
    resolution: {integrity: sha512-OJ5vmD+eWYzi5K2QOcqmSpHeeKxW3ZFWCeQXCNDxg0rwMK4FgaSiAYiqyFv9A/D78kMER86DAw2rHKSKE1qPfA==}

  '@comunica/actor-rdf-metadata-extract-hydra-pagesize@4.5.0':
    resolution: {integrity: sha512-2dY9vgciVAwhRWeSQRHcvh8RbwryWi7gPpaVp/ldAl06FbEpAf73AFZk1rbkwQBRWfAJ4GBbu1frZKJwYx/mtw==}

  '@comunica/actor-rdf-metadata-extract-patch-sparql-update@4.5.0':
    resolution: {integrity: sha512-N+tOuoi7KwJfDbwG1ytpy7QWwqJ4dTSQNfp+Iqr5i90bIqoN+JSRKzb/9ir0e952FSoKKs2kMyxK5eyWuGp33Q==}

  '@comunica/actor-rdf-metadata-extract-post-accepted@4.5.0':
    resolution: {integrity: sha512-nd0B0l94biSMs2grwBf7/M1FG1K6/lQAD9BhSVD8vsW2sfegrVHzM3lLdS5SxEmElPhBqL5LBQ3iFjqAcWkXiQ==}

  '@comunica/actor-rdf-metadata-extract-put-accepted@4.5.0':
    resolution: {integrity: sha512-x6RIoA4AtdcmP1ZpH/5XJ11M0/ybQ7JQJRihEn2UZoJhfsUNZpSjR6St6lnNAu2i1g6tn0V3K0OLV1ZRYt7/AA==}

  '@comunica/actor-rdf-metadata-extract-request-time@4.5.0':
    resolution: {integrity: sha512-8it6RD/SOAUq1TnWLvb14q4PhiZqbttv9KkW0sJbLjrz1SUFWyjFjcwANkTyYtfbkRS6WMontb4yYEt47N/FGA==}

  '@comunica/actor-rdf-metadata-extract-sparql-service@4.5.0':
    resolution: {integrity: sha512-keKuZuWz8sEq24fXtPKdLUwURvcy8bURWvzVAv15UADJ42zp/2LJGFFlxHqZTLDCIDuKtEdF/KqKNRWHcxhw0Q==}

  '@comunica/actor-rdf-metadata-extract-void@4.5.0':
    resolution: {integrity: sha512-QtUPpKmcumXRBKRG/SWz6o5iHTuCF7n6gk8+VzXw07CU5IWnxaFUkes7fP3KYdpzaGHBE2RAINWWAKEIPoZ5Qw==}

  '@comunica/actor-rdf-metadata-primary-topic@4.5.0':
    resolution: {integrity: sha512-9hGpca62ic7n9lvvO/WgTM9zZfUVxgQmHtVcN1sXXpwNrJWNO69zNMxv1+xaoNb1aIHwmRoFdJcoAcp8QFShMA==}

  '@comunica/actor-rdf-parse-html-microdata@4.5.0':
    resolution: {integrity: sha512-wxoXLS0nxV4ZqJEsx+zdZLjkRxZPFo+bXt+0fVEuDdBwL5WaJ6WPEL3fqbiH3QuaTu08k9klnsg2L1ncCeHhGg==}

  '@comunica/actor-rdf-parse-html-rdfa@4.5.0':
    resolution: {integrity: sha512-o39tqHXAvKHnsa82Zm5FIbDRj+CSN46Nxj19TBSpCIsRlv5wJ9NpD6yxd7nGr1ovS5/5Ky7vDSdLcJ0MnJaNSQ==}

  '@comunica/actor-rdf-parse-html-script@4.5.0':
    resolution: {integrity: sha512-eobWYbV4w7o/NK+6GMVkcaoGEQbTq2RmDDN63J1I/U0sTSQX0qvtLr0L4buOzGliIUttBbpsYfOc5YtJX6PP0g==}

  '@comunica/actor-rdf-parse-html@4.5.0':
    resolution: {integrity: sha512-43PrAVCdHLcbJtPqZOVB9/4Zm5EDwIZrzUJhFPx7y30lzda1LmchL5aPrn5OPyrP3/AxK6U0Y9ISDZOBguOAEw==}

  '@comunica/actor-rdf-parse-jsonld@4.5.0':
    resolution: {integrity: sha512-QuYhMRNH7oc2RjpDCUWNoZiEkwgOGgQvT+GnCZz2pd2kHuTcH3iBo5FvDTLornSVO0RVchcpWGItN9zA2dCNoQ==}

  '@comunica/actor-rdf-parse-n3@4.5.0':
    resolution: {integrity: sha512-rERwWLr+fiFWuzWJe5Zoh0JvlaZn9DkvFGRl/5DntnDuwI91/U/p/atXBKfz/abpPAUs4hRGj5gkqmfdZg/bBQ==}

  '@comunica/actor-rdf-parse-rdfxml@4.5.0':
    resolution: {integrity: sha512-KDmXZ7w++eMO1HXaKwbkx6o5wKTtSMTCdhMGb/ewHinw4XVwesAy9nu/C5CAhi8LpCjdAxa7kf5POejBXUWd3Q==}

  '@comunica/actor-rdf-parse-shaclc@4.5.0':
    resolution: {integrity: sha512-YFYn9ml/eCfZhBTYeaYJ0Qk6HerBi0H4acZYppcMKdh/GPJklzW9LOLlEfEzYstrqwPIKZzqgoBg5yvVgbmXpA==}

  '@comunica/actor-rdf-parse-xml-rdfa@4.5.0':
    resolution: {integrity: sha512-1uQuq3xsokT0wWf9O6d+SyuNEvGX+bgSSGBCQF9YDjc2RygiZATUdThDmh4VDUYJzUCxHb3YM1XyJ+U2Si6xpA==}

  '@comunica/actor-rdf-resolve-hypermedia-links-next@4.5.0':
    resolution: {integrity: sha512-2tVJdEmBHkw7AswMdHt1uXgPS02ov03Ryk7cjLkdvsKIx/ZjuCTjtTuWe0BZtWgh77hTUhfebh8mT+IP1sYsdQ==}

  '@comunica/actor-rdf-resolve-hypermedia-links-queue-fifo@4.5.0':
    resolution: {integrity: sha512-Zh+FoR01AxxcLwVAv0F22ZyCLzmu2T5hgVjH4qftm5fWjpuES8ZUbw2ew28U/b0IbGTUtQ+fMkXw/M4j1FY+2Q==}

  '@comunica/actor-rdf-serialize-jsonld@4.5.0':
    resolution: {integrity: sha512-mHGiQ6roZaDNvhzlaSSXMPoLZpQypHY/+QLc8veR9lMWfsyo/BYBbhtVlVRU9r8rRe4EfSidAwxtfYhyiSzxuQ==}

  '@comunica/actor-rdf-serialize-n3@4.5.0':
    resolution: {integrity: sha512-VdhSUe9Ph5CdxuEILyKRtjeNGO5RcwpID/5zIItXJfiZeaeyBepIOAyFNzbk+M0tfMCtFOZKmSGFqGATZY2Dew==}

  '@comunica/actor-rdf-serialize-shaclc@4.5.0':
    resolution: {integrity: sha512-XC1YhgwXq9tEF9wPNZZOMtPo6oaQUlZnj3tPSRVHpi84bUveRcIJsaNmLUeudqMKTW6cwarAnDrwqtonaBJVsA==}

  '@comunica/actor-rdf-update-hypermedia-patch-sparql-update@4.5.0':
    resolution: {integrity: sha512-erYAcCygn+rcw9N7F0eRgh2lNIZCLE4mOZPlA1O4Qxic6XksZZMS3Ra974i3QD5JETVeOHqaGE0nbgmcL4oi5g==}

  '@comunica/actor-rdf-update-hypermedia-put-ldp@4.5.0':
    resolution: {integrity: sha512-HOrfuo7aiM6zW2q6JTCVyvwVH8Zc5RWapgcepPLrpx+3seGNjlfQGCHKS7LLO4u9mMa6WHtTZUVOmlow2dFZWA==}

  '@comunica/actor-rdf-update-hypermedia-sparql@4.5.0':
    resolution: {integrity: sha512-H5tdEP6LK4YYohNP8PT5kDGiNMVFZ+2EMiPSGk4Rv2FQiy6+OobJ8BvIQh8e6rOUEHp+bmMBihRqiz44W8QIbQ==}

  '@comunica/actor-rdf-update-quads-hypermedia@4.5.0':
    resolution: {integrity: sha512-Uo/HnTsxr0Ut7jL6phtdkBY6Xc1EYYO2zckdED3Ict7YFlTypyP3hr//GdBJdffNQhy9yzPFqRspMZ1IVy32JQ==}

  '@comunica/actor-rdf-update-quads-rdfjs-store@4.5.0':
    resolution: {integrity: sha512-PsV7Fdm/y0jLfSsByUpU0GkbRIV4d73q7d6Ytl5iWQLwvfYiJ8KE6qQyN0tOvcYO9cCwhMCYusEoy6kep6Ml4A==}

  '@comunica/actor-term-comparator-factory-expression-evaluator@4.5.0':
    resolution: {integrity: sha512-sI46VJ80mfgwTDBhSuzPfIzNABOc10du4rE3NPVl9ysXU+mlfy71B1tkOq25wkGc/bKqo3etNURJz790qCD+4w==}

  '@comunica/bus-bindings-aggregator-factory@4.5.0':
    resolution: {integrity: sha512-gI8UIgEJwYriQmalmMcA1q5g9cu7EzXLuJELiJZMm03msAoVB+RcZmbRBlYnVfRw/uTShl7IV8k27Hl05AjpCQ==}

  '@comunica/bus-context-preprocess@4.5.0':
    resolution: {integrity: sha512-PE2aSmzcQsDuIUJGt0Ko6yD8YithHy6XwXKeS8OHaQeI93S+V6DZKaaCE+gCNcDBi8jZ4P4cislay/+8V1ZIPg==}

  '@comunica/bus-dereference-rdf@4.5.0':
    resolution: {integrity: sha512-z9NQ7zOoNQH7XoiZEHkMl4Y6fYLkinP+KQgGGSTm2ylhAHnId7qf+UVZhbe1+jmX50YhNOPc3ZT1LOm1YdSnzw==}

  '@comunica/bus-dereference@4.5.0':
    resolution: {integrity: sha512-aaiPxZMS/KlkLbQErOtGRMtirVGWYVEmQiFtlKkak2w+584rHTS33m0YD21r6iuQ9RIleRIAb8kAsPa6zDgAnA==}

  '@comunica/bus-expression-evaluator-factory@4.5.0':
    resolution: {integrity: sha512-QaeEiiXq75fV6+P3DnTKJkrV5p9yv1PqmsSPJ3h66DUManXrQEh9ATnJAwEBoUJlHE4Sy2aqho6Whate1W/orA==}

  '@comunica/bus-function-factory@4.5.0':
    resolution: {integrity: sha512-C/D9hzDWAv0GNDYV547rZrVAvkR7pc5CBeE3f3VOHW1aEBc3cvRFSf6FkrweqtxvywK3gI2V+3OPr4kwmRAGXg==}

  '@comunica/bus-hash-bindings@4.5.0':
    resolution: {integrity: sha512-SV1B83AD1ULprq9Xj/DAConubdOkH7ZYWF5MePolYTE1Wx7BMZv1giGVvR56/tA3/37NZzvffZPfqUc6C8Ip0A==}

  '@comunica/bus-hash-quads@4.5.0':
    resolution: {integrity: sha512-733+aHqi+hnlOY6bKAvy27Py54/IvOeGtehr6De8g6ZswP5UatiL4GURQk+acBK4aYSw9RzeyQhCu/LxO0q//g==}

  '@comunica/bus-http-invalidate@4.5.0':
    resolution: {integrity: sha512-s6BJuWjN4enAqWMk07jVVxCaib9KlMTo/XW+ySM+RAa6KUmiy01ucNcvxaqjrFMdLTAoxl6R+4/XZdTOyH4bJQ==}

  '@comunica/bus-http@4.5.0':
    resolution: {integrity: sha512-wWyPNNOl6shDbtibdBl/pa9OIcoEMemNIo/J4tUViXxYXZ8i1h4FZ6PqaLtAls6O+pV71mR4SKJzKEUuiZiXPg==}

  '@comunica/bus-init@4.5.0':
    resolution: {integrity: sha512-9TYFLjirHDt7HPXj3eQW9KX3x5T3mZ1G/EKadL1gQxo0FAqs3y8TdicepCLhk3HY/egidlyv9WQYAPvJ+WAmAg==}

  '@comunica/bus-merge-bindings-context@4.5.0':
    resolution: {integrity: sha512-btvNISwnA+e7ZEvgD80yWnUc90obUgCVDPTA0mx2s2gpi3rx8JV3RusC1fjw4R6d5s9xc4kGq0BmEP60w1v82Q==}

  '@comunica/bus-optimize-query-operation@4.5.0':
    resolution: {integrity: sha512-JMSpmIehaIQKDktrI5JKqxjU7M/4PYIGbuNHMYgcauZ2XxhFCbUhthshT+tY7pknmJg38whr9bK0Ziyw233Nvw==}

  '@comunica/bus-query-operation@4.5.0':
    resolution: {integrity: sha512-5sLmlmF+oBmNep0lEQuz9V291ddYSRzFJXT3nF+kswB6SjHj2FzwQZpjDEBkIhNXy3h5JY6J/3BqO20hR/IK2g==}

  '@comunica/bus-query-parse@4.5.0':
    resolution: {integrity: sha512-Zd5uKEAVmVuAC9RQWg4QfVD8qidg7SqUdLA4lDMp6UfRUv+GyGQzTuGIr9DD3xjnxPfeiaO4t7M1CSaMA0kqhQ==}

  '@comunica/bus-query-process@4.5.0':
    resolution: {integrity: sha512-GYNGP9bjB8UtHCqQ77RPYaR0Kd58brGjSuA1xFxVCm255r6AmM5o0SwG6hydl4I3scdz+E12h938a1YV+LFL1A==}

  '@comunica/bus-query-result-serialize@4.5.0':
    resolution: {integrity: sha512-KONwhEtNcoiKsVATz9RikdpWSLlKcxII+Bwh8jT9XogWwFXx0oj0WoqTPl97IwtNN2DNvfnzHqZ06v/nsMXBSw==}

  '@comunica/bus-query-source-identify-hypermedia@4.5.0':
    resolution: {integrity: sha512-0vl5oxj4ohmPok2M55BpsUKXp60RR0xpCsnkHhoNhHegrRSGJHGlIQV7D8E/mUijxm6UFXXfxAUj4qUGYujdKQ==}

  '@comunica/bus-query-source-identify@4.5.0':
    resolution: {integrity: sha512-snauZ+CF/S8NWm/isIk940qy/5RVhPWAvt2D0cmKpCFZOSnOrHe1zh0mX7mQrH/IA2IQmJloXE2rGugbNm22YQ==}

  '@comunica/bus-rdf-join-entries-sort@4.5.0':
    resolution: {integrity: sha512-WdAHVpFvDyF3Ale56bxSaAwLhxyE8344B5uOxCGsqrlbh+luVZL4ccyUFPyCyvP24M1YUEyxVzV6hHQu860x8Q==}

  '@comunica/bus-rdf-join-selectivity@4.5.0':
    resolution: {integrity: sha512-QocxGFR0XPoq7CnvGs3cyh3xYnTVwTHTZHkMksO/GJ6WBeAFo9PYaSdusrfShyNHL3SxrfhGO4vqBfNzvtzHLw==}

  '@comunica/bus-rdf-join@4.5.0':
    resolution: {integrity: sha512-qvasYM2hfF+nEvAi5N/0KZfqFRrPDxu7xU9Tq9XK+14cQRaxGQ/8Xh+cGRTQvNgdXM6zo5MBmtauDsJ0L85msg==}

  '@comunica/bus-rdf-metadata-accumulate@4.5.0':
    resolution: {integrity: sha512-rnyo4XNGwRiK4tue0i928LgPt0rTuOCILYL4Qvon5Zj4tHQtV9yKinvnR58NnUqjLmjQLEmPrcpgYTZN4KLzjw==}

  '@comunica/bus-rdf-metadata-extract@4.5.0':
    resolution: {integrity: sha512-GNblaXBlVbMhHKEgzOACz8NLfHvz4jfqHWAOIMQZMIytS9umbO7Fz8ZLePQrIQogXAELlmOpynrUyuGf0QOOjQ==}

  '@comunica/bus-rdf-metadata@4.5.0':
    resolution: {integrity: sha512-Ni7854D2O95aJWQJsC9vSk5FM/NoS4vy5xE/N3jRM2gIDicA445cWWqUU9VBX2VBJ9msxWHk8HZBy67KZl4gFg==}

  '@comunica/bus-rdf-parse-html@4.5.0':
    resolution: {integrity: sha512-yKsPuCIOLF5TXqoXXo+utZehG2diTCBnNleXrOI8Utr4Qu5rAU4oQ5+FC0UByMu5hr+g/TGm2A+IHSVzFRCUfw==}

  '@comunica/bus-rdf-parse@4.5.0':
    resolution: {integrity: sha512-TnTS9F2GSbibuCd0Rep20C9WXU0KH0iWl2S2xycefMFrZK7noA8LeT/AHNshQlMPKejKxWME+jNsvcXgC++8zw==}

  '@comunica/bus-rdf-resolve-hypermedia-links-queue@4.5.0':
    resolution: {integrity: sha512-FRHVUaE+vEHz9keSArAbYCYTMi30YRLMR4UDyVVaOpOOu3P8vorDkUx1mjk//+miNn+0/o7kkLa53UlSwXAgbA==}

  '@comunica/bus-rdf-resolve-hypermedia-links@4.5.0':
    resolution: {integrity: sha512-sGNJPsbM4ZIzO6xLE8btPfZ/lsPSmiBvGgCWvpNTaPVCCMvlTkIl/mBEcCwdNEQRkmkIDoK6HH8Tb1ADcJ3mpA==}

  '@comunica/bus-rdf-serialize@4.5.0':
    resolution: {integrity: sha512-4hBw+34Q1SoW1iBgw2UaAli+UcHTdxTNvNFKlJizsN1G20YNJYi/xS9cE36mSZO+pntYxQRRN2cp8Ou622pkig==}

  '@comunica/bus-rdf-update-hypermedia@4.5.0':
    resolution: {integrity: sha512-luiAuIWIOmbvq5oqQVhLbl3Amk/PBialADrYDB7DeVRk5KDeWa2YBGo0ZuOo39HUnQ8JCzGBk/DyVbnOsebdvA==}

  '@comunica/bus-rdf-update-quads@4.5.0':
    resolution: {integrity: sha512-ZxUzqT+/DSyAMYWP/hSh3VIMErgjrWD73EciNqLg/QL6gjuG3twSbnO9ywSlYe2eKDEu8f4aX8ghGW400gZLPA==}

  '@comunica/bus-term-comparator-factory@4.5.0':
    resolution: {integrity: sha512-UXqoBtF9uPT6V/uUo8byWOssOtHtc5Azrg2sb9cT8AWH2Salt0c/Hd4vWCM602Z1Hs/LxTSDaGEMdpZJin/7Ng==}

  '@comunica/config-query-sparql@4.4.0':
    resolution: {integrity: sha512-ZVK6eqpYLNa3MRLOWjRaudgfSdraJH/oZIkc5S2doJI2ZmnHROqQUtjPs13kwkI3hGZ6MVBtLm55oz+tKj2lKA==}

  '@comunica/context-entries@4.5.0':
    resolution: {integrity: sha512-mgeSYFBcpMKLq34COpy129LVHigGUgA1uEI66WXmk3mdmlAKRQNe9D/W2Q924w0FZZmIOpeLMo+s358tFsodow==}

  '@comunica/core@4.5.0':
    resolution: {integrity: sha512-UFHBboFaY0eESH0H8qJRIRuRfda2QduS886l2sRum/V4qhzJkMpf3zdOoZoBbRDU24PBmliWysi9TEsaPsyRwg==}
    engines: {node: '>=14.0'}

  '@comunica/logger-pretty@4.5.0':
    resolution: {integrity: sha512-4Fs0FCnHWFO1EHmFTNhd92o9WTVIigesu6kuk2DP+Zwvm6HKTqgMqllovyllE0nIVyL+YcWSAPvkUTWmQybFIg==}

  '@comunica/logger-void@4.5.0':
    resolution: {integrity: sha512-qvRxSlD65KLLqIkU7zwnJ/uPMmYTlsI9J4gsYgEi8OOss5YuNSChAbbzZwRCNrAZOnRGjyrPfgN/Cd3NuglGew==}

  '@comunica/mediator-all@4.5.0':
    resolution: {integrity: sha512-9qX58JgDaC56at0m3FdyYZhXw7kBUPuXihpwYowBwuopdlh0XioJyT/b3g+DC0/kiuSCcx6NhSAWzfNLAqTL7A==}

  '@comunica/mediator-combine-pipeline@4.5.0':
    resolution: {integrity: sha512-Z4uLxugl+Ls8oAwD0dAIQg+i1rkiXbpiFLhgv5h6nksnz9q6Nv14xItm6baivxAJ9p8XVHCOwPxW46YJBtWIoQ==}

  '@comunica/mediator-combine-union@4.5.0':
    resolution: {integrity: sha512-aCoO3CiANssR8PEjad2aNuCcfhKdUFZWplTWq77cVUMVc4nsUWNleeEvN6kfOx51qdT8lFpH3b8X+S7bT8CABg==}

  '@comunica/mediator-join-coefficients-fixed@4.5.0':
    resolution: {integrity: sha512-kSK0i5FPOmeUmg6nJcoqOvRE6aCXFYMzCFPiId/k5cCjvpT4Uaod33xHEQ0TnX52uLdjNENIRjH8z3OsnhSd/w==}

  '@comunica/mediator-number@4.5.0':
    resolution: {integrity: sha512-fChc4gh+gtwPOS0F5eNeDuU4Kyb2fAuppN28d1/5s+OUr5v+1Wya7yZ1zbPHYxDMWZEpJBR06eX6djcI0gKlkQ==}

  '@comunica/mediator-race@4.5.0':
    resolution: {integrity: sha512-eAWjQolFMOxKoKuUMmcQzxwf/ZL9ooT0/OUWv1vbVfHIQb/eqDs/h8wDqwXMgEiK5dIF9ZQYaRL2vEaLq+U3Ew==}

  '@comunica/mediatortype-accuracy@4.5.0':
    resolution: {integrity: sha512-f6OVVGwzf3udDT6x0oP/k76XqBV8ZJFdo5SYGVBR/ebsG81V6LciAHvo8BrihZXgmpo1KTCbIFbRmN++M8b6Rg==}

  '@comunica/mediatortype-join-coefficients@4.5.0':
    resolution: {integrity: sha512-wLhEdEd7TBF1r5xoShOk42Hh4kH4r7YyoPs4W7k41Q5m5tPdv8iyZojqv/MItDKv7XCiTpZLcIQpfV3RcAewhg==}

  '@comunica/mediatortype-time@4.5.0':
    resolution: {integrity: sha512-HND+om4L0VW3VcQrLHHE4+7Nsg7soC98i7g7UqqzDkJ4fix2FnJs0i9WH4RP+oLcx+bPhBSl5mG1m44A6sV19g==}

  '@comunica/query-sparql@4.5.0':
    resolution: {integrity: sha512-A33DXAVoKmRedokvekt1nNpS/TaQYgyxeJU4YL8UXsRqV1uPtKvgNygTzQ+ovy11s695qlSeg7O/djbdRWpIZA==}
    hasBin: true

  '@comunica/runner-cli@4.5.0':
    resolution: {integrity: sha512-oKCV6uty4LW/0CVK0K9/B2vKlL/hTzfGXOhuRkdJvRvZuZFnGpVgMGxAqu83SzcSZP74yn2Gw/sjF2710aV6+A==}
    hasBin: true

  '@comunica/runner@4.5.0':
    resolution: {integrity: sha512-Xq5HUsuNQ2cKHBqQjJ3Xx1jpcdD9Oi+ef7t6wPeUCR6VzZKCmRNxEcwQ0Cz629KMicrZCyWnIkXoB322GRWMVA==}
    hasBin: true

  '@comunica/types@4.5.0':
    resolution: {integrity: sha512-XhnkspVgYilchErpSAELHRA7B4wRszDdvCkhbd52vjLrThzGUDfDoGx+56y4AeziWkxQLNug8AZbo/Q6J2vCzQ==}

  '@comunica/utils-bindings-factory@4.5.0':
    resolution: {integrity: sha512-LxwHMoBn8JqeVoGEZVaOne9iaShHmaDwJaCBJH3cQi224bv81ylmEBJgrxfNJt+FAzwBfsRdO4aR8dRX5l7Pdg==}

  '@comunica/utils-bindings-index@4.5.0':
    resolution: {integrity: sha512-vV+POCwgVxR3DqtlAt/+q1EzTTghCTYMkx2yV0PJYWdrjsu/JEfoS4S7B1zgb0DjUS7zq0aoeB7FShBUWz/fuw==}

  '@comunica/utils-data-factory@4.0.1':
    resolution: {integrity: sha512-6FTyTC0dNgXwnZN4/5QSDsfNT7AhWPJUcE3a9aa78kQodaq3LfQNW4fiG4tC2O4tcbSy4Ds7ZG/cflThCHwa2w==}

  '@comunica/utils-expression-evaluator@4.5.0':
    resolution: {integrity: sha512-i4kek6vg5yx/EqwoEEop7UyNy0aHp7MIMdId98opXa/hU64Z8icIaFD+3+1tv98M1LviuJAIPX6lCJwuB22jqA==}

  '@comunica/utils-iterator@4.5.0':
    resolution: {integrity: sha512-Gnn6asz0xILR1f5lQrTjg1BgW5IiSibOETul4iJ+sjYnVncZH1eK5qJNG81f6fX40D3FEHyu+jWQSPNMFqdaoQ==}

  '@comunica/utils-metadata@4.5.0':
    resolution: {integrity: sha512-NmWWz9F558NQXR5UOyAIdhLmi4tBMtI0N3kHee/DsPCFaxn0wjQ/ckZGrTVTGeP+sdYzobaYvGcIPpf8MmPALQ==}

  '@comunica/utils-query-operation@4.5.0':
    resolution: {integrity: sha512-R5j61Awzyz+p0FbvACSxh8GuZ4IiBt824UfNZpgDipwzX0JnSaKP5yFKL2dcmb9LlElN8wmDjzy4o512HLK67w==}

  '@dabh/diagnostics@2.0.9':
    resolution: {integrity: sha512-R6siwR65Hm+3yfgP7o8DKhNvputQAwfoz9zTc3kyDudnomj2/BcLmD+uGQQPICjuFUp8ounPBU+jmKsocwVVAg==}

  '@dagrejs/dagre@3.1.4':
    resolution: {integrity: sha512-tW3fsvXxSteGpBHgT/hqPxBxTibPw409mH97S6LzXe+ddak2/RtPtYkYPo5gfvzBtnjxrZnoh8ft62zA3LDAZQ==}

  '@dagrejs/graphlib@4.0.8':
    resolution: {integrity: sha512-B3G85dH8UebW+r2leKKmYp+YwzJnjCqT1eqDq04BtAbRa5ULgCQuVfsqEQsw+s4dvC01QEw9PE2QX1g7KWDATQ==}

  '@digitalbazaar/http-client@4.4.0':
    resolution: {integrity: sha512-ODhCGmElUPmR3IR+KZmBNkRAFyjJ01rxvk2E+/qQ2h2EGPJH5k6bz3N24ympGc5+i4YCGk/ipIpmkwc0+iSmRg==}
    engines: {node: '>=18.0'}

  '@esbuild/aix-ppc64@0.28.2':
    resolution: {integrity: sha512-XExcO+dvLKvVtNTibSTBej1NCAbaGhWn9Ww1ZPx80qsahhPFe/8jgWP0IchNe0F3HwkU7n8ejhH8bjonqht8mQ==}
    engines: {node: '>=18'}
    cpu: [ppc64]
    os: [aix]

  '@esbuild/android-arm64@0.28.2':
    resolution: {integrity: sha512-5YfKeeI8qWfBZIX+u2xZC3Zlb3Os/gLS2sbEKM+I4ZOcsWmHS2WLysCcQZDAFRslDUU5Oiq44gf6PYN1vGwG5A==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [android]

  '@esbuild/android-arm@0.28.2':
    resolution: {integrity: sha512-kXXoiPVVGQcnIYGOeaovwOURpniDBpSq4A03qkQ+BMQqtGG6HYap3xne9C1O1yo4TR3qxlCX5IqqmX6fFo2Lqg==}
    engines: {node: '>=18'}
    cpu: [arm]
    os: [android]

  '@esbuild/android-x64@0.28.2':
    resolution: {integrity: sha512-O387ite7SzUyCcy3JQX4P4bLtEA7bLLkx+esve5JHnyYfNTxcVpXZo9jhdB0lTKN44gztELTdU7nS8Nr16Fs1Q==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [android]

  '@esbuild/darwin-arm64@0.28.2':
    resolution: {integrity: sha512-n4KqkOQrraxHJcgjM1RvwbigfQKIKJVpM7xp+KsxiyUSrRdIXnt73VhrPAx0fV44hgfmIVKjxMN9J1t5jySVkw==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [darwin]

  '@esbuild/darwin-x64@0.28.2':
    resolution: {integrity: sha512-uq6suIWYP37qzGddBKPw5QEQPi6HiLGsO7UmkpfyaYNQ3D+rN6w6WfwH+nuqcGXWvawGwxOEroO4YGnFh95azw==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [darwin]

  '@esbuild/freebsd-arm64@0.28.2':
    resolution: {integrity: sha512-n+I0BTSRIoy+d6RPKnEVwql5UwBJolytvY4mAOIEJorKlqgPII8ix6slVVrfZ5Tnj7glIZvloylbB/EJPMWEXw==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [freebsd]

  '@esbuild/freebsd-x64@0.28.2':
    resolution: {integrity: sha512-78XJTJkvPs0kz2w61301PJjXl4g7q3JqiYMZ/M/yVI73EHBrCRTgkhu9oqG7vPqq+a/yadEW8aD+agKlk5xrmg==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [freebsd]

  '@esbuild/linux-arm64@0.28.2':
    resolution: {integrity: sha512-pW4AC0P3it8c7do9MVM4p51FzHzdM/TZrerurgRcHJ2WTa1VQ1CIq18xncfpBJw4ojkiZZrKW2yIBWBP92j6Ug==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [linux]

  '@esbuild/linux-arm@0.28.2':
    resolution: {integrity: sha512-XlDnu2q5yoqems+xay6wSAcg9DDD7K9RLKZEBOMZm3ckNpJBvOX20tSfby8KfrrhINDyv9V2YVZKY/SpoGJI8w==}
    engines: {node: '>=18'}
    cpu: [arm]
    os: [linux]

  '@esbuild/linux-ia32@0.28.2':
    resolution: {integrity: sha512-CYbnj78HsIeA+DhgUKgFCfvNsTHFhMMrinUrMZpDXJXKN8T3XViTZ/+wtHeVxEWY8ewSzTFN+nRmSwO2tZaLUQ==}
    engines: {node: '>=18'}
    cpu: [ia32]
    os: [linux]

  '@esbuild/linux-loong64@0.28.2':
    resolution: {integrity: sha512-buwkd8nsph4R+ajRvw0qM5Hja/TXQow3ptzWO2EbG/cqcIkHloRrdlBtQlshyYGTNFvfkfJ5tpPLVkY4DtsPfQ==}
    engines: {node: '>=18'}
    cpu: [loong64]
    os: [linux]

  '@esbuild/linux-mips64el@0.28.2':
    resolution: {integrity: sha512-ZVykbDyk7519VwiNb9Lcj9m8XM6v5V9uKPvrEMkkEedVewf+0itkhahp4HDpgERXhwLRpWFypsGbG/J8s0QjJA==}
    engines: {node: '>=18'}
    cpu: [mips64el]
    os: [linux]

  '@esbuild/linux-ppc64@0.28.2':
    resolution: {integrity: sha512-CAXl+Dtd9UUuJd8pKKdwh6MLm3MUMiqMPmhZ3tTSXPqfyQ3vDl6R5hZdZ/kYojK4ofXtdfSv1tFq8XzWx3heNQ==}
    engines: {node: '>=18'}
    cpu: [ppc64]
    os: [linux]

  '@esbuild/linux-riscv64@0.28.2':
    resolution: {integrity: sha512-GeXCej4IQtU1B+QlDV8W/RRvbzI3O/Stss+/bCXv4lZls5WGRtu2a+3JkA3i4qIUlMXpcHebWpF8AkJhATowuA==}
    engines: {node: '>=18'}
    cpu: [riscv64]
    os: [linux]

  '@esbuild/linux-s390x@0.28.2':
    resolution: {integrity: sha512-3H1weTYZPxt/WOhByszQZybS9w5lKzUn1FDMsgEChbHWQwHYQQRfBxgCcZvPhjHfKyJjIievvMmEUawJrdY9Dg==}
    engines: {node: '>=18'}
    cpu: [s390x]
    os: [linux]

  '@esbuild/linux-x64@0.28.2':
    resolution: {integrity: sha512-4xTZr1FUmSoQW4XIWmit3tzQrUTZM+N3P0XV8xROKYF50XfI7xeO90+1bZvNwxIufQ9hDQVRJH5YhgPVF8A/HQ==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [linux]

  '@esbuild/netbsd-arm64@0.28.2':
    resolution: {integrity: sha512-sSATRjPeDBg3pdgHoQfoYBob11Kk1FGa9lui5RIHZCoCkJa9QKlvl3/vKz2usCmYYjs7ymJR/2Nnsqe+Hjt5nw==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [netbsd]

  '@esbuild/netbsd-x64@0.28.2':
    resolution: {integrity: sha512-lqnzCV+mM0gIADaKihiCg6ifgfU2L3h5E33rNQBN1Y4MaVGnzryzmvvf7UHxprpQdE8hpqLolJ9Rl+SkIRDpyw==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [netbsd]

  '@esbuild/openbsd-arm64@0.28.2':
    resolution: {integrity: sha512-AL2qJILH7lNjrDmCQDvdxMfAUIv8KMNZOvrwAQ8i8//ntL9FflhOyMJ8OZSMBb8/AWXe3/5v5S20y3zCoZWKoQ==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [openbsd]

  '@esbuild/openbsd-x64@0.28.2':
    resolution: {integrity: sha512-QtiuPytchRyC4rwUKhexJdQKvDuZ6hWloi3igqPQNUJCS1/v9EiO3UTOXR6A3FoMo4fnAKbWJdqaIwhOzh8qEw==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [openbsd]

  '@esbuild/openharmony-arm64@0.28.2':
    resolution: {integrity: sha512-WkhYDmpTjLvGlScA1rwjRUmhl4k8oXR3cIbtqWmELgU/dFeHHlEllxDvdWcNJV9rbzCexB5vz8gtNewWLgCT7Q==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [openharmony]

  '@esbuild/sunos-x64@0.28.2':
    resolution: {integrity: sha512-GPMSkTOtMnv2U2F8gxe4Io6qmVs+YKyp832Etqqxr0hFngmXQ3rzwytelm3GIn7T4VviRUlf3sOgBOiTdvaf7g==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [sunos]

  '@esbuild/win32-arm64@0.28.2':
    resolution: {integrity: sha512-PIhhEkE9uPBleRBrQEJpUn7MBnibZzbGzYWPmY3x+YoVg/95zbjB4CxPPOQ8l5tYYM4mMaCthF8/1DIfBQQyWQ==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [win32]

  '@esbuild/win32-ia32@0.28.2':
    resolution: {integrity: sha512-YmJbfTlvU7Sdn9BB+4PRES4oB6pxgS37MAONj+hBr/cpXS1aBPKXxNnDbu+QCWPj0o9dgyxeq79g6c5P8KeuYA==}
    engines: {node: '>=18'}
    cpu: [ia32]
    os: [win32]

  '@esbuild/win32-x64@0.28.2':
    resolution: {integrity: sha512-5ebpxr3nWMzrL/rnUI755Jkuee0bHL/Gq0WTF9lvcpv73wAp5eu8MfBUgWK9bhWvZjj7yX8etf/8tI8Ney695g==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [win32]

  '@fontsource-variable/inter@5.3.2':
    resolution: {integrity: sha512-uCZvVMkXSHx/ZIfx4ahVFFH1iyI+Lm2utPI5X12NXXfoAjWBm50tC6N9clm5vBrAl0Fm0sa5Vrnr1qYGcEs67A==}

  '@frogcat/ttl2jsonld@0.0.10':
    resolution: {integrity: sha512-0NLM96V3ziZkkOlhixSZiXe8CzewECVNtSj04s2hW2e65SgzQPzM12VWSovuRIy+2UJA2Bjkf9405yrty9tgcg==}
    hasBin: true

  '@hono/node-server@1.19.20':
    resolution: {integrity: sha512-b9Pd/OQ0/jmr0G1ai8plJ2DIYopm+7sKq6c5SVw7prr70dTObLso9lPIstkZuz3FXT4U4bD82bYY6/pwfIUsng==}
    engines: {node: '>=18.14.1'}
    peerDependencies:
      hono: ^4

  '@huggingface/tokenizers@0.2.0':
    resolution: {integrity: sha512-LidMHe1FpcSYH4vcSjXooda34pC0M8m1gmDOv7SQi6Iv+ib1zX7J3sHBCC9/3FPCkn2k1b55FneVqMRxrr99pg==}

  '@inquirer/external-editor@1.0.3':
    resolution: {integrity: sha512-RWbSrDiYmO4LbejWY7ttpxczuwQyZLBUyygsA9Nsv95hpzUWwnNTVQmAq3xuh7vNwCp07UTmE5i11XAEExx4RA==}
    engines: {node: '>=18'}
    peerDependencies:
      '@types/node': '>=18'
    peerDependenciesMeta:
      '@types/node':
        optional: true

  '@isaacs/fs-minipass@4.0.1':
    resolution: {integrity: sha512-wgm9Ehl2jpeqP3zw/7mo3kRHFp5MEDhqAdwy1fTGkHAwnkGOVsgpvQhL8B5n1qlb01jV3n/bI0ZfZp5lWA1k4w==}
    engines: {node: '>=18.0.0'}

  '@isaacs/nonrecursive-glob-match@1.1.9':
    resolution: {integrity: sha512-uXuV6TxU6czn7KUFnzIMwFCv4WJjOQWFViuBHIagewb5IVG4wvziEE6PIecZ68onEFrvfIRFoI1CqsQrKnC3tA==}

  '@jeswr/prefixcc@1.2.1':
    resolution: {integrity: sha512-kBBXbqsaeh3Irp416h/RbelqJgIOp6X/OJJlYmLyr/9qlBYKTKSCuEv5/xjZ0Yf8Yec+QFRYBaOQ2JkMBSH7KA==}

  '@jeswr/stream-to-string@2.0.0':
    resolution: {integrity: sha512-VmoW6xYRjVzdMr2njBObVSlUc5KCJT+gyuuH+tea9ZLE59XhgfLNc8ufN5Md38STxCyAJUDUVcCBfaOo11BfuA==}

  '@jridgewell/resolve-uri@3.1.3':
    resolution: {integrity: sha512-lhTtjtoEArWBjismtfS761S9Hlyn+nIZqOZVYoZ1Xn82PMNMVnk+jj/NhC4fAXGTs7ydONcJiR5vyQBTMDu27g==}
    engines: {node: '>=6.0.0'}

  '@jridgewell/sourcemap-codec@1.6.0':
    resolution: {integrity: sha512-T7jf+5zgsZHwNJ4lvQ7/aezbyk0nNX+zJVWpmHA7VYsEx7a7qr5Rg5IbtJFqkgze5Y2sruq1RUY8Q837Od7iFw==}

  '@jridgewell/trace-mapping@0.3.31':
    resolution: {integrity: sha512-zzNR+SdQSDJzc8joaeP8QQoCQr8NuYx2dIIytl1QeBEZHJ9uW6hebsrYgbz8hJwUQao3TWCMtmfV8Nu1twOLAw==}

  '@kwsites/file-exists@1.1.1':
    resolution: {integrity: sha512-m9/5YGR18lIwxSFDwfE3oA7bWuq9kdau6ugN4H2rJeyhFQZcG9AgSHkQtSD15a8WvTgfz9aikZMrKPHvbpqFiw==}

  '@kwsites/promise-deferred@1.1.1':
    resolution: {integrity: sha512-GaHYm+c0O9MjZRu0ongGBRbinu8gVAMd2UZjji6jVmqKtZluZnptXGWhz1E8j8D2HJ3f/yMxKAUC0b+57wncIw==}

  '@lydell/node-pty-darwin-arm64@1.1.0':
    resolution: {integrity: sha512-7kFD+owAA61qmhJCtoMbqj3Uvff3YHDiU+4on5F2vQdcMI3MuwGi7dM6MkFG/yuzpw8LF2xULpL71tOPUfxs0w==}
    cpu: [arm64]
    os: [darwin]

  '@lydell/node-pty-darwin-x64@1.1.0':
    resolution: {integrity: sha512-XZdvqj5FjAMjH8bdp0YfaZjur5DrCIDD1VYiE9EkkYVMDQqRUPHYV3U8BVEQVT9hYfjmpr7dNaELF2KyISWSNA==}
    cpu: [x64]
    os: [darwin]

  '@lydell/node-pty-linux-arm64@1.1.0':
    resolution: {integrity: sha512-yyDBmalCfHpLiQMT2zyLcqL2Fay4Xy7rIs8GH4dqKLnEviMvPGOK7LADVkKAsbsyXBSISL3Lt1m1MtxhPH6ckg==}
    cpu: [arm64]
    os: [linux]

  '@lydell/node-pty-linux-x64@1.1.0':
    resolution: {integrity: sha512-NcNqRTD14QT+vXcEuqSSvmWY+0+WUBn2uRE8EN0zKtDpIEr9d+YiFj16Uqds6QfcLCHfZmC+Ls7YzwTaqDnanA==}
    cpu: [x64]
    os: [linux]

  '@lydell/node-pty-win32-arm64@1.1.0':
    resolution: {integrity: sha512-JOMbCou+0fA7d/m97faIIfIU0jOv8sn2OR7tI45u3AmldKoKoLP8zHY6SAvDDnI3fccO1R2HeR1doVjpS7HM0w==}
    cpu: [arm64]
    os: [win32]

  '@lydell/node-pty-win32-x64@1.1.0':
    resolution: {integrity: sha512-3N56BZ+WDFnUMYRtsrr7Ky2mhWGl9xXcyqR6cexfuCqcz9RNWL+KoXRv/nZylY5dYaXkft4JaR1uVu+roiZDAw==}
    cpu: [x64]
    os: [win32]

  '@lydell/node-pty@1.1.0':
    resolution: {integrity: sha512-VDD8LtlMTOrPKWMXUAcB9+LTktzuunqrMwkYR1DMRBkS6LQrCt+0/Ws1o2rMml/n3guePpS7cxhHF7Nm5K4iMw==}

  '@manypkg/find-root@1.1.0':
    resolution: {integrity: sha512-mki5uBvhHzO8kYYix/WRy2WX8S3B5wdVSc9D6KcU5lQNglP2yt58/VfLuAK49glRXChosY8ap2oJ1qgma3GUVA==}

  '@manypkg/get-packages@1.1.3':
    resolution: {integrity: sha512-fo+QhuU3qE/2TQMQmbVMqaQ6EWbMhi4ABWP+O4AM1NqPBuy0OrApV5LO6BrrgnhtAHS2NH6RrVk9OL181tTi8A==}

  '@microsoft/api-extractor-model@7.33.18':
    resolution: {integrity: sha512-RknFY/CDTV3/bLZCPmX91f/iK4BuB3rZICDxQG6gUM9e6d0Cf8/JQ9GAstiI+y3qhZnugEdXmsJNrZB76HPOcQ==}
    engines: {node: '>=20.9.0'}

  '@microsoft/api-extractor@7.61.0':
    resolution: {integrity: sha512-WkVdDjKc1jkTBfky89qs5aLQRSbb7qfODNY90p2ltxBGPwLLkpvhc0gAaPd4ACI+Al99DUL9rNDUIVIckkS78w==}
    engines: {node: '>=20.9.0'}
    hasBin: true

  '@microsoft/tsdoc-config@0.18.3':
    resolution: {integrity: sha512-0I0rGXo1eJziw3EEErkDS9p/0RzBcyOiV+zbSDqOZTeURmhtut+WIvpih0LM5g+ZpZ9SyFxDfkhAcl/r8e2zGw==}

  '@microsoft/tsdoc@0.17.1':
    resolution: {integrity: sha512-VHyYyyoH63jFoO3shpw9Zfijk5v/9p/VrClW35z0/q6ooK7sSmxpzOkS4iZPxs3vO4XtBW4H38HRAKkAMIK7DA==}

  '@modelcontextprotocol/sdk@1.32.3':
    resolution: {integrity: sha512-S6tReHTa9RR8WYYnofFPnLG4nqKWAQV6Oso4565HRMaPf0UwwMnfjM1SM+7wwVWhnleXTxuf0C1C6CAqUjE90w==}
    engines: {node: '>=18'}
    peerDependencies:
      '@cfworker/json-schema': ^4.1.1
      zod: ^3.25 || ^4.0
    peerDependenciesMeta:
      '@cfworker/json-schema':
        optional: true

  '@nats-io/nats-core@3.3.1':
    resolution: {integrity: sha512-myFXGTo4cCfKrsLDjkoEz7FjjjvSfBRjun7Qx3n3Z5OzW4JUY8Ou7VQsGAdXLQxHN3ae/XNXvmXxshDoFPex4w==}

  '@nats-io/nkeys@2.0.3':
    resolution: {integrity: sha512-JVt56GuE6Z89KUkI4TXUbSI9fmIfAmk6PMPknijmuL72GcD+UgIomTcRWiNvvJKxA01sBbmIPStqJs5cMRBC3A==}
    engines: {node: '>=18.0.0'}

  '@nats-io/nuid@2.0.3':
    resolution: {integrity: sha512-TpA3HEBna/qMVudy+3HZr5M3mo/L1JPofpVT4t0HkFGkz2Cn9wrlrQC8tvR8Md5Oa9//GtGG26eN0qEWF5Vqew==}
    engines: {node: '>= 18.x'}

  '@nats-io/transport-node@3.3.1':
    resolution: {integrity: sha512-GBvY0VcvyQEILgy5bjpqU1GpDYmSF06bW59I7cewZuNGS9u3AoV/gf+a+3ep45T/Z+UC661atq/b7x+QV12w+Q==}
    engines: {node: '>= 18.0.0'}

  '@noble/ciphers@2.5.0':
    resolution: {integrity: sha512-8GB6VZwFrAex77/Mu3UBHhoTKxod8lc0yXxoGyhhyp9uXDLBVE4LoIQCJyOcQInmU7s7GcT0jqa3Vm7aTu7Xww==}
    engines: {node: '>= 20.19.0'}

  '@noble/curves@2.0.1':
    resolution: {integrity: sha512-vs1Az2OOTBiP4q0pwjW5aF0xp9n4MxVrmkFBxc6EKZc6ddYx5gaZiAsZoq0uRRXWbi3AT/sBqn05eRPtn1JCPw==}
    engines: {node: '>= 20.19.0'}

  '@noble/curves@2.5.1':
    resolution: {integrity: sha512-1FShlPp+nntgIrpGmAShGLiF/hOJGFV7oP99Wckc1VQEXnt9NURZQqXwdAe9f/1lC3tbYs30ca3tiGI/Kg0wdQ==}
    engines: {node: '>= 20.19.0'}

  '@noble/hashes@2.0.1':
    resolution: {integrity: sha512-XlOlEbQcE9fmuXxrVTXCTlG2nlRXa9Rj3rr5Ue/+tX+nmkgbX720YHh0VR3hBF9xDvwnb8D2shVGOwNx+ulArw==}
    engines: {node: '>= 20.19.0'}

  '@noble/hashes@2.5.1':
    resolution: {integrity: sha512-mhnBGOEFngMqupzVZ3fN0kiDrb5SMM9mXnG3FE4FlUSR+wRlaUr1P5GGvTc7aaiZfW5ZtDwPMILuy7IyNpIE4g==}
    engines: {node: '>= 20.19.0'}

  '@noble/post-quantum@0.5.4':
    resolution: {integrity: sha512-leww0zzIirrvwaYMPI9fj6aRIlA/c6Y0/lifQQ1YOOyHEr0MNH3yYpjXeiVG+tWdPps4XxGclFWX2INPO3Yo5w==}
    engines: {node: '>= 20.19.0'}

  '@nodelib/fs.scandir@2.1.5':
    resolution: {integrity: sha512-vq24Bq3ym5HEQm2NKCr3yXDwjc7vTsEThRDnkp2DK9p1uqLR+DHurm/NOTo0KG7HYHU7eppKZj3MyqYuMBf62g==}
    engines: {node: '>= 8'}

  '@nodelib/fs.stat@2.0.5':
    resolution: {integrity: sha512-RkhPPp2zrqDAQA/2jNhnztcPAlv64XdhIp7a7454A5ovI7Bukxgt7MX7udwAu3zg1DcpPU0rz3VV1SeaqvY4+A==}
    engines: {node: '>= 8'}

  '@nodelib/fs.walk@1.2.8':
    resolution: {integrity: sha512-oGB+UxlgWcgQkgwo8GcEGwemoTFt3FIO9ababBmaGwXIoBKZ+GTy0pP185beGg7Llih/NSHSV2XAs1lnznocSg==}
    engines: {node: '>= 8'}

  '@oxc-project/types@0.163.0':
    resolution: {integrity: sha512-qhrnX/CaAe5hmDfzReWpZifJ7hJ7hfR4ChsDF355GjyoQAJjB2wXy5aFvJqpNCu1sEevUO45REl7JgtF1X+y8w==}

  '@preact/signals-core@1.14.5':
    resolution: {integrity: sha512-vcRv7Ityz5JVmeiVqIluLFzT/PDS/AlhHUpw3/aUWqcVUs6bDGIPXE/6RSC4evBNWYvnniozg5Syfj33al3gkg==}

  '@preact/signals@2.11.4':
    resolution: {integrity: sha512-Rb+5RPo9gWSaHtzJeauhHxiC8KP/IF2DEPkHPEOGOnuy2wnJzRqyeLRankUCYd6ADqtxS6GnWGv6Ie343d8aYw==}
    peerDependencies:
      preact: '>= 10.25.0 || >=11.0.0-0'

  '@publint/pack@0.1.7':
    resolution: {integrity: sha512-4EDEmvxWtgsCnnVeBvtFIFZtUhPPt1+bA9JrSwU4Sa//6oKtzCSlGGXYJr44OD9aGISymbieJ4mCKHUygUDU+g==}
    engines: {node: '>=18'}

  '@rdfjs/types@1.1.2':
    resolution: {integrity: sha512-wqpOJK1QCbmsGNtyzYnojPU8gRDPid2JO0Q0kMtb4j65xhCK880cnKAfEOwC+dX85VJcCByQx5zOwyyfCjDJsg==}

  '@rdfjs/types@2.0.1':
    resolution: {integrity: sha512-uyAzpugX7KekAXAHq26m3JlUIZJOC0uSBhpnefGV5i15bevDyyejoB7I+9MKeUrzXD8OOUI3+4FeV1wwQr5ihA==}

  '@rolldown/binding-android-arm-eabi@1.5.1':
    resolution: {integrity: sha512-ZGJ1GJMeVhFHiNbnHbct7YzanG2lBXfP1hiKVck278QOe2jQhPttXQ+euA1UbwrR9QgL057bMzJZVICpFnbXAQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm]
    os: [android]

  '@rolldown/binding-android-arm64@1.5.1':
    resolution: {integrity: sha512-ZGDeOW5VTJjqNGBccaRLQ2xCU8FmeZ/7uKLGt8ud2CrhCtOf77ejZvVqifZPfKDtVd3DLC+zRYuRj3VDpFcGbw==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [android]

  '@rolldown/binding-darwin-arm64@1.5.1':
    resolution: {integrity: sha512-rLXMSLD/YiQp+rvjB8lQZXILCLvt1fXTUkHF72tkCo0YaKA4zHD/L3KltDIWybiiFCixlfFeZxcC/wNnTNRzuA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [darwin]

  '@rolldown/binding-darwin-x64@1.5.1':
    resolution: {integrity: sha512-0jj1HVC0M+ofl/6/URm/LtD3YvOhyUsVjBtVvJyaNE4OAY8xLTz7M0+25YxHTPV/ryiAyEvGOSv1HTnUNd2DXQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [darwin]

  '@rolldown/binding-freebsd-x64@1.5.1':
    resolution: {integrity: sha512-pkyga8EVQe6g6JlPm8Qsx1UQSPKKV56b3FsZi7Gwm6ojrZYgsuxiqLsFlFmTT3yy3IqIJKgG+NHfUwocCtODxg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [freebsd]

  '@rolldown/binding-linux-arm-gnueabihf@1.5.1':
    resolution: {integrity: sha512-rZmS50ekyXBRBIiVCIV1PJT/JBnaON/5wTHJprgz1vXGo8c+MsFviaR0BV9oveelE+uc1pg3cW/nPBrTAk7lgQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm]
    os: [linux]

  '@rolldown/binding-linux-arm64-gnu@1.5.1':
    resolution: {integrity: sha512-vvm+sVfYdnlvOS4dnwQcbb073UofKXT/zKkexXfOpo1JvYfLjQZypfQoKNLCmuft1+T4uvcNvmJKVAPox2gXbQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-arm64-musl@1.5.1':
    resolution: {integrity: sha512-JSgb8j4QgWrgy7jAahyXi9rzDO7NBWVcUsuQXm+D7EDMii26mmUzPgHdEHkHuSioRPMr294zYw6lE7biBM70wQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@rolldown/binding-linux-ppc64-gnu@1.5.1':
    resolution: {integrity: sha512-czYIoOm19bvWk25s7SANOyC7qVQsOXY53jB9qS2T78cR01JtuK4L0XITSatoc+/35HnigrKFIA/aIhzhm/TvTA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [ppc64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-s390x-gnu@1.5.1':
    resolution: {integrity: sha512-RIlcvgIY44YYm+BpfnMjA8q99+5mXB+ZCmD51hQgva4Hvly1sGxsMEvfYdW+dVlxlvw2xkW7u2LrxSK1MP/ofA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [s390x]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-x64-gnu@1.5.1':
    resolution: {integrity: sha512-yzBS3zezW2JNz2r7yaMNafe5A6bJ+Tno/ZaKPsNDF6Kocor7Km+Hom+OBOw00FwtwfFT7d0uIlT+7S8yT+D45Q==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-x64-musl@1.5.1':
    resolution: {integrity: sha512-kdjVQjMca17YQINBABfgA8VTjD+T99DEtIqvRfb7RSOuzNu1L0X7SqPJ05uAVkMX9U3TddfWB4dGiBhNwZo1jg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@rolldown/binding-openharmony-arm64@1.5.1':
    resolution: {integrity: sha512-MuRe65OibGqW1SaXKIZHnnVqMYlbXeSWZyHs5eKjCDVtY/iQGNsK8Tuz2DphcZI9XXBKccpEPQXw2tFwoPmgHQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [openharmony]

  '@rolldown/binding-wasm32-wasi@1.5.1':
    resolution: {integrity: sha512-Uo9BtMJVVStHrMSkvo2Q2vzPt5lfpUyQe1QYP9qBQhJP2uYmJNrCY+uZjoc79qSJS3b7zDZKgXAWjS0nbqrQqg==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=23.5.0}
    cpu: [wasm32]

  '@rolldown/binding-win32-arm64-msvc@1.5.1':
    resolution: {integrity: sha512-69FF2FOqQQRH/HOyqBmhYrjc9bm4nJC78xT4dd+CBtulJR7Srzo1wDAzonfR3aPR9F1BMINQPI4ktAZ9genu7A==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [win32]

  '@rolldown/binding-win32-x64-msvc@1.5.1':
    resolution: {integrity: sha512-I2xXFSIQL7tWyHfSSlDvzPH/wi9dF4vUNtMjKwQHQxCenDcRKeOjPNquunqPk6hbHDMkMp5nsz3laQ6WXU0Kig==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [win32]

  '@rolldown/pluginutils@1.1.2':
    resolution: {integrity: sha512-9r1cDtD0TxNBF9lVoW3Xj29xy+K+6581w4SN++wpqCDp+PG7i6hL1iU6H3pxy0ULkApALahn4s8uvN/AsKAIWA==}

  '@rubensworks/saxes@6.0.1':
    resolution: {integrity: sha512-UW4OTIsOtJ5KSXo2Tchi4lhZqu+tlHrOAs4nNti7CrtB53kAZl3/hyrTi6HkMihxdbDM6m2Zc3swc/ZewEe1xw==}
    engines: {node: '>=v12.22.12'}

  '@rushstack/node-core-library@5.25.4':
    resolution: {integrity: sha512-j0jLPqWoxowzTmtRZZ5oCaAnVALe48UmV2HsEvTdiEews4Ilh5FcM6QId1X3HRMzlZslaNMTy1PCLf2HHBSk9w==}
    engines: {node: '>=20.9.0'}
    peerDependencies:
      '@types/node': '*'
    peerDependenciesMeta:
      '@types/node':
        optional: true

  '@rushstack/problem-matcher@0.2.1':
    resolution: {integrity: sha512-gulfhBs6n+I5b7DvjKRfhMGyUejtSgOHTclF/eONr8hcgF1APEDjhxIsfdUYYMzC3rvLwGluqLjbwCFZ8nxrog==}
    peerDependencies:
      '@types/node': '*'
    peerDependenciesMeta:
      '@types/node':
        optional: true

  '@rushstack/rig-package@0.7.4':
    resolution: {integrity: sha512-SHZdzc9b2ptUb5uvRWALtAceD/QKZ4UAnZjcaKviTMPmHBnW14gs7XDocn6sDv2EqgnxxFPFkpV7/I3cUijCbw==}
    engines: {node: '>=20.9.0'}

  '@rushstack/terminal@0.24.10':
    resolution: {integrity: sha512-OXHYAgEK8FM3UTR2bwLlE+0Ki/JRXfblMrMwHxfTDQXsXhaVaebQO94EQZtfgqpIcT4nLfL7IW/YwGfMVVM4KQ==}
    engines: {node: '>=20.9.0'}
    peerDependencies:
      '@types/node': '*'
    peerDependenciesMeta:
      '@types/node':
        optional: true

  '@rushstack/ts-command-line@5.3.20':
    resolution: {integrity: sha512-hUnKANoseowG3nbyzi8nZx7L46T8bMZj0BLbbzEHUDwDrIsUHDXN2r7SwMODvh/52oHE0R0zr49MGfmpyxdgSg==}
    engines: {node: '>=20.9.0'}

  '@scure/base@2.4.0':
    resolution: {integrity: sha512-thZ1TuJwFwBblOhgsjDKvvGirBxNp+wSvY/DR6tJBJOTDhdAAcHJ8Vbr2eFnqaxeca4+t0i9KBf+uHYGWwZORg==}

  '@seriousme/openapi-schema-validator@2.11.0':
    resolution: {integrity: sha512-DL8TjmjkUS76OaK/TinoRtf6PrirsWfMZiv62ifP9eq3UOpoLqSGZKpCErxMzz0i1pjECSPYY+qZ1SRYEgiEvg==}
    hasBin: true

  '@simple-git/args-pathspec@1.0.4':
    resolution: {integrity: sha512-EtMX6XjRWSastG2SdkmSQByPtJ9dx/NIjnHbpQPCYt62j4RmSx5rgLTGpw0YCjF5h191gZOmBfheOT23cRSFdw==}

  '@simple-git/argv-parser@3.1.3':
    resolution: {integrity: sha512-k1vjCmF04QXDnnLY3UXvck1TGzaPL1Ky9WSsX+2hh5YRKW7mmYjUMy1bItZTcfC5TJDx1TScIhRNk2HAOCyPPw==}

  '@so-ric/colorspace@1.1.6':
    resolution: {integrity: sha512-/KiKkpHNOBgkFJwu9sh48LkHSMYGyuTcSFK/qMBdnOAlrRJzRSXAOFB5qwzaVQuDl8wAvHVMkaASQDReTahxuw==}

  '@standard-schema/spec@1.1.0':
    resolution: {integrity: sha512-l2aFy5jALhniG5HgqrD6jXLi/rUWrKvqN/qJx6yoJsgKhblVd+iqqU4RCXavm/jPityDo5TCvKMnpjKnOriy0w==}

  '@turbo/darwin-64@2.11.14':
    resolution: {integrity: sha512-ti7YYdhZf2RemBVwDAl1fp3GfpnmSX/mT6tfMzAroFhg6r/b4fB+bTUGLCH8sHDe4Bg2uy91mM4ASsrc84NDRg==}
    cpu: [x64]
    os: [darwin]

  '@turbo/darwin-arm64@2.11.14':
    resolution: {integrity: sha512-4kT3JrXkyn9DHvBmwkFJBxN1uz83cXoHl/JSlwyi2QADpVhb63Wj8ItRFNssOQcIl5siU44EL0eiXz7JIBQrng==}
    cpu: [arm64]
    os: [darwin]

  '@turbo/linux-64@2.11.14':
    resolution: {integrity: sha512-AqmDeAQy8w4ABe4PQ9letFbE6OW/2VZu+O6yG9mxTPoXtc4kMR3sG6k4oJnzrt01bc7S5csVgxL80zqbp8NMOA==}
    cpu: [x64]
    os: [android, linux]

  '@turbo/linux-arm64@2.11.14':
    resolution: {integrity: sha512-iOWbqKASlqtE0hvOAgvdxZkAeC/oeZIzkGNpwjXFHZh+VpGo83PkB5e+LHY04f0/0xxOfCTD75fQ4QCKjGk6Mw==}
    cpu: [arm64]
    os: [android, linux]

  '@turbo/windows-64@2.11.14':
    resolution: {integrity: sha512-Yg1b0RZLzcahJiaJKkYdPkFzZjrNBoffe+3moSXsXlHQQD5SW7hrn6xLhwtRdUCjK3wmQbaM9Dt/vKoNun2O5Q==}
    cpu: [x64]
    os: [win32]

  '@turbo/windows-arm64@2.11.14':
    resolution: {integrity: sha512-jPN+YTn5XkP7OY8Wh2qhdbF4XuBCFjIJDAwse2Vp3hHVCxGnosnKYr4bf7Mm1qECxWdeipFObb9WMhA3fvhEAA==}
    cpu: [arm64]
    os: [win32]

  '@types/argparse@1.0.38':
    resolution: {integrity: sha512-ebDJ9b0e702Yr7pWgB0jzm+CX4Srzz8RcXtLJDJB+BSccqMa36uyH/zUsSYao5+BD1ytv3k3rPYCq4mAE1hsXA==}

  '@types/chai@5.2.3':
    resolution: {integrity: sha512-Mw558oeA9fFbv65/y4mHtXDs9bPnFMZAL/jxdPFUpOHHIXX91mcgEHbS5Lahr+pwZFR8A7GQleRWeI6cGFC2UA==}

  '@types/conventional-commits-parser@5.0.2':
    resolution: {integrity: sha512-BgT2szDXnVypgpNxOK8aL5SGjUdaQbC++WZNjF1Qge3Og2+zhHj+RWhmehLhYyvQwqAmvezruVfOf8+3m74W+g==}

  '@types/cross-spawn@6.0.6':
    resolution: {integrity: sha512-fXRhhUkG4H3TQk5dBhQ7m/JDdSNHKwR2BBia62lhwEIq9xGiQKLxd6LymNhn47SjXhsUEPmxi+PKw2OkW4LLjA==}

  '@types/d3-path@3.1.1':
    resolution: {integrity: sha512-VMZBYyQvbGmWyWVea0EHs/BwLgxc+MKi1zLDCONksozI4YJMcTt8ZEuIR4Sb1MMTE8MMW49v0IwI5+b7RmfWlg==}

  '@types/d3-scale@4.0.9':
    resolution: {integrity: sha512-dLmtwB8zkAeO/juAMfnV+sItKjlsw2lKdZVVy6LRr0cBmegxSABiLEpGVmSJJ8O08i4+sGR6qQtb6WtuwJdvVw==}

  '@types/d3-shape@3.2.0':
    resolution: {integrity: sha512-kVd74ta9eof3eJOvbNd1vGKS/XERRyQbT26Og63hIsvDO84cjD5gEOhsXf26w3FSoNlPVz84DOFcKv/oou+fMw==}

  '@types/d3-time@3.0.4':
    resolution: {integrity: sha512-yuzZug1nkAAaBlBBikKZTgzCeA+k1uy4ZFwWANOfKw5z5LRhV0gNA7gNkKm7HoK+HRN0wX3EkxGk0fpbWhmB7g==}

  '@types/debug@4.1.13':
    resolution: {integrity: sha512-KSVgmQmzMwPlmtljOomayoR89W4FynCAi3E8PPs7vmDVPe84hT+vGPKkJfThkmXs0x0jAaa9U8uW8bbfyS2fWw==}

  '@types/deep-eql@4.0.2':
    resolution: {integrity: sha512-c9h9dVVMigMPc4bwTvC5dxqtqJZwQPePsWjPlpSOnojbor6pGqdk541lfA7AqFQr5pB1BRdq0juY9db81BwyFw==}

  '@types/estree@1.0.11':
    resolution: {integrity: sha512-YBdNe5JcjYR0sPhJW1QIeRCmI11YhYvaRuGCs9+WCeTTb+Yhb2BE2XMe5/wAqF10FK5g3+q1PDhQABfT7aX0gg==}

  '@types/hast@3.0.5':
    resolution: {integrity: sha512-rp/ezSWaD1m44dPKICGhiskI13nVr7qTloFwDa/IYkhhf5nzwP+zIQcIJh3WIFSBOy/H1PzB40jPjMDksN4F+g==}

  '@types/http-link-header@1.0.7':
    resolution: {integrity: sha512-snm5oLckop0K3cTDAiBnZDy6ncx9DJ3mCRDvs42C884MbVYPP74Tiq2hFsSDRTyjK6RyDYDIulPiW23ge+g5Lw==}

  '@types/imurmurhash@0.1.4':
    resolution: {integrity: sha512-Zo/QlTiAvOP3pd9nuPOw33k0l/QssLOBrriShWzUE4qhIZByIF3rCoyF8ZTxdyFTUM2mYljYLqMUeLvA3NJUmQ==}

  '@types/keyv@3.1.4':
    resolution: {integrity: sha512-BQ5aZNSCpj7D6K2ksrRCTmKRLEpnPvWDiLPfoGyhZ++8YtiK9d/3DBKPJgry359X/P1PfruyYwvnvwFjuEiEIg==}

  '@types/mdast@4.0.4':
    resolution: {integrity: sha512-kGaNbPh1k7AFzgpud/gMdvIm5xuECykRR+JnWKQno9TAXVa6WIVCGTPvYGekIDL4uwCZQSYbUxNBSb1aUo79oA==}

  '@types/minimist@1.2.5':
    resolution: {integrity: sha512-hov8bUuiLiyFPGyFPE1lwWhmzYbirOXQNNo40+y3zow8aFVTeyn3VWL0VFFfdNddA8S4Vf0Tc062rzyNr7Paag==}

  '@types/ms@2.1.0':
    resolution: {integrity: sha512-GsCCIZDE/p3i96vtEqx+7dBUGXrc7zeSK3wwPHIaRThS+9OhWIXRqzs4d6k1SVU8g91DrNRWxWUGhp5KXQb2VA==}

  '@types/n3@1.26.4':
    resolution: {integrity: sha512-PFEJWfs9mL7yLgjHpmVI/BfpZZPrsaDkUN8YiQXJoz8MkBsCYXys0DSo0r20y3+zqQupbUqxAYb8fFe8kbCbTQ==}

  '@types/node@12.20.55':
    resolution: {integrity: sha512-J8xLz7q2OFulZ2cyGTLE1TbbZcjpno7FaN6zdJNrgAdrJ+DZzh/uFR6YrTb4C+nXakvud8Q4+rbhoIWlYQbUFQ==}

  '@types/node@18.19.130':
    resolution: {integrity: sha512-GRaXQx6jGfL8sKfaIDD6OupbIHBr9jv7Jnaml9tB7l4v068PAOXqfcujMMo5PhbIs6ggR1XODELqahT2R8v0fg==}

  '@types/node@20.19.43':
    resolution: {integrity: sha512-6oYBAi5ikg4Pl+kGsoYtawUMBT2zZMCvPNF7pVLnHZfd1zf38DRiWn/gT01RYCdUqkv7Fhr+C9ot4/tb+2sVvA==}

  '@types/node@24.19.5':
    resolution: {integrity: sha512-ec/rFZqAUZi/EC7ULlCz+5PA1LhVyJRuKosNWxIwxqmTBl2s3HrNfHePxJboPKzzjPl4POoSp1b0bSyrjz2sRQ==}

  '@types/picomatch@4.0.3':
    resolution: {integrity: sha512-iG0T6+nYJ9FAPmx9SsUlnwcq1ZVRuCXcVEvWnntoPlrOpwtSTKNDC9uVAxTsC3PUvJ+99n4RpAcNgBbHX3JSnQ==}

  '@types/react@19.3.4':
    resolution: {integrity: sha512-T+yZThgNTZ3fbdj82vUZZMO8JtHd6YiHXHhd65LkIyi8wrWmc3rMXgQsFM0M7AqNqkr+A0Yvvg9+Do6MlK5GbA==}

  '@types/readable-stream@2.3.15':
    resolution: {integrity: sha512-oM5JSKQCcICF1wvGgmecmHldZ48OZamtMxcGGVICOJA8o8cahXC1zEVAif8iwoc5j8etxFaRFnf095+CDsuoFQ==}

  '@types/readable-stream@4.0.25':
    resolution: {integrity: sha512-7GsxL8Wd5X3jh73/qgW7WCnbBvGSdD8U3E4Jiuus3/8I+PN20DtlkJtwFhr/sImXfDDQ2Z03i/9wNiIF3TVSsw==}

  '@types/responselike@1.0.3':
    resolution: {integrity: sha512-H/+L+UkTV33uf49PH5pCAUBVPNj2nDBXTN+qS1dOwyyg24l3CcicicCA7ca+HMvJBZcFgl5r8e+RR6elsb4Lyw==}

  '@types/semver@7.8.0':
    resolution: {integrity: sha512-1mAINjtQCXXeLkJ9ehXkwOcBpqtLxiVtKhpUf83DdRNdQKV0iXZpaHYqRr7nj+wvxuJzoAmAwXI+sCNMv1CzLQ==}

  '@types/spark-md5@3.0.5':
    resolution: {integrity: sha512-lWf05dnD42DLVKQJZrDHtWFidcLrHuip01CtnC2/S6AMhX4t9ZlEUj4iuRlAnts0PQk7KESOqKxeGE/b6sIPGg==}

  '@types/sparqljs@3.1.12':
    resolution: {integrity: sha512-zg/sdKKtYI0845wKPSuSgunyU1o/+7tRzMw85lHsf4p/0UbA6+65MXAyEtv1nkaqSqrq/bXm7+bqXas+Xo5dpQ==}

  '@types/triple-beam@1.3.5':
    resolution: {integrity: sha512-6WaYesThRMCl19iryMYP7/x2OVgCtbIVflDGFpWnb9irXI3UjYE4AzmYuiUKY1AJstGijoY+MgUszMgRxIYTYw==}

  '@types/unist@3.0.3':
    resolution: {integrity: sha512-ko/gIFJRv177XgZsZcBwnqJN5x/Gien8qNOn0D5bQU/zAzVf9Zt3BlcUiLqhV9y4ARk0GbT3tnUiPNgnTXzc/Q==}

  '@types/uritemplate@0.3.6':
    resolution: {integrity: sha512-31BMGZ8GgLxgXxLnqg4KbbyYJjU1flhTTD2+PVQStVUPXSk0IIpK0zt+tH3eLT7ZRwLnzQw6JhYx69qza3U0wg==}

  '@types/uuid@10.0.0':
    resolution: {integrity: sha512-7gqG38EyHgyP1S+7+xomFtL+ZNHcKv6DwNaCZmJmo1vgMugyF3TCnXVg4t1uk89mLNwnLtnY3TpOpCOyp1/xHQ==}

  '@types/yargs-parser@21.0.3':
    resolution: {integrity: sha512-I4q9QU9MQv4oEOz4tAHJtNz1cwuLxn2F3xcc2iV5WdqLPpUnj30aUuxt1mAxYTG+oe8CZMV/+6rU4S4gRDzqtQ==}

  '@types/yargs@17.0.35':
    resolution: {integrity: sha512-qUHkeCyQFxMXg79wQfTtfndEC+N9ZZg76HJftDJp+qH2tV7Gj4OJi7l+PiWwJ+pWtW8GwSmqsDj/oymhrTWXjg==}

  '@typescript/typescript-aix-ppc64@7.1.2':
    resolution: {integrity: sha512-YsNgZa+GznqU44qLeZgixR7cwSCJO9WHuI0bf7CtPV8Z1knfzy5kIU/I+P5b4BLtNNLyz6OAbDHLzCFN+jJLpg==}
    engines: {node: '>=16.20.0'}
    cpu: [ppc64]
    os: [aix]

  '@typescript/typescript-android-arm64@7.1.2':
    resolution: {integrity: sha512-n2PyVOnlJtU4vqVxi2U3DknIcKjuGwGgXBiOjo3UOmF2isK3a14iZGTeNBjUZSGcmaU2t8OBuEXOtq3oPv5Iqw==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [android]

  '@typescript/typescript-darwin-arm64@7.1.2':
    resolution: {integrity: sha512-ROVgh8dtipoZEPF/9iT0KXjmSYYqEvJkE0lZ04hCOXuJM7aaZk/cqorkjTTxTg5flNNmgTkinIMKLso7xsqQAA==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [darwin]

  '@typescript/typescript-darwin-x64@7.1.2':
    resolution: {integrity: sha512-M6lYqP/RRk/R7qhC1/1w529Ta9j+xPmPC07VVqJffPRDcSeV6gapFu3z6kpjv8pt5D3ukjjonG7OZ+6laa4A9Q==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [darwin]

  '@typescript/typescript-freebsd-arm64@7.1.2':
    resolution: {integrity: sha512-HwXqnoIqGZw5Tqkg6rErOfs2LSsvQDJ1+QwoPVVVlS5UI9mUIc0/h+yAO6guvSn4gg9RqfcvxP2kcIIV4CxGGw==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [freebsd]

  '@typescript/typescript-freebsd-x64@7.1.2':
    resolution: {integrity: sha512-rrb0b6dPAgqvLCu6/dz7+urwmnikpWlbo7f75GjZTL1yZzM0KTiDH3o+2uKorWW0U2+EoUHnzDxMKKWOFXB/0A==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [freebsd]

  '@typescript/typescript-linux-arm64@7.1.2':
    resolution: {integrity: sha512-zq0kYEeJC23DfgGqh8muxOJEAhNxbWpsHpjz1iSex7sO7mX5tGZsLPmIGQO7IkJPQYNLxSQRX4FHpvH094uT1w==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [linux]

  '@typescript/typescript-linux-arm@7.1.2':
    resolution: {integrity: sha512-FyanH4+/SarhqHEKDgTEObfKxoIWAlyMCwU37gAoZY9S3Fz6IOttqXQzL4QWac2hGZglbLw8RWyNiDcU9gGO0Q==}
    engines: {node: '>=16.20.0'}
    cpu: [arm]
    os: [linux]

  '@typescript/typescript-linux-loong64@7.1.2':
    resolution: {integrity: sha512-0KSGwfqibTsLMvWZ7Y7jqZNeGYLpi8ckcbW9Ucm9/nuyIrbo305TcQcpDw0Cr+Mq5+LNnCLyYBjAsqtOb9q13w==}
    engines: {node: '>=16.20.0'}
    cpu: [loong64]
    os: [linux]

  '@typescript/typescript-linux-mips64el@7.1.2':
    resolution: {integrity: sha512-XOOBsphHfdsTli6N7YE7NjkEVimdEABnlM1uebgI7nkmPJfJNjWcx9+y90UnKL/vY6w84XriVtClZySTb4VUTQ==}
    engines: {node: '>=16.20.0'}
    cpu: [mips64el]
    os: [linux]

  '@typescript/typescript-linux-ppc64@7.1.2':
    resolution: {integrity: sha512-39qp4v0NxL4XMmTpFks6IMSgsDmJnXKXCF7X/QQav3saRdETDIqd2CVN+z3zr/h9xywlwSt3/d+Wf7lmcn3Yow==}
    engines: {node: '>=16.20.0'}
    cpu: [ppc64]
    os: [linux]

  '@typescript/typescript-linux-riscv64@7.1.2':
    resolution: {integrity: sha512-DLoZiLLG20x0PijSJ6dNzxrrzyTNRSzxg5tJQitP1kUp7noNuaZgVR2LGBnv0/wZQzvTNJZZ1JY5Accsu5GLXQ==}
    engines: {node: '>=16.20.0'}
    cpu: [riscv64]
    os: [linux]

  '@typescript/typescript-linux-s390x@7.1.2':
    resolution: {integrity: sha512-QM2qw0r6ipAknjGP+MAudLz8A6AWOy+Omy0MI7sFGRfP4XqcHOStZLS4IQa24wyfB6IilEo0jBnEcBpmIcRwyQ==}
    engines: {node: '>=16.20.0'}
    cpu: [s390x]
    os: [linux]

  '@typescript/typescript-linux-x64@7.1.2':
    resolution: {integrity: sha512-LSv/JtN5OWFCbptROBUlqgGaYF1f7oF8jDCvrZiGIUQJZZEfCWI6QPVzV3L/o8at0PavPSzrjVhfUPdpJvg0cg==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [linux]

  '@typescript/typescript-netbsd-arm64@7.1.2':
    resolution: {integrity: sha512-SIdelBM3Ez7gnKRKX7E+G3amRZxOfFOXNBG1+ctQ2o1WwXu1xv9vFUJZMNtEphmAA+X/kn1qMICra3Ere6xnBw==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [netbsd]

  '@typescript/typescript-netbsd-x64@7.1.2':
    resolution: {integrity: sha512-2ARc0RcV2C4ZMk5IGY2F7CwxQG109haDqKhW/ipjcqwcpirBA6Hsco80Fd1BEmEsEZZxRCNRsOTYDmry4hmvjg==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [netbsd]

  '@typescript/typescript-openbsd-arm64@7.1.2':
    resolution: {integrity: sha512-7jGJg4ONS55EDZ1XM9NjAh8KMzs12d8Z5D9fNmXZCENUV9w9DsbTi6+tuJkZz+duv/2qwG4DN/uAjl/Hjld/mw==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [openbsd]

  '@typescript/typescript-openbsd-x64@7.1.2':
    resolution: {integrity: sha512-9eVxgWWbFYKitj1QdWooGuGtkRi9/G0voRkavzDSofnCeKk66fGTRnpl77JoeQvrQURQu2NdbE6W+1giO6Mpnw==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [openbsd]

  '@typescript/typescript-sunos-x64@7.1.2':
    resolution: {integrity: sha512-o38jupUDH8Q+JE1i8CKZU4Qo54LTmpwXec0zajQ9L/hxSR/C/9NRYWa1oTM5KOBIAiPKThx5zCWNs0UNEfIeLg==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [sunos]

  '@typescript/typescript-win32-arm64@7.1.2':
    resolution: {integrity: sha512-rX04yghyJ/j+MHeTZ4tF+UEGxJd5ou3vN8/MhEP1HyiGwxDx+di6AWv7jfQppBW5L31d9eIraIgkI64SDwYiFA==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [win32]

  '@typescript/typescript-win32-x64@7.1.2':
    resolution: {integrity: sha512-SNVdGaIOq1Ju3DwgbFp6ZgO3mLjR2Glav8VZkTVcfl3yrVVnU5XXKHLHzSNuuQzh/eB72A/+ekqeJ3vr8ofvgQ==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [win32]

  '@ungap/structured-clone@1.4.0':
    resolution: {integrity: sha512-1mEZtMKPM09vDmQt5y7YvmN2+DFTP7Tg0EWXdic8/C6VRnpb33e4ghisCIE3WZjsE2N8mf+QV1Zqh7ZFYLWInQ==}

  '@vitest/coverage-v8@4.1.12':
    resolution: {integrity: sha512-6S7/iVknKglLAxMFxQGNppBI0iqJS2NgM6FBxavitj7KaDq/vywOWGf6dGu7F2L1Qy0G6S3uTp7aGshHrzK8JA==}
    peerDependencies:
      '@vitest/browser': 4.1.12
      vitest: 4.1.12
    peerDependenciesMeta:
      '@vitest/browser':
        optional: true

  '@vitest/expect@4.1.12':
    resolution: {integrity: sha512-vFlTt+YEu9WBpNjdGayNmlMVzrWPi1+sv853/7t2FU7hpO5gAFBKHzQmkCq5Xjpr+evegF2994LQT3hF3mRlqQ==}

  '@vitest/mocker@4.1.12':
    resolution: {integrity: sha512-fKShNpKZzupWZuY0z7egydvL0sqW4INEZBEExMBMAa6izlENEVHwoXgdaTCaBZ5fwlr4xf2o1wXC83n9RpO+NA==}
    peerDependencies:
      msw: ^2.4.9
      vite: ^6.0.0 || ^7.0.0 || ^8.0.0
    peerDependenciesMeta:
      msw:
        optional: true
      vite:
        optional: true

  '@vitest/pretty-format@4.1.12':
    resolution: {integrity: sha512-XW9O8+Mxx4VpCtkYdMJLZQQwsVryP9wk7cPKDxtXFfwSak6yRh5+2fep/Y0XF/ElBvJHq8bcYdi6aeuai0opZA==}

  '@vitest/runner@4.1.12':
    resolution: {integrity: sha512-NKlVKCr5QnCe8jijdMnmkpHHU+WTqiLFR6G0pHji9uRjXK9xJl1k1nTw6F3pOOj2PDcsDt2GKQMI7wIsaT491w==}

  '@vitest/snapshot@4.1.12':
    resolution: {integrity: sha512-ko1y1Qgb/slzQ9mr+b89Cuqud8WG1TKtsPD8r7ZUBdvVOGt85Af2HwCqHujrhwJq95hs/9RM7fcAPg57o1vlzw==}

  '@vitest/spy@4.1.12':
    resolution: {integrity: sha512-RGq9x4JNGNTZHEJxvN0oSiJjeSCExm0n2gZKKJZHY9cX5AVA6M7VJILBT3ZJ/tJ/0J9uWT7fETV9/btoi//vSg==}

  '@vitest/utils@4.1.12':
    resolution: {integrity: sha512-Q3awXrwOfEV+qc3WmO5ONyE0yO7Q1gQ9/oyHxGLZ/pl7N3NO/ZztqQwKLuwMkV+CA1JYSIeO3gkHnRDIo4AVaA==}

  '@xmldom/xmldom@0.9.12':
    resolution: {integrity: sha512-5AXjrcMClTryPe9LgZrygpB1lj7s0S9E0+W+AHaVKAVyHanafK86iPSvG5xHVSp/jC+VH1UXu0TAEmY279xH7A==}
    engines: {node: '>=14.6'}

  '@xterm/headless@6.0.0':
    resolution: {integrity: sha512-5Yj1QINYCyzrZtf8OFIHi47iQtI+0qYFPHmouEfG8dHNxbZ9Tb9YGSuLcsEwj9Z+OL75GJqPyJbyoFer80a2Hw==}

  JSONStream@1.3.5:
    resolution: {integrity: sha512-E+iruNOY8VV9s4JEbe1aNEm6MiszPRr/UfcHMz0TQh1BXSxHK+ASV1R6W4HpjBhSeS+54PIsAMCBmwD06LLsqQ==}
    hasBin: true

  abort-controller@3.0.0:
    resolution: {integrity: sha512-h8lQ8tacZYnR3vNQTgibj+tODHI5/+l06Au2Pcriv/Gmet0eaj4TwWH41sO9wnHDiQsEj19q0drzdWdeAHtweg==}
    engines: {node: '>=6.5'}

  abs@1.3.15:
    resolution: {integrity: sha512-bpFChpVyZ2F2ppgx7qjZ5TTEO6VVwBauUZDZibpclRGhfcXTHyj11nlqwrg5dN1knxCchssROehm76uCcCayRA==}

  accepts@2.0.0:
    resolution: {integrity: sha512-5cvg6CtKwfgdmVqY1WIiXKc3Q1bkRqGLi+2W/6ao+6Y7gu/RCwRuAhGEzh5B4KlszSuTLgZYuqFqo5bImjNKng==}
    engines: {node: '>= 0.6'}

  adm-zip@0.6.1:
    resolution: {integrity: sha512-Xwrja8nx9e5o2N1my4DsKCeKpdrnACyr1wtbPxBDgGzKzKyE9kRtBFA8mWldI+RVlD7CBZNWY/wQ2+ydwOR6kQ==}
    engines: {node: '>=14.0'}

  age-encryption@0.3.1:
    resolution: {integrity: sha512-bYgd7lxM7tEANmb9bXf7xTFB3Qpq+JGKinVSdFh5MV+t2fJJZSTdKhWkvXTFJQGysZd+K9Dt3F+n+4DKazXlnQ==}

  ajv-draft-04@1.0.0:
    resolution: {integrity: sha512-mv00Te6nmYbRp5DCwclxtt7yV/joXJPGS7nM+97GdxvuttCOfgI3K4U25zboyeX0O+myI8ERluxQe5wljMmVIw==}
    peerDependencies:
      ajv: ^8.5.0
    peerDependenciesMeta:
      ajv:
        optional: true

  ajv-formats@3.0.1:
    resolution: {integrity: sha512-8iUql50EUR+uUcdRQ3HDqa6EVyo3docL8g5WJ3FNcWmu62IbkGUue/pEyLBW8VGKKucTPgqeks4fIU1DA4yowQ==}
    peerDependencies:
      ajv: ^8.0.0
    peerDependenciesMeta:
      ajv:
        optional: true

  ajv@8.18.0:
    resolution: {integrity: sha512-PlXPeEWMXMZ7sPYOHqmDyCJzcfNrUr3fGNKtezX14ykXOEIvyK81d+qydx89KY5O71FKMPaQ2vBfBFI5NHR63A==}

  ajv@8.20.0:
    resolution: {integrity: sha512-Thbli+OlOj+iMPYFBVBfJ3OmCAnaSyNn4M1vz9T6Gka5Jt9ba/HIR56joy65tY6kx/FCF5VXNB819Y7/GUrBGA==}

  ansi-colors@4.1.3:
    resolution: {integrity: sha512-/6w/C21Pm1A7aZitlI5Ni/2J6FFQN8i1Cvz3kHABAAbw93v/NlvKdVOqz7CCWz/3iv/JplRSEEZ83XION15ovw==}
    engines: {node: '>=6'}

  ansi-escapes@7.3.0:
    resolution: {integrity: sha512-BvU8nYgGQBxcmMuEeUEmNTvrMVjJNSH7RgW24vXexN4Ven6qCvy4TntnvlnwnMLTVlcRQQdbRY8NKnaIoeWDNg==}
    engines: {node: '>=18'}

  ansi-regex@5.0.1:
    resolution: {integrity: sha512-quJQXlTSUGL2LH9SUXo8VwsY4soanhgo6LNSm84E1LBcE8s3O0wpdiRzyR9z/ZZJMlMWv37qOOb9pdJlMUEKFQ==}
    engines: {node: '>=8'}

  ansi-regex@6.6.0:
    resolution: {integrity: sha512-XZ5apbzreCbXSKwPjJstu8R0zOi247w3XYwWxtwBXgpZrCyc1Ka7p9/xY0A9/diMewmHbEKz+FIraWaEWjlN5g==}
    engines: {node: '>=12'}

  ansi-styles@4.3.0:
    resolution: {integrity: sha512-zbB9rCJAT1rbjiVDb2hqKFHNYLxgtk8NURxZ3IZwD3F6NtxbXZQCnnSi1Lkx+IDohdPlFp222wVALIheZJQSEg==}
    engines: {node: '>=8'}

  ansi-styles@6.2.3:
    resolution: {integrity: sha512-4Dj6M28JB+oAH8kFkTLUo+a2jwOFkuqb3yucU0CANcRRUbxS0cP0nZYCGjcc3BNXwRIsUVmDGgzawme7zvJHvg==}
    engines: {node: '>=12'}

  argparse@1.0.10:
    resolution: {integrity: sha512-o5Roy6tNG4SL/FOkCAN6RzjiakZS25RLYFrcMttJqbdd8BWrnA+fGz57iN5Pb06pvBGvl5gQ0B48dJlslXvoTg==}

  argparse@2.0.1:
    resolution: {integrity: sha512-8+9WqebbFzpX9OR+Wa6O29asIogeRMzcGtAINdpMHHyAg10f05aSFVBbcEqGf/PXw1EjAZ+q2/bEBg3DvurK3Q==}

  argparse@3.0.5:
    resolution: {integrity: sha512-U1dXhyJkpza1NJXMyVfCTWtELao3TFxb8BW060AdsHFNCOtfRxPCCB9vQTthvAJJv7WdSX1wFBc6r4/y/zeiyw==}

  array-ify@1.0.0:
    resolution: {integrity: sha512-c5AMf34bKdvPhQ7tBGhqkgKNUzMr4WUs+WDtC2ZUGOUncbxKMTvqxYctiseW3+L4bA8ec+GcZ6/A/FW4m8ukng==}

  array-union@2.1.0:
    resolution: {integrity: sha512-HGyxoOTYUyCM6stUe6EJgnd4EoewAI7zMdfqO+kGjnlZmBDz/cR5pf8r/cR4Wq60sL/p0IkcjUEEPwS3GFrIyw==}
    engines: {node: '>=8'}

  arrayify-stream@2.0.1:
    resolution: {integrity: sha512-z8fB6PtmnewQpFB53piS2d1KlUi3BPMICH2h7leCOUXpQcwvZ4GbHHSpdKoUrgLMR6b4Qan/uDe1St3Ao3yIHg==}

  assertion-error@2.0.1:
    resolution: {integrity: sha512-Izi8RQcffqCeNVgFigKli1ssklIbpHnCYc6AknXGYoB6grJqyeby7jv12JUQgmTAnIDnbck1uxksT4dzN3PWBA==}
    engines: {node: '>=12'}

  ast-v8-to-istanbul@1.1.1:
    resolution: {integrity: sha512-QmzOa8xpnVjk2botMMjRTxzL7EpsIvZ7sViopWNNJRDrBD5M+ayjPn7zkqwlY5YF7Wrn1nBHZIhZh2AaeEPeXg==}

  async-function@1.0.0:
    resolution: {integrity: sha512-hsU18Ae8CDTR6Kgu9DYf0EbCr/a5iGL0rytQDobUcdpYOKokk8LEjVphnXkDkgpi0wYVsqrXuP0bZxJaTqdgoA==}
    engines: {node: '>= 0.4'}

  async-generator-function@1.0.0:
    resolution: {integrity: sha512-+NAXNqgCrB95ya4Sr66i1CL2hqLVckAk7xwRYWdcm39/ELQ6YNn1aw5r0bdQtqNZgQpEWzc5yc/igXc7aL5SLA==}
    engines: {node: '>= 0.4'}

  async@3.2.6:
    resolution: {integrity: sha512-htCUDlxyyCLMgaM3xXg0C0LW2xqfuQ6p05pCEIsXuyQ+a1koYKTuBMzRNwmybfLgvJDMd0r1LTn4+E0Ti6C2AA==}

  asynciterator@3.10.0:
    resolution: {integrity: sha512-eDOBoUf2m+4ht0ETVn2SCfuBIZZ6UWyyQbP++LRPKoK7PmrCQq37pJ6vRvyef4o1Pn+CwWnzMlkXxGdh/krVIw==}

  asyncjoin@1.2.5:
    resolution: {integrity: sha512-zOiIPVKNo1S1YvpCUkGTn4VehJEiinG2WUNsr85fhrna/UlqJrbdfZ9RQfvCkehUU2zDXj+QX3PWSd9oq3+Plg==}

  auto-bind@5.0.1:
    resolution: {integrity: sha512-ooviqdwwgfIfNmDwo94wlshcdzfO64XV0Cg6oDsDYBJfITDz1EngD2z7DkbvCWn+XIMsIqW27sEVF6qcpJrRcg==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  axe-core@4.14.1:
    resolution: {integrity: sha512-FHfa+lmNjQZfJz1q8wKqIDwC6DExcHt/pkjNQb09a3NPjCKg2rhu5qb2S4r76ASyFNNtuFooJpZe37OgudVGtQ==}
    engines: {node: '>=4'}

  bail@2.0.2:
    resolution: {integrity: sha512-0xO6mYd7JB2YesxDKplafRpsiOzPt9V02ddPCLbY1xYGPOX24NTyN50qnUxgCPcSoYMhKpAuBTjQoRZCAkUDRw==}

  balanced-match@4.0.4:
    resolution: {integrity: sha512-BLrgEcRTwX2o6gGxGOCNyMvGSp35YofuYzw9h1IMTRmKqttAZZVU67bdb9Pr2vUHA8+j3i2tJfjO6C6+4myGTA==}
    engines: {node: 18 || 20 || >=22}

  base64-js@1.5.1:
    resolution: {integrity: sha512-AKpaYlHn8t4SVbOHCy+b5+KKgvR4vrsD8vbvrbiQJps7fKDTkjkDry6ji0rUJjC0kzbNePLwzxq8iypo41qeWA==}

  better-path-resolve@1.0.0:
    resolution: {integrity: sha512-pbnl5XzGBdrFU/wT4jqmJVPn2B6UHPBOhzMQkY/SPUPB6QtUXtmBHBIwCbXJol93mOpGMnQyP/+BB19q04xj7g==}
    engines: {node: '>=4'}

  bignumber.js@9.3.1:
    resolution: {integrity: sha512-Ko0uX15oIUS7wJ3Rb30Fs6SkVbLmPBAKdlm7q9+ak9bbIeFf0MwuBsQV6z7+X768/cHsfg+WlysDWJcmthjsjQ==}

  body-parser@2.4.0:
    resolution: {integrity: sha512-Ifk1KcLrxaGt1occQagQNFNNOqRt1LFuehEnHHzB8Z6cRgIxRU1TBaiIsUiCdA+gy5PL7Y1IX31DNKkRmxtXjQ==}
    engines: {node: '>=18'}

  brace-expansion@5.1.6:
    resolution: {integrity: sha512-5lEFQ+l0ycwynRkc7f9Cny32Pe2tmBvE2G7qtlXR+bFo270j9N0v5pUDuJQDzbzFPwVjEEijs70FMeAnv4bsSw==}
    engines: {node: 20 || >=22}

  braces@3.0.3:
    resolution: {integrity: sha512-yQbXgO/OSZVD2IsiLlro+7Hf6Q18EJrKSEsdoMzKePKXct3gvD8oLcOQdIzGupr5Fj+EDe8gO/lxc1BzfMpxvA==}
    engines: {node: '>=8'}

  buffer@6.0.3:
    resolution: {integrity: sha512-FTiCpNxtwiZZHEZbcbTIcZjERVICn9yq/pDFkTl95/AxzD1naBctN7YO68riM/gLSDY7sdrMby8hofADYuuqOA==}

  bundle-name@4.1.1:
    resolution: {integrity: sha512-DdH81/zPLVS11EUgWq3tEu/xn+EzljlMYooDNdzWEnFha3R3NBMpMV1UqYIpjYHV/SgpFKMIX1Oh7o06SjM/oA==}
    engines: {node: '>=18'}

  bytes@3.1.2:
    resolution: {integrity: sha512-/Nf7TyzTx6S3yRJObOAV7956r8cr2+Oj8AC5dt8wSP3BQAoeX58NoHyCU8P8zGkNXStjTSi6fzO6F0pBdcYbEg==}
    engines: {node: '>= 0.8'}

  call-bind-apply-helpers@1.0.2:
    resolution: {integrity: sha512-Sp1ablJ0ivDkSzjcaJdxEunN5/XvksFJ2sMBFfq6x0ryhQV/2b/KwFe21cMpmHtPOSij8K99/wSfoEuTObmuMQ==}
    engines: {node: '>= 0.4'}

  call-bound@1.0.4:
    resolution: {integrity: sha512-+ys997U96po4Kx/ABpBCqhA9EuxJaQWDQg7295H4hBphv3IZg0boBKuwYpt4YXp6MZ5AmZQnU/tyMTlRpaSejg==}
    engines: {node: '>= 0.4'}

  callsites@3.1.0:
    resolution: {integrity: sha512-P8BjAsXvZS+VIDUI11hHCQEv74YT67YUi5JJFNWIqL235sBmjX4+qx9Muvls5ivyNENctx46xQLQ3aTuE7ssaQ==}
    engines: {node: '>=6'}

  canonicalize@1.0.8:
    resolution: {integrity: sha512-0CNTVCLZggSh7bc5VkX5WWPWO+cyZbNd07IHIsSXLia/eAq+r836hgk+8BKoEh7949Mda87VUOitx5OddVj64A==}

  canonicalize@2.1.0:
    resolution: {integrity: sha512-F705O3xrsUtgt98j7leetNhTWPe+5S72rlL5O4jA1pKqBVQ/dT1O1D6PFxmSXvc0SUOinWS57DKx0I3CHrXJHQ==}
    hasBin: true

  capture-stack-trace@1.0.2:
    resolution: {integrity: sha512-X/WM2UQs6VMHUtjUDnZTRI+i1crWteJySFzr9UpGoQa4WQffXVTTXuekjl7TjZRlcF2XfjgITT0HxZ9RnxeT0w==}
    engines: {node: '>=0.10.0'}

  ccount@2.0.1:
    resolution: {integrity: sha512-eyrF0jiFpY+3drT6383f1qhkbGsLSifNAjA61IUjZjmLCWjItY6LB9ft9YhoDgwfmclB2zhu51Lc7+95b8NRAg==}

  chai@6.3.0:
    resolution: {integrity: sha512-XWAtwJ6OHO+tj0EKCs0Y2UamnyOxseZWltU4x2U2wh8g4AigdjwvtUjvLP2tqkA/avxHEtzxNaqGq/YGNwckKg==}
    engines: {node: '>=18'}

  chalk@5.6.2:
    resolution: {integrity: sha512-7NzBL0rN6fMUW+f7A6Io4h40qQlG+xGmtMxfbnH/K7TAtt8JQWVQK+6g0UXKMeVJoyV5EkkNsErQ8pVD3bLHbA==}
    engines: {node: ^12.17.0 || ^14.13 || >=16.0.0}

  character-entities-html4@2.1.0:
    resolution: {integrity: sha512-1v7fgQRj6hnSwFpq1Eu0ynr/CDEw0rXo2B61qXrLNdHZmPKgb7fqS1a2JwF0rISo9q77jDI8VMEHoApn8qDoZA==}

  character-entities-legacy@3.0.0:
    resolution: {integrity: sha512-RpPp0asT/6ufRm//AJVwpViZbGM/MkjQFxJccQRHmISF/22NBtsHqAWmL+/pmkPWoIUJdWyeVleTl1wydHATVQ==}

  character-entities@2.0.2:
    resolution: {integrity: sha512-shx7oQ0Awen/BRIdkjkvz54PnEEI/EjwXDSIZp86/KKdbafHh1Df/RYGBhn4hbe2+uKC9FnT5UCEdyPz3ai9hQ==}

  chardet@2.2.0:
    resolution: {integrity: sha512-rddelWYNPRrXq6PtNEN2S3f6t9ILzvqaN5pVgi4kqt9jHQaXIial9PznB5iSPVlQSLNaaH22ItWz3EJtQ10+OA==}

  chownr@3.0.0:
    resolution: {integrity: sha512-+IxzY9BZOQd/XuYPRmrvEVjF/nqj5kgT4kEq7VofrDoM1MxoRjEWkrCC3EtLi59TVawxTAn+orJwFQcrqEN1+g==}
    engines: {node: '>=18'}

  cli-boxes@3.0.0:
    resolution: {integrity: sha512-/lzGpEWL/8PfI0BmBOPRwp0c/wFNX1RdUML3jK/RcSBA9T8mZDdQpqYBKtCFTOfQbwPqWEOpjqW+Fnayc0969g==}
    engines: {node: '>=10'}

  cli-cursor@4.0.0:
    resolution: {integrity: sha512-VGtlMu3x/4DOtIUwEkRezxUZ2lBacNJCHash0N0WeZDBS+7Ux1dm3XWAgWYxLJFMMdOeXMHXorshEFhbMSGelg==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  cli-cursor@5.0.0:
    resolution: {integrity: sha512-aCj4O5wKyszjMmDT4tZj93kxyydN/K5zPWSCe6/0AV/AA1pqe5ZBIw0a2ZfPQV7lL5/yb5HsUreJ6UFAF1tEQw==}
    engines: {node: '>=18'}

  cli-truncate@4.0.0:
    resolution: {integrity: sha512-nPdaFdQ0h/GEigbPClz11D0v/ZJEwxmeVZGeMo3Z5StPtUTkA9o1lD6QwoirYiSDzbcwn2XcjwmCp68W1IS4TA==}
    engines: {node: '>=18'}

  cli-truncate@5.2.0:
    resolution: {integrity: sha512-xRwvIOMGrfOAnM1JYtqQImuaNtDEv9v6oIYAs4LIHwTiKee8uwvIi363igssOC0O5U04i4AlENs79LQLu9tEMw==}
    engines: {node: '>=20'}

  cliui@8.0.1:
    resolution: {integrity: sha512-BSeNnyus75C4//NQ9gQt1/csTXyo/8Sb+afLAkzAptFuMsod9HFokGNudZpi/oQV73hnVK+sR+5PVRMd+Dr7YQ==}
    engines: {node: '>=12'}

  code-excerpt@4.0.0:
    resolution: {integrity: sha512-xxodCmBen3iy2i0WtAK8FlFNrRzjUqjRsMfho58xT/wvZU1YTM3fCnRjcy1gJPMepaRlgm/0e6w8SpWHpn3/cA==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  color-convert@2.0.1:
    resolution: {integrity: sha512-RRECPsj7iu/xb5oKYcsFHSppFNnsj/52OVTRKb4zP5onXwVF3zVmmToNcOfGC+CRDpfK/U584fMg38ZHCaElKQ==}
    engines: {node: '>=7.0.0'}

  color-convert@3.1.3:
    resolution: {integrity: sha512-fasDH2ont2GqF5HpyO4w0+BcewlhHEZOFn9c1ckZdHpJ56Qb7MHhH/IcJZbBGgvdtwdwNbLvxiBEdg336iA9Sg==}
    engines: {node: '>=14.6'}

  color-name@1.1.4:
    resolution: {integrity: sha512-dOy+3AuW3a2wNbZHIuMZpTcgjGuLU/uBL/ubcZF9OXbDo8ff4O8yVp5Bf0efS8uEoYo5q4Fx7dY9OgQGXgAsQA==}

  color-name@2.1.1:
    resolution: {integrity: sha512-p2FdgwVx1a9yWBHP2wI0VgShkDpgN4kZISkxdNipGBJWpa5G6b04OINlVWCyJj0JmfvcPrgqt95E9k8yvaOJFg==}
    engines: {node: '>=12.20'}

  color-string@2.1.4:
    resolution: {integrity: sha512-Bb6Cq8oq0IjDOe8wJmi4JeNn763Xs9cfrBcaylK1tPypWzyoy2G3l90v9k64kjphl/ZJjPIShFztenRomi8WTg==}
    engines: {node: '>=18'}

  color@5.0.3:
    resolution: {integrity: sha512-ezmVcLR3xAVp8kYOm4GS45ZLLgIE6SPAFoduLr6hTDajwb3KZ2F46gulK3XpcwRFb5KKGCSezCBAY4Dw4HsyXA==}
    engines: {node: '>=18'}

  colorette@2.0.20:
    resolution: {integrity: sha512-IfEDxwoWIjkeXL1eXcDiow4UbKjhLdq6/EuSVR9GMN7KVH3r9gQ83e73hsz1Nd1T3ijd5xv1wcWRYO+D6kCI2w==}

  comma-separated-tokens@2.0.3:
    resolution: {integrity: sha512-Fu4hJdvzeylCfQPp9SGWidpzrMs7tTrlu6Vb8XGaRGck8QSNZJJp538Wrb60Lax4fPwR64ViY468OIUTbRlGZg==}

  commander@13.1.0:
    resolution: {integrity: sha512-/rFeCpNJQbhSZjGVwO9RFV3xPqbnERS8MmIQzCtD/zl6gpJuV/bMLuN92oG3F7d8oDEHHRrujSXNUr8fpjntKw==}
    engines: {node: '>=18'}

  commander@14.0.3:
    resolution: {integrity: sha512-H+y0Jo/T1RZ9qPP4Eh1pkcQcLRglraJaSLoyOtHxu6AapkjWVCy2Sit1QQ4x3Dng8qDlSsZEet7g5Pq06MvTgw==}
    engines: {node: '>=20'}

  compare-func@2.0.0:
    resolution: {integrity: sha512-zHig5N+tPWARooBnb0Zx1MFcdfpyJrfTJ3Y5L+IFvUm8rM74hHz66z0gw0x4tijh5CorKkKUCnW82R2vmpeCRA==}

  componentsjs@6.4.0:
    resolution: {integrity: sha512-H3AmzWARyQB5V/XJ7brjnFVfqywedjVFX3n528GKjEpQvNY4HXu5CBOAWDADjeSC42cufVc7C+J+cGTsgeKRzg==}
    hasBin: true

  content-disposition@2.0.1:
    resolution: {integrity: sha512-e+H0ZXHSWYrENhQzw1LPuP4oF5MzVKmDU6d3hxlvaPEYLLg62MxtQNPRx4SYSuYJSBUgnQIG4HIN2tEtNv7Dog==}
    engines: {node: '>=18'}

  content-type@1.0.5:
    resolution: {integrity: sha512-nTjqfcBFEipKdXCv4YDQWCfmcLZKm81ldF0pAopTvyrFGVbcR6P/VAAd5G7N+0tTr8QqiU0tFadD6FK4NtJwOA==}
    engines: {node: '>= 0.6'}

  content-type@2.1.0:
    resolution: {integrity: sha512-mj7UPXE0jaqaOsukNZRUEfEi2AcL7C/vwmwcHV0O97eO1E1pxBZuyjlZrx5seTaNBg1U6+o35wpa35Qfcc+7ag==}
    engines: {node: '>=18'}

  conventional-changelog-angular@7.0.0:
    resolution: {integrity: sha512-ROjNchA9LgfNMTTFSIWPzebCwOGFdgkEq45EnvvrmSLvCtAw0HSmrCs7/ty+wAeYUZyNay0YMUNYFTRL72PkBQ==}
    engines: {node: '>=16'}

  conventional-changelog-conventionalcommits@7.0.2:
    resolution: {integrity: sha512-NKXYmMR/Hr1DevQegFB4MwfM5Vv0m4UIxKZTTYuD98lpTknaZlSRrDOG4X7wIXpGkfsYxZTghUN+Qq+T0YQI7w==}
    engines: {node: '>=16'}

  conventional-commits-parser@5.0.0:
    resolution: {integrity: sha512-ZPMl0ZJbw74iS9LuX9YIAiW8pfM5p3yh2o/NbXHbkFuZzY5jvdi5jFycEOkmBW5H5I7nA+D6f3UcsCLP2vvSEA==}
    engines: {node: '>=16'}
    hasBin: true

  convert-source-map@2.0.0:
    resolution: {integrity: sha512-Kvp459HrV2FEJ1CAsi1Ku+MY3kasH19TFykTz2xWmMeq6bk2NU3XXvfJ+Q61m0xktWwt+1HSYf3JZsTms3aRJg==}

  convert-to-spaces@2.0.1:
    resolution: {integrity: sha512-rcQ1bsQO9799wq24uE5AM2tAILy4gXGIK/njFWcVQkGNZ96edlpY+A7bjwvzjYvLDyzmG1MmMLZhpcsb+klNMQ==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  cookie-signature@1.2.2:
    resolution: {integrity: sha512-D76uU73ulSXrD1UXF4KE2TMxVVwhsnCgfAyTg9k8P6KGZjlXKrOLe4dJQKI3Bxi5wjesZoFXJWElNWBjPZMbhg==}
    engines: {node: '>=6.6.0'}

  cookie@0.7.2:
    resolution: {integrity: sha512-yki5XnKuf750l50uGTllt6kKILY4nQ1eNIQatoXEByZ5dWgnKqbnqmTrBE5B4N7lrMJKQ2ytWMiTO2o0v6Ew/w==}
    engines: {node: '>= 0.6'}

  core-util-is@1.0.3:
    resolution: {integrity: sha512-ZQBvi1DcpJ4GDqanjucZ2Hj3wEO5pZDS89BWbkcrvdxksJorwUDDZamX9ldFkp9aw2lmBDLgkObEA4DWNJ9FYQ==}

  cors@2.8.6:
    resolution: {integrity: sha512-tJtZBBHA6vjIAaF6EnIaq6laBBP9aq/Y3ouVJjEfoHbRBcHBAHYcMh/w8LDrk2PvIMMq8gmopa5D4V8RmbrxGw==}
    engines: {node: '>= 0.10'}

  cosmiconfig-typescript-loader@6.3.0:
    resolution: {integrity: sha512-Akr82WH1Wfqatyiqpj8HDkO2o2KmJRu1FhKfSNJP3K4IdXwHfEyL7MOb62i1AGQVLtIQM+iCE9CGOtrfhR+mmA==}
    engines: {node: '>=v18'}
    peerDependencies:
      '@types/node': '*'
      cosmiconfig: '>=9'
      typescript: '>=5'

  cosmiconfig@9.0.2:
    resolution: {integrity: sha512-gtTZxTDau1wL7Y7zifc2dd8jHSK/k6BTx/2Xp/BpdlAdnlYWFVt7qhJqgwi7637yRwRQ3qL4ZidbB4I8tA5VOg==}
    engines: {node: '>=14'}
    peerDependencies:
      typescript: '>=4.9.5'
    peerDependenciesMeta:
      typescript:
        optional: true

  create-error-class@3.0.2:
    resolution: {integrity: sha512-gYTKKexFO3kh200H1Nit76sRwRtOY32vQd3jpAQKpLtZqyNsSQNfI4N7o3eP2wUjV35pTWKRYqFUDBvUha/Pkw==}
    engines: {node: '>=0.10.0'}

  cronstrue@2.61.0:
    resolution: {integrity: sha512-ootN5bvXbIQI9rW94+QsXN5eROtXWwew6NkdGxIRpS/UFWRggL0G5Al7a9GTBFEsuvVhJ2K3CntIIVt7L2ILhA==}
    hasBin: true

  cross-fetch@3.2.0:
    resolution: {integrity: sha512-Q+xVJLoGOeIMXZmbUK4HYk+69cQH6LudR0Vu/pRm2YlU/hDV9CiS0gKUMaWY5f2NeUH9C1nV3bsTlCo0FsTV1Q==}

  cross-fetch@4.1.0:
    resolution: {integrity: sha512-uKm5PU+MHTootlWEY+mZ4vvXoCn4fLQxT9dSc1sXVMSFkINTJVN8cAQROpwcKm8bJ/c7rgZVIBWzH5T78sNZZw==}

  cross-spawn@7.1.2:
    resolution: {integrity: sha512-8BPK2r+sKWC8sDinRwLwrFMq2lXTBBwzYYEB9LiCznfMurOi4FOvQflq3XOLGG+HPdMSVpe+k/s96+AtDEOgPg==}
    engines: {node: '>= 8'}

  csstype@3.2.4:
    resolution: {integrity: sha512-PoKaoPzQapnEoqUSnHx1u6W6ku8CVEgKsnpmmzU3m1nwkidpPBQ8V/Zq2+bWNrsOKoKLwTGdbx6xF7BXP1zLVQ==}

  csv-parse@7.0.3:
    resolution: {integrity: sha512-YFd3QM/yo17vH91L1IOZuvl09zM0zEEtdfTcOCKWcMdM++MNaQSyp09slXyFCLaPXvHstQFx/xC8myiFHSMUvw==}

  csv-stringify@6.9.0:
    resolution: {integrity: sha512-6b3e29CILFfSQ2nDRuZMRROzQOpPuJ+s8zPB5H7eK5ncXBbFOyVuRLU5Sx/zAUmVri3Ly49GyC8NEme4SVSAbA==}

  d3-array@3.2.5:
    resolution: {integrity: sha512-Th8qGXoBalmWsstpkuhmBuTsBQIFqYOJtjlBvNVvBfJ8E3uYusBUwUR8HU20U0qKKQkgCvKyR1YjiozWadk5QA==}
    engines: {node: '>=12'}

  d3-color@3.1.1:
    resolution: {integrity: sha512-lfab8x0Bj0UO7SNsY8dZSbNIA6ipbkE3X0NG9nqjCu6CfCHZseuDnOSJY7hidKrjpP++i1M2qT+FlAdPKYRilA==}
    engines: {node: '>=12'}

  d3-format@3.1.3:
    resolution: {integrity: sha512-+F+/49swqmGuQJmSKnVMIDH/QkEFV5li9QRj0xm/KhyAUBv099O5PrvpQFxBp24PYph17Mnvt9mjKQV0ii0nMA==}
    engines: {node: '>=12'}

  d3-interpolate@3.0.2:
    resolution: {integrity: sha512-IRzGU62DtxhvsnSTWMQIdnoZ6gA+BCWwBon1EJI6SjoN595799b6z/QRBzXfFhE8iupUPp3042yBNo0STPqnzQ==}
    engines: {node: '>=12'}

  d3-path@3.1.1:
    resolution: {integrity: sha512-jsbgV8zIT38ReB9O7X7gcLndTQRONSqNNd+oGIaTBdUug4r5jFmp0N6RY9R5GWbdUDucn0qoTGyfjapT4tDhcg==}
    engines: {node: '>=12'}

  d3-scale@4.0.3:
    resolution: {integrity: sha512-66cWobCNzcMvlfoaDHCxuIv9TBUWG1BLOWdv9kHHFuCr1JdqAWPvTmsaEYDD5NRMyWZ5+7u0GqiCDfMXMqh3hg==}
    engines: {node: '>=12'}

  d3-shape@3.2.1:
    resolution: {integrity: sha512-dm2o+lbKdzg9tY7GEag/dB9hcbodLfwkE/DkvqbELJXaMz0yKzWWhZqhbI7CKubukA7HnRyz0avdtvi7EPxPvw==}
    engines: {node: '>=12'}

  d3-time-format@4.1.1:
    resolution: {integrity: sha512-22XaqjyCjpqgda20erhsOjGmC3vvYwTNYniKAd45W5UWLDF43moeOuV9qYpRqobIlsnK0UhnKZjUUJm3VgORUA==}
    engines: {node: '>=12'}

  d3-time@3.1.1:
    resolution: {integrity: sha512-Ze7rjrhMzdeulh0/hjcfFj7XLAHOfowtEMfsoG6DU866HPynQNW7Wfen6hzXcqKTv8XzxvF6Hzr5XD6bMHr2ug==}
    engines: {node: '>=12'}

  dargs@8.1.0:
    resolution: {integrity: sha512-wAV9QHOsNbwnWdNW2FYvE1P56wtgSbM+3SZcdGiWQILwVjACCXDCI3Ai8QlCjMDB8YK5zySiXZYBiwGmNY3lnw==}
    engines: {node: '>=12'}

  debug@4.4.3:
    resolution: {integrity: sha512-RGwwWnwQvkVfavKVt22FGLw+xYSdzARwm0ru6DhTVA3umU5hZc28V3kO4stgYryrTlLpuvgI9GiijltAjNbcqA==}
    engines: {node: '>=6.0'}
    peerDependencies:
      supports-color: '*'
    peerDependenciesMeta:
      supports-color:
        optional: true

  decode-named-character-reference@1.3.0:
    resolution: {integrity: sha512-GtpQYB283KrPp6nRw50q3U9/VfOutZOe103qlN7BPP6Ad27xYnOIWv4lPzo8HCAL+mMZofJ9KEy30fq6MfaK6Q==}

  deep-extend@0.6.0:
    resolution: {integrity: sha512-LOHxIOaPYdHlJRtCQfDIVZtfw/ufM8+rVj649RIHzcm/vGwQRXFt6OPqIFWsm2XEMrNIEtWR64sY1LEKD2vAOA==}
    engines: {node: '>=4.0.0'}

  default-browser-id@5.0.1:
    resolution: {integrity: sha512-x1VCxdX4t+8wVfd1so/9w+vQ4vx7lKd2Qp5tDRutErwmR85OgmfX7RlLRMWafRMY7hbEiXIbudNrjOAPa/hL8Q==}
    engines: {node: '>=18'}

  default-browser@5.5.1:
    resolution: {integrity: sha512-m1pAzaJgZ/gssEqlOhJkPJp8Xly7QyW6xcrkUa2KKcDeDSEMP7X8xipU3snUcfisTQx0w1AGae+9UtJSfVnXGw==}
    engines: {node: '>=18'}

  deffy@2.2.5:
    resolution: {integrity: sha512-6TX2cfIo97eKqWmqgMDAUulCwnveAe3K+4VGsTGPJsL3NtSEnSBFZ3sUXdS4EBhZ8GbdaZBzXQ04ton18dJrug==}

  define-data-property@1.1.4:
    resolution: {integrity: sha512-rBMvIzlpA8v6E+SJZoo++HAYqsLrkg7MSfIinMPFhmkorw7X+dOXVJQs+QT69zGkzMyfDnIMN2Wid1+NbL3T+A==}
    engines: {node: '>= 0.4'}

  define-lazy-prop@3.0.0:
    resolution: {integrity: sha512-N+MeXYoqr3pOgn8xfyRPREN7gHakLYjhsHhWGT3fWAiL4IkAt0iDw14QiiEm2bE30c5XX5q0FtAA3CK5f9/BUg==}
    engines: {node: '>=12'}

  define-properties@1.2.1:
    resolution: {integrity: sha512-8QmQKqEASLd5nx0U1B1okLElbUuuttJ/AnYmRXbbbGDWh6uS208EjD4Xqq/I9wK7u0v6O08XhTWnt5XtEbR6Dg==}
    engines: {node: '>= 0.4'}

  depd@2.0.0:
    resolution: {integrity: sha512-g7nH6P6dyDioJogAAGprGpCtVImJhpPk/roCzdb3fIh61/s/nPsfR6onyMwkCAR/OlC3yBC0lESvUoQEAssIrw==}
    engines: {node: '>= 0.8'}

  dequal@2.0.3:
    resolution: {integrity: sha512-0je+qPKHEMohvfRTCEo3CrPG6cAzAYgmzKyxRiYSSDkS6eGJdyVJm7WaYA5ECaAD9wLB2T4EEeymA5aFVcYXCA==}
    engines: {node: '>=6'}

  detect-indent@6.1.0:
    resolution: {integrity: sha512-reYkTUJAZb9gUuZ2RvVCNhVHdg62RHnJ7WJl8ftMi4diZ6NWlciOzQN88pUhSELEwflJht4oQDv0F0BMlwaYtA==}
    engines: {node: '>=8'}

  detect-libc@2.1.2:
    resolution: {integrity: sha512-Btj2BOOO83o3WyH59e8MgXsxEQVcarkUOpEYrubB0urwnN10yQ364rsiByU11nZlqWYZm05i/of7io4mzihBtQ==}
    engines: {node: '>=8'}

  devalue@5.9.4:
    resolution: {integrity: sha512-sPAT4pztbu6586/hrhOnMKS17IJrvg12mXiSPSS3W5qDeN2RGgvZ0diZCm31dBbnevfVmujNO3IM2wrS4Y2Rhg==}

  devlop@1.1.0:
    resolution: {integrity: sha512-RWmIqhcFf1lRYBvNmr7qTNuyCt/7/ns2jbpp1+PalgE/rDQcBT0fioSMUpJ93irlUhC5hrg4cYqe6U+0ImW0rA==}

  diff@8.0.4:
    resolution: {integrity: sha512-DPi0FmjiSU5EvQV0++GFDOJ9ASQUVFh5kD+OzOnYdi7n3Wpm9hWWGfB/O2blfHcMVTL5WkQXSnRiK9makhrcnw==}
    engines: {node: '>=0.3.1'}

  dir-glob@3.0.1:
    resolution: {integrity: sha512-WkrWp9GR4KXfKGYzOLmTuGVi1UWFfws377n9cc55/tb6DuqyF6pcQ5AbiHEshaDpY9v6oaSr2XCDidGmMwdzIA==}
    engines: {node: '>=8'}

  dom-serializer@2.0.0:
    resolution: {integrity: sha512-wIkAryiqt/nV5EQKqQpo3SToSOV9J0DnbJqwK7Wv/Trc92zIAYZ4FlMu+JPFW1DfGFt81ZTCGgDEabffXeLyJg==}

  domelementtype@2.3.0:
    resolution: {integrity: sha512-OLETBj6w0OsagBwdXnPdN0cnMfF9opN69co+7ZrbfPGrdpPVNBUj02spi6B1N7wChLQiPn4CSH/zJvXw56gmHw==}

  domhandler@5.0.3:
    resolution: {integrity: sha512-cgwlv/1iFQiFnU96XXgROh8xTeetsnJiDsTc7TYCLFd9+/WNkIqPTxiM/8pSd8VIrhXGTf1Ny1q1hquVqDJB5w==}
    engines: {node: '>= 4'}

  domutils@3.2.2:
    resolution: {integrity: sha512-6kZKyUajlDuqlHKVX1w7gyslj9MPIXzIFiz/rGu35uC1wMi+kMhQwGhl4lt9unC9Vb9INnY9Z3/ZA3+FhASLaw==}

  dot-prop@5.3.0:
    resolution: {integrity: sha512-QM8q3zDe58hqUqjraQOmzZ1LIH9SWQJTlEKCH4kJ2oQvLZk7RbQXvtDM2XEq3fwkV9CCvvH4LA0AV+ogFsBM2Q==}
    engines: {node: '>=8'}

  dunder-proto@1.0.1:
    resolution: {integrity: sha512-KIN/nDJBQRcXw0MLVhZE9iQHmG68qAVIBg9CqmUYjmQIhgij9U5MFvrqkUL5FbtyyzZuOeOt0zdeRe4UY7ct+A==}
    engines: {node: '>= 0.4'}

  duplexer2@0.1.4:
    resolution: {integrity: sha512-asLFVfWWtJ90ZyOUHMqk7/S2w2guQKxUI2itj3d92ADHhxUSbCMGi1f1cBcJ7xM1To+pE/Khbwo1yuNbMEPKeA==}

  ee-first@1.1.1:
    resolution: {integrity: sha512-WMwm9LhRUo+WUaRN+vRuETqG89IgZphVSNkdFgeb6sS/E4OrDIN7t48CAewSHXc6C8lefD8KKfr5vY61brQlow==}

  emoji-regex@10.6.0:
    resolution: {integrity: sha512-toUI84YS5YmxW219erniWD0CIVOo46xGKColeNQRgOzDorgBi1v4D71/OFzgD9GO2UGKIv1C3Sp8DAn0+j5w7A==}

  emoji-regex@8.0.0:
    resolution: {integrity: sha512-MSjYzcWNOA0ewAHpz0MxpYFvwg6yjy1NG3xteoqz644VCo/RPgnr1/GGt+ic3iJTzQ8Eu3TdM14SawnVUmGE6A==}

  emulate@0.12.2:
    resolution: {integrity: sha512-cHz1ITT3xm3HJM6qSks7+ME5Bw/W7zp7ky2Ve4M4ANls46EfeAy0m/nWOjTLJEgLEQcA9gW+L3cWjuUcklJxtQ==}
    hasBin: true

  enabled@2.0.0:
    resolution: {integrity: sha512-AKrN98kuwOzMIdAizXGI86UFBoo26CL21UM763y1h/GMSJ4/OHU9k2YlsmBpyScFo/wbLzWQJBMCW4+IO3/+OQ==}

  encodeurl@2.0.3:
    resolution: {integrity: sha512-mIteYONiEfc4xWf2F1WXovh1c8npzS00vNeiUPdwFF+QlVJni+gNvpQltLMQhob8rew/bWWc/bGTuUr0EUGt0w==}
    engines: {node: '>= 0.8'}

  enquirer@2.4.1:
    resolution: {integrity: sha512-rRqJg/6gd538VHvR3PSrdRBb/1Vy2YfzHqzvbhGIQpDRKIa4FgV/54b5Q1xYSxOOwKvjXweS26E0Q+nAMwp2pQ==}
    engines: {node: '>=8.6'}

  entities@4.5.0:
    resolution: {integrity: sha512-V0hjH4dGPh9Ao5p0MoRY6BVqtwCjhz6vI5LT8AJ55H+4g9/4vbHx1I54fS0XuclLhDHArPQCiMjDxjaL8fPxhw==}
    engines: {node: '>=0.12'}

  entities@7.0.1:
    resolution: {integrity: sha512-TWrgLOFUQTH994YUyl1yT4uyavY5nNB5muff+RtWaqNVCAK408b5ZnnbNAUEWLTCpum9w6arT70i1XdQ4UeOPA==}
    engines: {node: '>=0.12'}

  entities@8.1.0:
    resolution: {integrity: sha512-kxL7msIffSuh9aaFAMD7rxAIuTRMAHMeBtgHW2yUdWw732ZNh4MehkF2gdjvtdmikkaIP9bFDDJOPlsvm7avrA==}
    engines: {node: '>=20.19.0'}

  env-paths@2.2.1:
    resolution: {integrity: sha512-+h1lkLKhZMTYjog1VEpJNG7NZJWcuc2DDk/qsqSTRRCOXiLjeQ1d1/udrUGhqMxUgAlwKNZ0cf2uqan5GLuS2A==}
    engines: {node: '>=6'}

  environment@1.1.0:
    resolution: {integrity: sha512-xUtoPkMggbz0MPyPiIWr1Kp4aeWJjDZ6SMvURhimjdZgsRuDplF5/s9hcgGhyXMhs+6vpnuoiZ2kFiu3FMnS8Q==}
    engines: {node: '>=18'}

  err@1.1.1:
    resolution: {integrity: sha512-N97Ybd2jJHVQ+Ft3Q5+C2gM3kgygkdeQmEqbN2z15UTVyyEsIwLA1VK39O1DHEJhXbwIFcJLqm6iARNhFANcQA==}

  error-ex@1.3.4:
    resolution: {integrity: sha512-sqQamAnR14VgCr1A618A3sGrygcpK+HEbenA/HiEAkkUwcZIIB/tgWqHFxWgOyDh4nB4JCRimh79dR5Ywc9MDQ==}

  es-define-property@1.0.1:
    resolution: {integrity: sha512-e3nRfgfUZ4rNGL232gUgX06QNyyez04KdjFrF+LTRoOXmrOgFKDg4BCdsjW8EnT69eqdYGmRpJwiPVYNrCaW3g==}
    engines: {node: '>= 0.4'}

  es-errors@1.3.0:
    resolution: {integrity: sha512-Zf5H2Kxt2xjTvbJvP2ZWLEICxA6j+hAmMzIlypy4xcBg1vKVnx89Wy0GbS+kf5cwCVFFzdCFh2XSCFNULS6csw==}
    engines: {node: '>= 0.4'}

  es-module-lexer@2.3.2:
    resolution: {integrity: sha512-poHGpORABojJJucnV9KbOavETW8lBVnphkW77ER5/BQ5Fz7oXSoCNek7IH3vR5nRjdsEz926ibFYX8KtLQmdyw==}

  es-object-atoms@1.1.2:
    resolution: {integrity: sha512-HWcBoN6NileqtSydK2FqHbS/LoDd2pqrnQHLyJzBj4kOp/ky2MWMN694xOfkK8/SnUsW2DH7EfyVlydKCsm1Zw==}
    engines: {node: '>= 0.4'}

  es-toolkit@1.54.0:
    resolution: {integrity: sha512-FJGi3boRWj37yPXkjLxSJnz0NZoDrBZbmWFz1EBu4bi57oeiOubUrucPwm4TEF4z5G4RIfD28utqMrXa/evTNQ==}

  esbuild@0.28.2:
    resolution: {integrity: sha512-HKVLS8dvII+xoKW9kmqxbRKrnWEXfJJr/FZhhJmiqIB0e053QNYFqOBouTMO/k5sID4MvCiUCvv8b9M4h32wIA==}
    engines: {node: '>=18'}
    hasBin: true

  escalade@3.2.0:
    resolution: {integrity: sha512-WUj2qlxaQtO4g6Pq5c29GTcWGDyd8itL8zTlipgECz3JesAiiOKotd8JU6otB3PACgG6xkJUyVhboMS+bje/jA==}
    engines: {node: '>=6'}

  escape-html@1.0.3:
    resolution: {integrity: sha512-NiSupZ4OeuGwr68lGIeym/ksIZMJodUGOSCZ/FSnTxcrekbvqrgdUxlJOMpijaKZVjAJrWrGs/6Jy8OMuyj9ow==}

  escape-string-regexp@2.0.0:
    resolution: {integrity: sha512-UpzcLCXolUWcNu5HtVMHYdXJjArjsF9C0aNnquZYY4uW/Vu0miy5YoWvbV345HauVvcAUnpRuhMMcqTcGOY2+w==}
    engines: {node: '>=8'}

  escape-string-regexp@4.0.0:
    resolution: {integrity: sha512-TtpcNJ3XAzx3Gq8sWRzJaVajRs0uVxA2YAkdb1jm2YkPz4G6egUFAyA3n5vtEIZefPk5Wa4UXbKuS5fKkJWdgA==}
    engines: {node: '>=10'}

  escape-string-regexp@5.0.0:
    resolution: {integrity: sha512-/veY75JbMK4j1yjvuUxuVsiS/hr/4iHs9FTT6cgTexxdE0Ly/glccBAkloH/DofkjRbZU3bnoj38mOmhkZ0lHw==}
    engines: {node: '>=12'}

  esprima@4.0.1:
    resolution: {integrity: sha512-eGuFFw7Upda+g4p+QHvnW0RyTX/SVeJBDM/gCtMARO0cLuT2HcEKnTPvhjV6aGeqrCB/sbNop0Kszm0jsaWU4A==}
    engines: {node: '>=4'}
    hasBin: true

  estree-walker@3.0.3:
    resolution: {integrity: sha512-7RUKfXgSMMkzt6ZuXmqapOurLGPPfgj6l9uRZ7lRGolvk0y2yocc35LdcxKC5PQZdn2DMqioAQ2NoWcrTKmm6g==}

  etag@1.8.1:
    resolution: {integrity: sha512-aIL5Fx7mawVa300al2BnEE4iNvo1qETxLrPI/o05L7z6go7fCw1J6EQmbK4FmJ2AS7kgVF/KEZWufBfdClMcPg==}
    engines: {node: '>= 0.6'}

  event-emitter-promisify@1.1.0:
    resolution: {integrity: sha512-uyHG8gjwYGDlKoo0Txtx/u1HI1ubj0FK0rVqI4O0s1EymQm4iAEMbrS5B+XFlSaS8SZ3xzoKX+YHRZk8Nk/bXg==}

  event-target-shim@5.0.1:
    resolution: {integrity: sha512-i/2XbnSz/uxRCU6+NdVJgKWDTM427+MqYbkQzD321DuCQJUqOuJKIA0IM2+W2xtYHdKOmZ4dR6fExsd4SXL+WQ==}
    engines: {node: '>=6'}

  eventemitter3@5.0.4:
    resolution: {integrity: sha512-mlsTRyGaPBjPedk6Bvw+aqbsXDtoAyAzm5MO7JgU+yVRyMQ5O8bD4Kcci7BS85f93veegeCPkL8R4GLClnjLFw==}

  events@3.3.0:
    resolution: {integrity: sha512-mQw+2fkQbALzQ7V0MY0IqdnXNOeTtP4r0lN9z7AAawCXgqea7bDii20AYrIBrFd/Hx0M2Ocz6S111CaFkUcb0Q==}
    engines: {node: '>=0.8.x'}

  eventsource-parser@3.1.1:
    resolution: {integrity: sha512-EKN1vKAMcZ8MlYMpaNuxN6R9yakzH6uajHcHVTqWJzvu5pWw9DyhbP35HH8MVBQ+dZjAfDxk+A8NiR9KWaXiyQ==}
    engines: {node: '>=18.0.0'}

  eventsource@3.0.7:
    resolution: {integrity: sha512-CRT1WTyuQoD771GW56XEZFQ/ZoSfWid1alKGDYMmkt2yl8UXrVR4pspqWNEcqKvVIzg6PAltWjxcSSPrboA4iA==}
    engines: {node: '>=18.0.0'}

  exec-limiter@3.2.14:
    resolution: {integrity: sha512-ZQjJmAnXD+1kQ6ejMZAS5Vxdt7LLMz0Eq7mEu6+7NhlauykuyLihhUkpp4S784QKsmJQIpuuERhQ8Tav8bF3zQ==}

  execa@8.0.1:
    resolution: {integrity: sha512-VyhnebXciFV2DESc+p6B+y0LjSm0krU4OgJN44qFAhBY0TJ+1V61tYD2+wHusZ6F9n5K+vl8k0sTy7PEfV4qpg==}
    engines: {node: '>=16.17'}

  expect-type@1.4.0:
    resolution: {integrity: sha512-KfYbmpRm0VbLjEvVa9yGwCi9GI34xvi7A/HXYWQO65CSD2u3MczUJSuwXKFIxlGsgBQizV9q5J9NHj4VG0n+pA==}
    engines: {node: '>=12.0.0'}

  express-rate-limit@8.7.6:
    resolution: {integrity: sha512-dJhOEVq65pkGdDvM1sw/w8FbZTC+zvbfK53sW/7wXLnIaNw6p9lD9R5jz87T1XAyOKrxU8ICDlibW9VvlZ9p4Q==}
    engines: {node: '>= 16'}
    peerDependencies:
      express: '>= 4.11'

  express@5.3.0:
    resolution: {integrity: sha512-qCqy1xSoaugxOD4IVHb1ZWdkvCF2W3aE2okKouWj8VwJ+ztskSiXoBnCSJqfKT+cVPJhuJqe9YLbY425+Zh00g==}
    engines: {node: '>= 18'}

  extend-shallow@2.0.1:
    resolution: {integrity: sha512-zCnTtlxNoAiDc3gqY2aYAWFx7XWWiasuF2K8Me5WbN8otHKTUKBwjPtNpRs/rbUZm7KxWAaNj7P1a/p52GbVug==}
    engines: {node: '>=0.10.0'}

  extend@3.0.2:
    resolution: {integrity: sha512-fjquC59cD7CyW6urNXK0FBufkZcoiGG80wTuPujX590cB5Ttln20E2UB4S/WARVqhXffZl2LNgS+gQdPIIim/g==}

  extendable-error@0.1.7:
    resolution: {integrity: sha512-UOiS2in6/Q0FK0R0q6UY9vYpQ21mr/Qn1KOnte7vsACuNJf514WvCCUHSRCPcgjPT2bAhNIJdlE6bVap1GKmeg==}

  fast-check@4.11.1:
    resolution: {integrity: sha512-Kj5b8mS4aSm19XLX0jMewF+uixh57G8Uw2kE5vhjXETUuJzAQ6r3j3c3intUplKjbw4q8nq9UkBHeSHw4gw5tA==}
    engines: {node: '>=12.17.0'}

  fast-deep-equal@3.1.3:
    resolution: {integrity: sha512-f3qQ9oQy9j2AhBe/H9VC91wLmKBCCU/gDOnKNAYG5hswO7BLKj09Hc5HYNz9cGI++xlpDCIgDaitVs03ATR84Q==}

  fast-glob@3.3.3:
    resolution: {integrity: sha512-7MptL8U0cqcFdzIzwOTHoilX9x5BrNqye7Z/LuC7kCMRio1EMSyqRK3BEAUD7sXRq4iT4AzTVuZdhgQ2TCvYLg==}
    engines: {node: '>=8.6.0'}

  fast-uri@3.1.9:
    resolution: {integrity: sha512-hS/0Wt3Ya043oKXs0sIxrMpKQITXhMLIrVAKKXi4gozGC9v7YRWVnXIZzjNPTO02M9BdxLCWqK1yRXgNziVyJQ==}

  fastest-levenshtein@1.0.16:
    resolution: {integrity: sha512-eRnCtTTtGZFpQCwhJiUOuxPQWRXVKYDn0b2PeHfXL6/Zi53SLAzAHfVhVWK2AryC/WH05kGfxhFIPvTF0SXQzg==}
    engines: {node: '>= 4.9.1'}

  fastq@1.20.5:
    resolution: {integrity: sha512-+dv5giXJKX0KDuv811PTv40wzmuwvan6gane0VJdtiThfHRFUzPIKp+Q9e1kT/oanUDCgj7ppIp8X2E2JWt8KQ==}

  fdir@6.5.0:
    resolution: {integrity: sha512-tIbYtZbucOs0BRGqPJkshJUYdL+SDH7dVM8gjy+ERp3WAUjLEFJE+02kanyHtwjWOnwrKYBiwAmM0p4kLJAnXg==}
    engines: {node: '>=12.0.0'}
    peerDependencies:
      picomatch: ^3 || ^4
    peerDependenciesMeta:
      picomatch:
        optional: true

  fecha@4.2.3:
    resolution: {integrity: sha512-OP2IUU6HeYKJi3i0z4A19kHMQoLVs4Hc+DPqqxI2h/DPZHTm/vjsfC6P0b4jCMy14XizLBqvndQ+UilD7707Jw==}

  fetch-sparql-endpoint@6.2.0:
    resolution: {integrity: sha512-NDbTgK2dPcNA4P2mXVZDbwIA3DY2k2TpEF5+GmCsCNrIbAnAl938JU41SZ2sCSkBXvBoVvb2q5eJ0u7W4K5aog==}
    hasBin: true

  fill-range@7.1.1:
    resolution: {integrity: sha512-YsGpe3WHLK8ZYi4tWDg2Jy3ebRz2rXowDxnld4bkQB00cc/1Zw9AWnC0i9ztDJitivtQvaI9KaLyKrc+hBW0yg==}
    engines: {node: '>=8'}

  finalhandler@2.1.1:
    resolution: {integrity: sha512-S8KoZgRZN+a5rNwqTxlZZePjT/4cnm0ROV70LedRHZ0p8u9fRID0hJUZQpkKLzro8LfmC8sx23bY6tVNxv8pQA==}
    engines: {node: '>= 18.0.0'}

  find-up@4.1.0:
    resolution: {integrity: sha512-PpOwAdQ/YlXQ2vj8a3h8IipDuYRi3wceVQQGYWxNINccq40Anw7BlsEXCMbt1Zt+OLA6Fq9suIpIWD0OsnISlw==}
    engines: {node: '>=8'}

  find-up@7.0.0:
    resolution: {integrity: sha512-YyZM99iHrqLKjmt4LJDj58KI+fYyufRLBSYcqycxf//KpBk9FoewoGX0450m9nB44qrZnovzC2oeP5hUibxc/g==}
    engines: {node: '>=18'}

  fn.name@1.1.0:
    resolution: {integrity: sha512-GRnmB5gPyJpAhTQdSZTSp9uaPSvl09KoYcMQtsB9rQoOmzs9dH6ffeccH+Z+cv6P68Hu5bC6JjRh4Ah/mHSNRw==}

  forwarded@0.2.0:
    resolution: {integrity: sha512-buRG0fpBtRHSTCOASe6hD258tEubFoRLb4ZNA6NxMVHNw2gOcwHo9wyablzMzOA5z9xA9L1KNjk/Nt6MT9aYow==}
    engines: {node: '>= 0.6'}

  fractional-indexing@4.0.0:
    resolution: {integrity: sha512-Nr2P1Yyaj2sy1Qdt/wI3GcByxrUdbSKg5+cGvw8f18hT2SkQt6V72iOjBpk7IO3UkzBsdlGRs2a4z6dLrJprgw==}
    engines: {node: ^14.13.1 || >=16.0.0}

  fresh@2.0.0:
    resolution: {integrity: sha512-Rx/WycZ60HOaqLKAi6cHRKKI7zxWbJ31MhntmtwMoaTeF7XFH9hhBp8vITaMidfljRQ6eYWCKkaTK+ykVJHP2A==}
    engines: {node: '>= 0.8'}

  fs-extra@11.3.6:
    resolution: {integrity: sha512-w8ZNZr2mKIc7qeNaQ9AVPT1+iFaI+Avd4xudVOvdDJ8VytREi1Ft5Ih7hd9jjehod8vAM5GMsfQ/TpPf4EyoEA==}
    engines: {node: '>=14.14'}

  fs-extra@7.0.1:
    resolution: {integrity: sha512-YJDaCJZEnBmcbw13fvdAM9AwNOJwOzrE4pqMqBq5nFiEqXUqHwlK4B+3pUw6JNvfSPtX05xFHtYy/1ni01eGCw==}
    engines: {node: '>=6 <7 || >=8'}

  fs-extra@8.1.0:
    resolution: {integrity: sha512-yhlQgA6mnOJUKOsRUFsgJdQCvkKhcz8tlZG5HBQfReYZy46OwLcY+Zia0mtdHsOo9y/hP+CxMN0TU9QxoOtG4g==}
    engines: {node: '>=6 <7 || >=8'}

  fsevents@2.3.3:
    resolution: {integrity: sha512-5xoDfX+fL7faATnagmWPpbFtwh/R77WmMMqqHGS65C3vvB0YHrgF+B1YmZ3441tMj5n63k0212XNoJwzlhffQw==}
    engines: {node: ^8.16.0 || ^10.6.0 || >=11.0.0}
    os: [darwin]

  function-bind@1.1.2:
    resolution: {integrity: sha512-7XHNxH7qX9xG5mIwxkhumTox/MIRNcOgDrxWsMt2pAr23WHp6MrRlN7FBSFpCpr+oVO0F744iUgR82nJMfG2SA==}

  function.name@1.0.14:
    resolution: {integrity: sha512-s99L814NRuLxwF2sJMIcLhkQhueGXb3oKyvorzrUKKwlVB0SBbWrgZt4+EwKAo3ujCXnT7vshmCvXgZA09kCMw==}

  generator-function@2.0.1:
    resolution: {integrity: sha512-SFdFmIJi+ybC0vjlHN0ZGVGHc3lgE0DxPAT0djjVg+kjOnSqclqmj0KQ7ykTOLP6YxoqOvuAODGdcHJn+43q3g==}
    engines: {node: '>= 0.4'}

  get-caller-file@2.0.5:
    resolution: {integrity: sha512-DyFP3BM/3YHTQOCUL/w0OZHR0lpKeGrxotcHWcqNEdnltqFwXVfhEBQ94eIo34AfQpo0rGki4cyIiftY06h2Fg==}
    engines: {node: 6.* || 8.* || >= 10.*}

  get-east-asian-width@1.7.0:
    resolution: {integrity: sha512-XjH1AECxf0giL2V1aU8vKyRR2ppRUb5c0EvT7zuJTokQ74bNo52zOtghqdWIqrhUD79fo3x0WfKZdOqxF6LG1Q==}
    engines: {node: '>=18'}

  get-intrinsic@1.3.1:
    resolution: {integrity: sha512-fk1ZVEeOX9hVZ6QzoBNEC55+Ucqg4sTVwrVuigZhuRPESVFpMyXnd3sbXvPOwp7Y9riVyANiqhEuRF0G1aVSeQ==}
    engines: {node: '>= 0.4'}

  get-proto@1.0.1:
    resolution: {integrity: sha512-sTSfBjoXBp89JvIKIefqw7U2CCebsc74kiY6awiGogKtoSGbgjYE/G/+l9sF3MWFPNc9IcoOC4ODfKHfxFmp0g==}
    engines: {node: '>= 0.4'}

  get-stream@8.0.1:
    resolution: {integrity: sha512-VaUJspBffn/LMCJVoMvSAdmscJyS1auj5Zulnn5UoYcY531UWmdwhRWkcGKnGU93m5HSXP9LP2usOryrBtQowA==}
    engines: {node: '>=16'}

  git-package-json@1.4.11:
    resolution: {integrity: sha512-A/P5K2qqQ52+BwBf+qyrjtdauMlb7n1WVa++/VPDxTcgKZ2X5/Eh/EQwbxNvRKBsKAkMAeyV/UIdnb/saVFnnQ==}

  git-raw-commits@4.0.0:
    resolution: {integrity: sha512-ICsMM1Wk8xSGMowkOmPrzo2Fgmfo4bMHLNX6ytHjajRJUqvHOw/TFapQ+QG75c3X/tTDDhOSRPGC52dDbNM8FQ==}
    engines: {node: '>=16'}
    hasBin: true

  git-source@1.1.11:
    resolution: {integrity: sha512-oubUf/uply9xvR5olZxxPpip19wMEpESN3bFfPcFMvl/0fwrVrcAppwOJ7Dghcguze68WAIjs/A1YrdMDIW8XA==}

  git-up@1.2.1:
    resolution: {integrity: sha512-SRVN3rOLACva8imc7BFrB6ts5iISWKH1/h/1Z+JZYoUI7UVQM7gQqk4M2yxUENbq2jUUT09NEND5xwP1i7Ktlw==}

  git-url-parse@5.0.1:
    resolution: {integrity: sha512-4uSiOgrryNEMBX+gTWogenYRUh2j1D+95STTSEF2RCTgLkfJikl8c7BGr0Bn274hwuxTsbS2/FQ5pVS9FoXegQ==}

  glob-parent@5.1.2:
    resolution: {integrity: sha512-AOIgSQCepiJYwP3ARnGx+5VnTu2HBYdzbGP45eLw1vr3zB3vZLeyed1sC9hnbcOc9/SrMyM5RPQrkGz4aS9Zow==}
    engines: {node: '>= 6'}

  global-agent@4.1.10:
    resolution: {integrity: sha512-6F/ezEc7abURVy4k1c2845oPZIanlDukw0sQFZZpqp7ep4zv+FnveY9Bl0G+n0qklm1sc8xgtgGVGFVSfFzjAw==}
    engines: {node: '>=10.0'}

  global-directory@4.0.1:
    resolution: {integrity: sha512-wHTUcDUoZ1H5/0iVqEudYW4/kAlN5cZ3j/bXn0Dpbizl9iaUVeWSHqiOjsgk6OW2bkLclbBjzewBz6weQ1zA2Q==}
    engines: {node: '>=18'}

  globalthis@1.0.4:
    resolution: {integrity: sha512-DpLKbNU4WylpxJykQujfCcwYWiV/Jhm50Goo0wrVILAv5jOr9d+H+UR3PhSCD2rCCEIg0uc+G+muBTwD54JhDQ==}
    engines: {node: '>= 0.4'}

  globby@11.1.0:
    resolution: {integrity: sha512-jhIXaOzy1sb8IyocaruWSn1TjmnBVs8Ayhcy83rmxNJ8q2uWKCAj3CnJY+KpGSXCueAPc0i05kVvVKtP1t9S3g==}
    engines: {node: '>=10'}

  gopd@1.2.0:
    resolution: {integrity: sha512-ZUKRh6/kUFoAiTAtTYPZJ3hw9wNxx+BIBOijnlG9PnrJsCcSjs1wyyD6vJpaYtgnzDrKYRSqf3OO6Rfa93xsRg==}
    engines: {node: '>= 0.4'}

  got@5.7.1:
    resolution: {integrity: sha512-1qd54GLxvVgzuidFmw9ze9umxS3rzhdBH6Wt6BTYrTQUXTN01vGGYXwzLzYLowNx8HBH3/c7kRyvx90fh13i7Q==}
    engines: {node: '>=0.10.0 <7'}

  graceful-fs@4.2.12:
    resolution: {integrity: sha512-iuyGF2E4oafQfPsRrG2wtY2ILupMhvtdrhzrxB+0VcjsPpSPttpfYdjnGFGsTi5MaJFjI1jOKHPQ6UTbTj9TAw==}

  graphql-to-sparql@4.0.0:
    resolution: {integrity: sha512-H/wIQFdqvNf6CQs84/+eEb5O/w51HsRv1+XPl6d1nJxLqflYAg9yf6D4a46uqUCw/pxiY5E4JjwyBRdMOgtKsw==}
    hasBin: true

  graphql@15.11.0:
    resolution: {integrity: sha512-8k3CvZ3VafZpQhDOOY5/FD6/c9ixG2pUkYBLFOyjI9T5WMrN9AylRWPsPRpI5+PgKXXubTOv/qKWs80TGNOAxA==}
    engines: {node: '>= 10.x'}

  gray-matter@4.0.3:
    resolution: {integrity: sha512-5v6yZd4JK3eMI3FqqCouswVqwugaA9r4dNZB1wwcmrD02QkV5H0y7XBQW8QwQqEaZY1pM9aqORSORhJRdNK44Q==}
    engines: {node: '>=6.0'}

  gry@5.0.8:
    resolution: {integrity: sha512-meq9ZjYVpLzZh3ojhTg7IMad9grGsx6rUUKHLqPnhLXzJkRQvEL2U3tQpS5/WentYTtHtxkT3Ew/mb10D6F6/g==}

  has-flag@4.0.0:
    resolution: {integrity: sha512-EykJT/Q1KjTWctppgIAgfSO0tKVuZUjhgMr17kqTumMl6Afv3EISleU7qZUzoXDFTAHTDC4NOoG/ZxU3EvlMPQ==}
    engines: {node: '>=8'}

  has-property-descriptors@1.0.2:
    resolution: {integrity: sha512-55JNKuIW+vq4Ke1BjOTjM2YctQIvCT7GFzHwmfZPGo5wnrgkid0YQtnAleFSqumZm4az3n2BS+erby5ipJdgrg==}

  has-symbols@1.1.0:
    resolution: {integrity: sha512-1cDNdwJ2Jaohmb3sg4OmKaMBwuC48sYni5HUw2DvsC8LjGTLK9h+eb1X6RyuOHe4hT0ULCW68iomhjUoKUqlPQ==}
    engines: {node: '>= 0.4'}

  hash.js@1.1.7:
    resolution: {integrity: sha512-taOaskGt4z4SOANNseOviYDvjEJinIkRgmp7LbKP2YTTmVxWBl87s/uzK9r+44BclBSp2X7K1hqeNfz9JbBeXA==}

  hasown@2.0.4:
    resolution: {integrity: sha512-T2UbfbBEF32wiepXIsMlTW9+dDYC6wMh/t/vYA4tuOMKqWz/n3vr1NFSxQiyP+zk2mXsoMA/i/7qV6LKut1t1A==}
    engines: {node: '>= 0.4'}

  hast-util-sanitize@5.0.2:
    resolution: {integrity: sha512-3yTWghByc50aGS7JlGhk61SPenfE/p1oaFeNwkOOyrscaOkMGrcW9+Cy/QAIOBpZxP1yqDIzFMR0+Np0i0+usg==}

  hast-util-to-html@9.0.7:
    resolution: {integrity: sha512-HYNDA3qdnzUPitY/LcQm1nWs8z0cWFNH1Nz09jdI/tXifAqF7h3+jrLl4S/b9Mi4VSjn0Dsn54ctuTV6zhBthA==}

  hast-util-whitespace@3.0.0:
    resolution: {integrity: sha512-88JUN06ipLwsnv+dVn+OIYOvAuvBMy/Qoi6O7mQHxdPXpjy+Cd6xRkWwux7DKO+4sYILtLBRIKgsdpS2gQc7qw==}

  hono@4.13.27:
    resolution: {integrity: sha512-5C6wX4P3eIpQpE7bLNu5ED904q9OrKPP4DkXBlu/PAW20332ttTi/bbZF9j5PC60g7jkSxe6BOzkB6XLciq2mQ==}
    engines: {node: '>=16.9.0'}

  hosted-git-info@2.8.9:
    resolution: {integrity: sha512-mxIDAb9Lsm6DoOJ7xH+5+X4y1LU/4Hi50L9C5sIswK3JzULS4bwk1FvjdBgvYR4bzT4tuUQiC15FE2f5HbLvYw==}

  html-escaper@2.0.2:
    resolution: {integrity: sha512-H2iMtd0I4Mt5eYiapRdIDjp+XzelXQ0tFE4JS7YFwFevXXMmOp9myNrUvCg0D6ws8iqkRPBfKHgbwig1SmlLfg==}

  html-void-elements@3.0.0:
    resolution: {integrity: sha512-bEqo66MRXsUGxWHV5IP0PUiAWwoEjba4VCzg0LjFJBpchPaTfyfCKTG6bc5F8ucKec3q5y6qOdGyYTSBEvhCrg==}

  htmlparser2@10.1.0:
    resolution: {integrity: sha512-VTZkM9GWRAtEpveh7MSF6SjjrpNVNNVJfFup7xTY3UpFtm67foy9HDVXneLtFVt4pMz5kZtgNcvCniNFb1hlEQ==}

  htmlparser2@8.0.2:
    resolution: {integrity: sha512-GYdjWKDkbRLkZ5geuHs5NY1puJ+PXwP7+fHPRz06Eirsb9ugf6d8kkXav6ADhcODhFFPMIXyxkxSuMf3D6NCFA==}

  http-errors@2.0.1:
    resolution: {integrity: sha512-4FbRdAX+bSdmo4AUFuS0WNiPz8NgFt+r8ThgNWmlrjQjt1Q7ZR9+zTlce2859x4KSXrwIsaeTqDoKQmtP8pLmQ==}
    engines: {node: '>= 0.8'}

  http-link-header@1.1.4:
    resolution: {integrity: sha512-xT3GPW6/ZbGuw4UvwHqErSCEjNUlwbQJuZn9/q5U4WEKfp2kENVCAlousG1zLxHeaQ/ffOHUNpWamvkbBW0eNw==}
    engines: {node: '>=6.0.0'}

  human-id@4.2.2:
    resolution: {integrity: sha512-Z+8unD6em/MJwyrkWQ2M3wygRGI1+MztbutiNwk1DCuEPXOZRWGjtcMPZYP1exY9iNZMhd7ZOSMQSo9WYtiQRw==}
    hasBin: true

  human-signals@5.0.0:
    resolution: {integrity: sha512-AXcZb6vzzrFAUE61HnN4mpLqd/cSIwNQjtNWR0euPm6y0iqx3G4gOXaIDdtdDwZmhwe82LA6+zinmW4UBWVePQ==}
    engines: {node: '>=16.17.0'}

  husky@9.1.7:
    resolution: {integrity: sha512-5gs5ytaNjBrh5Ow3zrvdUUY+0VxIuWVL4i9irt6friV+BqdCfmV11CQTWMiBYWHbXhco+J1kHfTOUkePhCDvMA==}
    engines: {node: '>=18'}
    hasBin: true

  ical.js@2.2.1:
    resolution: {integrity: sha512-yK/UlPbEs316igb/tjRgbFA8ZV75rCsBJp/hWOatpyaPNlgw0dGDmU+FoicOcwX4xXkeXOkYiOmCqNPFpNPkQg==}

  iconv-lite@0.7.3:
    resolution: {integrity: sha512-IKXpvIzjnC9XTAUbVBcMfGS0EPaIXtW6v+zr+RRp+hqULEpo0owZax6wyRwPOJbWbzjYspQwusTsfVr0ifh4uQ==}
    engines: {node: '>=0.10.0'}

  ieee754@1.2.1:
    resolution: {integrity: sha512-dcyqhDvX1C46lXZcVqCpK+FtMRQVdIMN6/Df5js2zouUsqG7I6sFxitIC+7KYK29KdXOLHdu9zL4sFnoVQnqaA==}

  ignore@5.3.2:
    resolution: {integrity: sha512-hsBTNUqQTDwkWtcdYI2i06Y/nUBEsNEDJKjWdigLvegy8kDuJAS8uRlpkkcQpyEXL0Z/pjDy5HBmMjRCJ2gq+g==}
    engines: {node: '>= 4'}

  immutable@5.2.1:
    resolution: {integrity: sha512-CgXNM1BhKqpMjFHTyqQSk09OWqzHNJ/U4BdeBgXoBdR2DdgBdOSv131cO1/YMgzopqnka3B/i949UaMLEKUxOA==}

  import-fresh@3.3.1:
    resolution: {integrity: sha512-TR3KfrTZTYLPB6jUjfx6MF9WcWrHL9su5TObK4ZkYgBdWKPOFoSoQIdEuTuR82pmtxH2spWG9h6etwfr1pLBqQ==}
    engines: {node: '>=6'}

  import-lazy@4.0.0:
    resolution: {integrity: sha512-rKtvo6a868b5Hu3heneU+L4yEQ4jYKLtjpnPeUdK7h0yzXGmyBTypknlkCvHFBqfX9YlorEiMM6Dnq/5atfHkw==}
    engines: {node: '>=8'}

  import-meta-resolve@4.2.0:
    resolution: {integrity: sha512-Iqv2fzaTQN28s/FwZAoFq0ZSs/7hMAHJVX+w8PZl3cY19Pxk6jFFalxQoIfW2826i/fDLXv8IiEZRIT0lDuWcg==}

  imurmurhash@0.1.4:
    resolution: {integrity: sha512-JmXMZ6wuvDmLiHEml9ykzqO6lwFbof0GG4IkcGaENdCRDDmMVnny7s5HsIgHCbaq0w2MyPhDqkhTUgS2LU2PHA==}
    engines: {node: '>=0.8.19'}

  indent-string@5.0.0:
    resolution: {integrity: sha512-m6FAo/spmsW2Ab2fU35JTYwtOKa2yAwXSwgjSv1TJzh4Mh7mC3lzAOVLBprb72XsTrgkEIsl7YrFNAiDiRhIGg==}
    engines: {node: '>=12'}

  inherits@2.0.4:
    resolution: {integrity: sha512-k/vGaX4/Yla3WzyMCvTQOXYeIHvqOKtnqBduzTHpzpQZzAskKMhZ2K+EnBiSM9zGSoIFeMpXKxa4dYeZIQqewQ==}

  ini@1.3.8:
    resolution: {integrity: sha512-JV/yugV2uzW5iMRSiZAyDtQd+nxtUnjeLt0acNdw98kKLrvuRVyB80tsREOE7yvGVgalhZ6RNXCmEHkUKBKxew==}

  ini@4.1.1:
    resolution: {integrity: sha512-QQnnxNyfvmHFIsj7gkPcYymR8Jdw/o7mp5ZFihxn6h8Ci6fh3Dx4E1gPjpQEpIuPo9XVNY/ZUwh4BPMjGyL01g==}
    engines: {node: ^14.17.0 || ^16.13.0 || >=18.0.0}

  ink@6.8.0:
    resolution: {integrity: sha512-sbl1RdLOgkO9isK42WCZlJCFN9hb++sX9dsklOvfd1YQ3bQ2AiFu12Q6tFlr0HvEUvzraJntQCCpfEoUe9DSzA==}
    engines: {node: '>=20'}
    peerDependencies:
      '@types/react': '>=19.0.0'
      react: '>=19.0.0'
      react-devtools-core: '>=6.1.2'
    peerDependenciesMeta:
      '@types/react':
        optional: true
      react-devtools-core:
        optional: true

  internmap@2.0.3:
    resolution: {integrity: sha512-5Hh7Y1wQbvY5ooGgPbDaL5iYLAPzMTUrjMulskHLH6wnv/A+1q5rgEaiuqEjB+oxGXIVZs1FF+R/KPN3ZSQYYg==}
    engines: {node: '>=12'}

  ip-address@10.7.7:
    resolution: {integrity: sha512-He15rAs4jip5AEAz7XM9L+S6Y8LBMIDj6YewbYuJfmDnOCKWb+3TLOGnHFBTAIW7wpm5ohtZ+Xyo5PEaG+O2vQ==}
    engines: {node: '>= 12'}

  ipaddr.js@1.9.1:
    resolution: {integrity: sha512-0KI/607xoxSToH7GjN1FfSbLoU0+btTicjsQSWQlh/hZykN8KpmMf7uYwPW3R+akZ6R/w18ZlXSHBYXiYUPO3g==}
    engines: {node: '>= 0.10'}

  is-arrayish@0.2.1:
    resolution: {integrity: sha512-zz06S8t0ozoDXMG+ube26zeCTNXcKIPJZJi8hBrF4idCLms4CG9QtK7qBl1boi5ODzFpjswb5JPmHCbMpjaYzg==}

  is-core-module@2.19.0:
    resolution: {integrity: sha512-9RFA8t3DI4yJRmG7MC+rbUmT7pRwW+YdIUdHqSmXgsjNdFNRqqWmlZm8iVxqL6SvuGXFK+MUhGZVPa68KUbZHw==}
    engines: {node: '>= 0.4'}

  is-docker@3.0.0:
    resolution: {integrity: sha512-eljcgEDlEns/7AXFosB5K/2nCM4P7FQPkGc/DWLy5rmFEWvZayGrik1d9/QIY5nJ4f9YsVvBkA6kJpHn9rISdQ==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}
    hasBin: true

  is-extendable@0.1.1:
    resolution: {integrity: sha512-5BMULNob1vgFX6EjQw5izWDxrecWK9AM72rugNr0TFldMOi0fj6Jk+zeKIt0xGj4cEfQIJth4w3OKWOJ4f+AFw==}
    engines: {node: '>=0.10.0'}

  is-extglob@2.1.1:
    resolution: {integrity: sha512-SbKbANkN603Vi4jEZv49LeVJMn4yGwsbzZworEoyEiutsN3nJYdbO36zfhGJ6QEDpOZIFkDtnq5JRxmvl3jsoQ==}
    engines: {node: '>=0.10.0'}

  is-fullwidth-code-point@3.0.0:
    resolution: {integrity: sha512-zymm5+u+sCsSWyD9qNaejV3DFvhCKclKdizYaJUuHA83RLjb7nSuGnddCHGv0hk+KY7BMAlsWeK4Ueg6EV6XQg==}
    engines: {node: '>=8'}

  is-fullwidth-code-point@4.0.0:
    resolution: {integrity: sha512-O4L094N2/dZ7xqVdrXhh9r1KODPJpFms8B5sGdJLPy664AgvXsreZUyCQQNItZRDlYug4xStLjNp/sz3HvBowQ==}
    engines: {node: '>=12'}

  is-fullwidth-code-point@5.1.0:
    resolution: {integrity: sha512-5XHYaSyiqADb4RnZ1Bdad6cPp8Toise4TzEjcOYDHZkTCbKgiUl7WTUCpNWHuxmDt91wnsZBc9xinNzopv3JMQ==}
    engines: {node: '>=18'}

  is-glob@4.0.3:
    resolution: {integrity: sha512-xelSayHH36ZgE7ZWhli7pW34hNbNl8Ojv5KVmkJD4hBdD3th8Tfk9vYasLM+mXWOZhFkgZfxhLSnrwRr4elSSg==}
    engines: {node: '>=0.10.0'}

  is-in-ci@2.0.0:
    resolution: {integrity: sha512-cFeerHriAnhrQSbpAxL37W1wcJKUUX07HyLWZCW1URJT/ra3GyUTzBgUnh24TMVfNTV2Hij2HLxkPHFZfOZy5w==}
    engines: {node: '>=20'}
    hasBin: true

  is-in-ssh@1.0.0:
    resolution: {integrity: sha512-jYa6Q9rH90kR1vKB6NM7qqd1mge3Fx4Dhw5TVlK1MUBqhEOuCagrEHMevNuCcbECmXZ0ThXkRm+Ymr51HwEPAw==}
    engines: {node: '>=20'}

  is-inside-container@1.0.0:
    resolution: {integrity: sha512-KIYLCCJghfHZxqjYBE7rEy0OBuTd5xCHS7tHVgvCLkx7StIoaxwNW3hCALgEUjFfeRk+MG/Qxmp/vtETEF3tRA==}
    engines: {node: '>=14.16'}
    hasBin: true

  is-number@7.0.0:
    resolution: {integrity: sha512-41Cifkg6e8TylSpdtTpeLVMqvSBEVzTttHvERD741+pnZ8ANv0004MRL43QKPDlK9cGvNp6NZWZUBlbGXYxxng==}
    engines: {node: '>=0.12.0'}

  is-obj@2.0.0:
    resolution: {integrity: sha512-drqDG3cbczxxEJRoOXcOjtdp1J/lyp1mNn0xaznRs8+muBhgQcrnbspox5X5fOw0HnMnbfDzvnEMEtqDEJEo8w==}
    engines: {node: '>=8'}

  is-plain-obj@4.1.0:
    resolution: {integrity: sha512-+Pgi+vMuUNkJyExiMBt5IlFoMyKnr5zhJ4Uspz58WOhBF5QoIZkFyNHIbBAtHwzVAgk5RtndVNsDRN61/mmDqg==}
    engines: {node: '>=12'}

  is-promise@4.0.0:
    resolution: {integrity: sha512-hvpoI6korhJMnej285dSg6nu1+e6uxs7zG3BYAm5byqDsgJNWwxzM6z6iZiAgQR4TJ30JmBTOwqZUw3WlyH3AQ==}

  is-redirect@1.0.0:
    resolution: {integrity: sha512-cr/SlUEe5zOGmzvj9bUyC4LVvkNVAXu4GytXLNMr1pny+a65MpQ9IJzFHD5vi7FyJgb4qt27+eS3TuQnqB+RQw==}
    engines: {node: '>=0.10.0'}

  is-retry-allowed@1.2.0:
    resolution: {integrity: sha512-RUbUeKwvm3XG2VYamhJL1xFktgjvPzL0Hq8C+6yrWIswDy3BIXGqCxhxkc30N9jqK311gVU137K8Ei55/zVJRg==}
    engines: {node: '>=0.10.0'}

  is-ssh@1.4.2:
    resolution: {integrity: sha512-ofGjRIBPblf8+Zbzx7eVPsoDjZ8MiouoGDEXDQW08xeoK0HMQMWhaiwBV8zPuj+3E1czJs8/Y5+KFBWsVFSHQg==}

  is-stream@1.1.0:
    resolution: {integrity: sha512-uQPm8kcs47jx38atAcWTVxyltQYoPT68y9aWYdV6yWXSyW8mzSat0TL6CiWdZeCdF3KrAvpVtnHbTv4RN+rqdQ==}
    engines: {node: '>=0.10.0'}

  is-stream@2.0.1:
    resolution: {integrity: sha512-hFoiJiTl63nn+kstHGBtewWSKnQLpyb155KHheA1l39uvtO9nWIop1p3udqPcUd/xbF1VLMO4n7OI6p7RbngDg==}
    engines: {node: '>=8'}

  is-stream@3.0.0:
    resolution: {integrity: sha512-LnQR4bZ9IADDRSkvpqMGvt/tEJWclzklNgSw48V5EAaAeDd6qGvN8ei6k5p0tvxSR171VmGyHuTiAOfxAbr8kA==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  is-subdir@1.2.0:
    resolution: {integrity: sha512-2AT6j+gXe/1ueqbW6fLZJiIw3F8iXGJtt0yDrZaBhAZEG1raiTxKWU+IPqMCzQAXOUCKdA4UDMgacKH25XG2Cw==}
    engines: {node: '>=4'}

  is-text-path@2.0.0:
    resolution: {integrity: sha512-+oDTluR6WEjdXEJMnC2z6A4FRwFoYuvShVVEGsS7ewc0UTi2QtAKMDJuL4BDEVt+5T7MjFo12RP8ghOM75oKJw==}
    engines: {node: '>=8'}

  is-windows@1.0.2:
    resolution: {integrity: sha512-eXK1UInq2bPmjyX6e3VHIzMLobc4J94i4AWn+Hpq3OU5KkrRC96OAcR3PRJ/pGu6m8TRnBHP9dkXQVsT/COVIA==}
    engines: {node: '>=0.10.0'}

  is-wsl@3.1.1:
    resolution: {integrity: sha512-e6rvdUCiQCAuumZslxRJWR/Doq4VpPR82kqclvcS0efgt430SlGIk05vdCN58+VrzgtIcfNODjozVielycD4Sw==}
    engines: {node: '>=16'}

  isarray@1.0.0:
    resolution: {integrity: sha512-VLghIWNM6ELQzo7zwmcg0NmTVyWKYjvIeM83yjp0wRDTmUnrM678fQbcKBo6n2CJEF0szoG//ytg+TKla89ALQ==}

  isexe@2.0.0:
    resolution: {integrity: sha512-RHxMLp9lnKHGHRng9QFhRCMbYAcVpn69smSGcq3f36xjgVVWThj4qqLbTLlq7Ssj8B+fIQ1EuCEGI2lKsyQeIw==}

  istanbul-lib-coverage@3.2.2:
    resolution: {integrity: sha512-O8dpsF+r0WV/8MNRKfnmrtCWhuKjxrq2w+jpzBL5UZKTi2LeVWnWOmWRxFlesJONmc+wLAGvKQZEOanko0LFTg==}
    engines: {node: '>=8'}

  istanbul-lib-report@3.0.1:
    resolution: {integrity: sha512-GCfE1mtsHGOELCU8e/Z7YWzpmybrx/+dSTfLrvY8qRmaY6zXTKWn6WQIjaAFw069icm6GVMNkgu0NzI4iPZUNw==}
    engines: {node: '>=10'}

  istanbul-reports@3.2.0:
    resolution: {integrity: sha512-HGYWWS/ehqTV3xN10i23tkPkpH46MLCIMFNCaaKNavAXTF1RkqxawEPtnjnGZ6XKSInBKkiOA5BKS+aZiY3AvA==}
    engines: {node: '>=8'}

  iterate-object@1.3.5:
    resolution: {integrity: sha512-eL23u8oFooYTq6TtJKjp2RYjZnCkUYQvC0T/6fJfWykXJ3quvdDdzKZ3CEjy8b3JGOvLTjDYMEMIp5243R906A==}

  jiti@2.6.1:
    resolution: {integrity: sha512-ekilCSN1jwRvIbgeg/57YFh8qQDNbwDb9xT/qu2DAHbFFZUicIl4ygVaAvzveMhMVr3LnpSKTNnwt8PoOfmKhQ==}
    hasBin: true

  jju@1.4.0:
    resolution: {integrity: sha512-8wb9Yw966OSxApiCt0K3yNJL8pnNeIv+OEq2YMidz4FKP6nonSRoOXc80iXY4JaN2FC11B9qsNmDsm+ZOfMROA==}

  jose@6.3.1:
    resolution: {integrity: sha512-mk93iX+xGxYGLrE4ClUZQ7ejfBIr6BO8ZZJ0/sFHlMAA1lJJRkVTN1eOOf+OWHvX6d0yEAixxyPOE7P6oZhOEg==}

  js-tokens@10.0.3:
    resolution: {integrity: sha512-hnxC4JqFGFv1VxK/R5b7j+0IrrwQlaGkMk/QDe6Ft3J58/5EPrsIMuvjwoxGwtemG98IKH0XtgE1nBOxfImggA==}

  js-tokens@4.0.0:
    resolution: {integrity: sha512-RdJUflcE3cUzKiMqQgsCu06FPu9UdIJO0beYbPhHN4k6apgJtifcoCtT9bcxOpYBtpD2kCM6Sbzg4CausW/PKQ==}

  js-yaml@3.15.3:
    resolution: {integrity: sha512-QsPdBRWuIiRWy9ig+QjZEKaDTc89F1q8fvfiT2ZKPEm0iZbIxsL3zeivFQY0qyGNIartbFz2UEm8RGgMU5mVBQ==}
    hasBin: true

  js-yaml@4.3.3:
    resolution: {integrity: sha512-Ba8qCsNXxvfnGJyExbqwstn5IFwq8XC2HkzWmJasttDy0B+wDPhZ6CfwcSpSUcgjChic8VBPQG0yumFhofT0rQ==}
    hasBin: true

  json-parse-even-better-errors@2.3.1:
    resolution: {integrity: sha512-xyFwyhro/JEof6Ghe2iz2NcXoj2sloNsWr/XsERDK/oiPCfaNhl5ONfp+jQdAZRQQ0IJWNzH9zIZF7li91kh2w==}

  json-schema-traverse@1.0.0:
    resolution: {integrity: sha512-NM8/P9n3XjXhIZn1lLhkFaACTOURQXjWhV4BA/RnOv8xvgqtqpAX9IO4mRQxSx1Rlo4tqzeqb0sOlruaOy3dug==}

  json-schema-typed@8.0.2:
    resolution: {integrity: sha512-fQhoXdcvc3V28x7C7BMs4P5+kNlgUURe2jmUT1T//oBRMDrqy1QPelJimwZGo7Hg9VPV3EQV5Bnq4hbFy2vetA==}

  jsonfile@4.0.0:
    resolution: {integrity: sha512-m6F1R3z8jjlf2imQHS2Qez5sjKWQzbuuhuJ/FKYFRZvPE3PuHcSMVZzfsLhGVOkfd20obL5SWEBew5ShlquNxg==}

  jsonfile@6.2.1:
    resolution: {integrity: sha512-zwOTdL3rFQ/lRdBnntKVOX6k5cKJwEc1HdilT71BWEu7J41gXIB2MRp+vxduPSwZJPWBxEzv4yH1wYLJGUHX4Q==}

  jsonld-context-parser@2.4.0:
    resolution: {integrity: sha512-ZYOfvh525SdPd9ReYY58dxB3E2RUEU4DJ6ZibO8AitcowPeBH4L5rCAitE2om5G1P+HMEgYEYEr4EZKbVN4tpA==}
    hasBin: true

  jsonld-context-parser@3.1.1:
    resolution: {integrity: sha512-Tv3fZBo3t83Em3TB9s8+B2GoXiXTl8R0wzBekIZDSzmu6O/BaXZp2enr/YZ+5AIl5NBEYX/FTbwgFoXehQDqyA==}
    hasBin: true

  jsonld-streaming-parser@4.0.1:
    resolution: {integrity: sha512-6M4y9YGgADk3nXJebbRrxEdMVBJ9bnz+peAvjTXUievopqaE8sg/qml/I6Sp1ln7rpOKffsNZWSre6B7N76szw==}

  jsonld-streaming-serializer@3.0.1:
    resolution: {integrity: sha512-lw5Z785Km53DRZ0ngyEamC3ojGdjFRDKvUt3b7lW5e8sqmTc7GHZxFBBw7IIqbb0Wc2WNksoXewmF13FC9bPNg==}

  jsonld@9.0.0:
    resolution: {integrity: sha512-pjMIdkXfC1T2wrX9B9i2uXhGdyCmgec3qgMht+TDj+S0qX3bjWMQUfL7NeqEhuRTi8G5ESzmL9uGlST7nzSEWg==}
    engines: {node: '>=18'}

  jsonparse@1.3.1:
    resolution: {integrity: sha512-POQXvpdL69+CluYsillJ7SUhKvytYjW9vG/GKpnf+xP8UWgYEM/RaMzHHofbALDiKbbP1W8UEYmgGl39WkPZsg==}
    engines: {'0': node >= 0.2.0}

  kind-of@6.0.3:
    resolution: {integrity: sha512-dcS1ul+9tmeD95T+x28/ehLgd9mENa3LsvDTtzm3vyBEO7RPptvAD+t44WVXaUjTBRcrpFeFlC8WCruUR456hw==}
    engines: {node: '>=0.10.0'}

  kuler@2.0.0:
    resolution: {integrity: sha512-Xq9nH7KlWZmXAtodXDDRE7vs6DU1gTU8zYDHDiWLSip45Egwq3plLHzPn27NgvzL2r1LMPC1vdqh98sQxtqj4A==}

  ky@1.14.3:
    resolution: {integrity: sha512-9zy9lkjac+TR1c2tG+mkNSVlyOpInnWdSMiue4F+kq8TwJSgv6o8jhLRg8Ho6SnZ9wOYUq/yozts9qQCfk7bIw==}
    engines: {node: '>=18'}

  lightningcss-android-arm64@1.33.0:
    resolution: {integrity: sha512-gEpRTalKdosp4Bb8qWtc2iOgE5SeIHlpS1up9bFq2wAyYhl1UdTObYiHe98zEM9SQvSoqQZ1IQD0JNpg3Ml5pg==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [android]

  lightningcss-darwin-arm64@1.33.0:
    resolution: {integrity: sha512-Sciaz8eenNTKn9b3t7+xr0ipTp9YxKQY4npwQ3mrRuL0BAVHBLyZxofhaKBAVtzmtRZ/zTyo0/to4B1uWG/Djg==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [darwin]

  lightningcss-darwin-x64@1.33.0:
    resolution: {integrity: sha512-Z5UPAxzrjlWNNyGy6i65cJzzvgJ5D3T6wMvs+gWpY9d7qRhANrxqAp6LhxIgZhWEw18RfJTGcRxjuLIBr+m8XQ==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [darwin]

  lightningcss-freebsd-x64@1.33.0:
    resolution: {integrity: sha512-QQM/Ti/hQajJwCY+RiWuCZ9sdtI/XQk7nDK5vC8kkdwixezOlDgvDx7+RT+QjK6FcFT4MpsuoBnHIo/O3StRRg==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [freebsd]

  lightningcss-linux-arm-gnueabihf@1.33.0:
    resolution: {integrity: sha512-N7FVBe6iS24MlM6R/4RBTxGhQheZGs7tiQ9U32UtF75NzP5Q7xWPRqLBCKxlRQRk3rY1jCIPLzx7WzOhuUIRLQ==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm]
    os: [linux]

  lightningcss-linux-arm64-gnu@1.33.0:
    resolution: {integrity: sha512-j2v/itmy4HlNxlc6voKXYgBqNi0Ng2LShg4z7GufpEgs05P+2suBVyi9I6YHq5uoVFx9ETin3eCEhLVyXGQnKg==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  lightningcss-linux-arm64-musl@1.33.0:
    resolution: {integrity: sha512-yiO5ROMuYQgXbC60yjZU5CYSFZGKXL0HFATXt9mHJn1+zW55oCtMI9NfcVhYLMFDL7gV7oBPon/EmMMGg2OvtQ==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  lightningcss-linux-x64-gnu@1.33.0:
    resolution: {integrity: sha512-ar+Ju7LmcN0Jo4FpL4hpFybwNG9/3A/Br5KW2n2jyODg3MEZXaDYADdemoNS+BDNfMgKvylJLj4S5tyRActuAg==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  lightningcss-linux-x64-musl@1.33.0:
    resolution: {integrity: sha512-RYiYbkokw0trfKqqzfF55lginwEPrD3OJDfTuJzFs1MK6iFnDenaz1fqLLtX4ITG3OktJQXOeTaw1awrBAlZPw==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  lightningcss-win32-arm64-msvc@1.33.0:
    resolution: {integrity: sha512-1K+MPfLSFVpphzpdbfkhlWk6wBrTObBzS2T6db10PNOZgR9GoVsAWzwNyuhUYYbTp23j+4RrncfujZ4uAzXvwA==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [win32]

  lightningcss-win32-x64-msvc@1.33.0:
    resolution: {integrity: sha512-OlEICDx/Xl0FqSp4bry8zFnCvGpig3Gl4gCquvYwHuqJKEC1+n9NgDniFvqHGmMv1ZkqDJrDqKKSykTDX+ehuA==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [win32]

  lightningcss@1.33.0:
    resolution: {integrity: sha512-WkUDrojuJs0xkgGf2udWxa3yGBRxPtxUkB79i6aCZLRgc7PM8fZe9TosfPDcvEpQZbuFASnHYmRLBLUbmLOIIA==}
    engines: {node: '>= 12.0.0'}

  lilconfig@3.1.5:
    resolution: {integrity: sha512-aRAOI9Ia43ygL4o1EOmC/sc/0OFxrm7qcQngiIyWaqVnSnz932ybJ07zyCcgMNGSDP8Yxaf88Xj1zHEXmvQ4SA==}
    engines: {node: '>=14'}

  limit-it@3.2.11:
    resolution: {integrity: sha512-VdLa1lZYZnzT98oLMeCDl6Lwd9cEYIMQlPg34qL6CYuA+yQKoG7K12tfgI5K6bRC51kRM8v1UX67IhpNsnvo3A==}

  lines-and-columns@1.2.4:
    resolution: {integrity: sha512-7ylylesZQ/PV29jhEDl3Ufjo6ZX7gCqJr5F7PKrqc93v7fzSymt1BpwEU8nAUXs8qzzvqhbjhK5QZg6Mt/HkBg==}

  linkify-it@6.1.0:
    resolution: {integrity: sha512-wJ/TwpSDTLepCrQoYWYIExIKg5Zchex2Nn5yk2mFnB+6PtdkHtyLx742md9csRjjOnGkKIS/RrbY7l8D6gT9Vw==}

  lint-staged@15.5.2:
    resolution: {integrity: sha512-YUSOLq9VeRNAo/CTaVmhGDKG+LBtA8KF1X4K5+ykMSwWST1vDxJRB2kv2COgLb1fvpCo+A/y9A0G0znNVmdx4w==}
    engines: {node: '>=18.12.0'}
    hasBin: true

  listr2@8.3.3:
    resolution: {integrity: sha512-LWzX2KsqcB1wqQ4AHgYb4RsDXauQiqhjLk+6hjbaeHG4zpjjVAB6wC/gz6X0l+Du1cN3pUB5ZlrvTbhGSNnUQQ==}
    engines: {node: '>=18.0.0'}

  locate-path@5.0.0:
    resolution: {integrity: sha512-t7hw9pI+WvuwNJXwk5zVHpyhIqzg2qTlklJOf0mVxGSbe3Fp2VieZcduNYjaLDoy6p9uGpQEGWG87WpMKlNq8g==}
    engines: {node: '>=8'}

  locate-path@7.2.0:
    resolution: {integrity: sha512-gvVijfZvn7R+2qyPX8mAuKcFGDf6Nc61GdvGafQsHL0sBIxfKzA+usWn4GFC/bk+QdwPUD4kWFJLhElipq+0VA==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  lodash.camelcase@4.3.0:
    resolution: {integrity: sha512-TwuEnCnxbc3rAvhf/LbG7tJUDzhqXyFnv3dtzLOPgCG/hODL7WFnsbwktkD7yUV0RrreP/l1PALq/YSg6VvjlA==}

  lodash.isplainobject@4.0.6:
    resolution: {integrity: sha512-oSXzaWypCMHkPC3NvBEaPHf0KsA5mvPrOPgQWDsbg8n7orZ290M0BmC/jgRZ4vcJ6DTAhjrsSYgdsW/F+MFOBA==}

  lodash.kebabcase@4.1.1:
    resolution: {integrity: sha512-N8XRTIMMqqDgSy4VLKPnJ/+hpGZN+PHQiJnSenYqPaVV/NCqEogTnAdZLQiGKhxX+JCs8waWq2t1XHWKOmlY8g==}

  lodash.merge@4.6.2:
    resolution: {integrity: sha512-0KpjqXRVvrYyCsX1swR/XTK0va6VQkQM6MNo7PqW77ByjAhoARA8EfrP1N4+KlKj8YS0ZUCtRT/YUuhyYDujIQ==}

  lodash.mergewith@4.6.2:
    resolution: {integrity: sha512-GK3g5RPZWTRSeLSpgP8Xhra+pnjBC56q9FZYe1d5RN3TJ35dbkGy3YqBSMbyCrlbi+CM9Z3Jk5yTL7RCsqboyQ==}

  lodash.snakecase@4.1.1:
    resolution: {integrity: sha512-QZ1d4xoBHYUeuouhEq3lk3Uq7ldgyFXGBhg04+oRLnIz8o9T65Eh+8YdroUwn846zchkA9yDsDl5CVVaV2nqYw==}

  lodash.startcase@4.4.0:
    resolution: {integrity: sha512-+WKqsK294HMSc2jEbNgpHpd0JfIBhp7rEV4aqXWqFr6AlXov+SlcgB1Fv01y2kGe3Gc8nMW7VA0SrGuSkRfIEg==}

  lodash.uniq@4.5.0:
    resolution: {integrity: sha512-xfBaXQd9ryd9dlSDvnvI0lvxfLJlYAZzXomUYzLKtUeOQvOP5piqAWuGtrhWeqaXK9hhoM/iyJc5AV+XfsX3HQ==}

  lodash.upperfirst@4.3.1:
    resolution: {integrity: sha512-sReKOYJIJf74dhJONhU4e0/shzi1trVbSWDOhKYE5XV2O+H7Sb2Dihwuc7xWxVl+DgFPyTqIN3zMfT9cq5iWDg==}

  log-update@6.1.0:
    resolution: {integrity: sha512-9ie8ItPR6tjY5uYJh8K/Zrv/RMZ5VOlOWvtZdEHYSTFKZfIBPQa9tOAEeAWhd+AnIneLJ22w5fjOYtoutpWq5w==}
    engines: {node: '>=18'}

  logform@2.7.0:
    resolution: {integrity: sha512-TFYA4jnP7PVbmlBIfhlSe+WKxs9dklXMTEGcBCIvLhE/Tn3H6Gk1norupVW7m5Cnd4bLcr08AytbyV/xj7f/kQ==}
    engines: {node: '>= 12.0.0'}

  longest-streak@3.1.0:
    resolution: {integrity: sha512-9Ri+o0JYgehTaVBBDoMqIl8GXtbWg711O3srftcHhZ0dqnETqLaoIK0x17fUw9rFSlK/0NlsKe0Ahhyl5pXE2g==}

  lowercase-keys@1.0.1:
    resolution: {integrity: sha512-G2Lj61tXDnVFFOi8VZds+SoQjtQC3dgokKdDG2mTm1tx4m50NUHBOZSBwQQHyy0V12A0JTG4icfZQH+xPyh8VA==}
    engines: {node: '>=0.10.0'}

  lru-cache@10.4.3:
    resolution: {integrity: sha512-JNAzZcXrCt42VGLuYz0zfAzDfAvJWW6AfYlDBQyDV5DClI2m5sAmK+OIO7s59XfsRsWHp02jAJrRadPRGTt6SQ==}

  lru-cache@6.0.0:
    resolution: {integrity: sha512-Jo6dJ04CmSjuznwJSS3pUeWmd/H0ffTlkXXgwZi+eq1UCmqQwCh+eLsYOYCwY991i2Fah4h1BEMCx4qThGbsiA==}
    engines: {node: '>=10'}

  lucide-preact@0.550.0:
    resolution: {integrity: sha512-viJ38zbh3gAaS3nIEAKVUJoCKUogy6s5jlJxpX0iPhEPXPEk0dwHyM5aRjHc0NbyxiYfK3k2AG2JsJ86ji6d5w==}
    peerDependencies:
      preact: ^10.5.13

  magic-string@0.30.21:
    resolution: {integrity: sha512-vd2F4YUyEXKGcLHoq+TEyCjxueSeHnFxyyjNp80yg0XV4vUhnDer/lvvlqM/arB5bXQN5K2/3oinyCRyx8T2CQ==}

  magicast@0.5.5:
    resolution: {integrity: sha512-UicdXN8zQ3JHlxVq+28afMXPr1z7WNY6+7EJnzTdQWkTAlMLF5fNCCKxJHBQwGaNGR11581EiQmQzx73+MvszA==}

  make-dir@4.0.0:
    resolution: {integrity: sha512-hXdUTZYIVOt1Ex//jAQi+wTZZpUpwBj/0QsOzqegb3rGMMeJiSEu5xLHnYfBrRV4RH2+OCSOO95Is/7x1WJ4bw==}
    engines: {node: '>=10'}

  markdown-it@15.0.3:
    resolution: {integrity: sha512-+Az7Ojz3iRGu8KYMvJ6xVhvrxP3eE+vEtJX75Ow88XBpcQNV/0lGX5ZynIIBftREo4DC2jsveAMDaeltmm8QvQ==}
    hasBin: true

  markdown-table@3.1.0:
    resolution: {integrity: sha512-xpeSCdM+B+6P3ncfgaB7FoDbtJ30xAe6Z18TGT7AgXJsHqCElCICZovQqdRMm7kHgpTyYv36EupqewoFFSB8vw==}

  matcher@4.0.0:
    resolution: {integrity: sha512-S6x5wmcDmsDRRU/c2dkccDwQPXoFczc5+HpQ2lON8pnvHlnvHAHj5WlLVvw6n6vNyHuVugYrFohYxbS+pvFpKQ==}
    engines: {node: '>=10'}

  math-intrinsics@1.1.0:
    resolution: {integrity: sha512-/IXtbwEk5HTPyEwyKX6hGkYXxM9nbj64B+ilVJnC/R6B0pH5G4V3b0pVbL7DBj4tkhBAppbQUlf6F6Xl9LHu1g==}
    engines: {node: '>= 0.4'}

  mdast-util-find-and-replace@3.0.5:
    resolution: {integrity: sha512-of3wZLEBWpK8mSYy8wmKnwyxfUKjhCkXxGLz45DVBqfcahTP37LscCK+0oAZh+ReZ5OunPDkB2zdGMIxrojLhw==}

  mdast-util-from-markdown@2.1.0:
    resolution: {integrity: sha512-KRLgmPaP2H1ul2bpoJkOS+9pAcDAAj9Nu1mqLnh8NLeJG5tlvj42TH80PIGBpROWlRXLk0lDrWNuZCFy/tsB4A==}

  mdast-util-gfm-autolink-literal@2.1.2:
    resolution: {integrity: sha512-rAlbZBGZfv2YRr6lSFGHTN305KkNawOYRRlbldFyPHnTlHJZwlGdzVwyIDvr3fxbhRbmJOSZc06c8H5Fgfu8Ng==}

  mdast-util-gfm-footnote@2.1.0:
    resolution: {integrity: sha512-sqpDWlsHn7Ac9GNZQMeUzPQSMzR6Wv0WKRNvQRg0KqHh02fpTz69Qc1QSseNX29bhz1ROIyNyxExfawVKTm1GQ==}

  mdast-util-gfm-strikethrough@2.0.1:
    resolution: {integrity: sha512-OuJHqvr455pwu2OaOrir7dbzqs4jlWKOtlu9L6GjcIjjQwNyw02VntQsr/Ek6/A13vgnXfUhBekWRUP1OkNivw==}

  mdast-util-gfm-table@2.0.1:
    resolution: {integrity: sha512-fiIjPrAy4kz68/eFbPHhsiWDGHhqUSVoU1XsfLM5DsEPXw7MxgiVVyulUggFRckVWeT1KXQXkg5vm3kv4oMSOA==}

  mdast-util-gfm-task-list-item@2.0.1:
    resolution: {integrity: sha512-jXVO1hvB2hs82g1esi7I9nIJDqiijbQLIyH2jDUb5s7jIAZMr/79h0VHSq7XHKTqpLARRm+DDNjduB7S9+6XZA==}

  mdast-util-gfm@3.1.0:
    resolution: {integrity: sha512-0ulfdQOM3ysHhCJ1p06l0b0VKlhU0wuQs3thxZQagjcjPrlFRqY215uZGHHJan9GEAXd9MbfPjFJz+qMkVR6zQ==}

  mdast-util-phrasing@4.1.0:
    resolution: {integrity: sha512-TqICwyvJJpBwvGAMZjj4J2n0X8QWp21b9l0o7eXyVJ25YNWYbJDVIyD1bZXE6WtV6RmKJVYmQAKWa0zWOABz2w==}

  mdast-util-to-hast@13.2.2:
    resolution: {integrity: sha512-l2pnmOuqs+SGLVpTVXnRLQu5v1AzvDe181404fbXzzqObVxrAnnVxapAP27pUwzLBL/ABIkgUhGlPVU7QSvIFg==}

  mdast-util-to-markdown@2.2.6:
    resolution: {integrity: sha512-GDbyC4afP2aT/HEji0xCZw2EC3rx38tYMXPPM9nMPEVd9VF1876GjqxxIgne6IwrmywDRbMv4p1+uBNrmmAROA==}

  mdast-util-to-string@4.0.0:
    resolution: {integrity: sha512-0H44vDimn51F0YwvxSJSm0eCDOJTRlmN0R1yBh4HLj9wiV1Dn0QoXGbvFAWj2hSItVTlCmBF1hqKlIyUBVFLPg==}

  mdurl@2.1.0:
    resolution: {integrity: sha512-1+HBaOx0zi/dQWht8rNv9MYf9qqpqL/kxI0hXImU6Y547zM6Sni8BQibt7ifgMcYtQg41ao3Ivd6cnSM86inpg==}

  media-typer@1.1.1:
    resolution: {integrity: sha512-yz3xRaG20c6/BOzvYoDaGtPmGscs7YivItZEEqe6GbwNfHuxu9YNmvnEkMzKldAGY4/80pRcQRZSEnhquk9XuQ==}
    engines: {node: '>= 0.8'}

  meow@12.1.1:
    resolution: {integrity: sha512-BhXM0Au22RwUneMPwSCnyhTOizdWoIEPU9sp0Aqa1PnDMR5Wv2FGXYDjuzJEIX+Eo2Rb8xuYe5jrnm5QowQFkw==}
    engines: {node: '>=16.10'}

  merge-descriptors@2.0.0:
    resolution: {integrity: sha512-Snk314V5ayFLhp3fkUREub6WtjBfPdCPY1Ln8/8munuLuiYhsABgBVWsozAG+MWMbVEvcdcpbi9R7ww22l9Q3g==}
    engines: {node: '>=18'}

  merge-stream@2.0.0:
    resolution: {integrity: sha512-abv/qOcuPfk3URPfDzmZU1LKmuw8kT+0nIHvKrKgFrwifol/doWcdA4ZqsWQ8ENrFKkd67Mfpo/LovbIUsbt3w==}

  merge2@1.4.1:
    resolution: {integrity: sha512-8q7VEgMJW4J8tcfVPy8g09NcQwZdbwFEqhe/WZkoIzjn/3TGDwtOCYtXGxA3O8tPzpczCCDgv+P2P5y00ZJOOg==}
    engines: {node: '>= 8'}

  microdata-rdf-streaming-parser@2.0.1:
    resolution: {integrity: sha512-oEEYP3OwPGOtoE4eIyJvX1eJXI7VkGR4gKYqpEufaRXc2ele/Tkid/KMU3Los13wGrOq6woSxLEGOYSHzpRvwA==}

  micromark-core-commonmark@2.0.4:
    resolution: {integrity: sha512-wxEeE8v8XVvOrxn1TZj74qYhAtTQsSqufHVS3uNVyT1MupXxhyaHk8/9xDNPh9BmL77QNDgWTkZ3RsYHB2ry7w==}

  micromark-extension-gfm-autolink-literal@2.1.0:
    resolution: {integrity: sha512-oOg7knzhicgQ3t4QCjCWgTmfNhvQbDDnJeVu9v81r7NltNCVmhPy1fJRX27pISafdjL+SVc4d3l48Gb6pbRypw==}

  micromark-extension-gfm-footnote@2.1.0:
    resolution: {integrity: sha512-/yPhxI1ntnDNsiHtzLKYnE3vf9JZ6cAisqVDauhp4CEHxlb4uoOTxOCJ+9s51bIB8U1N1FJ1RXOKTIlD5B/gqw==}

  micromark-extension-gfm-strikethrough@2.1.0:
    resolution: {integrity: sha512-ADVjpOOkjz1hhkZLlBiYA9cR2Anf8F4HqZUO6e5eDcPQd0Txw5fxLzzxnEkSkfnD0wziSGiv7sYhk/ktvbf1uw==}

  micromark-extension-gfm-table@2.1.2:
    resolution: {integrity: sha512-pRzm4kDTu0MjlmBkxmS9yYhw60nncfcEwu9NNdPFSQEFXS95ZKyIIyTSHu/o3ReBUrLKYEq+7YaXCRn/bPB4MA==}

  micromark-extension-gfm-tagfilter@2.0.0:
    resolution: {integrity: sha512-xHlTOmuCSotIA8TW1mDIM6X2O1SiX5P9IuDtqGonFhEK0qgRI4yeC6vMxEV2dgyr2TiD+2PQ10o+cOhdVAcwfg==}

  micromark-extension-gfm-task-list-item@2.1.0:
    resolution: {integrity: sha512-qIBZhqxqI6fjLDYFTBIa4eivDMnP+OZqsNwmQ3xNLE4Cxwc+zfQEfbs6tzAo2Hjq+bh6q5F+Z8/cksrLFYWQQw==}

  micromark-extension-gfm@3.0.0:
    resolution: {integrity: sha512-vsKArQsicm7t0z2GugkCKtZehqUm31oeGBV/KVSorWSy8ZlNAv7ytjFhvaryUiCUJYqs+NoE6AFhpQvBTM6Q4w==}

  micromark-factory-destination@2.0.1:
    resolution: {integrity: sha512-Xe6rDdJlkmbFRExpTOmRj9N3MaWmbAgdpSrBQvCFqhezUn4AHqJHbaEnfbVYYiexVSs//tqOdY/DxhjdCiJnIA==}

  micromark-factory-label@2.0.1:
    resolution: {integrity: sha512-VFMekyQExqIW7xIChcXn4ok29YE3rnuyveW3wZQWWqF4Nv9Wk5rgJ99KzPvHjkmPXF93FXIbBp6YdW3t71/7Vg==}

  micromark-factory-space@2.1.0:
    resolution: {integrity: sha512-fS8hnLIjnjvdQIj39Geug8wWsR0HrYZ43KShKxNfwT7t2LOHo/LbWZEzEaSOjwtjdCsjoE6syHhonEzW0zv0+Q==}

  micromark-factory-title@2.0.1:
    resolution: {integrity: sha512-5bZ+3CjhAd9eChYTHsjy6TGxpOFSKgKKJPJxr293jTbfry2KDoWkhBb6TcPVB4NmzaPhMs1Frm9AZH7OD4Cjzw==}

  micromark-factory-whitespace@2.0.1:
    resolution: {integrity: sha512-Ob0nuZ3PKt/n0hORHyvoD9uZhr+Za8sFoP+OnMcnWK5lngSzALgQYKMr9RJVOWLqQYuyn6ulqGWSXdwf6F80lQ==}

  micromark-util-character@2.1.1:
    resolution: {integrity: sha512-wv8tdUTJ3thSFFFJKtpYKOYiGP2+v96Hvk4Tu8KpCAsTMs6yi+nVmGh1syvSCsaxz45J6Jbw+9DD6g97+NV67Q==}

  micromark-util-chunked@2.0.1:
    resolution: {integrity: sha512-QUNFEOPELfmvv+4xiNg2sRYeS/P84pTW0TCgP5zc9FpXetHY0ab7SxKyAQCNCc1eK0459uoLI1y5oO5Vc1dbhA==}

  micromark-util-classify-character@2.0.1:
    resolution: {integrity: sha512-K0kHzM6afW/MbeWYWLjoHQv1sgg2Q9EccHEDzSkxiP/EaagNzCm7T/WMKZ3rjMbvIpvBiZgwR3dKMygtA4mG1Q==}

  micromark-util-combine-extensions@2.0.1:
    resolution: {integrity: sha512-OnAnH8Ujmy59JcyZw8JSbK9cGpdVY44NKgSM7E9Eh7DiLS2E9RNQf0dONaGDzEG9yjEl5hcqeIsj4hfRkLH/Bg==}

  micromark-util-decode-numeric-character-reference@2.0.2:
    resolution: {integrity: sha512-ccUbYk6CwVdkmCQMyr64dXz42EfHGkPQlBj5p7YVGzq8I7CtjXZJrubAYezf7Rp+bjPseiROqe7G6foFd+lEuw==}

  micromark-util-decode-string@2.0.1:
    resolution: {integrity: sha512-nDV/77Fj6eH1ynwscYTOsbK7rR//Uj0bZXBwJZRfaLEJ1iGBR6kIfNmlNqaqJf649EP0F3NWNdeJi03elllNUQ==}

  micromark-util-edit-map@1.0.0:
    resolution: {integrity: sha512-Pa2ljlsEL6sVwFaYeyrOLSYbQt73JvGbPOYFq+9AElXiSnfI5Q4465RRZ1sHv7lDjDOnGRDDaqPXqClqWK/q1Q==}

  micromark-util-encode@2.0.1:
    resolution: {integrity: sha512-c3cVx2y4KqUnwopcO9b/SCdo2O67LwJJ/UyqGfbigahfegL9myoEFoDYZgkT7f36T0bLrM9hZTAaAyH+PCAXjw==}

  micromark-util-html-tag-name@2.0.1:
    resolution: {integrity: sha512-2cNEiYDhCWKI+Gs9T0Tiysk136SnR13hhO8yW6BGNyhOC4qYFnwF1nKfD3HFAIXA5c45RrIG1ub11GiXeYd1xA==}

  micromark-util-normalize-identifier@2.0.1:
    resolution: {integrity: sha512-sxPqmo70LyARJs0w2UclACPUUEqltCkJ6PhKdMIDuJ3gSf/Q+/GIe3WKl0Ijb/GyH9lOpUkRAO2wp0GVkLvS9Q==}

  micromark-util-resolve-all@2.0.1:
    resolution: {integrity: sha512-VdQyxFWFT2/FGJgwQnJYbe1jjQoNTS4RjglmSjTUlpUMa95Htx9NHeYW4rGDJzbjvCsl9eLjMQwGeElsqmzcHg==}

  micromark-util-sanitize-uri@2.0.1:
    resolution: {integrity: sha512-9N9IomZ/YuGGZZmQec1MbgxtlgougxTodVwDzzEouPKo3qFWvymFHWcnDi2vzV1ff6kas9ucW+o3yzJK9YB1AQ==}

  micromark-util-subtokenize@2.1.0:
    resolution: {integrity: sha512-XQLu552iSctvnEcgXw6+Sx75GflAPNED1qx7eBJ+wydBb2KCbRZe+NwvIEEMM83uml1+2WSXpBAcp9IUCgCYWA==}

  micromark-util-symbol@2.0.1:
    resolution: {integrity: sha512-vs5t8Apaud9N28kgCrRUdEed4UJ+wWNvicHLPxCa9ENlYuAY31M0ETy5y1vA33YoNPDFTghEbnh6efaE8h4x0Q==}

  micromark-util-types@2.0.3:
    resolution: {integrity: sha512-oxB2Ik03hI0gv+VNn9tnh1t1YEe9MDPptViAEgfdf3YQHsn0pzGTgCdlSCJXcwhqm8phaEuM7zeEu3QQzVBrPg==}

  micromark@4.0.3:
    resolution: {integrity: sha512-oGYfQzHSG5dOMovQcJ3fyTmZlWAWpi0XA0sJwJs+i6OT88o1+Jtw/8z0CmdowSLxGhhFK89rQ/oXph/wN02PNw==}

  micromatch@4.0.8:
    resolution: {integrity: sha512-PXwfBhYu0hBCPw8Dn0E+WDYb7af3dSLVWKi3HGv84IdF4TyFoC0ysxFd0Goxw7nSv4T/PzEJQxsYsEiFCKo2BA==}
    engines: {node: '>=8.6'}

  mime-db@1.54.0:
    resolution: {integrity: sha512-aU5EJuIN2WDemCcAp2vFBfp/m4EAhWJnUNSSw0ixs7/kXbd6Pg64EmwJkNdFhB8aWt1sH2CTXrLxo/iAGV3oPQ==}
    engines: {node: '>= 0.6'}

  mime-types@3.0.2:
    resolution: {integrity: sha512-Lbgzdk0h4juoQ9fCKXW4by0UJqj+nOOrI9MJ1sSj4nI8aI2eo1qmvQEie4VD1glsS250n15LsWsYtCugiStS5A==}
    engines: {node: '>=18'}

  mimic-fn@2.1.0:
    resolution: {integrity: sha512-OqbOk5oEQeAZ8WXWydlu9HJjz9WVdEIvamMCcXmuqUYjTknH/sqsWvhQ3vgwKFRR1HpjvNBKQ37nbJgYzGqGcg==}
    engines: {node: '>=6'}

  mimic-fn@4.0.0:
    resolution: {integrity: sha512-vqiC06CuhBTUdZH+RYl8sFrL096vA45Ok5ISO6sE/Mr1jRbGH4Csnhi8f3wKVl7x8mO4Au7Ir9D3Oyv1VYMFJw==}
    engines: {node: '>=12'}

  mimic-function@5.0.1:
    resolution: {integrity: sha512-VP79XUPxV2CigYP3jWwAUFSku2aKqBH7uTAapFWCBqutsbmDo96KY5o8uh6U+/YSIn5OxJnXp73beVkpqMIGhA==}
    engines: {node: '>=18'}

  minimalistic-assert@1.0.1:
    resolution: {integrity: sha512-UtJcAD4yEaGtjPezWuO9wC4nwUnVH/8/Im3yEHQP4b67cXlD/Qr9hdITCU1xDbSEXg2XKNaP8jsReV7vQd00/A==}

  minimatch@11.0.19:
    resolution: {integrity: sha512-k74Kq8GIMPEh/ygepGxIYNv/AMT1lf98ckFRB9HnSAkGdEjyXih2Y+kb/jGLU8myZtadZa2ldDunKROH4rEn6Q==}
    engines: {node: 20 || >=22}

  minimist@1.2.8:
    resolution: {integrity: sha512-2yyAR8qBkN3YuheJanUpWC5U3bb5osDywNB8RzDVlDwDHbocAJveqqj1u8+SVD7jkWT4yvsHCpWqqWqAxb0zCA==}

  minipass@7.1.3:
    resolution: {integrity: sha512-tEBHqDnIoM/1rXME1zgka9g6Q2lcoCkxHLuc7ODJ5BxbP5d4c2Z5cGgtXAku59200Cx7diuHTOYfSBD8n6mm8A==}
    engines: {node: '>=16 || 14 >=14.17'}

  minizlib@3.1.0:
    resolution: {integrity: sha512-KZxYo1BUkWD2TVFLr0MQoM8vUUigWD3LlD83a/75BqC+4qE0Hb1Vo5v1FgcfaNXvfXzr+5EhQ6ing/CaBijTlw==}
    engines: {node: '>= 18'}

  mri@1.2.0:
    resolution: {integrity: sha512-tzzskb3bG8LvYGFF/mDTpq3jpI6Q9wc3LEmBaghu+DdCssd1FakN7Bc0hVNmEyGq1bq3RgfkCb3cmQLpNPOroA==}
    engines: {node: '>=4'}

  ms@2.1.3:
    resolution: {integrity: sha512-6FlzubTLZG3J2a/NVCAleEhjzq5oxgHyaCU9yYXvcLsvoVaHJq/s5xXI6/XXP6tz7R9xAOtHnSO/tXtF3WRTlA==}

  n3@1.26.0:
    resolution: {integrity: sha512-SQknS0ua90rN+3RHuk8BeIqeYyqIH/+ecViZxX08jR4j6MugqWRjtONl3uANG/crWXnOM2WIqBJtjIhVYFha+w==}
    engines: {node: '>=12.0'}

  n3@2.13.12:
    resolution: {integrity: sha512-z944NsyJi58WXcYevtNkUL2JhVr0KP6nvED9AgymQq5V35TDaNn1N8kO+OWJk/kj4PR0L/ilWB3d7/bWceg1CQ==}
    engines: {node: '>=12.0'}

  nanoid@3.3.20:
    resolution: {integrity: sha512-uKdg2G3GNCKQn9byYOpxbGqrT2fGO5KRt5J/8b3pok8rT6qxGWF6hxMyJiEYtAf+FVyYuD9hRaDqX5uPFYJ4ZQ==}
    engines: {node: ^10 || ^12 || ^13.7 || ^14 || >=15.0.1}
    hasBin: true

  napi-windows-process-start-time@0.1.0:
    resolution: {integrity: sha512-zHxhzKsIFu3elch3eFw69WEUGc79DFhbc3nD/WEOzWL/pFFLZRW13EHnuO0c+0YjncE5uCaS9ICHxOBXkb6vPw==}
    engines: {node: '>=20'}
    cpu: [x64, arm64]
    os: [win32]

  negotiate@1.0.1:
    resolution: {integrity: sha512-KBCIM4dAIT9j/pSXLHHQbZG74NmKNXTtxU2zHN0HG6uzzuFE01m1UdGoUmVHmACiBuCAOL7KwfqSW1oUQBj/vg==}

  negotiator@1.1.0:
    resolution: {integrity: sha512-NMPBRMJgiQHjbd8phG3Vebdx4kZ1H121rbl5IkMqeOsahptB9BKo/d7oJ3zTXqTgagn2bWlNSXkh0QUGM31RYg==}
    engines: {node: '>=18'}

  node-fetch@2.7.0:
    resolution: {integrity: sha512-c4FRfUm/dbcWZ7U+1Wq0AwCyFL+3nt2bEw05wfxSz+DWpWsitgmSgYmy2dQdWyKC1694ELPqMs/YzUSNozLt8A==}
    engines: {node: 4.x || >=6.0.0}
    peerDependencies:
      encoding: ^0.1.0
    peerDependenciesMeta:
      encoding:
        optional: true

  node-status-codes@1.0.0:
    resolution: {integrity: sha512-1cBMgRxdMWE8KeWCqk2RIOrvUb0XCwYfEsY5/y2NlXyq4Y/RumnOZvTj4Nbr77+Vb2C+kyBoRTdkNOS8L3d/aQ==}
    engines: {node: '>=0.10.0'}

  noop6@1.0.10:
    resolution: {integrity: sha512-WZvuCILZFZHK+WuqCQwxLBGllkBK1ct8s8Mu9FMDbEsBE6/bqNxyFGbX7Xky+6bYFL8X2Ou4Cis4CJyrwXLvQA==}

  normalize-package-data@2.5.0:
    resolution: {integrity: sha512-/5CMN3T0R4XTj4DcGaexo+roZSdSFW/0AOOTROrjxzCG1wrWXEsGbRKevjlIL+ZDE4sZlJr5ED4YW0yqmkK+eA==}

  npm-run-path@5.3.0:
    resolution: {integrity: sha512-ppwTtiJZq0O/ai0z7yfudtBpWIoxM8yE6nHi1X47eFR2EWORqfbu6CnPlNsjeN683eT0qG6H/Pyf9fCcvjnnnQ==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  oargv@3.4.11:
    resolution: {integrity: sha512-FGTon9C71936EnOjx/NTsMxlLeWmw8zQQld4KDmgRxRtZ8fH1XpbLLRHmOioeZs/WoURz2OGR4KmDoTaL4ErJQ==}

  obj-def@1.0.10:
    resolution: {integrity: sha512-RJpNUkO+1r/rXTBs82iU4scoC9Q1yp9HZbSk0ldpFe8362S6eTjUjSgTmECa1TtOBIe5pn4pwSzxIiWc8+jmWg==}

  object-assign@4.1.1:
    resolution: {integrity: sha512-rJgTQnkUnH1sFw8yT6VSU3zD3sWmu6sZhIseY8VX+GRu3P6F7Fu+JNDoXfklElbLJSnc3FUQHVe4cU5hj+BcUg==}
    engines: {node: '>=0.10.0'}

  object-inspect@1.14.0:
    resolution: {integrity: sha512-IVgHNlp/jwQX271+Xzoq9LZNTWXxZK+cEOrGBOBxXNbn7fapnZ+Ts6TVMgNOuAezwG2wdtnMX97tTPK6VEnuOQ==}
    engines: {node: '>= 0.4'}

  object-keys@1.1.1:
    resolution: {integrity: sha512-NuAESUOUMrlIXOfHKzD6bpPu3tYt3xvjNdRIQ+FeT0lNb4K8WR70CaDxhuNguS2XG+GjkyMwOzsN5ZktImfhLA==}
    engines: {node: '>= 0.4'}

  obug@2.2.1:
    resolution: {integrity: sha512-XrsrhT5sybtKI6wakr2SPOlGZWWYbUXZ7a0jT8/QOeAPau+1X/bSegNe5YR75oJmEZQbKningirmGOEJCIk61Q==}
    engines: {node: '>=12.20.0'}

  on-finished@2.4.2:
    resolution: {integrity: sha512-ATWUv387i+nLD49EiDoOft5scf32Vsdz3ktrQJG9bi7jRFmaXTssvyvj1EmeKVVgvesbqUtvQQvaS2TpTukAZQ==}
    engines: {node: '>= 0.8'}

  once@1.4.0:
    resolution: {integrity: sha512-lNaJgI+2Q5URQBkccEKHTQOPaXdUxnZZElQTZY0MFUAuaEqe1E+Nyvgdz/aIyNi6Z9MzO5dv1H8n58/GELp3+w==}

  one-by-one@3.2.9:
    resolution: {integrity: sha512-H10TAq02LKrkSRTQz1mgvcKb64rRajZ+B5HWHBvkGigYNCPqL0Q/tLIN3vfha/DqZxXeKNfyCmgfEYo2hgFQgA==}

  one-time@1.0.0:
    resolution: {integrity: sha512-5DXOiRKwuSEcQ/l0kGCF6Q3jcADFv5tSmRaJck/OqkVFcOzutB134KRSfF0xDrL39MNnqxbHBbUUcjZIhTgb2g==}

  onetime@5.1.2:
    resolution: {integrity: sha512-kbpaSSGJTWdAY5KPVeMOKXSrPtr8C8C7wodJbcsd51jRnmD+GZu8Y0VoU6Dm5Z4vWr0Ig/1NKuWRKf7j5aaYSg==}
    engines: {node: '>=6'}

  onetime@6.0.0:
    resolution: {integrity: sha512-1FlR+gjXK7X+AsAHso35MnyN5KqGwJRi/31ft6x0M194ht7S+rWAvd7PHss9xSKMzE0asv1pyIHaJYq+BbacAQ==}
    engines: {node: '>=12'}

  onetime@7.0.0:
    resolution: {integrity: sha512-VXJjc87FScF88uafS3JllDgvAm+c/Slfz06lorj2uAY34rlUu0Nt+v8wreiImcrgAjjIHp1rXpTDlLOGw29WwQ==}
    engines: {node: '>=18'}

  onnxruntime-common@1.31.1:
    resolution: {integrity: sha512-F+nnYNiQtmNJ95V6R/isBJqiVpdANCrsMEg1OaF+Bkbl3GAtzWLR7Ng17Ld0QtYtYJyotOHPJzOQn1Y6PLZjpg==}

  onnxruntime-node@1.31.1:
    resolution: {integrity: sha512-ijnSghbDHVWaQ2nDPmVccPlCHI8kH1Mx1aJ4a/qzRP16bBcVs4E3EqZQKZCkhWnbqN1tuQWxagimFtDpbPYYQw==}
    os: [win32, darwin, linux]

  open@11.0.4:
    resolution: {integrity: sha512-++Zlftm0kVLPmzC06t6epuWmcRMDbI4z5P3NNX979WA/k23+NtSOynEGzsVfZwguKw2mi5umVgnBlJQMwRz4Pg==}
    engines: {node: '>=20'}

  os-tmpdir@1.0.2:
    resolution: {integrity: sha512-D2FR03Vir7FIu45XBY20mTb+/ZSWB00sjU9jdQXt83gDrI4Ztz5Fs7/yy74g2N5SVQY4xY1qDr4rNddwYRVX0g==}
    engines: {node: '>=0.10.0'}

  outdent@0.5.0:
    resolution: {integrity: sha512-/jHxFIzoMXdqPzTaCpFzAAWhpkSjZPF4Vsn6jAfNpmbH/ymsmd7Qc6VE9BGn0L6YMj6uwpQLxCECpus4ukKS9Q==}

  oxigraph@0.5.11:
    resolution: {integrity: sha512-zKdgmp1tsrutGzC1lCCywwZRPpLJKaJnKSDWoY2hIhMiwiCRRXNN1DU7WUyTInBvgPKT8Y5N+RgwTL8qKXpLng==}

  p-filter@2.1.0:
    resolution: {integrity: sha512-ZBxxZ5sL2HghephhpGAQdoskxplTwr7ICaehZwLIlfL6acuVgZPm8yBNuRAFBGEqtD/hmUeq9eqLg2ys9Xr/yw==}
    engines: {node: '>=8'}

  p-limit@2.3.0:
    resolution: {integrity: sha512-//88mFWSJx8lxCzwdAABTJL2MyWB12+eIY7MDL2SqLmAkeKU9qxRvWuSyTjm3FUmpBEMuFfckAIqEaVGUDxb6w==}
    engines: {node: '>=6'}

  p-limit@4.0.0:
    resolution: {integrity: sha512-5b0R4txpzjPWVw/cXXUResoD4hb6U/x9BH08L7nw+GN1sezDzPdxeRvpc9c433fZhBan/wusjbCsqwqm4EIBIQ==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  p-locate@4.1.0:
    resolution: {integrity: sha512-R79ZZ/0wAxKGu3oYMlz8jy/kbhsNrS7SKZ7PxEHBgJ5+F2mtFW2fK2cOtBh1cHYkQsbzFV7I+EoRKe6Yt0oK7A==}
    engines: {node: '>=8'}

  p-locate@6.0.0:
    resolution: {integrity: sha512-wPrq66Llhl7/4AGC6I+cqxT07LhXvWL08LNXz1fENOw0Ap4sRZZ/gZpTTJ5jpurzzzfS2W/Ge9BY3LgLjCShcw==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  p-map@2.1.0:
    resolution: {integrity: sha512-y3b8Kpd8OAN444hxfBbFfj1FY/RjtTd8tzYwhUqNYXx0fXx2iX4maP4Qr6qhIKbQXI02wTLAda4fYUbDagTUFw==}
    engines: {node: '>=6'}

  p-try@2.2.0:
    resolution: {integrity: sha512-R4nPAVTAU0B9D35/Gk3uJf/7XYbQcyohSKdvAxIRSNghFl4e71hVoGnBNQz9cWaXxO2I10KTC+3jMdvvoKw6dQ==}
    engines: {node: '>=6'}

  package-json-path@1.0.10:
    resolution: {integrity: sha512-DOlmVIfx+qDHHWaaxg573brZ8mH0Nxo4ecYA4SKkrpCOhCP64NXk7VxJtWVKZQ9urfU2Ivl74HeYUO42PLCpLw==}

  package-json@2.4.0:
    resolution: {integrity: sha512-PRg65iXMTt/uK8Rfh5zvzkUbfAPitF17YaCY+IbHsYgksiLvtzWWTUildHth3mVaZ7871OJ7gtP4LBRBlmAdXg==}
    engines: {node: '>=0.10.0'}

  package-lock.json@1.0.0:
    resolution: {integrity: sha512-+yEXtNdlCs5N0Zy/9uvkifgf/RqnGu0WqP4j9Wu1Us4YReFe1YNBh2Krmf8B1xGxjpYnta63K55QP8bkafnOzA==}

  package-manager-detector@0.2.11:
    resolution: {integrity: sha512-BEnLolu+yuz22S56CU1SUKq3XC3PkwD5wv4ikR4MfGvnRVcmzXR9DwSlW2fEamyTPyXHomBJRzgapeuBvRNzJQ==}

  package-manager-detector@1.10.0:
    resolution: {integrity: sha512-FlC7wr4YYRfVyk1E3u3qwi7Vh6qVvPowYkHQSDEoSKCN0o0F7w0TzNfJSBb/1rwEQbU3c96Exx/2vMYiCIx+wQ==}

  package.json@2.0.1:
    resolution: {integrity: sha512-pSxZ6XR5yEawRN2ekxx9IKgPN5uNAYco7MCPxtBEWMKO3UKWa1X2CtQMzMgloeGj2g2o6cue3Sb5iPkByIJqlw==}

  parent-module@1.0.1:
    resolution: {integrity: sha512-GQ2EWRpQV8/o+Aw8YqtfZZPfNRWZYkbidE9k5rpl/hC3vtHHBfGm2Ifi6qWV+coDGkrUKZAxE3Lot5kcsRlh+g==}
    engines: {node: '>=6'}

  parse-json@2.2.0:
    resolution: {integrity: sha512-QR/GGaKCkhwk1ePQNYDRKYZ3mwU9ypsKhB0XyFnLQdomyEqk3e8wpW3V5Jp88zbxK4n5ST1nqo+g9juTpownhQ==}
    engines: {node: '>=0.10.0'}

  parse-json@5.2.0:
    resolution: {integrity: sha512-ayCKvm/phCGxOkYRSCM82iDwct8/EonSEgCSxWxD7ve6jHggsFl4fZVQBPRNgQoKiuV/odhFrGzQXZwbifC8Rg==}
    engines: {node: '>=8'}

  parse-url@1.3.11:
    resolution: {integrity: sha512-1wj9nkgH/5EboDxLwaTMGJh3oH3f+Gue+aGdh631oCqoSBpokzmMmOldvOeBPtB8GJBYJbaF93KPzlkU+Y1ksg==}

  parseurl@1.3.3:
    resolution: {integrity: sha512-CiyeOxFT/JZyN5m0z9PfXw4SCBJ6Sygz1Dpl0wqjlhDEGGBP1GnsUVEL0p63hoG1fcj3fHynXi9NYO4nWOL+qQ==}
    engines: {node: '>= 0.8'}

  patch-console@2.0.0:
    resolution: {integrity: sha512-0YNdUceMdaQwoKce1gatDScmMo5pu/tfABfnzEqeG0gtTmd7mh/WcwgUjtAeOU7N8nFFlbQBnFK2gXW5fGvmMA==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  path-exists@4.0.0:
    resolution: {integrity: sha512-ak9Qy5Q7jYb2Wwcey5Fpvg2KoAc/ZIhLSLOSBmRmygPsGwkVVt0fZa0qrtMz+m6tJTAHfZQ8FnmB4MG4LWy7/w==}
    engines: {node: '>=8'}

  path-exists@5.0.0:
    resolution: {integrity: sha512-RjhtfwJOxzcFmNOi6ltcbcu4Iu+FL3zEj83dk4kAS+fVpTxXLO1b38RvJgT/0QwvV/L3aY9TAnyv0EOqW4GoMQ==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  path-key@3.1.1:
    resolution: {integrity: sha512-ojmeN0qd+y0jszEtoY48r0Peq5dwMEkIlCOu6Q5f41lfkswXuKtYrhgoTpLnyIcHm24Uhqx+5Tqm2InSwLhE6Q==}
    engines: {node: '>=8'}

  path-key@4.0.0:
    resolution: {integrity: sha512-haREypq7xkM7ErfgIyA0z+Bj4AGKlMSdlQE2jvJo6huWD1EdkKYV+G/T4nq0YEF2vgTT8kqMFKo1uHn950r4SQ==}
    engines: {node: '>=12'}

  path-parse@1.0.7:
    resolution: {integrity: sha512-LDJzPVEEEPR+y48z93A0Ed0yXb8pAByGWo/k5YYdYgpY2/2EsOsksJrq7lOHxryrVOn1ejG6oAp8ahvOIQD8sw==}

  path-to-regexp@8.4.2:
    resolution: {integrity: sha512-qRcuIdP69NPm4qbACK+aDogI5CBDMi1jKe0ry5rSQJz8JVLsC7jV8XpiJjGRLLol3N+R5ihGYcrPLTno6pAdBA==}

  path-type@4.0.0:
    resolution: {integrity: sha512-gDKb8aZMDeD/tZWs9P6+q0J9Mwkdl6xMV8TjnGP3qJVJ06bdMgkbBlLU8IdfOsIsFz2BW1rNVT3XuNEl8zPAvw==}
    engines: {node: '>=8'}

  pathe@2.0.3:
    resolution: {integrity: sha512-WUjGcAqP1gQacoQe+OBJsFA7Ld4DyXuUIjZ5cc75cLHvJ7dtNsTugphxIADwspS+AraAUePCKrSVtPLFj/F88w==}

  picocolors@1.1.1:
    resolution: {integrity: sha512-xceH2snhtb5M9liqDsmEw56le376mTZkEX/jEb/RxNFyegNul7eNslCXP9FDj/Lcu0X8KEyMceP2ntpaHrDEVA==}

  picomatch@2.3.2:
    resolution: {integrity: sha512-V7+vQEJ06Z+c5tSye8S+nHUfI51xoXIXjHQ99cQtKUkQqqO1kO/KCJUfZXuB47h/YBlDhah2H3hdUGXn8ie0oA==}
    engines: {node: '>=8.6'}

  picomatch@4.0.7:
    resolution: {integrity: sha512-qcJu88Q2IWqJsDD529JKMdwGm/dvInW4HvQnRwiH9JtihJvzGOscDtHE3x1pBKeUOTysQ8kVmLnJ2kJu7yhcGA==}
    engines: {node: '>=12'}

  pidtree@0.6.1:
    resolution: {integrity: sha512-e0F9AOF1JMrCfBsyJOwU9lNvQ0WtXTq0j/4jk0BQ5JSI9VAybPXmDpPRw/2FQ3e5d3ZFN1mLh7jW99m/jjaptw==}
    engines: {node: '>=0.10'}
    hasBin: true

  pify@4.0.1:
    resolution: {integrity: sha512-uB80kBFb/tfd68bVleG9T5GGsGPjJrLAUpR5PZIrhBnIaRTQRjqdJSsIKkOP6OAIFbj7GOrcudc5pNjZ+geV2g==}
    engines: {node: '>=6'}

  pinkie-promise@2.0.1:
    resolution: {integrity: sha512-0Gni6D4UcLTbv9c57DfxDGdr41XfgUjqWZu492f0cIGr16zDU06BWP/RAEvOuo7CQ0CNjHaLlM59YJJFm3NWlw==}
    engines: {node: '>=0.10.0'}

  pinkie@2.0.4:
    resolution: {integrity: sha512-MnUuEycAemtSaeFSjXKW/aroV7akBbY+Sv+RkyqFjgAe73F+MR0TBWKBRDkmfWq/HiFmdavfZ1G7h4SPZXaCSg==}
    engines: {node: '>=0.10.0'}

  pkce-challenge@5.0.2:
    resolution: {integrity: sha512-vCc54+qyIfKC5e2UN28AZKElwqjLINgiIV3RKI8pDu93TjaAJoB3QrgMzEBouy8yOKsXVXdAinO1QArJf9x5WA==}
    engines: {node: '>=16.20.0'}

  playwright-core@1.66.1:
    resolution: {integrity: sha512-lP5efAl+gYWinAxY57w9Nmrx84KG5xTxwNkMp+wygEFVXHLLjSIoVqRqW0DgJlLcTdr4qOKjyiyMb3tLHxJBAg==}
    engines: {node: '>=20'}
    hasBin: true

  pnpm@10.34.9:
    resolution: {integrity: sha512-9JtajqD97bRLs8DB1ldQkqU8KVDZW3rRXfEfF5dId6LeOgHAfpNOmyjOcW5RwJqUlixzBtCb4uHksYqMh2L9Mg==}
    engines: {node: '>=18.12'}
    hasBin: true

  postcss@8.5.35:
    resolution: {integrity: sha512-BcO2AITrmcLMT9E6ePMePF2b8zIO3bDQrwcojnCZFncJ0V5cdITS09TOST7mj1wm/lCCMPmwkYUX3kY5zdLifA==}
    engines: {node: ^10 || ^12 || >=14}

  powershell-utils@0.2.1:
    resolution: {integrity: sha512-C+y9x90UElAddDZmV4qOx9W53B61PO7cIqWz2dQsWlwswuq4mr8NEwytdGKboYbQlGZ3awrkTeNvcZiZNHnQ8A==}
    engines: {node: '>=20'}

  preact@10.29.8:
    resolution: {integrity: sha512-ej2aVZ+vZ8WO7tvlQWRM9N63A0KzF9q4mWJfDUHgYaIofWY9hu74QdnQrjoPMmZi2/nZ5gN0bJCQF49xQqx09Q==}
    peerDependencies:
      preact-render-to-string: '>=5'
    peerDependenciesMeta:
      preact-render-to-string:
        optional: true

  prepend-http@1.0.4:
    resolution: {integrity: sha512-PhmXi5XmoyKw1Un4E+opM2KcsJInDvKyuOumcjjw3waw86ZNjHwVUOOWLc4bCzLdcKNaWBH9e99sbWzDQsVaYg==}
    engines: {node: '>=0.10.0'}

  prettier@2.8.8:
    resolution: {integrity: sha512-tdN8qQGvNjw4CHbY+XXk0JgCXn9QiF21a55rBe5LJAU+kDyC4WQn4+awm2Xfk2lQMk5fKup9XgzTZtGkjBdP9Q==}
    engines: {node: '>=10.13.0'}
    hasBin: true

  process-nextick-args@2.0.1:
    resolution: {integrity: sha512-3ouUOpQhtgrbOa17J7+uxOTpITYWaGP7/AhoR3+A+/1e9skrzelGi/dXzEYyvbxubEF6Wn2ypscTKiKJFFn1ag==}

  process@0.11.10:
    resolution: {integrity: sha512-cdGef/drWFoydD1JsMzuFf8100nZl+GT+yacc2bEced5f9Rjk4z+WtFUTBu9PhOi9j/jfmBPu0mMEY4wIdAF8A==}
    engines: {node: '>= 0.6.0'}

  promise-polyfill@1.1.6:
    resolution: {integrity: sha512-7rrONfyLkDEc7OJ5QBkqa4KI4EBhCd340xRuIUPGCfu13znS+vx+VDdrT9ODAJHlXm7w4lbxN3DRjyv58EuzDg==}

  property-information@7.2.0:
    resolution: {integrity: sha512-IAtzIB6sUiWaJYrX9smp3V46pBGbBeLFRGdh25kg1334VcBlD8HzhPeNIWQH9zhGmo2itIe25EHt9dQP7G5hmg==}

  protocols@1.4.8:
    resolution: {integrity: sha512-IgjKyaUSjsROSO8/D49Ab7hP8mJgTYcqApOqdPhLoPxAplXmkp+zRvsrSQjFn5by0rhm4VH0GAUELIPpx7B1yg==}

  protocols@2.0.3:
    resolution: {integrity: sha512-gaiv+zX9aE5TKgY2+Oa4PbR1kIXiuyqfYsHMslaJwEVYFT3ItVSrIchFZGwQGdvD0UucVXlxB/7Uq/VjKVRVZA==}

  proxy-addr@2.0.8:
    resolution: {integrity: sha512-5nnx0yGyVUcY6t9RnWcARWtwT9F1D8O9rt08htPvnd49W1IgZtmLkhu9WfMzQj1cFxjHIO6connUNVW5k7AVyQ==}
    engines: {node: '>= 0.10'}

  publint@0.3.25:
    resolution: {integrity: sha512-WMMbn/d7JqRlfXQL/JUI4n5skC8cJ5WVr8/wT5mmiYWkUdENkZr1I5rgs2+dQPVRgoJd+JRYtB46MTsuDylw9g==}
    engines: {node: '>=18'}
    hasBin: true

  punycode.js@2.3.1:
    resolution: {integrity: sha512-uxFIHU0YlHYhDQtV4R9J6a52SLx28BCjT+4ieh7IGbgwVJWO+km431c4yRlREUAsAmt/uMjQUyQHNEPf0M39CA==}
    engines: {node: '>=6'}

  pure-rand@8.4.2:
    resolution: {integrity: sha512-vvuOGgcuPJAirlHvuQw1TrOiw7ptaIXXmIbNuiNOY6lNGJJH49PQ1Kj4nd783nPdQhQdicgOjVI2yI/9BD6/Ng==}

  qs@6.17.2:
    resolution: {integrity: sha512-bvpC1/FAyCs9N4zOou5SfKHfyzEnDadNuspMmBKFU7enxU6Mx2DMtDhXavBs2G3SC1SpyDhJkOk5InIIMMEksw==}
    engines: {node: '>=0.6'}

  quansync@0.2.11:
    resolution: {integrity: sha512-AifT7QEbW9Nri4tAwR5M/uzpBuqfZf+zwaEM/QkzEjj7NBuFD2rBuy0K3dE+8wltbezDV7JMA0WfnCPYRSYbXA==}

  queue-microtask@1.2.3:
    resolution: {integrity: sha512-NuaNSa6flKT5JaSYQzJok04JzTL1CA6aGhv5rfLW3PgqA+M2ChpZQnAC8h8i4ZFkBS8X5RqkDBHA7r4hej3K9A==}

  r-json@1.3.1:
    resolution: {integrity: sha512-5nhRFfjVMQdrwKUfUlRpDUCocdKtjSnYZ1R/86mpZDV3MfsZ3dYYNjSGuMX+mPBvFvQBhdzxSqxkuLPLv4uFGg==}

  r-package-json@1.0.10:
    resolution: {integrity: sha512-g+KLu+aq3tkhW6gzjsfdWAyd+ZkueLTzkX2zpB2GIW7M/lOXal3nB8U36XOrIBGogJsz2H//xWA4mj9uGlcigw==}

  range-parser@1.3.0:
    resolution: {integrity: sha512-hek2mFQpPuI4E1BBKrSto+BU3e3x4xuarsbiwr3+lf7p44juvFMV0XFWQAP3xUyqXA4RrXLIoaSUGbSt056ZMw==}
    engines: {node: '>= 0.6'}

  raw-body@3.0.2:
    resolution: {integrity: sha512-K5zQjDllxWkf7Z5xJdV0/B0WTNqx6vxG70zJE4N0kBs4LovmEYWJzQGxC9bS9RAKu3bgM40lrd5zoLJ12MQ5BA==}
    engines: {node: '>= 0.10'}

  rc@1.2.8:
    resolution: {integrity: sha512-y3bGgqKj3QBdxLbLkomlohkvsA8gdAiUQlSBJnBhfn+BPxg4bc62d8TcBW15wavDfgexCgccckhcZvywyQYPOw==}
    hasBin: true

  rdf-canonize@5.0.0:
    resolution: {integrity: sha512-g8OUrgMXAR9ys/ZuJVfBr05sPPoMA7nHIVs8VEvg9QwM5W4GR2qSFEEHjsyHF1eWlBaf8Ev40WNjQFQ+nJTO3w==}
    engines: {node: '>=18'}

  rdf-data-factory@1.1.3:
    resolution: {integrity: sha512-ny6CI7m2bq4lfQQmDYvcb2l1F9KtGwz9chipX4oWu2aAtVoXjb7k3d8J1EsgAsEbMXnBipB/iuRen5H2fwRWWQ==}

  rdf-data-factory@2.1.0:
    resolution: {integrity: sha512-q81ZuJvrNLHD4x6qPnNKRKYn1VqYkxZ9zFI8I4JwIfAxlfduNNstmO8i0dRIZemORQDbuVEDoKCo4aOwINmUqQ==}

  rdf-isomorphic@1.3.1:
    resolution: {integrity: sha512-6uIhsXTVp2AtO6f41PdnRV5xZsa0zVZQDTBdn0br+DZuFf5M/YD+T6m8hKDUnALI6nFL/IujTMLgEs20MlNidQ==}

  rdf-isomorphic@2.0.1:
    resolution: {integrity: sha512-8pfA3PeDs1sVrZ2R3dCR4KRM69m3pQGhzviNQq5Az/+Zch4I+fKstjGxCZ5ADAFPsm9zxHk8zMEQ/BFcqlnLKw==}

  rdf-literal@1.3.2:
    resolution: {integrity: sha512-79Stlu3sXy0kq9/decHFLf3xNPuY6sfhFPhd/diWErgaFr0Ekyg38Vh9bnVcqDYu48CFRi0t+hrFii49n92Hbw==}

  rdf-literal@2.0.0:
    resolution: {integrity: sha512-jlQ+h7EvnXmncmk8OzOYR8T3gNfd4g0LQXbflHkEkancic8dh0Tdt5RiRq8vUFndjIeNHt1RWeA5TAj6rgrtng==}

  rdf-object@3.0.0:
    resolution: {integrity: sha512-qefryIRh1d9gqZUKp2qQwzIWLbmQspsc2bvVoOCCp126MZmKubcUTigHiMlCrUI9g7MDCrdTFAwcAal1lVR09A==}

  rdf-parse@4.0.0:
    resolution: {integrity: sha512-lNVuUKPVAdX9lJYYrJFhdQHFulYjk95BYvuNsE+eUs/M93sdsovH/Ga8bTAxagmpsoQ4LzMPa2YqeHX8ysltOA==}

  rdf-quad@1.5.0:
    resolution: {integrity: sha512-LnCYx8XbRVW1wr6UiZPSy2Tv7bXAtEwuyck/68dANhFu8VMnGS+QfUNP3b9YI6p4Bfd/fyDx5E3x81IxGV6BzA==}

  rdf-quad@2.0.0:
    resolution: {integrity: sha512-wR3x+ypdPh6jlFy+i/+U3jUlr5078GHfBkqf3TPPJa7zJVurkJY0J8ALKPWYd1V4oyYsqJCHr3xNM5RDlvH32A==}

  rdf-store-stream@3.0.0:
    resolution: {integrity: sha512-y30MHEyEnS1SjMzPhioZRvZ9yz4e6FL96TFq6YcMCUSDvT8zONotAfz28kMbOUAcKCncmrCJiukjP7Q1bJT4aw==}

  rdf-stores@2.5.0:
    resolution: {integrity: sha512-Ut+QkXGtOdmRoDV4IYtWZ4mQT2CV5RgxmkINXfZqI6vNfYUiSXFMxw58sydcTViVai+Eny8xwxLn52AokCC+3A==}

  rdf-streaming-store@2.1.1:
    resolution: {integrity: sha512-hw9n1WdsSI74d89EDGQv5dYb5PaFXjjm4BqdSwJ7JMa5Cx27pwtv5qbXZvSXZmle90/myI2At+TIpdLJQmujBg==}

  rdf-string-ttl@1.3.2:
    resolution: {integrity: sha512-yqolaVoUvTaSC5aaQuMcB4BL54G/pCGsV4jQH87f0TvAx8zHZG0koh7XWrjva/IPGcVb1QTtaeEdfda5mcddJg==}

  rdf-string-ttl@2.0.1:
    resolution: {integrity: sha512-xIZdC6uur9OwaCQrOsjuzLpnQCNGuJFWnYIAdF48tg3wzG5QzsgDMTJISCVh+M2p1e9ivIXlEauSdWokAhpZgA==}

  rdf-string@1.6.3:
    resolution: {integrity: sha512-HIVwQ2gOqf+ObsCLSUAGFZMIl3rh9uGcRf1KbM85UDhKqP+hy6qj7Vz8FKt3GA54RiThqK3mNcr66dm1LP0+6g==}

  rdf-string@2.0.1:
    resolution: {integrity: sha512-SMW4ponnKNrsP9kYpOLyICeM4UJmEXIeS3zri7kPK9gzLFsHD88oiza8LnokNYxd76zW4JoYWD+v4x0g8rJBjw==}

  rdf-terms@1.11.0:
    resolution: {integrity: sha512-iKlVgnMopRKl9pHVNrQrax7PtZKRCT/uJIgYqvuw1VVQb88zDvurtDr1xp0rt7N9JtKtFwUXoIQoEsjyRo20qQ==}

  rdf-terms@2.0.0:
    resolution: {integrity: sha512-9O+ifVcvY4ZktOr+uXKswoOV6airAsIKeqCr+C47kFZBB8X+NyPSqDRGgI6X+je8It6z2e9jZhWwjJiEZ8Yn5Q==}

  rdfa-streaming-parser@2.0.1:
    resolution: {integrity: sha512-7Yyaj030LO7iQ38Wh/RNLVeYrVFJeyx3dpCK7C1nvX55eIN/gE4HWfbg4BYI9X7Bd+eUIUMVeiKYLmYjV6apow==}

  rdflib@2.4.0:
    resolution: {integrity: sha512-DPBFlnkA7lWgskbgyPsRxHE5S/9Ni5KHNgwzrq8CucG+TBxEHTGRSeMKjWhZlZhBhmQFu0YQGjOYyrzmkX/gwg==}

  rdfxml-streaming-parser@2.4.0:
    resolution: {integrity: sha512-f+tdI1wxOiPzMbFWRtOwinwPsqac0WIN80668yFKcVdFCSTGOWTM70ucQGUSdDZZo7pce/UvZgV0C3LDj0P7tg==}

  react-reconciler@0.33.0:
    resolution: {integrity: sha512-KetWRytFv1epdpJc3J4G75I4WrplZE5jOL7Yq0p34+OVOKF4Se7WrdIdVC45XsSSmUTlht2FM/fM1FZb1mfQeA==}
    engines: {node: '>=0.10.0'}
    peerDependencies:
      react: ^19.2.0

  react@19.3.1:
    resolution: {integrity: sha512-QNhWdt7nrgVWWQG58QuGsAR3jv3Hbe4mb4vz7w2csnHavciZJgda1CPNaldF6eVxv90ud3jUXpKlHL69gO38yw==}
    engines: {node: '>=0.10.0'}

  read-all-stream@3.1.0:
    resolution: {integrity: sha512-DI1drPHbmBcUDWrJ7ull/F2Qb8HkwBncVx8/RpKYFSIACYaVRQReISYPdZz/mt1y1+qMCOrfReTopERmaxtP6w==}
    engines: {node: '>=0.10.0'}

  read-yaml-file@1.1.0:
    resolution: {integrity: sha512-VIMnQi/Z4HT2Fxuwg5KrY174U1VdUIASQVWXXyqtNRtxSr9IYkn1rsI6Tb6HsrHCmB7gVpNwX6JxPTHcH6IoTA==}
    engines: {node: '>=6'}

  readable-from-web@1.0.0:
    resolution: {integrity: sha512-tei03fQhxqLEklpIvocFUR9hO42hiyYvdhwoNHAjJztPAQ8QS1NqF2AhLwzGxIGidPBJ4MCqB48wn7OAFCfhsQ==}

  readable-stream-node-to-web@1.0.1:
    resolution: {integrity: sha512-OGzi2VKLa8H259kAx7BIwuRrXHGcxeHj4RdASSgEGBP9Q2wowdPvBc65upF4Q9O05qWgKqBw1+9PiLTtObl7uQ==}

  readable-stream@2.3.8:
    resolution: {integrity: sha512-8p0AUk4XODgIewSi0l8Epjs+EVnWiK7NoDIEGU0HhE7+ZyY8D1IMY7odu5lRrFXGg71L15KG8QrPmum45RTtdA==}

  readable-stream@3.6.2:
    resolution: {integrity: sha512-9u/sniCrY3D5WdsERHzHE4G2YCXqoG5FTHUiCC4SIbr6XcLZBY05ya9EKjYek9O5xOAwjGq+1JdGBAS7Q9ScoA==}
    engines: {node: '>= 6'}

  readable-stream@4.8.0:
    resolution: {integrity: sha512-2jhTTU3Eilp/2DMT71gbcoqC35eQHasMJH0RHkYxwlxIv3+FR6Y5xAFZIwEGLxKkjZYEFlsiMNIdwUqjK2lLHQ==}
    engines: {node: ^12.22.0 || ^14.17.0 || >=16.0.0}

  registry-auth-token@3.4.0:
    resolution: {integrity: sha512-4LM6Fw8eBQdwMYcES4yTnn2TqIasbXuwDx3um+QRs7S55aMKCBKBxvPXl2RiUjHwuJLTyYfxSpmfSAjQpcuP+A==}

  registry-url@3.1.0:
    resolution: {integrity: sha512-ZbgR5aZEdf4UKZVBPYIgaglBmSF2Hi94s2PcIHhRGFjKYu+chjJdYfHn4rt3hB6eCKLJ8giVIIfgMa1ehDfZKA==}
    engines: {node: '>=0.10.0'}

  rehype-sanitize@6.0.0:
    resolution: {integrity: sha512-CsnhKNsyI8Tub6L4sm5ZFsme4puGfc6pYylvXo1AeqaGbjOYyzNv3qZPwvs0oMJ39eryyeOdmxwUIo94IpEhqg==}

  rehype-stringify@10.0.1:
    resolution: {integrity: sha512-k9ecfXHmIPuFVI61B9DeLPN0qFHfawM6RsuX48hoqlaKSF61RskNjSm1lI8PhBEM0MRdLxVVm4WmTqJQccH9mA==}

  relative-to-absolute-iri@1.0.8:
    resolution: {integrity: sha512-U1TmhrhCmXKkDL9mI8gBbF5TN6TKcuv28k5+H3gMCAjoz0TyyHAICHlaGDZsTEBSu2Y3HhDKc8e6X9n33qeIqA==}

  remark-gfm@4.0.1:
    resolution: {integrity: sha512-1quofZ2RQ9EWdeN34S79+KExV1764+wCUGop5CPL1WGdD0ocPpu91lzPGbwWMECpEpd42kJGQwzRfyov9j4yNg==}

  remark-parse@11.0.0:
    resolution: {integrity: sha512-FCxlKLNGknS5ba/1lmpYijMUzX2esxW5xQqjWxw2eHFfS2MSdaHVINFmhjo+qN1WhZhNimq0dZATN9pH0IDrpA==}

  remark-rehype@11.1.2:
    resolution: {integrity: sha512-Dh7l57ianaEoIpzbp0PC9UKAdCSVklD8E5Rpw7ETfbTl3FqcOOgq5q2LVDhgGCkaBv7p24JXikPdvhhmHvKMsw==}

  remark-stringify@11.0.0:
    resolution: {integrity: sha512-1OSmLd3awB/t8qdoEOMazZkNsfVTeY4fTsgzcQFdXNq8ToTN4ZGwrMnlda4K6smTFKD+GRV6O48i6Z4iKgPPpw==}

  remark@15.0.1:
    resolution: {integrity: sha512-Eht5w30ruCXgFmxVUSlNWQ9iiimq07URKeFS3hNc8cUWy1llX4KDWfyEDZRycMc+znsN9Ux5/tJ/BFdgdOwA3A==}

  require-directory@2.1.1:
    resolution: {integrity: sha512-fGxEI7+wsG9xrvdjsrlmL22OMTTiHRwAMroiEeMgq8gzoLC/PQr7RsRDSTLUg/bZAZtF+TVIkHc6/4RIKrui+Q==}
    engines: {node: '>=0.10.0'}

  require-from-string@2.0.2:
    resolution: {integrity: sha512-Xf0nWe6RseziFMu+Ap9biiUbmplq6S9/p+7w7YXP/JBHhrUDDUhwa+vANyubuqfZWTveU//DYVGsDG7RKL/vEw==}
    engines: {node: '>=0.10.0'}

  resolve-from@4.0.0:
    resolution: {integrity: sha512-pb/MYmXstAkysRFx8piNI1tGFNQIFA3vkE3Gq4EuA1dF6gHp/+vgZqsCGJapvy8N3Q+4o7FwvquPJcnZ7RYy4g==}
    engines: {node: '>=4'}

  resolve-from@5.0.0:
    resolution: {integrity: sha512-qYg9KP24dD5qka9J47d0aVky0N+b4fTU89LN9iDnjB5waksiC49rvMB0PrUJQGoTmH50XPiqOvAjDfaijGxYZw==}
    engines: {node: '>=8'}

  resolve@1.22.14:
    resolution: {integrity: sha512-1ZjYvR9sbkiwC5+9QHetqW5HmA2pHRMaoupD01t2HlYnV/vydC2zPwLixhsMieSWVZt0JJRg5LVIk0Ow1D/TrA==}
    engines: {node: '>= 0.4'}
    hasBin: true

  restore-cursor@4.0.0:
    resolution: {integrity: sha512-I9fPXU9geO9bHOt9pHHOhOkYerIMsmVaWB0rA2AI9ERh/+x/i7MV5HKBNrg+ljO5eoPVgCcnFuRjJ9uH6I/3eg==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  restore-cursor@5.1.0:
    resolution: {integrity: sha512-oMA2dcrw6u0YfxJQXm342bFKX/E4sG9rbTzO9ptUcR/e8A33cHuvStiYOwH7fszkZlZ1z/ta9AAoPk2F4qIOHA==}
    engines: {node: '>=18'}

  reusify@1.1.0:
    resolution: {integrity: sha512-g6QUff04oZpHs0eG5p83rFLhHeV00ug/Yf9nZM6fLeUrPguBTkTQOdpAWWspMh55TZfVQDPaN3NQJfbVRAxdIw==}
    engines: {iojs: '>=1.0.0', node: '>=0.10.0'}

  rfdc@1.4.1:
    resolution: {integrity: sha512-q1b3N5QkRUWUl7iyylaaj3kOpIT0N2i9MqIEQXP73GVsN9cw3fdx8X63cEmWhJGi2PPCF23Ijp7ktmd39rawIA==}

  rolldown@1.5.1:
    resolution: {integrity: sha512-KWyt0TfYKmhdnGQk1+fXT2KWrH6bwdBL3hbUk4or2hA5NO3pVaKSY4905CwzntZi1pXIp9tcKNazviqlm0JAwQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    hasBin: true

  router@2.3.0:
    resolution: {integrity: sha512-bpowRfGjEPe8t9R6fJIzhwmyCGAXwKvxBUsgJm+bJukwdcWmUXbMo7p22w7aYmQBPQTUMNqMV39YX0kMou3z8w==}
    engines: {node: '>= 18'}

  run-applescript@7.1.0:
    resolution: {integrity: sha512-DPe5pVFaAsinSaV6QjQ6gdiedWDcRCbUuiQfQa2wmWV7+xC9bGulGI8+TdRmoFkAPaBXk8CrAbnlY2ISniJ47Q==}
    engines: {node: '>=18'}

  run-parallel@1.2.0:
    resolution: {integrity: sha512-5l4VyZR86LZ/lDxZTR6jqL8AFE2S0IFLMP26AbjsLVADxHdhB/c0GUsH+y39UfCi3dzz8OlQuPmnaJOMoDHQBA==}

  sade@1.8.1:
    resolution: {integrity: sha512-xal3CZX1Xlo/k4ApwCFrHVACi9fBqJ7V+mwhBsuf/1IOKbBy098Fex+Wa/5QMubw09pSZ/u8EY8PWgevJsXp1A==}
    engines: {node: '>=6'}

  safe-buffer@5.1.2:
    resolution: {integrity: sha512-Gd2UZBJDkXlY7GbJxfsE8/nvKkUEU1G38c1siN6QP6a9PT9MmHB8GnpscSmMJSoF8LOIrt8ud/wPtojys4G6+g==}

  safe-buffer@5.2.1:
    resolution: {integrity: sha512-rp3So07KcdmmKbGvgaNxQSJr7bGVSVk5S9Eq1F+ppbRo70+YeaDxkw5Dd8NPN+GD6bjnYm2VuPuCXmpuYvmCXQ==}

  safe-stable-stringify@2.5.0:
    resolution: {integrity: sha512-b3rppTKm9T+PsVCBEOUR46GWI7fdOs00VKZ1+9c1EWDaDMvjQc6tUwuFyIprgGgTcWoVHSKrU8H31ZHA2e0RHA==}
    engines: {node: '>=10'}

  safer-buffer@2.1.2:
    resolution: {integrity: sha512-YZo3K82SD7Riyi0E1EQPojLz7kpepnSQI9IyPbHHg1XXXevb5dJI7tpyN2ADxGcQbHG7vcyRHk0cbwqcQriUtg==}

  scheduler@0.27.0:
    resolution: {integrity: sha512-eNv+WrVbKu1f3vbYJT/xtiF5syA5HPIMtf9IgY/nKg0sWqzAUEvqY/xm7OcZc/qafLx/iO9FgOmeSAp4v5ti/Q==}

  section-matter@1.0.0:
    resolution: {integrity: sha512-vfD3pmTzGpufjScBh50YHKzEu2lxBWhVEHsNGoEXmCmn2hKGfeNLYMzCJpe8cD7gqX7TJluOVpBkAequ6dgMmA==}
    engines: {node: '>=4'}

  semver@5.7.3:
    resolution: {integrity: sha512-kM18BPOqTi0+TB68703/GJRpAML5Me+IDQsR1J26YB3EFKKNEyHIVZuWDX7+WKQB3tHwDwgk24BfhdpWUbytvQ==}
    hasBin: true

  semver@7.7.4:
    resolution: {integrity: sha512-vFKC2IEtQnVhpT78h1Yp8wzwrf8CM+MzKMHGJZfBtzhZNycRFnXsHk6E5TxIkkMsgNS7mdX3AGB7x2QM2di4lA==}
    engines: {node: '>=10'}
    hasBin: true

  semver@7.8.6:
    resolution: {integrity: sha512-9lpSSU4Mly3mrtruwLs1eLK6+gzbzqeBFwRNjIjE+9LuDpWdYctrQlQ3ej1Ilgi7gknpsTRnPoLP8DpCHqHIJw==}
    engines: {node: '>=10'}
    hasBin: true

  send@1.2.1:
    resolution: {integrity: sha512-1gnZf7DFcoIcajTjTwjwuDjzuz4PPcY2StKPlsGAQ1+YH20IRVrBaXSWmdjowTJ6u8Rc01PoYOGHXfP1mYcZNQ==}
    engines: {node: '>= 18'}

  serialize-error@8.1.0:
    resolution: {integrity: sha512-3NnuWfM6vBYoy5gZFvHiYsVbafvI9vZv/+jlIigFn4oP4zjNPK3LhcY0xSCgeb1a5L8jO71Mit9LlNoi2UfDDQ==}
    engines: {node: '>=10'}

  serve-static@2.2.1:
    resolution: {integrity: sha512-xRXBn0pPqQTVQiC8wyQrKs2MOlX24zQ0POGaj0kultvoOCstBQM5yvOhAVSUwOMjQtTvsPWoNCHfPGwaaQJhTw==}
    engines: {node: '>= 18'}

  setimmediate@1.0.5:
    resolution: {integrity: sha512-MATJdZp8sLqDl/68LfQmbP8zKPLQNV6BIZoIgrscFDQ+RsvK/BxeDQOgyxKKoh0y/8h3BqVFnCqQ/gd+reiIXA==}

  setprototypeof@1.2.0:
    resolution: {integrity: sha512-E5LDX7Wrp85Kil5bhZv46j8jOeboKq5JMmYM3gVGdGH8xFpPWXUMsNrlODCrkoxMEeNi/XZIwuRvY4XNwYMJpw==}

  shaclc-parse@1.4.3:
    resolution: {integrity: sha512-MQJWVFjfzzMUvieFO0STWjIo49ywy63UkVSsr0e8+8xHUns6X+i3yWYxNKd+GtSEJjBNZxxrUubog+hnd7PvRA==}

  shaclc-write@1.6.3:
    resolution: {integrity: sha512-R6rHiDov9kppjXTTaSwuaOUC3JXhJWvlrxR++Eng1jNdtD3oywkAagRu6mS5rzTcMA4WBxLUXdJxu4CbPOG04A==}

  shebang-command@2.0.0:
    resolution: {integrity: sha512-kHxr2zZpYtdmrN1qDjrrX/Z1rR1kG8Dx+gkpK1G4eXmvXswmcE1hTWBWYUzlraYw1/yZp6YuDY77YtvbN0dmDA==}
    engines: {node: '>=8'}

  shebang-regex@3.0.0:
    resolution: {integrity: sha512-7++dFhtcx3353uBaq8DDR4NuxBetBzC7ZQOhmTQInHEd6bSrXdiEyzCvG07Z44UYdLShWUyXt5M/yhz8ekcb1A==}
    engines: {node: '>=8'}

  side-channel-list@1.0.1:
    resolution: {integrity: sha512-mjn/0bi/oUURjc5Xl7IaWi/OJJJumuoJFQJfDDyO46+hBWsfaVM65TBHq2eoZBhzl9EchxOijpkbRC8SVBQU0w==}
    engines: {node: '>= 0.4'}

  side-channel-map@1.0.1:
    resolution: {integrity: sha512-VCjCNfgMsby3tTdo02nbjtM/ewra6jPHmpThenkTYh8pG9ucZ/1P8So4u4FGBek/BjpOVsDCMoLA/iuBKIFXRA==}
    engines: {node: '>= 0.4'}

  side-channel-weakmap@1.0.2:
    resolution: {integrity: sha512-WPS/HvHQTYnHisLo9McqBHOJk2FkHO/tlpvldyrnem4aeQp4hai3gythswg6p01oSoTl58rcpiFAjF2br2Ak2A==}
    engines: {node: '>= 0.4'}

  side-channel@1.1.1:
    resolution: {integrity: sha512-6x6dK6zJdpTzF4sQeNYxwtvBzf6Eg4GtlesS94HOvTudUeyK2WXAaIfmDgsyslYrRBeFIlsi54AYsFGUuhmvrQ==}
    engines: {node: '>= 0.4'}

  siginfo@2.0.0:
    resolution: {integrity: sha512-ybx0WO1/8bSBLEWXZvEd7gMW3Sn3JFlW3TvX1nREbDLRNQNaeNN8WK0meBwPdAaOI7TtRRRJn/Es1zhrrCHu7g==}

  signal-exit@3.0.7:
    resolution: {integrity: sha512-wnD2ZE+l+SPC/uoS0vXeE9L1+0wuaMqKlfz9AMUo38JsyLSBWSFcHR1Rri62LZc12vLr1gb3jl7iwQhgwpAbGQ==}

  signal-exit@4.1.0:
    resolution: {integrity: sha512-bzyZ1e88w9O1iNJbKnOlvYTrWPDl46O1bG0D3XInv+9tkPrxrN8jUUTiFlDkkmKWgn1M6CfIA13SuGqOa9Korw==}
    engines: {node: '>=14'}

  simple-git@4.3.0:
    resolution: {integrity: sha512-/S0m9P14NxrmRWcf47f+17fX7DQpFiQDjR5OMUfOiKqy/W2FSBmioKSxJAfx1rmSXt6fxF9a1M/CKgqVnSC7ag==}

  slash@3.0.0:
    resolution: {integrity: sha512-g9Q1haeby36OSStwb4ntCGGGaKsaVSjQ68fBxoQcutl5fS1vuY18H3wSt3jFyFtrkx+Kz0V1G85A4MyAdDMi2Q==}
    engines: {node: '>=8'}

  slice-ansi@5.0.0:
    resolution: {integrity: sha512-FC+lgizVPfie0kkhqUScwRu1O/lF6NOgJmlCgK+/LYxDCTk8sGelYaHDhFcDN+Sn3Cv+3VSa4Byeo+IMCzpMgQ==}
    engines: {node: '>=12'}

  slice-ansi@7.1.2:
    resolution: {integrity: sha512-iOBWFgUX7caIZiuutICxVgX1SdxwAVFFKwt1EvMYYec/NWO5meOJ6K5uQxhrYBdQJne4KxiqZc+KptFOWFSI9w==}
    engines: {node: '>=18'}

  slice-ansi@8.0.0:
    resolution: {integrity: sha512-stxByr12oeeOyY2BlviTNQlYV5xOj47GirPr4yA1hE9JCtxfQN0+tVbkxwCtYDQWhEKWFHsEK48ORg5jrouCAg==}
    engines: {node: '>=20'}

  sliced@1.0.1:
    resolution: {integrity: sha512-VZBmZP8WU3sMOZm1bdgTadsQbcscK0UM8oKxKVBs4XAhUo2Xxzm/OFMGBkPusxw9xL3Uy8LrzEqGqJhclsr0yA==}

  solid-namespace@0.5.4:
    resolution: {integrity: sha512-oPAv8xIg2MOLz069JRdvsSbYCpQN+umPJJ9LBFPzCrYuSw+dW4TMUOTDxTWS5xy+B3XN4+Fx3iIS5Jm8abm4Mg==}

  source-map-js@1.3.0:
    resolution: {integrity: sha512-pdUVfIWcK0kCgK831ibqkZDcL7I9zljjOu0TQFnA+fiQ6y1CYqYB7RkTOHHO45FGMg5P/Mvk/+4ToQ7gAYAL5Q==}
    engines: {node: '>=6.0.0'}

  source-map@0.6.1:
    resolution: {integrity: sha512-UjgapumWlbMhkBgzT7Ykc5YXUT46F0iKu8SGXq0bcwP5dz/h0Plj6enJqjz1Zbq2l5WaqYnrVbwWOWMyF3F47g==}
    engines: {node: '>=0.10.0'}

  space-separated-tokens@2.0.2:
    resolution: {integrity: sha512-PEGlAwrG8yXGXRjW32fGbg66JAlOAwbObuqVoJpv/mRgoWDQfgH1wDPvtzWyUSNAXBGSk8h755YDbbcEy3SH2Q==}

  spark-md5@3.0.2:
    resolution: {integrity: sha512-wcFzz9cDfbuqe0FZzfi2or1sgyIrsDwmPwfZC4hiNidPdPINjeUwNfv5kldczoEAcjl9Y1L3SM7Uz2PUEQzxQw==}

  sparqlalgebrajs@4.3.8:
    resolution: {integrity: sha512-Xo1/5icRtVk2N38BrY9NXN8N/ZPjULlns7sDHv0nlcGOsOediBLWVy8LmV+Q90RHvb3atZZbrFy3VqrM4iXciA==}
    hasBin: true

  sparqlalgebrajs@5.0.2:
    resolution: {integrity: sha512-Xz7byRqWqCMkbM+3ogGmKO/wsezQKQQNleoggP03sCTTFfCh/ZlN5CGt+HkrOenDSktZ93jpKFbbaIRjLOYtWw==}
    hasBin: true

  sparqljs@3.7.4:
    resolution: {integrity: sha512-hb4C84gf7KM7vz+iG595mPwvqxOvBJCm9L3dCxtV2zZDht6ZMmMG0tHeeqFeqwb9875yU9U4lhYe4LYRvWj0BQ==}
    engines: {node: ^12.22.0 || ^14.17.0 || >=16.0.0}
    hasBin: true

  sparqljson-parse@2.2.0:
    resolution: {integrity: sha512-2TfvNvUsaJyWfCrq3ExdDdbF9LBLzIUCricg+D1YCYbbmyTzscgCtRk4KcIyJF178DtfCt4BkKzbKl8IXMHp8w==}

  sparqljson-parse@3.3.0:
    resolution: {integrity: sha512-XrmkCsrx4n69Ak63Ju7t91hVlWw7YhEPPdA+giW2GRTosQxPur0JWh7rQin/8aT0WjKZgBgGpsNnVBYyyWUq1w==}

  sparqljson-to-tree@3.0.2:
    resolution: {integrity: sha512-8h/ZEPPBhBlMbgMX1TOumJQku2mLYYdwd/octsDa/bdqdNcMeAcB7S2Qh4SEZ+0pPNed9CBk1d5TEUpwJlcdmw==}

  sparqlxml-parse@3.3.0:
    resolution: {integrity: sha512-FUVgcUr2YePDtDuu/UcMTF2ODiKBQdZdcfTSvaR3QhWVAcBmIGX4r4apsePK1zCc1kkRR53JBHXHJho/Pk538g==}

  spawndamnit@3.0.1:
    resolution: {integrity: sha512-MmnduQUuHCoFckZoWnXsTg7JaiLBJrKFj9UI2MbRPGaJeVpsLcVBu6P/IGZovziM/YBsellCmsprgNA+w0CzVg==}

  spdx-correct@3.2.0:
    resolution: {integrity: sha512-kN9dJbvnySHULIluDHy32WHRUu3Og7B9sbY7tsFLctQkIqnMh3hErYgdMjTYuqmcXX+lK5T1lnUt3G7zNswmZA==}

  spdx-exceptions@2.5.0:
    resolution: {integrity: sha512-PiU42r+xO4UbUS1buo3LPJkjlO7430Xn5SVAhdpzzsPHsjbYVflnnFdATgabnLude+Cqu25p6N+g2lw/PFsa4w==}

  spdx-expression-parse@3.0.1:
    resolution: {integrity: sha512-cbqHunsQWnJNE6KhVSMsMeH5H/L9EpymbzqTQ3uLwNCLZ1Q481oWaofqH7nO6V07xlXwY6PhQdQ2IedWx/ZK4Q==}

  spdx-license-ids@3.0.24:
    resolution: {integrity: sha512-cLS9TtWkIQFyLkJ3/5aFQAOHOSKTlOs/7WDut/XPSdjom1fJhUdkepeJAKXa9Y05+FabHd0sti+Et559vDtkpQ==}

  split2@4.2.0:
    resolution: {integrity: sha512-UcjcJOWknrNkF6PLX83qcHM6KHgVKNkV62Y8a5uYDVv9ydGQVwAHMKqHdJje1VTWpljG0WYpCDhrCdAOYH4TWg==}
    engines: {node: '>= 10.x'}

  sprintf-js@1.0.3:
    resolution: {integrity: sha512-D9cPgkvLlV3t3IzL0D0YLvGA9Ahk4PcvVwUbN0dSGr1aP0Nrt4AEnTUbuGvquEC0mA64Gqt1fzirlRs5ibXx8g==}

  stack-trace@0.0.10:
    resolution: {integrity: sha512-KGzahc7puUKkzyMt+IqAep+TVNbKP+k2Lmwhub39m1AsTSkaDutx56aDCo+HLDzf/D26BIHTJWNiTG1KAJiQCg==}

  stack-utils@2.0.6:
    resolution: {integrity: sha512-XlkWvfIm6RmsWtNJx+uqtKLS8eqFbxUg0ZzLXqY0caEy9l7hruX8IpiDnjsLavoBgqCCR71TqWO8MaXYheJ3RQ==}
    engines: {node: '>=10'}

  stackback@0.0.2:
    resolution: {integrity: sha512-1XMJE5fQo1jGH6Y/7ebnwPOBEkIEnT4QF32d5R1+VXdXveM0IBMJt8zfaxX1P3QhVwrYe+576+jkANtSS2mBbw==}

  statuses@2.0.2:
    resolution: {integrity: sha512-DvEy55V3DB7uknRo+4iOGT5fP1slR8wQohVdknigZPMpMstaKJQWhwiYBACJE3Ul2pTnATihhBYnRhZQHGBiRw==}
    engines: {node: '>= 0.8'}

  std-env@4.3.0:
    resolution: {integrity: sha512-OtU/EgQ1kIm5KwqQpBC6ZEMXrZRui11w8zgfTWp8cdO9B8OaPsbA8bTHO2P+HNo1VlUTGMVBwPhydu6poeXiag==}

  stemmer@2.0.1:
    resolution: {integrity: sha512-bkWvSX2JR4nSZFfs113kd4C6X13bBBrg4fBKv2pVdzpdQI2LA5pZcWzTFNdkYsiUNl13E4EzymSRjZ0D55jBYg==}
    hasBin: true

  stream-to-string@1.2.1:
    resolution: {integrity: sha512-WsvTDNF8UYs369Yko3pcdTducQtYpzEZeOV7cTuReyFvOoA9S/DLJ6sYK+xPafSPHhUMpaxiljKYnT6JSFztIA==}

  streamify-array@1.0.1:
    resolution: {integrity: sha512-ZnswaBcC6B1bhPLSQOlC6CdaDUSzU0wr2lvvHpbHNms8V7+DLd8uEAzDAWpsjxbFkijBHhuObFO/qqu52DZUMA==}

  string-argv@0.3.2:
    resolution: {integrity: sha512-aqD2Q0144Z+/RqG52NeHEkZauTAUWJO8c6yTftGJKO3Tja5tUgIfmIl6kExvhtxSDP7fXB6DvzkfMpCd/F3G+Q==}
    engines: {node: '>=0.6.19'}

  string-width@4.2.3:
    resolution: {integrity: sha512-wKyQRQpjJ0sIp62ErSZdGsjMJWsap5oRNihHhu6G7JVO/9jIB6UyevL+tXuOqrng8j/cxKTWyWUwvSTriiZz/g==}
    engines: {node: '>=8'}

  string-width@7.2.0:
    resolution: {integrity: sha512-tsaTIkKW9b4N+AEj+SVA+WhJzV7/zMhcSu78mLKWSk7cXMOSHsBKFWUs0fWwq8QyK3MgJBQRX6Gbi4kYbdvGkQ==}
    engines: {node: '>=18'}

  string-width@8.3.0:
    resolution: {integrity: sha512-ZbmZM0JCihQN91dWnxoipT2KOEyHqEyfRXUyjuRhW8b/xnqPDoq4gWEVApTVa9db2wN8mmoikgFBbjh71+cGeQ==}
    engines: {node: '>=20'}

  string_decoder@1.1.1:
    resolution: {integrity: sha512-n/ShnvDi6FHbbVfviro+WojiFzv+s8MPMHBczVePfUpDJLwoLT0ht1l4YwBCbi8pJAveEEdnkHyPyTP/mzRfwg==}

  string_decoder@1.4.0:
    resolution: {integrity: sha512-r8azg21Y67ckRmeG0hHol5CeDXMs4ZFkFT6eXMO39hX7khvJcopBcYTCeWZ0rQXkMoPh8lVdbjmsOMGL8krxRQ==}

  stringify-entities@4.0.5:
    resolution: {integrity: sha512-jNuI2fNNw5ecxrWmgm90R3iH0Kc/94AQwoQWoSUYphWzvmUA2pjFG34H56Z7Z3FkvH3FpYwwewKAa97oQnPFhw==}

  strip-ansi@6.0.1:
    resolution: {integrity: sha512-Y38VPSHcqkFrCpFnQ9vuSXmquuv5oXOKpGeT6aGrr3o3Gc9AlVa6JBfUSOCnbxGGZF+/0ooI7KrPuUSztUdU5A==}
    engines: {node: '>=8'}

  strip-ansi@7.2.0:
    resolution: {integrity: sha512-yDPMNjp4WyfYBkHnjIRLfca1i6KMyGCtsVgoKe/z1+6vukgaENdgGBZt+ZmKPc4gavvEZ5OgHfHdrazhgNyG7w==}
    engines: {node: '>=12'}

  strip-bom-string@1.0.0:
    resolution: {integrity: sha512-uCC2VHvQRYu+lMh4My/sFNmF2klFymLX1wHJeXnbEJERpV/ZsVuonzerjfrGpIGF7LBVa1O7i9kjiWvJiFck8g==}
    engines: {node: '>=0.10.0'}

  strip-bom@3.0.0:
    resolution: {integrity: sha512-vavAMRXOgBVNF6nyEEmL3DBK19iRpDcoIwW+swQ+CbGiu7lju6t+JklA1MHweoWtadgt4ISVUsXLyDq34ddcwA==}
    engines: {node: '>=4'}

  strip-final-newline@3.0.0:
    resolution: {integrity: sha512-dOESqjYr96iWYylGObzd39EuNTa5VJxyvVAEm5Jnh7KGo75V43Hk1odPQkNDyXNmUR6k+gEiDVXnjB8HJ3crXw==}
    engines: {node: '>=12'}

  strip-json-comments@2.0.1:
    resolution: {integrity: sha512-4gB8na07fecVVkOI6Rs4e7T6NOTki5EmL7TUduTs6bu3EdnSycntVJ4re8kgZA+wx9IueI2Y11bfbgwtzuE0KQ==}
    engines: {node: '>=0.10.0'}

  supports-color@7.2.0:
    resolution: {integrity: sha512-qpCAvRl9stuOHveKsn7HncJRvv501qIacKzQlO/+Lwxc9+0q2wLyv4Dfvt80/DPn2pqOBsJdDiogXGR9+OvwRw==}
    engines: {node: '>=8'}

  supports-color@8.1.1:
    resolution: {integrity: sha512-MpUEN2OodtUzxvKQl72cUF7RQ5EiHsGvSsVG0ia9c5RbWGL2CI4C7EpPS8UTBIplnlzZiNuV56w+FuNxy3ty2Q==}
    engines: {node: '>=10'}

  supports-preserve-symlinks-flag@1.0.0:
    resolution: {integrity: sha512-ot0WnXS9fgdkgIcePe6RHNk1WA8+muPa6cSjeR3V8K27q9BB1rTE3R1p7Hv0z1ZyAc8s6Vvv8DIyWf681MAt0w==}
    engines: {node: '>= 0.4'}

  tagged-tag@1.0.0:
    resolution: {integrity: sha512-yEFYrVhod+hdNyx7g5Bnkkb0G6si8HJurOoOEgC8B/O0uXLHlaey/65KRv6cuWBNhBgHKAROVpc7QyYqE5gFng==}
    engines: {node: '>=20'}

  tar@7.5.24:
    resolution: {integrity: sha512-to/OxuCk5DeVONcjjODT7aeoRq5NIPPlfPc0tNML+wLlnf6u5BcJz97Uukv3pT3jzorkFhUevylkAiBr+ZmV2w==}
    engines: {node: '>=18'}

  term-size@2.2.1:
    resolution: {integrity: sha512-wK0Ri4fOGjv/XPy8SBHZChl8CM7uMc5VML7SqiQ0zG7+J5Vr+RMQDoHa2CNT6KHUnTGIXH34UDMkPzAUyapBZg==}
    engines: {node: '>=8'}

  terminal-size@4.0.1:
    resolution: {integrity: sha512-avMLDQpUI9I5XFrklECw1ZEUPJhqzcwSWsyyI8blhRLT+8N1jLJWLWWYQpB2q2xthq8xDvjZPISVh53T/+CLYQ==}
    engines: {node: '>=18'}

  text-extensions@2.4.0:
    resolution: {integrity: sha512-te/NtwBwfiNRLf9Ijqx3T0nlqZiQ2XrrtBvu+cLL8ZRrGkO0NHTug8MYFKyoSrv/sHTaSKfilUkizV6XhxMJ3g==}
    engines: {node: '>=8'}

  text-hex@1.0.0:
    resolution: {integrity: sha512-uuVGNWzgJ4yhRaNSiubPY7OjISw4sw4E5Uv0wbjp+OzcbmVU/rsT8ujgcXJhn9ypzsgr5vlzpPqP+MBBKcGvbg==}

  through@2.3.8:
    resolution: {integrity: sha512-w89qg7PI8wAdvX60bMDP+bFoD5Dvhm9oLheFp5O4a2QF0cSBGsBX4qZmadPMvVqlLJBBci+WqGGOAPvcDeNSVg==}

  timed-out@3.1.3:
    resolution: {integrity: sha512-3RB4qgvPkxF/FGPnrzaWLhW1rxNK2sdH0mFjbhxkfTR6QXvcM3EtYm9L44UrhODZrZ+yhDXeMncLqi8QXn2MJg==}
    engines: {node: '>=0.10.0'}

  tiny-set-immediate@1.0.2:
    resolution: {integrity: sha512-EVbaM4zXFWS4CIqVoPzY7XIioQ5LU1p49AHizwPO1KyFyp/gxy5SA8mDmfDVl/2WLQiHgUL+esO6Ig+KhpUxUw==}

  tinybench@2.9.0:
    resolution: {integrity: sha512-0+DUvqWMValLmha6lr4kD8iAMK1HzV0/aKnCtWb9v9641TnP/MFb7Pc2bxoxQjTXAErryXVgUOfv2YqNllqGeg==}

  tinyexec@1.5.1:
    resolution: {integrity: sha512-ncVVchJeBcLMSNzA59tp8kx2Z6KYoQxMexzwWxBAA5NctPBN2iJxAlfRAgIGAnnTCevY3MPO0MA2aPE070LYfw==}
    engines: {node: '>=18'}

  tinyglobby@0.2.17:
    resolution: {integrity: sha512-wXR/dYpcqKmfWpEdZjiKJOwCNFndD0DMnrW/cYjVGttEkBfVgcLFHoNrlj47mjOVic9yyNu65alsgF4NQyTa2g==}
    engines: {node: '>=12.0.0'}

  tinyrainbow@3.2.1:
    resolution: {integrity: sha512-r3yUlyWK2Y942xGPwo7OOb0Qsb6/XtFfcyZxbCbvHjhg5BsyjbWwaWIrubnOprzT22aJQo5JgC4ChRlg6AscgA==}
    engines: {node: '>=14.0.0'}

  tmp@0.0.28:
    resolution: {integrity: sha512-c2mmfiBmND6SOVxzogm1oda0OJ1HZVIk/5n26N59dDTh80MUeavpiCls4PGAdkX1PFkKokLpcf7prSjCeXLsJg==}
    engines: {node: '>=0.4.0'}

  to-regex-range@5.0.1:
    resolution: {integrity: sha512-65P7iz6X5yEr1cwcgvQxbbIw7Uk3gOy5dIdtZ4rDveLqhrdJP+Li/Hx6tyK0NEb+2GCyneCMJiGqrADCSNk8sQ==}
    engines: {node: '>=8.0'}

  toidentifier@1.0.1:
    resolution: {integrity: sha512-o5sSPKEkg/DIQNmH43V0/uerLrpzVedkUh8tGNvaeXpfpuwjKenlSox/2O/BTlZUtEe+JG7s5YhEz608PlAHRA==}
    engines: {node: '>=0.6'}

  tr46@0.0.3:
    resolution: {integrity: sha512-N3WMsuqV66lT30CrXNbEjx4GEwlow3v6rr4mCcv6prnfwhS01rkgyFdjPNBYd9br7LpXV1+Emh01fHnq2Gdgrw==}

  trim-lines@3.0.1:
    resolution: {integrity: sha512-kRj8B+YHZCc9kQYdWfJB2/oUl9rA99qbowYYBtr4ui4mZyAQ2JpvVBd/6U2YloATfqBhBTSMhTpgBHtU0Mf3Rg==}

  triple-beam@1.4.1:
    resolution: {integrity: sha512-aZbgViZrg1QNcG+LULa7nhZpJTZSLm/mXnHXnbAbjmN5aSa0y7V+wvv6+4WaBtpISJzThKy+PIPxc1Nq1EJ9mg==}
    engines: {node: '>= 14.0.0'}

  trough@2.2.0:
    resolution: {integrity: sha512-tmMpK00BjZiUyVyvrBK7knerNgmgvcV/KLVyuma/SC+TQN167GrMRciANTz09+k3zW8L8t60jWO1GpfkZdjTaw==}

  tsx@4.23.16:
    resolution: {integrity: sha512-AdAQF29QXfohymtFo7DAJVTfkiWrfPNVxlfs0vrS9Sly/FZfPBJRG308k51LNHY6lxPCdjIlxKwCGVY2kyqmKA==}
    engines: {node: '>=18.0.0'}
    hasBin: true

  tunnel@0.0.6:
    resolution: {integrity: sha512-1h/Lnq9yajKY2PEbBadPXj3VxsDDu844OnaAo52UVmIzIvwwtBPIuNvkjuzBlTWpfJyUbG3ez0KSBibQkj4ojg==}
    engines: {node: '>=0.6.11 <=0.7.0 || >=0.7.3'}

  turbo@2.11.14:
    resolution: {integrity: sha512-Gbr1JioMrSQDTDOsDiyTslb5SHtmsoG51U9N10umeX/in6wvQL0Ph978WyMR1e4nc6L9j/xPFLdq/wMJRuEHbw==}
    hasBin: true

  tweetnacl@1.0.3:
    resolution: {integrity: sha512-6rt+RN7aOi1nGMyC4Xa5DdYiukl2UWCbcJft7YhxReBGQD7OAM8Pbxw6YMo4r2diNEA8FEmu32YOn9rhaiE5yw==}

  type-fest@0.20.2:
    resolution: {integrity: sha512-Ne+eE4r0/iWnpAxD852z3A+N0Bt5RN//NjJwRd2VFHEmrywxf5vsZlh4R6lixl6B+wz/8d+maTSAkN1FIkI3LQ==}
    engines: {node: '>=10'}

  type-fest@5.10.0:
    resolution: {integrity: sha512-NoSdpq/WEiAg5sjmBkmV/hfxv6HJH4NqPNrqjtSO5CwRmpsDfaf4begxW34KdJykH/l1yHtwBWQkCRdoXO8mPA==}
    engines: {node: '>=20'}

  type-is@2.1.0:
    resolution: {integrity: sha512-faYHw0anBbc/kWF3zFTEnxSFOAGUX9GFbOBthvDdLsIlEoWOFOtS0zgCiQYwIskL9iGXZL3kAXD8OoZ4GmMATA==}
    engines: {node: '>= 18'}

  typescript@6.0.3:
    resolution: {integrity: sha512-y2TvuxSZPDyQakkFRPZHKFm+KKVqIisdg9/CZwm9ftvKXLP8NRWj38/ODjNbr43SsoXqNuAisEf1GdCxqWcdBw==}
    engines: {node: '>=14.17'}
    hasBin: true

  typescript@7.1.2:
    resolution: {integrity: sha512-cdQgy9zeZD9/O33DgeCRmRCC2Krndfwy28I/iE3smiIe94nXIxVHOHTWDa/uVFOXVjsUlc6IWAgtn7cGAVIEog==}
    engines: {node: '>=16.20.0'}
    hasBin: true

  typpy@2.4.0:
    resolution: {integrity: sha512-a16Uv5doNtvHzaG4wZCHmXN+l9xxmTMpyODtPz7B3DSTsDVNXilTSJGuNw68sUh0Un4bf+ghRMbEcJCI6r06mQ==}

  uc.micro@3.0.0:
    resolution: {integrity: sha512-U3PppEkleoTnIfi8BozMx3yju3qc/L6SwqWo2Sw+54PX+PX0q9I+r1Um5HCmqD7n9VDX5/v3vQH/AjA6deDdtw==}

  ul@5.2.16:
    resolution: {integrity: sha512-v1YrSEsJZpJsywzF/MKgsQwMdOwBlwwmNiUOJh/yX6FHrq7dYjeua1YOhLV0q0KioqEFZC4P7MsKmpEsGdZz3w==}

  undici-types@5.26.5:
    resolution: {integrity: sha512-JlCMO+ehdEIKqlFxk6IfVoAUVmgz7cU7zD/h9XZ0qzeosSHmUJVOzSQvvYSYWXkFXC+IfLKSIffhv0sVZup6pA==}

  undici-types@6.21.0:
    resolution: {integrity: sha512-iwDZqg0QAGrg9Rav5H4n0M64c3mkR59cJ6wQp+7C4nI0gsmExaedaYLNO44eT4AtBBwjbTiGPMlt2Md0T9H9JQ==}

  undici-types@7.24.6:
    resolution: {integrity: sha512-WRNW+sJgj5OBN4/0JpHFqtqzhpbnV0GuB+OozA9gCL7a993SmU+1JBZCzLNxYsbMfIeDL+lTsphD5jN5N+n0zg==}

  undici@6.29.2:
    resolution: {integrity: sha512-C+UmjyhIX6k9Mtr3VtxoPU6FmxV44MSEX/y/TSJG67OkAAYdrCUyBf9V9WGGejinKm/x3vj9CYCTmF5NV0cq2w==}
    engines: {node: '>=18.17'}

  unicorn-magic@0.1.0:
    resolution: {integrity: sha512-lRfVq8fE8gz6QMBuDM6a+LO3IAzTi05H6gCVaUpir2E1Rwpo4ZUog45KpNXKC/Mn3Yb9UDuHumeFTo9iV/D9FQ==}
    engines: {node: '>=18'}

  unified@11.0.5:
    resolution: {integrity: sha512-xKvGhPWw3k84Qjh8bI3ZeJjqnyadK+GEFtazSfZv/rKeTkTjOJho6mFqh2SM96iIcZokxiOpg78GazTSg8+KHA==}

  unist-util-is@6.0.1:
    resolution: {integrity: sha512-LsiILbtBETkDz8I9p1dQ0uyRUWuaQzd/cuEeS1hoRSyW5E5XGmTzlwY1OrNzzakGowI9Dr/I8HVaw4hTtnxy8g==}

  unist-util-position@5.0.0:
    resolution: {integrity: sha512-fucsC7HjXvkB5R3kTCO7kUjRdrS0BJt3M/FPxmHMBOm8JQi2BsHAHFsy27E0EolP8rp0NzXsJ+jNPyDWvOJZPA==}

  unist-util-stringify-position@4.0.0:
    resolution: {integrity: sha512-0ASV06AAoKCDkS2+xw5RXJywruurpbC4JZSm7nr7MOt1ojAzvyyaO+UxZf18j8FCF6kmzCZKcAgN/yu2gm2XgQ==}

  unist-util-visit-parents@6.1.0:
    resolution: {integrity: sha512-vKXxz6O38sKDj1mtx/k2cWvkkFBuYGx6uGrlzBkVeWCRF/F8sdI0j3Wbkz/5rVNRRuVc8UrgRdbCxNhmYXgP3w==}

  unist-util-visit@5.2.0:
    resolution: {integrity: sha512-fpsYs/VVoZxfGY9/j3FQpZmN8wdLJaV1Pt38AaJNZu9uKIHcFU3halCdBveEq1HGKO1OEfJY65w1zvoFV1b3qQ==}

  universalify@0.1.2:
    resolution: {integrity: sha512-rBJeI5CXAlmy1pV+617WB9J63U6XcazHHF2f2dbJix4XzpUF0RS3Zbj0FGIOCAva5P/d/GBOYaACQ1w+0azUkg==}
    engines: {node: '>= 4.0.0'}

  universalify@2.0.1:
    resolution: {integrity: sha512-gptHNQghINnc/vTGIk0SOFGFNXw7JVrlRUtConJRlvaw6DuX0wO5Jeko9sWrMBhh+PsYAZ7oXAiOnf/UKogyiw==}
    engines: {node: '>= 10.0.0'}

  unpipe@1.0.0:
    resolution: {integrity: sha512-pjy2bYhSsufwWlKwPc+l3cN7+wuJlK6uz0YdJEOlQDbl6jo/YlPi4mb8agUkVC8BF7V8NuzeyPNqRksA3hztKQ==}
    engines: {node: '>= 0.8'}

  unzip-response@1.0.2:
    resolution: {integrity: sha512-pwCcjjhEcpW45JZIySExBHYv5Y9EeL2OIGEfrSKp2dMUFGFv4CpvZkwJbVge8OvGH2BNNtJBx67DuKuJhf+N5Q==}
    engines: {node: '>=0.10'}

  uritemplate@0.3.4:
    resolution: {integrity: sha512-enADBvHfhjrwxFMTVWeIIYz51SZ91uC6o2MR/NQTVljJB6HTZ8eQL3Q7JBj3RxNISA14MOwJaU3vpf5R6dyxHA==}

  url-parse-lax@1.0.0:
    resolution: {integrity: sha512-BVA4lR5PIviy2PMseNd2jbFQ+jwSwQGdJejf5ctd1rEXt0Ypd7yanUK9+lYechVlN5VaTJGsu2U/3MDDu6KgBA==}
    engines: {node: '>=0.10.0'}

  util-deprecate@1.0.2:
    resolution: {integrity: sha512-EPD5q1uXyFxJpCrLnCc1nHnq3gOa6DZBocAIiI2TaSCA7VCJ1UJDMagCzIkXNsUYfD1daK//LTEQ8xiIbrHtcw==}

  uuid@11.1.1:
    resolution: {integrity: sha512-vIYxrBCC/N/K+Js3qSN88go7kIfNPssr/hHCesKCQNAjmgvYS2oqr69kIufEG+O4+PfezOH4EbIeHCfFov8ZgQ==}
    hasBin: true

  validate-iri@1.0.1:
    resolution: {integrity: sha512-gLXi7351CoyVVQw8XE5sgpYawRKatxE7kj/xmCxXOZS1kMdtcqC0ILIqLuVEVnAUQSL/evOGG3eQ+8VgbdnstA==}

  validate-npm-package-license@3.0.4:
    resolution: {integrity: sha512-DpKm2Ui/xN7/HQKCtpZxoRWBhZ9Z0kqtygG8XCgNQ8ZlDnxuQmWhj566j8fN4Cu3/JmbhsDo7fcAJq4s9h27Ew==}

  vary@1.1.2:
    resolution: {integrity: sha512-BNGbWLfd0eUPabhkXUVm0j8uuvREyTh5ovRa/dyow/BqAbZJyC+5fU+IzQOzmAKzYqYRAISoRhdQr3eIZ/PXqg==}
    engines: {node: '>= 0.8'}

  vfile-message@4.0.4:
    resolution: {integrity: sha512-66ycRswIkNmHH9PHku7ADtv5RVwgIrOcuv3J8Svz6h4qgGRrKVa+9/neuKyJZUXyOpYwLTvS+whZ4R2urHHgQg==}

  vfile@6.0.3:
    resolution: {integrity: sha512-KzIbH/9tXat2u30jf+smMwFCsno4wHVdNmzFyL+T/L3UGqqk6JKfVqOFOZEpZSHADH1k40ab6NUIXZq422ov3Q==}

  vite@8.4.4:
    resolution: {integrity: sha512-UTXAyqEBRcwJNo562rfFirbxBDHRJg7RbYGBdSDsBp+UyZQqc3aOX39Mi0ga4gPT8T0/9w8lMTaDC/RTaJO+RQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    hasBin: true
    peerDependencies:
      '@types/node': ^20.19.0 || >=22.12.0
      '@vitejs/devtools': ^0.7.1 || ^0.8.0 || ^0.9.0
      esbuild: ^0.27.0 || ^0.28.0
      jiti: '>=1.21.0'
      less: ^4.0.0
      sass: ^1.70.0
      sass-embedded: ^1.70.0
      stylus: '>=0.54.8'
      sugarss: ^5.0.0
      terser: ^5.16.0
      tsx: ^4.8.1
      yaml: ^2.4.2
    peerDependenciesMeta:
      '@types/node':
        optional: true
      '@vitejs/devtools':
        optional: true
      esbuild:
        optional: true
      jiti:
        optional: true
      less:
        optional: true
      sass:
        optional: true
      sass-embedded:
        optional: true
      stylus:
        optional: true
      sugarss:
        optional: true
      terser:
        optional: true
      tsx:
        optional: true
      yaml:
        optional: true

  vitest@4.1.12:
    resolution: {integrity: sha512-5eWdz2yb3ajxWF3C8C4TjkXl7FGm3n2E/VlazALrQHzK7nYMSGFnCZto0bbPNl77AwkOZVLk0YnBAejUu0NiWA==}
    engines: {node: ^20.0.0 || ^22.0.0 || >=24.0.0}
    hasBin: true
    peerDependencies:
      '@edge-runtime/vm': '*'
      '@opentelemetry/api': ^1.9.0
      '@types/node': ^20.0.0 || ^22.0.0 || >=24.0.0
      '@vitest/browser-playwright': 4.1.12
      '@vitest/browser-preview': 4.1.12
      '@vitest/browser-webdriverio': ^4.1.11
      '@vitest/coverage-istanbul': 4.1.12
      '@vitest/coverage-v8': 4.1.12
      '@vitest/ui': 4.1.12
      happy-dom: '*'
      jsdom: '*'
      vite: ^6.0.0 || ^7.0.0 || ^8.0.0
    peerDependenciesMeta:
      '@edge-runtime/vm':
        optional: true
      '@opentelemetry/api':
        optional: true
      '@types/node':
        optional: true
      '@vitest/browser-playwright':
        optional: true
      '@vitest/browser-preview':
        optional: true
      '@vitest/browser-webdriverio':
        optional: true
      '@vitest/coverage-istanbul':
        optional: true
      '@vitest/coverage-v8':
        optional: true
      '@vitest/ui':
        optional: true
      happy-dom:
        optional: true
      jsdom:
        optional: true

  vscode-languageserver-textdocument@1.0.16:
    resolution: {integrity: sha512-qeNEuOi9a3qkqRf7Gfez2WL2VwlBTLCNekHBGO9kxPVUp9XuY15yfTJ9jwvOwKI0I2MhUUfZq95NSp+LK1CLQg==}

  vscode-languageserver-types@3.18.6:
    resolution: {integrity: sha512-DEDtik4YupS+nOg4JxqJ2H5ec/m4tTD9a5mGcBVGYkQKZQo1AIF3ZToiP8+A0kUzyhyqX5dMnPDEnhtmzts7GA==}

  vscode-uri@3.2.0:
    resolution: {integrity: sha512-m2gXo3bn0G1kT9InzMf07fTbqMbGtyckj3bH5ktLO+1Ssv+yiATZ4dhwaQv9UZWxJh6E9IFGnQyjgWVDWVBDrg==}

  w-json@1.3.10:
    resolution: {integrity: sha512-XadVyw0xE+oZ5FGApXsdswv96rOhStzKqL53uSe5UaTadABGkWIg1+DTx8kiZ/VqTZTBneoL0l65RcPe4W3ecw==}

  webidl-conversions@3.0.1:
    resolution: {integrity: sha512-2JAn3z8AR6rjK8Sm8orRC0h/bcl/DqL7tRPdGZ4I1CjdF+EaMLmYxBHyXuKL849eucPFhvBoxMsflfOb8kxaeQ==}

  whatwg-url@5.0.0:
    resolution: {integrity: sha512-saE57nupxk6v3HY35+jzBwYa0rKSy0XR8JSxZPwgLr7ys0IBzhGviA1/TUGJLmSVqs8pb9AnvICXEuOHLprYTw==}

  which@2.0.2:
    resolution: {integrity: sha512-BLI3Tl1TW3Pvl70l3yq3Y64i+awpwXqsGBYWkkqMtnbXgrMD+yj7rhW0kuEDxzJaYXGjEW5ogapKNMEKNMjibA==}
    engines: {node: '>= 8'}
    hasBin: true

  why-is-node-running@2.3.0:
    resolution: {integrity: sha512-hUrmaWBdVDcxvYqnyh09zunKzROWjbZTiNy8dBEjkS7ehEDQibXJ7XvlmtbwuTclUiIyN+CyXQD4Vmko8fNm8w==}
    engines: {node: '>=8'}
    hasBin: true

  widest-line@6.0.0:
    resolution: {integrity: sha512-U89AsyEeAsyoF0zVJBkG9zBgekjgjK7yk9sje3F4IQpXBJ10TF6ByLlIfjMhcmHMJgHZI4KHt4rdNfktzxIAMA==}
    engines: {node: '>=20'}

  winston-transport@4.9.0:
    resolution: {integrity: sha512-8drMJ4rkgaPo1Me4zD/3WLfI/zPdA9o2IipKODunnGDcuqbHwjsbB79ylv04LCGGzU0xQ6vTznOMpQGaLhhm6A==}
    engines: {node: '>= 12.0.0'}

  winston@3.19.0:
    resolution: {integrity: sha512-LZNJgPzfKR+/J3cHkxcpHKpKKvGfDZVPS4hfJCc4cCG0CgYzvlD6yE/S3CIL/Yt91ak327YCpiF/0MyeZHEHKA==}
    engines: {node: '>= 12.0.0'}

  wrap-ansi@7.0.0:
    resolution: {integrity: sha512-YVGIj2kamLSTxw6NsZjoBxfSwsn0ycdesmc4p+Q21c5zPuZ1pl+NfxVdxPtdHvmNVOQ6XSYG4AUtyt/Fi7D16Q==}
    engines: {node: '>=10'}

  wrap-ansi@9.0.2:
    resolution: {integrity: sha512-42AtmgqjV+X1VpdOfyTGOYRi0/zsoLqtXQckTmqTeybT+BDIbM/Guxo7x3pE2vtpr1ok6xRqM9OpBe+Jyoqyww==}
    engines: {node: '>=18'}

  wrappy@1.0.2:
    resolution: {integrity: sha512-l4Sp/DRseor9wL6EvV2+TuQn63dMkPjZ/sp9XkghTEbV9KlPS1xUsZ3u7/IQO4wxtcFB4bgpQPRcR3QCvezPcQ==}

  ws@8.23.4:
    resolution: {integrity: sha512-fCvBW950sCPQdxt9hnxMvBNfEuoVX+yoX47AfFV1lrNkH2UVa51ek9M44MbNYqJ8yL6akB3JNdzSYGjeDv3DMw==}
    engines: {node: '>=10.0.0'}
    peerDependencies:
      bufferutil: ^4.0.1
      utf-8-validate: '>=5.0.2'
    peerDependenciesMeta:
      bufferutil:
        optional: true
      utf-8-validate:
        optional: true

  wsl-utils@1.0.1:
    resolution: {integrity: sha512-c16PKLIRxBYpR3jSWsdS7SFp0COm5SOQdiFjY818dYFHJbMGuLBszpF07LBWmOS1uzrHa9VGdynsEgoeKy0oOQ==}
    engines: {node: '>=20'}

  xmlchars@2.2.0:
    resolution: {integrity: sha512-JZnDKK8B0RCDw84FNdDAIpZK+JuJw+s7Lz8nksI7SIuU3UXJJslUthsi+uWBUYOwPFwW7W7PRLRfUKpxjtjFCw==}

  y18n@5.0.8:
    resolution: {integrity: sha512-0pfFzegeDWJHJIAmTLRP2DwHjdF5s7jo9tuztdQxAhINCdvS+3nGINqPd00AphqJR/0LhANUS6/+7SCb98YOfA==}
    engines: {node: '>=10'}

  yallist@4.0.0:
    resolution: {integrity: sha512-3wdGidZyq5PB084XLES5TpOSRA3wjXAlIWMhum2kRcv/41Sn2emQ0dycQW4uZXLejwKvg6EsvbdlVL+FYEct7A==}

  yallist@5.0.0:
    resolution: {integrity: sha512-YgvUTfwqyc7UXVMrB+SImsVYSmTS8X/tSrtdNZMImM+n7+QTriRXyXim0mBrTXNeqzVF0KWGgHPeiyViFFrNDw==}
    engines: {node: '>=18'}

  yaml@2.9.1:
    resolution: {integrity: sha512-3NxN8+78OdzbT7C/WjGsyfPAtJaN3FNDsWxv7Y7mcDsT/oOmgW8BpyQQFFBnvZE3j9Y2Sdz1ULFLezL7Eb2yFw==}
    engines: {node: '>= 14.6'}
    hasBin: true

  yargs-parser@21.1.1:
    resolution: {integrity: sha512-tVpsJW7DdjecAiFpbIB1e3qxIQsE6NoPc5/eTdrbbIC4h0LVsWhnoa3g+m2HclBIujHzsxZ4VJVA+GUuc2/LBw==}
    engines: {node: '>=12'}

  yargs@17.7.3:
    resolution: {integrity: sha512-GZtjxm/J/4TSxuL3FNYjCmLktBTnIw/rVmKSIyKeYAZpmJB2ig9VauCC5xsa82GNKVKDAqpOn3KVzNt0zmrU0g==}
    engines: {node: '>=12'}

  yocto-queue@1.2.2:
    resolution: {integrity: sha512-4LCcse/U2MHZ63HAJVE+v71o7yOdIe4cZ70Wpf8D/IyjDKYQLV5GD46B+hSTjJsvV5PztjvHoU580EftxjDZFQ==}
    engines: {node: '>=12.20'}

  yoga-layout@3.2.1:
    resolution: {integrity: sha512-0LPOt3AxKqMdFBZA3HBAt/t/8vIKq7VaQYbuA8WxCgung+p9TVyKRYdpvCb80HcdTN2NkbIKbhNwKUfm3tQywQ==}

  zod-to-json-schema@3.25.2:
    resolution: {integrity: sha512-O/PgfnpT1xKSDeQYSCfRI5Gy3hPf91mKVDuYLUHZJMiDFptvP41MSnWofm8dnCm0256ZNfZIM7DSzuSMAFnjHA==}
    peerDependencies:
      zod: ^3.25.28 || ^4

  zod@4.6.7:
    resolution: {integrity: sha512-g8W2D2kU6a8untc053fX1uVBKzM7yqAxW/3zwk83+6RyF2+SKOuV+c0wBDhUwzV1PaGapmZH+rmcUzPf+3CGwg==}

  zwitch@2.0.4:
    resolution: {integrity: sha512-bXE4cR/kVZhKZX/RjPEflHaKVhUVl85noU3v6b8apfQEc1x4A+zBxjZ4lN8LqGd6WZ3dl98pY4o717VFmoPp+A==}

snapshots:

  '@actions/core@3.0.1':
    dependencies:
      '@actions/exec': 3.0.0
      '@actions/http-client': 4.0.1

  '@actions/exec@3.0.0':
    dependencies:
      '@actions/io': 3.0.2

  '@actions/expressions@0.3.61': {}

  '@actions/http-client@4.0.1':
    dependencies:
      tunnel: 0.0.6
      undici: 6.29.2

  '@actions/io@3.0.2': {}

  '@actions/languageservice@0.3.61':
    dependencies:
      '@actions/expressions': 0.3.61
      '@actions/workflow-parser': 0.3.61
      vscode-languageserver-textdocument: 1.0.16
      vscode-languageserver-types: 3.18.6
      vscode-uri: 3.2.0
      yaml: 2.9.1

  '@actions/workflow-parser@0.3.61':
    dependencies:
      '@actions/expressions': 0.3.61
      cronstrue: 2.61.0
      yaml: 2.9.1

  '@alcalzone/ansi-tokenize@0.2.5':
    dependencies:
      ansi-styles: 6.2.3
      is-fullwidth-code-point: 5.1.0

  '@babel/code-frame@7.29.20':
    dependencies:
      '@babel/helper-validator-identifier': 7.29.20
      js-tokens: 4.0.0
      picocolors: 1.1.1

  '@babel/helper-string-parser@7.29.20': {}

  '@babel/helper-validator-identifier@7.29.20': {}

  '@babel/parser@7.29.21':
    dependencies:
      '@babel/types': 7.29.20

  '@babel/runtime@7.29.20': {}

  '@babel/types@7.29.20':
    dependencies:
      '@babel/helper-string-parser': 7.29.20
      '@babel/helper-validator-identifier': 7.29.20

  '@bcoe/v8-coverage@1.0.2': {}

  '@bergos/jsonparse@1.4.2':
    dependencies:
      buffer: 6.0.3

  '@biomejs/biome@2.6.11':
    optionalDependencies:
      '@biomejs/cli-android-arm64': 2.6.11
      '@biomejs/cli-android-x64': 2.6.11
      '@biomejs/cli-darwin-arm64': 2.6.11
      '@biomejs/cli-darwin-x64': 2.6.11
      '@biomejs/cli-linux-arm64': 2.6.11
      '@biomejs/cli-linux-arm64-musl': 2.6.11
      '@biomejs/cli-linux-x64': 2.6.11
      '@biomejs/cli-linux-x64-musl': 2.6.11
      '@biomejs/cli-win32-arm64': 2.6.11
      '@biomejs/cli-win32-x64': 2.6.11

  '@biomejs/cli-android-arm64@2.6.11':
    optional: true

  '@biomejs/cli-android-x64@2.6.11':
    optional: true

  '@biomejs/cli-darwin-arm64@2.6.11':
    optional: true

  '@biomejs/cli-darwin-x64@2.6.11':
    optional: true

  '@biomejs/cli-linux-arm64-musl@2.6.11':
    optional: true

  '@biomejs/cli-linux-arm64@2.6.11':
    optional: true

  '@biomejs/cli-linux-x64-musl@2.6.11':
    optional: true

  '@biomejs/cli-linux-x64@2.6.11':
    optional: true

  '@biomejs/cli-win32-arm64@2.6.11':
    optional: true

  '@biomejs/cli-win32-x64@2.6.11':
    optional: true

  '@changesets/apply-release-plan@7.1.1':
    dependencies:
      '@changesets/config': 3.1.4
      '@changesets/get-version-range-type': 0.4.0
      '@changesets/git': 3.0.4
      '@changesets/should-skip-package': 0.1.2
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3
      detect-indent: 6.1.0
      fs-extra: 7.0.1
      lodash.startcase: 4.4.0
      outdent: 0.5.0
      prettier: 2.8.8
      resolve-from: 5.0.0
      semver: 7.8.6

  '@changesets/assemble-release-plan@6.0.10':
    dependencies:
      '@changesets/errors': 0.2.0
      '@changesets/get-dependents-graph': 2.1.4
      '@changesets/should-skip-package': 0.1.2
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3
      semver: 7.8.6

  '@changesets/changelog-git@0.2.1':
    dependencies:
      '@changesets/types': 6.1.0

  '@changesets/cli@2.31.1(@types/node@20.19.43)':
    dependencies:
      '@changesets/apply-release-plan': 7.1.1
      '@changesets/assemble-release-plan': 6.0.10
      '@changesets/changelog-git': 0.2.1
      '@changesets/config': 3.1.4
      '@changesets/errors': 0.2.0
      '@changesets/get-dependents-graph': 2.1.4
      '@changesets/get-release-plan': 4.0.16
      '@changesets/git': 3.0.4
      '@changesets/logger': 0.1.1
      '@changesets/pre': 2.0.2
      '@changesets/read': 0.6.7
      '@changesets/should-skip-package': 0.1.2
      '@changesets/types': 6.1.0
      '@changesets/write': 0.4.0
      '@inquirer/external-editor': 1.0.3(@types/node@20.19.43)
      '@manypkg/get-packages': 1.1.3
      ansi-colors: 4.1.3
      enquirer: 2.4.1
      fs-extra: 7.0.1
      mri: 1.2.0
      package-manager-detector: 0.2.11
      picocolors: 1.1.1
      resolve-from: 5.0.0
      semver: 7.8.6
      spawndamnit: 3.0.1
      term-size: 2.2.1
    transitivePeerDependencies:
      - '@types/node'

  '@changesets/config@3.1.4':
    dependencies:
      '@changesets/errors': 0.2.0
      '@changesets/get-dependents-graph': 2.1.4
      '@changesets/logger': 0.1.1
      '@changesets/should-skip-package': 0.1.2
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3
      fs-extra: 7.0.1
      micromatch: 4.0.8

  '@changesets/errors@0.2.0':
    dependencies:
      extendable-error: 0.1.7

  '@changesets/get-dependents-graph@2.1.4':
    dependencies:
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3
      picocolors: 1.1.1
      semver: 7.8.6

  '@changesets/get-release-plan@4.0.16':
    dependencies:
      '@changesets/assemble-release-plan': 6.0.10
      '@changesets/config': 3.1.4
      '@changesets/pre': 2.0.2
      '@changesets/read': 0.6.7
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3

  '@changesets/get-version-range-type@0.4.0': {}

  '@changesets/git@3.0.4':
    dependencies:
      '@changesets/errors': 0.2.0
      '@manypkg/get-packages': 1.1.3
      is-subdir: 1.2.0
      micromatch: 4.0.8
      spawndamnit: 3.0.1

  '@changesets/logger@0.1.1':
    dependencies:
      picocolors: 1.1.1

  '@changesets/parse@0.4.3':
    dependencies:
      '@changesets/types': 6.1.0
      js-yaml: 4.3.3

  '@changesets/pre@2.0.2':
    dependencies:
      '@changesets/errors': 0.2.0
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3
      fs-extra: 7.0.1

  '@changesets/read@0.6.7':
    dependencies:
      '@changesets/git': 3.0.4
      '@changesets/logger': 0.1.1
      '@changesets/parse': 0.4.3
      '@changesets/types': 6.1.0
      fs-extra: 7.0.1
      p-filter: 2.1.0
      picocolors: 1.1.1

  '@changesets/should-skip-package@0.1.2':
    dependencies:
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3

  '@changesets/types@4.1.0': {}

  '@changesets/types@6.1.0': {}

  '@changesets/write@0.4.0':
    dependencies:
      '@changesets/types': 6.1.0
      fs-extra: 7.0.1
      human-id: 4.2.2
      prettier: 2.8.8

  '@colors/colors@1.6.0': {}

  '@colors/colors@1.6.1': {}

  '@commitlint/cli@19.8.1(@types/node@24.19.5)(typescript@7.1.2)':
    dependencies:
      '@commitlint/format': 19.8.1
      '@commitlint/lint': 19.8.1
      '@commitlint/load': 19.8.1(@types/node@24.19.5)(typescript@7.1.2)
      '@commitlint/read': 19.8.1
      '@commitlint/types': 19.8.1
      tinyexec: 1.5.1
      yargs: 17.7.3
    transitivePeerDependencies:
      - '@types/node'
      - typescript

  '@commitlint/config-conventional@19.8.1':
    dependencies:
      '@commitlint/types': 19.8.1
      conventional-changelog-conventionalcommits: 7.0.2

  '@commitlint/config-validator@19.8.1':
    dependencies:
      '@commitlint/types': 19.8.1
      ajv: 8.20.0

  '@commitlint/ensure@19.8.1':
    dependencies:
      '@commitlint/types': 19.8.1
      lodash.camelcase: 4.3.0
      lodash.kebabcase: 4.1.1
      lodash.snakecase: 4.1.1
      lodash.startcase: 4.4.0
      lodash.upperfirst: 4.3.1

  '@commitlint/execute-rule@19.8.1': {}

  '@commitlint/format@19.8.1':
    dependencies:
      '@commitlint/types': 19.8.1
      chalk: 5.6.2

  '@commitlint/is-ignored@19.8.1':
    dependencies:
      '@commitlint/types': 19.8.1
      semver: 7.8.6

  '@commitlint/lint@19.8.1':
    dependencies:
      '@commitlint/is-ignored': 19.8.1
      '@commitlint/parse': 19.8.1
      '@commitlint/rules': 19.8.1
      '@commitlint/types': 19.8.1

  '@commitlint/load@19.8.1(@types/node@24.19.5)(typescript@7.1.2)':
    dependencies:
      '@commitlint/config-validator': 19.8.1
      '@commitlint/execute-rule': 19.8.1
      '@commitlint/resolve-extends': 19.8.1
      '@commitlint/types': 19.8.1
      chalk: 5.6.2
      cosmiconfig: 9.0.2(typescript@7.1.2)
      cosmiconfig-typescript-loader: 6.3.0(@types/node@24.19.5)(cosmiconfig@9.0.2(typescript@7.1.2))(typescript@7.1.2)
      lodash.isplainobject: 4.0.6
      lodash.merge: 4.6.2
      lodash.uniq: 4.5.0
    transitivePeerDependencies:
      - '@types/node'
      - typescript

  '@commitlint/message@19.8.1': {}

  '@commitlint/parse@19.8.1':
    dependencies:
      '@commitlint/types': 19.8.1
      conventional-changelog-angular: 7.0.0
      conventional-commits-parser: 5.0.0

  '@commitlint/read@19.8.1':
    dependencies:
      '@commitlint/top-level': 19.8.1
      '@commitlint/types': 19.8.1
      git-raw-commits: 4.0.0
      minimist: 1.2.8
      tinyexec: 1.5.1

  '@commitlint/resolve-extends@19.8.1':
    dependencies:
      '@commitlint/config-validator': 19.8.1
      '@commitlint/types': 19.8.1
      global-directory: 4.0.1
      import-meta-resolve: 4.2.0
      lodash.mergewith: 4.6.2
      resolve-from: 5.0.0

  '@commitlint/rules@19.8.1':
    dependencies:
      '@commitlint/ensure': 19.8.1
      '@commitlint/message': 19.8.1
      '@commitlint/to-lines': 19.8.1
      '@commitlint/types': 19.8.1

  '@commitlint/to-lines@19.8.1': {}

  '@commitlint/top-level@19.8.1':
    dependencies:
      find-up: 7.0.0

  '@commitlint/types@19.8.1':
    dependencies:
      '@types/conventional-commits-parser': 5.0.2
      chalk: 5.6.2

  '@comunica/actor-abstract-mediatyped@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-abstract-parse@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      readable-stream: 4.8.0

  '@comunica/actor-abstract-path@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-average@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-count@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-group-concat@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-max@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-min@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-sample@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-sum@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-wildcard-count@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-context-preprocess-convert-shortcuts@4.5.0':
    dependencies:
      '@comunica/bus-context-preprocess': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-context-preprocess-query-source-identify@4.5.0':
    dependencies:
      '@comunica/bus-context-preprocess': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      lru-cache: 10.4.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-context-preprocess-query-source-skolemize@4.5.0':
    dependencies:
      '@comunica/bus-context-preprocess': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-data-factory': 4.0.1
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-context-preprocess-set-defaults@4.5.0':
    dependencies:
      '@comunica/bus-context-preprocess': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-context-preprocess-source-to-destination@4.5.0':
    dependencies:
      '@comunica/bus-context-preprocess': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-dereference-fallback@4.5.0':
    dependencies:
      '@comunica/bus-dereference': 4.5.0
      '@comunica/core': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-dereference-http@4.5.0':
    dependencies:
      '@comunica/bus-dereference': 4.5.0
      '@comunica/bus-http': 4.5.0
      '@comunica/core': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      relative-to-absolute-iri: 1.0.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-dereference-rdf-parse@4.5.0':
    dependencies:
      '@comunica/bus-dereference': 4.5.0
      '@comunica/bus-dereference-rdf': 4.5.0
      '@comunica/bus-rdf-parse': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-expression-evaluator-factory-default@4.5.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 4.5.0
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-bnode@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-data-factory': 4.0.1
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-bound@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-coalesce@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-concat@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-extensions@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      rdf-data-factory: 1.1.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-if@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-in@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-logical-and@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-logical-or@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-not-in@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-same-term@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-abs@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-addition@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      bignumber.js: 9.3.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-ceil@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-contains@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-datatype@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-day@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-division@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      bignumber.js: 9.3.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-encode-for-uri@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-equality@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-floor@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-greater-than-equal@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-greater-than@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-hours@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-inequality@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-iri@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      relative-to-absolute-iri: 1.0.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-blank@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-iri@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-literal@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-numeric@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-triple@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lang@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-langmatches@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lcase@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lesser-than-equal@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lesser-than@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-md5@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@types/spark-md5': 3.0.5
      spark-md5: 3.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-minutes@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-month@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-multiplication@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      bignumber.js: 9.3.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-not@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-now@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-object@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-predicate@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-rand@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-regex@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-replace@4.5.0':
    dependencies:
      '@comunica/actor-function-factory-term-regex': 4.5.0
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-round@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-seconds@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha1@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha256@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha384@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha512@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-after@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-before@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-dt@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-ends@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-lang@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-len@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-starts@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-uuid@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@types/uuid': 10.0.0
      uuid: 11.1.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sub-str@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-subject@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-subtraction@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      bignumber.js: 9.3.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-timezone@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-triple@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-tz@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-ucase@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-unary-minus@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-unary-plus@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-uuid@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@types/uuid': 10.0.0
      uuid: 11.1.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-boolean@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-date@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-datetime@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-day-time-duration@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-decimal@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-double@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-duration@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-float@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-integer@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-string@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-time@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-year-month-duration@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-year@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-hash-bindings-murmur@4.5.0':
    dependencies:
      '@comunica/bus-hash-bindings': 4.5.0
      '@comunica/core': 4.5.0
      '@types/imurmurhash': 0.1.4
      imurmurhash: 0.1.4

  '@comunica/actor-hash-quads-murmur@4.5.0':
    dependencies:
      '@comunica/bus-hash-quads': 4.5.0
      '@comunica/core': 4.5.0
      '@types/imurmurhash': 0.1.4
      imurmurhash: 0.1.4

  '@comunica/actor-http-fetch@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-time': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-http-limit-rate@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-time': 4.5.0

  '@comunica/actor-http-proxy@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-time': 4.5.0
      '@comunica/types': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-http-retry@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-time': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-http-wayback@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-init-query@4.5.0':
    dependencies:
      '@comunica/actor-http-proxy': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-init': 4.5.0
      '@comunica/bus-query-process': 4.5.0
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/logger-pretty': 4.5.0
      '@comunica/runner': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      '@types/yargs': 17.0.35
      asynciterator: 3.10.0
      negotiate: 1.0.1
      rdf-quad: 1.5.0
      readable-stream: 4.8.0
      sparqlalgebrajs: 5.0.2
      yargs: 17.7.3
    optionalDependencies:
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-assign-sources-exhaustive@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-bgp-to-join@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-construct-distinct@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-describe-to-constructs-subject@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-filter-pushdown@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-group-sources@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-join-bgp@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-join-connected@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-leftjoin-expression-pushdown@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-prune-empty-source-operations@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-rewrite-add@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-rewrite-copy@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-rewrite-move@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-ask@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-bgp-join@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-construct@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-distinct-identity@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-extend@4.5.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-filter@4.5.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-from-quad@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-group@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-join@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-leftjoin@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-minus@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-nop@4.5.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-orderby@4.5.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-term-comparator-factory': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-alt@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/actor-query-operation-union': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-metadata-accumulate': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-inv@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-link@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-nps@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-one-or-more@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-seq@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-zero-or-more@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-zero-or-one@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-project@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-data-factory': 4.0.1
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-reduced-hash@4.5.0':
    dependencies:
      '@comunica/bus-hash-bindings': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      lru-cache: 10.4.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-service@4.5.0':
    dependencies:
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      lru-cache: 10.4.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-slice@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-source@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-union@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-metadata-accumulate': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-clear@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-compositeupdate@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-create@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-deleteinsert@4.5.0':
    dependencies:
      '@comunica/actor-query-operation-construct': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-drop@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-load@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-values@4.5.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-parse-graphql@4.5.0':
    dependencies:
      '@comunica/bus-query-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      graphql-to-sparql: 4.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-parse-sparql@4.5.0':
    dependencies:
      '@comunica/bus-query-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@types/sparqljs': 3.1.12
      sparqlalgebrajs: 5.0.2
      sparqljs: 3.7.4
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-explain-logical@4.5.0':
    dependencies:
      '@comunica/bus-query-process': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-explain-parsed@4.5.0':
    dependencies:
      '@comunica/bus-query-process': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-explain-physical@4.5.0':
    dependencies:
      '@comunica/bus-query-process': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-sequential@4.5.0':
    dependencies:
      '@comunica/bus-context-preprocess': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-query-parse': 4.5.0
      '@comunica/bus-query-process': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-result-serialize-json@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-rdf@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/bus-rdf-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-query-result-serialize-simple@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-csv@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-json@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-tsv@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-string-ttl: 1.3.2
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-xml@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-stats@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      asynciterator: 3.10.0
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-result-serialize-table@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-result-serialize-tree@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      readable-stream: 4.8.0
      sparqljson-to-tree: 3.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-hypermedia-none@4.5.0':
    dependencies:
      '@comunica/actor-query-source-identify-rdfjs': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-source-identify-hypermedia': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      rdf-store-stream: 3.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-hypermedia-qpf@4.5.0':
    dependencies:
      '@comunica/actor-rdf-metadata-extract-hydra-controls': 4.5.0
      '@comunica/bus-dereference-rdf': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/bus-query-source-identify-hypermedia': 4.5.0
      '@comunica/bus-rdf-metadata': 4.5.0
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      rdf-string-ttl: 1.3.2
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-hypermedia-sparql@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-source-identify-hypermedia': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      fetch-sparql-endpoint: 6.2.0
      lru-cache: 10.4.3
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-hypermedia@4.5.0':
    dependencies:
      '@comunica/actor-query-source-identify-rdfjs': 4.5.0
      '@comunica/bus-dereference-rdf': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/bus-query-source-identify-hypermedia': 4.5.0
      '@comunica/bus-rdf-metadata': 4.5.0
      '@comunica/bus-rdf-metadata-accumulate': 4.5.0
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/bus-rdf-resolve-hypermedia-links': 4.5.0
      '@comunica/bus-rdf-resolve-hypermedia-links-queue': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      lru-cache: 10.4.3
      rdf-streaming-store: 2.1.1
      readable-stream: 4.8.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-rdfjs@4.5.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-serialized@4.5.0':
    dependencies:
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-store-stream: 3.0.0
      readable-stream: 4.8.0

  '@comunica/actor-rdf-join-entries-sort-cardinality@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-join-entries-sort-selectivity@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/bus-rdf-join-selectivity': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-rdf-join-inner-hash@4.5.0':
    dependencies:
      '@comunica/bus-hash-bindings': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-index': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      asynciterator: 3.10.0
      asyncjoin: 1.2.5
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-bind-source@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-bind@4.5.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-empty@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-smallest-filter-bindings@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-smallest@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-nestedloop@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-none@4.5.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-single@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-symmetrichash@4.5.0':
    dependencies:
      '@comunica/bus-hash-bindings': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-minus-hash@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-bindings-index': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-bind@4.5.0':
    dependencies:
      '@comunica/actor-rdf-join-inner-multi-bind': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-hash@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-bindings-index': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      asynciterator: 3.10.0
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-nestedloop@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-selectivity-variable-counting@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join-selectivity': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-accuracy': 4.5.0
      sparqlalgebrajs: 5.0.2

  '@comunica/actor-rdf-metadata-accumulate-cardinality@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-rdf-metadata-accumulate-pagesize@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-accumulate-requesttime@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-all@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata': 4.5.0
      '@comunica/core': 4.5.0
      readable-stream: 4.8.0

  '@comunica/actor-rdf-metadata-extract-allow-http-methods@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-hydra-controls@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1
      '@types/uritemplate': 0.3.6
      uritemplate: 0.3.4

  '@comunica/actor-rdf-metadata-extract-hydra-count@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-hydra-pagesize@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-patch-sparql-update@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-post-accepted@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-put-accepted@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-request-time@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-sparql-service@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1
      relative-to-absolute-iri: 1.0.8

  '@comunica/actor-rdf-metadata-extract-void@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2

  '@comunica/actor-rdf-metadata-primary-topic@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0

  '@comunica/actor-rdf-parse-html-microdata@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      microdata-rdf-streaming-parser: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-html-rdfa@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      rdfa-streaming-parser: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-html-script@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-html@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      htmlparser2: 10.1.0
      readable-stream: 4.8.0

  '@comunica/actor-rdf-parse-jsonld@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      jsonld-context-parser: 2.4.0
      jsonld-streaming-parser: 4.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-n3@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      n3: 1.26.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-rdfxml@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      rdfxml-streaming-parser: 2.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-shaclc@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/types': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      readable-stream: 4.8.0
      shaclc-parse: 1.4.3

  '@comunica/actor-rdf-parse-xml-rdfa@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      rdfa-streaming-parser: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-resolve-hypermedia-links-next@4.5.0':
    dependencies:
      '@comunica/bus-rdf-resolve-hypermedia-links': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-resolve-hypermedia-links-queue-fifo@4.5.0':
    dependencies:
      '@comunica/bus-rdf-resolve-hypermedia-links-queue': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-rdf-serialize-jsonld@4.5.0':
    dependencies:
      '@comunica/bus-rdf-serialize': 4.5.0
      '@comunica/types': 4.5.0
      jsonld-streaming-serializer: 3.0.1

  '@comunica/actor-rdf-serialize-n3@4.5.0':
    dependencies:
      '@comunica/bus-rdf-serialize': 4.5.0
      n3: 1.26.0

  '@comunica/actor-rdf-serialize-shaclc@4.5.0':
    dependencies:
      '@comunica/bus-rdf-serialize': 4.5.0
      arrayify-stream: 2.0.1
      readable-stream: 4.8.0
      shaclc-write: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-hypermedia-patch-sparql-update@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-rdf-update-hypermedia': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string-ttl: 1.3.2
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-hypermedia-put-ldp@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-rdf-serialize': 4.5.0
      '@comunica/bus-rdf-update-hypermedia': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-hypermedia-sparql@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-rdf-update-hypermedia': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      fetch-sparql-endpoint: 6.2.0
      rdf-string-ttl: 1.3.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-quads-hypermedia@4.5.0':
    dependencies:
      '@comunica/bus-dereference-rdf': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-rdf-metadata': 4.5.0
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/bus-rdf-update-hypermedia': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      lru-cache: 10.4.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-quads-rdfjs-store@4.5.0':
    dependencies:
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      event-emitter-promisify: 1.1.0
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-term-comparator-factory-expression-evaluator@4.5.0':
    dependencies:
      '@comunica/actor-expression-evaluator-factory-default': 4.5.0
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/bus-term-comparator-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-bindings-aggregator-factory@4.5.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-string: 1.6.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-context-preprocess@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-dereference-rdf@4.5.0':
    dependencies:
      '@comunica/bus-dereference': 4.5.0
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-dereference@4.5.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 4.5.0
      '@comunica/actor-abstract-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-expression-evaluator-factory@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-function-factory@4.5.0':
    dependencies:
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-hash-bindings@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-hash-quads@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      rdf-data-factory: 1.1.3

  '@comunica/bus-http-invalidate@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/bus-http@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      is-stream: 2.0.1
      readable-from-web: 1.0.0
      readable-stream-node-to-web: 1.0.1

  '@comunica/bus-init@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      readable-stream: 4.8.0

  '@comunica/bus-merge-bindings-context@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-optimize-query-operation@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2

  '@comunica/bus-query-operation@4.5.0':
    dependencies:
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-query-parse@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2

  '@comunica/bus-query-process@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2

  '@comunica/bus-query-result-serialize@4.5.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-query-source-identify-hypermedia@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-query-source-identify@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2

  '@comunica/bus-rdf-join-entries-sort@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-rdf-join-selectivity@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-accuracy': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-rdf-join@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/bus-rdf-join-selectivity': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-rdf-metadata-accumulate@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-rdf-metadata-extract@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-metadata@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-parse-html@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-parse@4.5.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 4.5.0
      '@comunica/actor-abstract-parse': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-resolve-hypermedia-links-queue@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-rdf-resolve-hypermedia-links@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-rdf-serialize@4.5.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-update-hypermedia@4.5.0':
    dependencies:
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/core': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-rdf-update-quads@4.5.0':
    dependencies:
      '@comunica/actor-context-preprocess-query-source-skolemize': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-term-comparator-factory@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/config-query-sparql@4.4.0': {}

  '@comunica/context-entries@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      jsonld-context-parser: 2.4.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/core@4.5.0':
    dependencies:
      '@comunica/types': 4.5.0
      immutable: 5.2.1

  '@comunica/logger-pretty@4.5.0':
    dependencies:
      '@comunica/types': 4.5.0
      object-inspect: 1.14.0
      process: 0.11.10

  '@comunica/logger-void@4.5.0':
    dependencies:
      '@comunica/types': 4.5.0

  '@comunica/mediator-all@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediator-combine-pipeline@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/mediator-combine-union@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediator-join-coefficients-fixed@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/mediator-number@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediator-race@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediatortype-accuracy@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediatortype-join-coefficients@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/mediatortype-time@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/query-sparql@4.5.0':
    dependencies:
      '@comunica/actor-bindings-aggregator-factory-average': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-count': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-group-concat': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-max': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-min': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-sample': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-sum': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-wildcard-count': 4.5.0
      '@comunica/actor-context-preprocess-convert-shortcuts': 4.5.0
      '@comunica/actor-context-preprocess-query-source-identify': 4.5.0
      '@comunica/actor-context-preprocess-query-source-skolemize': 4.5.0
      '@comunica/actor-context-preprocess-set-defaults': 4.5.0
      '@comunica/actor-context-preprocess-source-to-destination': 4.5.0
      '@comunica/actor-dereference-fallback': 4.5.0
      '@comunica/actor-dereference-http': 4.5.0
      '@comunica/actor-dereference-rdf-parse': 4.5.0
      '@comunica/actor-expression-evaluator-factory-default': 4.5.0
      '@comunica/actor-function-factory-expression-bnode': 4.5.0
      '@comunica/actor-function-factory-expression-bound': 4.5.0
      '@comunica/actor-function-factory-expression-coalesce': 4.5.0
      '@comunica/actor-function-factory-expression-concat': 4.5.0
      '@comunica/actor-function-factory-expression-extensions': 4.5.0
      '@comunica/actor-function-factory-expression-if': 4.5.0
      '@comunica/actor-function-factory-expression-in': 4.5.0
      '@comunica/actor-function-factory-expression-logical-and': 4.5.0
      '@comunica/actor-function-factory-expression-logical-or': 4.5.0
      '@comunica/actor-function-factory-expression-not-in': 4.5.0
      '@comunica/actor-function-factory-expression-same-term': 4.5.0
      '@comunica/actor-function-factory-term-abs': 4.5.0
      '@comunica/actor-function-factory-term-addition': 4.5.0
      '@comunica/actor-function-factory-term-ceil': 4.5.0
      '@comunica/actor-function-factory-term-contains': 4.5.0
      '@comunica/actor-function-factory-term-datatype': 4.5.0
      '@comunica/actor-function-factory-term-day': 4.5.0
      '@comunica/actor-function-factory-term-division': 4.5.0
      '@comunica/actor-function-factory-term-encode-for-uri': 4.5.0
      '@comunica/actor-function-factory-term-equality': 4.5.0
      '@comunica/actor-function-factory-term-floor': 4.5.0
      '@comunica/actor-function-factory-term-greater-than': 4.5.0
      '@comunica/actor-function-factory-term-greater-than-equal': 4.5.0
      '@comunica/actor-function-factory-term-hours': 4.5.0
      '@comunica/actor-function-factory-term-inequality': 4.5.0
      '@comunica/actor-function-factory-term-iri': 4.5.0
      '@comunica/actor-function-factory-term-is-blank': 4.5.0
      '@comunica/actor-function-factory-term-is-iri': 4.5.0
      '@comunica/actor-function-factory-term-is-literal': 4.5.0
      '@comunica/actor-function-factory-term-is-numeric': 4.5.0
      '@comunica/actor-function-factory-term-is-triple': 4.5.0
      '@comunica/actor-function-factory-term-lang': 4.5.0
      '@comunica/actor-function-factory-term-langmatches': 4.5.0
      '@comunica/actor-function-factory-term-lcase': 4.5.0
      '@comunica/actor-function-factory-term-lesser-than': 4.5.0
      '@comunica/actor-function-factory-term-lesser-than-equal': 4.5.0
      '@comunica/actor-function-factory-term-md5': 4.5.0
      '@comunica/actor-function-factory-term-minutes': 4.5.0
      '@comunica/actor-function-factory-term-month': 4.5.0
      '@comunica/actor-function-factory-term-multiplication': 4.5.0
      '@comunica/actor-function-factory-term-not': 4.5.0
      '@comunica/actor-function-factory-term-now': 4.5.0
      '@comunica/actor-function-factory-term-object': 4.5.0
      '@comunica/actor-function-factory-term-predicate': 4.5.0
      '@comunica/actor-function-factory-term-rand': 4.5.0
      '@comunica/actor-function-factory-term-regex': 4.5.0
      '@comunica/actor-function-factory-term-replace': 4.5.0
      '@comunica/actor-function-factory-term-round': 4.5.0
      '@comunica/actor-function-factory-term-seconds': 4.5.0
      '@comunica/actor-function-factory-term-sha1': 4.5.0
      '@comunica/actor-function-factory-term-sha256': 4.5.0
      '@comunica/actor-function-factory-term-sha384': 4.5.0
      '@comunica/actor-function-factory-term-sha512': 4.5.0
      '@comunica/actor-function-factory-term-str': 4.5.0
      '@comunica/actor-function-factory-term-str-after': 4.5.0
      '@comunica/actor-function-factory-term-str-before': 4.5.0
      '@comunica/actor-function-factory-term-str-dt': 4.5.0
      '@comunica/actor-function-factory-term-str-ends': 4.5.0
      '@comunica/actor-function-factory-term-str-lang': 4.5.0
      '@comunica/actor-function-factory-term-str-len': 4.5.0
      '@comunica/actor-function-factory-term-str-starts': 4.5.0
      '@comunica/actor-function-factory-term-str-uuid': 4.5.0
      '@comunica/actor-function-factory-term-sub-str': 4.5.0
      '@comunica/actor-function-factory-term-subject': 4.5.0
      '@comunica/actor-function-factory-term-subtraction': 4.5.0
      '@comunica/actor-function-factory-term-timezone': 4.5.0
      '@comunica/actor-function-factory-term-triple': 4.5.0
      '@comunica/actor-function-factory-term-tz': 4.5.0
      '@comunica/actor-function-factory-term-ucase': 4.5.0
      '@comunica/actor-function-factory-term-unary-minus': 4.5.0
      '@comunica/actor-function-factory-term-unary-plus': 4.5.0
      '@comunica/actor-function-factory-term-uuid': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-boolean': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-date': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-datetime': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-day-time-duration': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-decimal': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-double': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-duration': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-float': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-integer': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-string': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-time': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-year-month-duration': 4.5.0
      '@comunica/actor-function-factory-term-year': 4.5.0
      '@comunica/actor-hash-bindings-murmur': 4.5.0
      '@comunica/actor-hash-quads-murmur': 4.5.0
      '@comunica/actor-http-fetch': 4.5.0
      '@comunica/actor-http-limit-rate': 4.5.0
      '@comunica/actor-http-proxy': 4.5.0
      '@comunica/actor-http-retry': 4.5.0
      '@comunica/actor-http-wayback': 4.5.0
      '@comunica/actor-init-query': 4.5.0
      '@comunica/actor-optimize-query-operation-assign-sources-exhaustive': 4.5.0
      '@comunica/actor-optimize-query-operation-bgp-to-join': 4.5.0
      '@comunica/actor-optimize-query-operation-construct-distinct': 4.5.0
      '@comunica/actor-optimize-query-operation-describe-to-constructs-subject': 4.5.0
      '@comunica/actor-optimize-query-operation-filter-pushdown': 4.5.0
      '@comunica/actor-optimize-query-operation-group-sources': 4.5.0
      '@comunica/actor-optimize-query-operation-join-bgp': 4.5.0
      '@comunica/actor-optimize-query-operation-join-connected': 4.5.0
      '@comunica/actor-optimize-query-operation-leftjoin-expression-pushdown': 4.5.0
      '@comunica/actor-optimize-query-operation-prune-empty-source-operations': 4.5.0
      '@comunica/actor-optimize-query-operation-rewrite-add': 4.5.0
      '@comunica/actor-optimize-query-operation-rewrite-copy': 4.5.0
      '@comunica/actor-optimize-query-operation-rewrite-move': 4.5.0
      '@comunica/actor-query-operation-ask': 4.5.0
      '@comunica/actor-query-operation-bgp-join': 4.5.0
      '@comunica/actor-query-operation-construct': 4.5.0
      '@comunica/actor-query-operation-distinct-identity': 4.5.0
      '@comunica/actor-query-operation-extend': 4.5.0
      '@comunica/actor-query-operation-filter': 4.5.0
      '@comunica/actor-query-operation-from-quad': 4.5.0
      '@comunica/actor-query-operation-group': 4.5.0
      '@comunica/actor-query-operation-join': 4.5.0
      '@comunica/actor-query-operation-leftjoin': 4.5.0
      '@comunica/actor-query-operation-minus': 4.5.0
      '@comunica/actor-query-operation-nop': 4.5.0
      '@comunica/actor-query-operation-orderby': 4.5.0
      '@comunica/actor-query-operation-path-alt': 4.5.0
      '@comunica/actor-query-operation-path-inv': 4.5.0
      '@comunica/actor-query-operation-path-link': 4.5.0
      '@comunica/actor-query-operation-path-nps': 4.5.0
      '@comunica/actor-query-operation-path-one-or-more': 4.5.0
      '@comunica/actor-query-operation-path-seq': 4.5.0
      '@comunica/actor-query-operation-path-zero-or-more': 4.5.0
      '@comunica/actor-query-operation-path-zero-or-one': 4.5.0
      '@comunica/actor-query-operation-project': 4.5.0
      '@comunica/actor-query-operation-reduced-hash': 4.5.0
      '@comunica/actor-query-operation-service': 4.5.0
      '@comunica/actor-query-operation-slice': 4.5.0
      '@comunica/actor-query-operation-source': 4.5.0
      '@comunica/actor-query-operation-union': 4.5.0
      '@comunica/actor-query-operation-update-clear': 4.5.0
      '@comunica/actor-query-operation-update-compositeupdate': 4.5.0
      '@comunica/actor-query-operation-update-create': 4.5.0
      '@comunica/actor-query-operation-update-deleteinsert': 4.5.0
      '@comunica/actor-query-operation-update-drop': 4.5.0
      '@comunica/actor-query-operation-update-load': 4.5.0
      '@comunica/actor-query-operation-values': 4.5.0
      '@comunica/actor-query-parse-graphql': 4.5.0
      '@comunica/actor-query-parse-sparql': 4.5.0
      '@comunica/actor-query-process-explain-logical': 4.5.0
      '@comunica/actor-query-process-explain-parsed': 4.5.0
      '@comunica/actor-query-process-explain-physical': 4.5.0
      '@comunica/actor-query-process-sequential': 4.5.0
      '@comunica/actor-query-result-serialize-json': 4.5.0
      '@comunica/actor-query-result-serialize-rdf': 4.5.0
      '@comunica/actor-query-result-serialize-simple': 4.5.0
      '@comunica/actor-query-result-serialize-sparql-csv': 4.5.0
      '@comunica/actor-query-result-serialize-sparql-json': 4.5.0
      '@comunica/actor-query-result-serialize-sparql-tsv': 4.5.0
      '@comunica/actor-query-result-serialize-sparql-xml': 4.5.0
      '@comunica/actor-query-result-serialize-stats': 4.5.0
      '@comunica/actor-query-result-serialize-table': 4.5.0
      '@comunica/actor-query-result-serialize-tree': 4.5.0
      '@comunica/actor-query-source-identify-hypermedia': 4.5.0
      '@comunica/actor-query-source-identify-hypermedia-none': 4.5.0
      '@comunica/actor-query-source-identify-hypermedia-qpf': 4.5.0
      '@comunica/actor-query-source-identify-hypermedia-sparql': 4.5.0
      '@comunica/actor-query-source-identify-rdfjs': 4.5.0
      '@comunica/actor-query-source-identify-serialized': 4.5.0
      '@comunica/actor-rdf-join-entries-sort-cardinality': 4.5.0
      '@comunica/actor-rdf-join-entries-sort-selectivity': 4.5.0
      '@comunica/actor-rdf-join-inner-hash': 4.5.0
      '@comunica/actor-rdf-join-inner-multi-bind': 4.5.0
      '@comunica/actor-rdf-join-inner-multi-bind-source': 4.5.0
      '@comunica/actor-rdf-join-inner-multi-empty': 4.5.0
      '@comunica/actor-rdf-join-inner-multi-smallest': 4.5.0
      '@comunica/actor-rdf-join-inner-multi-smallest-filter-bindings': 4.5.0
      '@comunica/actor-rdf-join-inner-nestedloop': 4.5.0
      '@comunica/actor-rdf-join-inner-none': 4.5.0
      '@comunica/actor-rdf-join-inner-single': 4.5.0
      '@comunica/actor-rdf-join-inner-symmetrichash': 4.5.0
      '@comunica/actor-rdf-join-minus-hash': 4.5.0
      '@comunica/actor-rdf-join-optional-bind': 4.5.0
      '@comunica/actor-rdf-join-optional-hash': 4.5.0
      '@comunica/actor-rdf-join-optional-nestedloop': 4.5.0
      '@comunica/actor-rdf-join-selectivity-variable-counting': 4.5.0
      '@comunica/actor-rdf-metadata-accumulate-cardinality': 4.5.0
      '@comunica/actor-rdf-metadata-accumulate-pagesize': 4.5.0
      '@comunica/actor-rdf-metadata-accumulate-requesttime': 4.5.0
      '@comunica/actor-rdf-metadata-all': 4.5.0
      '@comunica/actor-rdf-metadata-extract-allow-http-methods': 4.5.0
      '@comunica/actor-rdf-metadata-extract-hydra-controls': 4.5.0
      '@comunica/actor-rdf-metadata-extract-hydra-count': 4.5.0
      '@comunica/actor-rdf-metadata-extract-hydra-pagesize': 4.5.0
      '@comunica/actor-rdf-metadata-extract-patch-sparql-update': 4.5.0
      '@comunica/actor-rdf-metadata-extract-post-accepted': 4.5.0
      '@comunica/actor-rdf-metadata-extract-put-accepted': 4.5.0
      '@comunica/actor-rdf-metadata-extract-request-time': 4.5.0
      '@comunica/actor-rdf-metadata-extract-sparql-service': 4.5.0
      '@comunica/actor-rdf-metadata-extract-void': 4.5.0
      '@comunica/actor-rdf-metadata-primary-topic': 4.5.0
      '@comunica/actor-rdf-parse-html': 4.5.0
      '@comunica/actor-rdf-parse-html-microdata': 4.5.0
      '@comunica/actor-rdf-parse-html-rdfa': 4.5.0
      '@comunica/actor-rdf-parse-html-script': 4.5.0
      '@comunica/actor-rdf-parse-jsonld': 4.5.0
      '@comunica/actor-rdf-parse-n3': 4.5.0
      '@comunica/actor-rdf-parse-rdfxml': 4.5.0
      '@comunica/actor-rdf-parse-shaclc': 4.5.0
      '@comunica/actor-rdf-parse-xml-rdfa': 4.5.0
      '@comunica/actor-rdf-resolve-hypermedia-links-next': 4.5.0
      '@comunica/actor-rdf-resolve-hypermedia-links-queue-fifo': 4.5.0
      '@comunica/actor-rdf-serialize-jsonld': 4.5.0
      '@comunica/actor-rdf-serialize-n3': 4.5.0
      '@comunica/actor-rdf-serialize-shaclc': 4.5.0
      '@comunica/actor-rdf-update-hypermedia-patch-sparql-update': 4.5.0
      '@comunica/actor-rdf-update-hypermedia-put-ldp': 4.5.0
      '@comunica/actor-rdf-update-hypermedia-sparql': 4.5.0
      '@comunica/actor-rdf-update-quads-hypermedia': 4.5.0
      '@comunica/actor-rdf-update-quads-rdfjs-store': 4.5.0
      '@comunica/actor-term-comparator-factory-expression-evaluator': 4.5.0
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/config-query-sparql': 4.4.0
      '@comunica/core': 4.5.0
      '@comunica/logger-void': 4.5.0
      '@comunica/mediator-all': 4.5.0
      '@comunica/mediator-combine-pipeline': 4.5.0
      '@comunica/mediator-combine-union': 4.5.0
      '@comunica/mediator-join-coefficients-fixed': 4.5.0
      '@comunica/mediator-number': 4.5.0
      '@comunica/mediator-race': 4.5.0
      '@comunica/runner': 4.5.0
      '@comunica/runner-cli': 4.5.0
      '@comunica/types': 4.5.0
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/runner-cli@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/runner': 4.5.0
      '@comunica/types': 4.5.0
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/runner@4.5.0':
    dependencies:
      '@comunica/bus-init': 4.5.0
      '@comunica/core': 4.5.0
      componentsjs: 6.4.0
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/types@4.5.0':
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/yargs': 17.0.35
      asynciterator: 3.10.0
      lru-cache: 10.4.3
      sparqlalgebrajs: 5.0.2

  '@comunica/utils-bindings-factory@4.5.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      immutable: 5.2.1
      rdf-string: 1.6.3

  '@comunica/utils-bindings-index@4.5.0':
    dependencies:
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/utils-data-factory@4.0.1':
    dependencies:
      '@rdfjs/types': 2.0.1

  '@comunica/utils-expression-evaluator@4.5.0':
    dependencies:
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      lru-cache: 10.4.3
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/utils-iterator@4.5.0':
    dependencies:
      asynciterator: 3.10.0

  '@comunica/utils-metadata@4.5.0':
    dependencies:
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0

  '@comunica/utils-query-operation@4.5.0':
    dependencies:
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@dabh/diagnostics@2.0.9':
    dependencies:
      '@so-ric/colorspace': 1.1.6
      enabled: 2.0.0
      kuler: 2.0.0

  '@dagrejs/dagre@3.1.4':
    dependencies:
      '@dagrejs/graphlib': 4.0.8

  '@dagrejs/graphlib@4.0.8': {}

  '@digitalbazaar/http-client@4.4.0':
    dependencies:
      ky: 1.14.3
      undici: 6.29.2

  '@esbuild/aix-ppc64@0.28.2':
    optional: true

  '@esbuild/android-arm64@0.28.2':
    optional: true

  '@esbuild/android-arm@0.28.2':
    optional: true

  '@esbuild/android-x64@0.28.2':
    optional: true

  '@esbuild/darwin-arm64@0.28.2':
    optional: true

  '@esbuild/darwin-x64@0.28.2':
    optional: true

  '@esbuild/freebsd-arm64@0.28.2':
    optional: true

  '@esbuild/freebsd-x64@0.28.2':
    optional: true

  '@esbuild/linux-arm64@0.28.2':
    optional: true

  '@esbuild/linux-arm@0.28.2':
    optional: true

  '@esbuild/linux-ia32@0.28.2':
    optional: true

  '@esbuild/linux-loong64@0.28.2':
    optional: true

  '@esbuild/linux-mips64el@0.28.2':
    optional: true

  '@esbuild/linux-ppc64@0.28.2':
    optional: true

  '@esbuild/linux-riscv64@0.28.2':
    optional: true

  '@esbuild/linux-s390x@0.28.2':
    optional: true

  '@esbuild/linux-x64@0.28.2':
    optional: true

  '@esbuild/netbsd-arm64@0.28.2':
    optional: true

  '@esbuild/netbsd-x64@0.28.2':
    optional: true

  '@esbuild/openbsd-arm64@0.28.2':
    optional: true

  '@esbuild/openbsd-x64@0.28.2':
    optional: true

  '@esbuild/openharmony-arm64@0.28.2':
    optional: true

  '@esbuild/sunos-x64@0.28.2':
    optional: true

  '@esbuild/win32-arm64@0.28.2':
    optional: true

  '@esbuild/win32-ia32@0.28.2':
    optional: true

  '@esbuild/win32-x64@0.28.2':
    optional: true

  '@fontsource-variable/inter@5.3.2': {}

  '@frogcat/ttl2jsonld@0.0.10': {}

  '@hono/node-server@1.19.20(hono@4.13.27)':
    dependencies:
      hono: 4.13.27

  '@huggingface/tokenizers@0.2.0': {}

  '@inquirer/external-editor@1.0.3(@types/node@20.19.43)':
    dependencies:
      chardet: 2.2.0
      iconv-lite: 0.7.3
    optionalDependencies:
      '@types/node': 20.19.43

  '@isaacs/fs-minipass@4.0.1':
    dependencies:
      minipass: 7.1.3

  '@isaacs/nonrecursive-glob-match@1.1.9': {}

  '@jeswr/prefixcc@1.2.1':
    dependencies:
      cross-fetch: 3.2.0
    optionalDependencies:
      fsevents: 2.3.3
    transitivePeerDependencies:
      - encoding

  '@jeswr/stream-to-string@2.0.0':
    dependencies:
      event-emitter-promisify: 1.1.0

  '@jridgewell/resolve-uri@3.1.3': {}

  '@jridgewell/sourcemap-codec@1.6.0': {}

  '@jridgewell/trace-mapping@0.3.31':
    dependencies:
      '@jridgewell/resolve-uri': 3.1.3
      '@jridgewell/sourcemap-codec': 1.6.0

  '@kwsites/file-exists@1.1.1':
    dependencies:
      debug: 4.4.3
    transitivePeerDependencies:
      - supports-color

  '@kwsites/promise-deferred@1.1.1': {}

  '@lydell/node-pty-darwin-arm64@1.1.0':
    optional: true

  '@lydell/node-pty-darwin-x64@1.1.0':
    optional: true

  '@lydell/node-pty-linux-arm64@1.1.0':
    optional: true

  '@lydell/node-pty-linux-x64@1.1.0':
    optional: true

  '@lydell/node-pty-win32-arm64@1.1.0':
    optional: true

  '@lydell/node-pty-win32-x64@1.1.0':
    optional: true

  '@lydell/node-pty@1.1.0':
    optionalDependencies:
      '@lydell/node-pty-darwin-arm64': 1.1.0
      '@lydell/node-pty-darwin-x64': 1.1.0
      '@lydell/node-pty-linux-arm64': 1.1.0
      '@lydell/node-pty-linux-x64': 1.1.0
      '@lydell/node-pty-win32-arm64': 1.1.0
      '@lydell/node-pty-win32-x64': 1.1.0

  '@manypkg/find-root@1.1.0':
    dependencies:
      '@babel/runtime': 7.29.20
      '@types/node': 12.20.55
      find-up: 4.1.0
      fs-extra: 8.1.0

  '@manypkg/get-packages@1.1.3':
    dependencies:
      '@babel/runtime': 7.29.20
      '@changesets/types': 4.1.0
      '@manypkg/find-root': 1.1.0
      fs-extra: 8.1.0
      globby: 11.1.0
      read-yaml-file: 1.1.0

  '@microsoft/api-extractor-model@7.33.18(@types/node@24.19.5)':
    dependencies:
      '@microsoft/tsdoc': 0.17.1
      '@microsoft/tsdoc-config': 0.18.3
      '@rushstack/node-core-library': 5.25.4(@types/node@24.19.5)
    transitivePeerDependencies:
      - '@types/node'

  '@microsoft/api-extractor@7.61.0(@types/node@24.19.5)':
    dependencies:
      '@microsoft/api-extractor-model': 7.33.18(@types/node@24.19.5)
      '@microsoft/tsdoc': 0.17.1
      '@microsoft/tsdoc-config': 0.18.3
      '@rushstack/node-core-library': 5.25.4(@types/node@24.19.5)
      '@rushstack/rig-package': 0.7.4
      '@rushstack/terminal': 0.24.10(@types/node@24.19.5)
      '@rushstack/ts-command-line': 5.3.20(@types/node@24.19.5)
      diff: 8.0.4
      minimatch: 11.0.19
      resolve: 1.22.14
      semver: 7.7.4
      source-map: 0.6.1
      typescript: 6.0.3
    transitivePeerDependencies:
      - '@types/node'

  '@microsoft/tsdoc-config@0.18.3':
    dependencies:
      '@microsoft/tsdoc': 0.17.1
      ajv: 8.18.0
      jju: 1.4.0
      resolve: 1.22.14

  '@microsoft/tsdoc@0.17.1': {}

  '@modelcontextprotocol/sdk@1.32.3(zod@4.6.7)':
    dependencies:
      '@hono/node-server': 1.19.20(hono@4.13.27)
      ajv: 8.20.0
      ajv-formats: 3.0.1(ajv@8.20.0)
      content-type: 1.0.5
      cors: 2.8.6
      cross-spawn: 7.1.2
      eventsource: 3.0.7
      eventsource-parser: 3.1.1
      express: 5.3.0
      express-rate-limit: 8.7.6(express@5.3.0)
      hono: 4.13.27
      jose: 6.3.1
      json-schema-typed: 8.0.2
      pkce-challenge: 5.0.2
      raw-body: 3.0.2
      zod: 4.6.7
      zod-to-json-schema: 3.25.2(zod@4.6.7)
    transitivePeerDependencies:
      - supports-color

  '@nats-io/nats-core@3.3.1':
    dependencies:
      '@nats-io/nkeys': 2.0.3
      '@nats-io/nuid': 2.0.3

  '@nats-io/nkeys@2.0.3':
    dependencies:
      tweetnacl: 1.0.3

  '@nats-io/nuid@2.0.3': {}

  '@nats-io/transport-node@3.3.1':
    dependencies:
      '@nats-io/nats-core': 3.3.1
      '@nats-io/nkeys': 2.0.3
      '@nats-io/nuid': 2.0.3

  '@noble/ciphers@2.5.0': {}

  '@noble/curves@2.0.1':
    dependencies:
      '@noble/hashes': 2.0.1

  '@noble/curves@2.5.1':
    dependencies:
      '@noble/hashes': 2.5.1

  '@noble/hashes@2.0.1': {}

  '@noble/hashes@2.5.1': {}

  '@noble/post-quantum@0.5.4':
    dependencies:
      '@noble/curves': 2.0.1
      '@noble/hashes': 2.0.1

  '@nodelib/fs.scandir@2.1.5':
    dependencies:
      '@nodelib/fs.stat': 2.0.5
      run-parallel: 1.2.0

  '@nodelib/fs.stat@2.0.5': {}

  '@nodelib/fs.walk@1.2.8':
    dependencies:
      '@nodelib/fs.scandir': 2.1.5
      fastq: 1.20.5

  '@oxc-project/types@0.163.0': {}

  '@preact/signals-core@1.14.5': {}

  '@preact/signals@2.11.4(preact@10.29.8)':
    dependencies:
      '@preact/signals-core': 1.14.5
      preact: 10.29.8

  '@publint/pack@0.1.7':
    dependencies:
      tinyexec: 1.5.1

  '@rdfjs/types@1.1.2':
    dependencies:
      '@types/node': 20.19.43

  '@rdfjs/types@2.0.1':
    dependencies:
      '@types/node': 20.19.43

  '@rolldown/binding-android-arm-eabi@1.5.1':
    optional: true

  '@rolldown/binding-android-arm64@1.5.1':
    optional: true

  '@rolldown/binding-darwin-arm64@1.5.1':
    optional: true

  '@rolldown/binding-darwin-x64@1.5.1':
    optional: true

  '@rolldown/binding-freebsd-x64@1.5.1':
    optional: true

  '@rolldown/binding-linux-arm-gnueabihf@1.5.1':
    optional: true

  '@rolldown/binding-linux-arm64-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-arm64-musl@1.5.1':
    optional: true

  '@rolldown/binding-linux-ppc64-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-s390x-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-x64-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-x64-musl@1.5.1':
    optional: true

  '@rolldown/binding-openharmony-arm64@1.5.1':
    optional: true

  '@rolldown/binding-wasm32-wasi@1.5.1':
    dependencies:
      '@oxc-project/types': 0.163.0
    optional: true

  '@rolldown/binding-win32-arm64-msvc@1.5.1':
    optional: true

  '@rolldown/binding-win32-x64-msvc@1.5.1':
    optional: true

  '@rolldown/pluginutils@1.1.2': {}

  '@rubensworks/saxes@6.0.1':
    dependencies:
      xmlchars: 2.2.0

  '@rushstack/node-core-library@5.25.4(@types/node@24.19.5)':
    dependencies:
      ajv: 8.20.0
      ajv-draft-04: 1.0.0(ajv@8.20.0)
      ajv-formats: 3.0.1(ajv@8.20.0)
      fs-extra: 11.3.6
      import-lazy: 4.0.0
      jju: 1.4.0
      resolve: 1.22.14
      semver: 7.7.4
    optionalDependencies:
      '@types/node': 24.19.5

  '@rushstack/problem-matcher@0.2.1(@types/node@24.19.5)':
    optionalDependencies:
      '@types/node': 24.19.5

  '@rushstack/rig-package@0.7.4':
    dependencies:
      jju: 1.4.0
      resolve: 1.22.14

  '@rushstack/terminal@0.24.10(@types/node@24.19.5)':
    dependencies:
      '@rushstack/node-core-library': 5.25.4(@types/node@24.19.5)
      '@rushstack/problem-matcher': 0.2.1(@types/node@24.19.5)
      supports-color: 8.1.1
    optionalDependencies:
      '@types/node': 24.19.5

  '@rushstack/ts-command-line@5.3.20(@types/node@24.19.5)':
    dependencies:
      '@rushstack/terminal': 0.24.10(@types/node@24.19.5)
      '@types/argparse': 1.0.38
      argparse: 1.0.10
      string-argv: 0.3.2
    transitivePeerDependencies:
      - '@types/node'

  '@scure/base@2.4.0': {}

  '@seriousme/openapi-schema-validator@2.11.0':
    dependencies:
      ajv: 8.20.0
      ajv-draft-04: 1.0.0(ajv@8.20.0)
      ajv-formats: 3.0.1(ajv@8.20.0)
      yaml: 2.9.1

  '@simple-git/args-pathspec@1.0.4': {}

  '@simple-git/argv-parser@3.1.3':
    dependencies:
      '@simple-git/args-pathspec': 1.0.4

  '@so-ric/colorspace@1.1.6':
    dependencies:
      color: 5.0.3
      text-hex: 1.0.0

  '@standard-schema/spec@1.1.0': {}

  '@turbo/darwin-64@2.11.14':
    optional: true

  '@turbo/darwin-arm64@2.11.14':
    optional: true

  '@turbo/linux-64@2.11.14':
    optional: true

  '@turbo/linux-arm64@2.11.14':
    optional: true

  '@turbo/windows-64@2.11.14':
    optional: true

  '@turbo/windows-arm64@2.11.14':
    optional: true

  '@types/argparse@1.0.38': {}

  '@types/chai@5.2.3':
    dependencies:
      '@types/deep-eql': 4.0.2
      assertion-error: 2.0.1

  '@types/conventional-commits-parser@5.0.2':
    dependencies:
      '@types/node': 20.19.43

  '@types/cross-spawn@6.0.6':
    dependencies:
      '@types/node': 20.19.43

  '@types/d3-path@3.1.1': {}

  '@types/d3-scale@4.0.9':
    dependencies:
      '@types/d3-time': 3.0.4

  '@types/d3-shape@3.2.0':
    dependencies:
      '@types/d3-path': 3.1.1

  '@types/d3-time@3.0.4': {}

  '@types/debug@4.1.13':
    dependencies:
      '@types/ms': 2.1.0

  '@types/deep-eql@4.0.2': {}

  '@types/estree@1.0.11': {}

  '@types/hast@3.0.5':
    dependencies:
      '@types/unist': 3.0.3

  '@types/http-link-header@1.0.7':
    dependencies:
      '@types/node': 20.19.43

  '@types/imurmurhash@0.1.4': {}

  '@types/keyv@3.1.4':
    dependencies:
      '@types/node': 20.19.43

  '@types/mdast@4.0.4':
    dependencies:
      '@types/unist': 3.0.3

  '@types/minimist@1.2.5': {}

  '@types/ms@2.1.0': {}

  '@types/n3@1.26.4':
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/node': 20.19.43

  '@types/node@12.20.55': {}

  '@types/node@18.19.130':
    dependencies:
      undici-types: 5.26.5

  '@types/node@20.19.43':
    dependencies:
      undici-types: 6.21.0

  '@types/node@24.19.5':
    dependencies:
      undici-types: 7.24.6

  '@types/picomatch@4.0.3': {}

  '@types/react@19.3.4':
    dependencies:
      csstype: 3.2.4

  '@types/readable-stream@2.3.15':
    dependencies:
      '@types/node': 20.19.43
      safe-buffer: 5.1.2

  '@types/readable-stream@4.0.25':
    dependencies:
      '@types/node': 20.19.43

  '@types/responselike@1.0.3':
    dependencies:
      '@types/node': 20.19.43

  '@types/semver@7.8.0': {}

  '@types/spark-md5@3.0.5': {}

  '@types/sparqljs@3.1.12':
    dependencies:
      '@rdfjs/types': 2.0.1

  '@types/triple-beam@1.3.5': {}

  '@types/unist@3.0.3': {}

  '@types/uritemplate@0.3.6': {}

  '@types/uuid@10.0.0': {}

  '@types/yargs-parser@21.0.3': {}

  '@types/yargs@17.0.35':
    dependencies:
      '@types/yargs-parser': 21.0.3

  '@typescript/typescript-aix-ppc64@7.1.2':
    optional: true

  '@typescript/typescript-android-arm64@7.1.2':
    optional: true

  '@typescript/typescript-darwin-arm64@7.1.2':
    optional: true

  '@typescript/typescript-darwin-x64@7.1.2':
    optional: true

  '@typescript/typescript-freebsd-arm64@7.1.2':
    optional: true

  '@typescript/typescript-freebsd-x64@7.1.2':
    optional: true

  '@typescript/typescript-linux-arm64@7.1.2':
    optional: true

  '@typescript/typescript-linux-arm@7.1.2':
    optional: true

  '@typescript/typescript-linux-loong64@7.1.2':
    optional: true

  '@typescript/typescript-linux-mips64el@7.1.2':
    optional: true

  '@typescript/typescript-linux-ppc64@7.1.2':
    optional: true

  '@typescript/typescript-linux-riscv64@7.1.2':
    optional: true

  '@typescript/typescript-linux-s390x@7.1.2':
    optional: true

  '@typescript/typescript-linux-x64@7.1.2':
    optional: true

  '@typescript/typescript-netbsd-arm64@7.1.2':
    optional: true

  '@typescript/typescript-netbsd-x64@7.1.2':
    optional: true

  '@typescript/typescript-openbsd-arm64@7.1.2':
    optional: true

  '@typescript/typescript-openbsd-x64@7.1.2':
    optional: true

  '@typescript/typescript-sunos-x64@7.1.2':
    optional: true

  '@typescript/typescript-win32-arm64@7.1.2':
    optional: true

  '@typescript/typescript-win32-x64@7.1.2':
    optional: true

  '@ungap/structured-clone@1.4.0': {}

  '@vitest/coverage-v8@4.1.12(vitest@4.1.12)':
    dependencies:
      '@bcoe/v8-coverage': 1.0.2
      '@vitest/utils': 4.1.12
      ast-v8-to-istanbul: 1.1.1
      istanbul-lib-coverage: 3.2.2
      istanbul-lib-report: 3.0.1
      istanbul-reports: 3.2.0
      magicast: 0.5.5
      obug: 2.2.1
      std-env: 4.3.0
      tinyrainbow: 3.2.1
      vitest: 4.1.12(@types/node@20.19.43)(@vitest/coverage-v8@4.1.12)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(jiti@2.6.1)(tsx@4.23.16)(yaml@2.9.1))

  '@vitest/expect@4.1.12':
    dependencies:
      '@standard-schema/spec': 1.1.0
      '@types/chai': 5.2.3
      '@vitest/spy': 4.1.12
      '@vitest/utils': 4.1.12
      chai: 6.3.0
      tinyrainbow: 3.2.1

  '@vitest/mocker@4.1.12(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(jiti@2.6.1)(tsx@4.23.16)(yaml@2.9.1))':
    dependencies:
      '@vitest/spy': 4.1.12
      estree-walker: 3.0.3
      magic-string: 0.30.21
    optionalDependencies:
      vite: 8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(jiti@2.6.1)(tsx@4.23.16)(yaml@2.9.1)

  '@vitest/pretty-format@4.1.12':
    dependencies:
      tinyrainbow: 3.2.1

  '@vitest/runner@4.1.12':
    dependencies:
      '@vitest/utils': 4.1.12
      pathe: 2.0.3

  '@vitest/snapshot@4.1.12':
    dependencies:
      '@vitest/pretty-format': 4.1.12
      '@vitest/utils': 4.1.12
      magic-string: 0.30.21
      pathe: 2.0.3

  '@vitest/spy@4.1.12': {}

  '@vitest/utils@4.1.12':
    dependencies:
      '@vitest/pretty-format': 4.1.12
      convert-source-map: 2.0.0
      tinyrainbow: 3.2.1

  '@xmldom/xmldom@0.9.12': {}

  '@xterm/headless@6.0.0': {}

  JSONStream@1.3.5:
    dependencies:
      jsonparse: 1.3.1
      through: 2.3.8

  abort-controller@3.0.0:
    dependencies:
      event-target-shim: 5.0.1

  abs@1.3.15:
    dependencies:
      ul: 5.2.16

  accepts@2.0.0:
    dependencies:
      mime-types: 3.0.2
      negotiator: 1.1.0

  adm-zip@0.6.1: {}

  age-encryption@0.3.1:
    dependencies:
      '@noble/ciphers': 2.5.0
      '@noble/curves': 2.5.1
      '@noble/hashes': 2.5.1
      '@noble/post-quantum': 0.5.4
      '@scure/base': 2.4.0

  ajv-draft-04@1.0.0(ajv@8.20.0):
    optionalDependencies:
      ajv: 8.20.0

  ajv-formats@3.0.1(ajv@8.20.0):
    optionalDependencies:
      ajv: 8.20.0

  ajv@8.18.0:
    dependencies:
      fast-deep-equal: 3.1.3
      fast-uri: 3.1.9
      json-schema-traverse: 1.0.0
      require-from-string: 2.0.2

  ajv@8.20.0:
    dependencies:
      fast-deep-equal: 3.1.3
      fast-uri: 3.1.9
      json-schema-traverse: 1.0.0
      require-from-string: 2.0.2

  ansi-colors@4.1.3: {}

  ansi-escapes@7.3.0:
    dependencies:
      environment: 1.1.0

  ansi-regex@5.0.1: {}

  ansi-regex@6.6.0: {}

  ansi-styles@4.3.0:
    dependencies:
      color-convert: 2.0.1

  ansi-styles@6.2.3: {}

  argparse@1.0.10:
    dependencies:
      sprintf-js: 1.0.3

  argparse@2.0.1: {}

  argparse@3.0.5: {}

  array-ify@1.0.0: {}

  array-union@2.1.0: {}

  arrayify-stream@2.0.1: {}

  assertion-error@2.0.1: {}

  ast-v8-to-istanbul@1.1.1:
    dependencies:
      '@jridgewell/trace-mapping': 0.3.31
      estree-walker: 3.0.3
      js-tokens: 10.0.3

  async-function@1.0.0: {}

  async-generator-function@1.0.0: {}

  async@3.2.6: {}

  asynciterator@3.10.0:
    dependencies:
      tiny-set-immediate: 1.0.2

  asyncjoin@1.2.5:
    dependencies:
      asynciterator: 3.10.0

  auto-bind@5.0.1: {}

  axe-core@4.14.1: {}

  bail@2.0.2: {}

  balanced-match@4.0.4: {}

  base64-js@1.5.1: {}

  better-path-resolve@1.0.0:
    dependencies:
      is-windows: 1.0.2

  bignumber.js@9.3.1: {}

  body-parser@2.4.0:
    dependencies:
      bytes: 3.1.2
      content-type: 2.1.0
      debug: 4.4.3
      http-errors: 2.0.1
      iconv-lite: 0.7.3
      on-finished: 2.4.2
      qs: 6.17.2
      raw-body: 3.0.2
      type-is: 2.1.0
    transitivePeerDependencies:
      - supports-color

  brace-expansion@5.1.6:
    dependencies:
      balanced-match: 4.0.4

  braces@3.0.3:
    dependencies:
      fill-range: 7.1.1

  buffer@6.0.3:
    dependencies:
      base64-js: 1.5.1
      ieee754: 1.2.1

  bundle-name@4.1.1:
    dependencies:
      run-applescript: 7.1.0

  bytes@3.1.2: {}

  call-bind-apply-helpers@1.0.2:
    dependencies:
      es-errors: 1.3.0
      function-bind: 1.1.2

  call-bound@1.0.4:
    dependencies:
      call-bind-apply-helpers: 1.0.2
      get-intrinsic: 1.3.1

  callsites@3.1.0: {}

  canonicalize@1.0.8: {}

  canonicalize@2.1.0: {}

  capture-stack-trace@1.0.2: {}

  ccount@2.0.1: {}

  chai@6.3.0: {}

  chalk@5.6.2: {}

  character-entities-html4@2.1.0: {}

  character-entities-legacy@3.0.0: {}

  character-entities@2.0.2: {}

  chardet@2.2.0: {}

  chownr@3.0.0: {}

  cli-boxes@3.0.0: {}

  cli-cursor@4.0.0:
    dependencies:
      restore-cursor: 4.0.0

  cli-cursor@5.0.0:
    dependencies:
      restore-cursor: 5.1.0

  cli-truncate@4.0.0:
    dependencies:
      slice-ansi: 5.0.0
      string-width: 7.2.0

  cli-truncate@5.2.0:
    dependencies:
      slice-ansi: 8.0.0
      string-width: 8.3.0

  cliui@8.0.1:
    dependencies:
      string-width: 4.2.3
      strip-ansi: 6.0.1
      wrap-ansi: 7.0.0

  code-excerpt@4.0.0:
    dependencies:
      convert-to-spaces: 2.0.1

  color-convert@2.0.1:
    dependencies:
      color-name: 1.1.4

  color-convert@3.1.3:
    dependencies:
      color-name: 2.1.1

  color-name@1.1.4: {}

  color-name@2.1.1: {}

  color-string@2.1.4:
    dependencies:
      color-name: 2.1.1

  color@5.0.3:
    dependencies:
      color-convert: 3.1.3
      color-string: 2.1.4

  colorette@2.0.20: {}

  comma-separated-tokens@2.0.3: {}

  commander@13.1.0: {}

  commander@14.0.3: {}

  compare-func@2.0.0:
    dependencies:
      array-ify: 1.0.0
      dot-prop: 5.3.0

  componentsjs@6.4.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/minimist': 1.2.5
      '@types/node': 18.19.130
      '@types/semver': 7.8.0
      jsonld-context-parser: 3.1.1
      minimist: 1.2.8
      rdf-data-factory: 2.1.0
      rdf-object: 3.0.0
      rdf-parse: 4.0.0
      rdf-quad: 2.0.0
      rdf-string: 2.0.1
      rdf-terms: 2.0.0
      semver: 7.8.6
      winston: 3.19.0
    transitivePeerDependencies:
      - encoding

  content-disposition@2.0.1: {}

  content-type@1.0.5: {}

  content-type@2.1.0: {}

  conventional-changelog-angular@7.0.0:
    dependencies:
      compare-func: 2.0.0

  conventional-changelog-conventionalcommits@7.0.2:
    dependencies:
      compare-func: 2.0.0

  conventional-commits-parser@5.0.0:
    dependencies:
      JSONStream: 1.3.5
      is-text-path: 2.0.0
      meow: 12.1.1
      split2: 4.2.0

  convert-source-map@2.0.0: {}

  convert-to-spaces@2.0.1: {}

  cookie-signature@1.2.2: {}

  cookie@0.7.2: {}

  core-util-is@1.0.3: {}

  cors@2.8.6:
    dependencies:
      object-assign: 4.1.1
      vary: 1.1.2

  cosmiconfig-typescript-loader@6.3.0(@types/node@24.19.5)(cosmiconfig@9.0.2(typescript@7.1.2))(typescript@7.1.2):
    dependencies:
      '@types/node': 24.19.5
      cosmiconfig: 9.0.2(typescript@7.1.2)
      jiti: 2.6.1
      typescript: 7.1.2

  cosmiconfig@9.0.2(typescript@7.1.2):
    dependencies:
      env-paths: 2.2.1
      import-fresh: 3.3.1
      js-yaml: 4.3.3
      parse-json: 5.2.0
    optionalDependencies:
      typescript: 7.1.2

  create-error-class@3.0.2:
    dependencies:
      capture-stack-trace: 1.0.2

  cronstrue@2.61.0: {}

  cross-fetch@3.2.0:
    dependencies:
      node-fetch: 2.7.0
    transitivePeerDependencies:
      - encoding

  cross-fetch@4.1.0:
    dependencies:
      node-fetch: 2.7.0
    transitivePeerDependencies:
      - encoding

  cross-spawn@7.1.2:
    dependencies:
      path-key: 3.1.1
      shebang-command: 2.0.0
      which: 2.0.2

  csstype@3.2.4: {}

  csv-parse@7.0.3: {}

  csv-stringify@6.9.0: {}

  d3-array@3.2.5:
    dependencies:
      internmap: 2.0.3

  d3-color@3.1.1: {}

  d3-format@3.1.3: {}

  d3-interpolate@3.0.2:
    dependencies:
      d3-color: 3.1.1

  d3-path@3.1.1: {}

  d3-scale@4.0.3:
    dependencies:
      d3-array: 3.2.5
      d3-format: 3.1.3
      d3-interpolate: 3.0.2
      d3-time: 3.1.1
      d3-time-format: 4.1.1

  d3-shape@3.2.1:
    dependencies:
      d3-path: 3.1.1

  d3-time-format@4.1.1:
    dependencies:
      d3-time: 3.1.1

  d3-time@3.1.1:
    dependencies:
      d3-array: 3.2.5

  dargs@8.1.0: {}

  debug@4.4.3:
    dependencies:
      ms: 2.1.3

  decode-named-character-reference@1.3.0:
    dependencies:
      character-entities: 2.0.2

  deep-extend@0.6.0: {}

  default-browser-id@5.0.1: {}

  default-browser@5.5.1:
    dependencies:
      bundle-name: 4.1.1
      default-browser-id: 5.0.1

  deffy@2.2.5:
    dependencies:
      typpy: 2.4.0

  define-data-property@1.1.4:
    dependencies:
      es-define-property: 1.0.1
      es-errors: 1.3.0
      gopd: 1.2.0

  define-lazy-prop@3.0.0: {}

  define-properties@1.2.1:
    dependencies:
      define-data-property: 1.1.4
      has-property-descriptors: 1.0.2
      object-keys: 1.1.1

  depd@2.0.0: {}

  dequal@2.0.3: {}

  detect-indent@6.1.0: {}

  detect-libc@2.1.2: {}

  devalue@5.9.4: {}

  devlop@1.1.0:
    dependencies:
      dequal: 2.0.3

  diff@8.0.4: {}

  dir-glob@3.0.1:
    dependencies:
      path-type: 4.0.0

  dom-serializer@2.0.0:
    dependencies:
      domelementtype: 2.3.0
      domhandler: 5.0.3
      entities: 4.5.0

  domelementtype@2.3.0: {}

  domhandler@5.0.3:
    dependencies:
      domelementtype: 2.3.0

  domutils@3.2.2:
    dependencies:
      dom-serializer: 2.0.0
      domelementtype: 2.3.0
      domhandler: 5.0.3

  dot-prop@5.3.0:
    dependencies:
      is-obj: 2.0.0

  dunder-proto@1.0.1:
    dependencies:
      call-bind-apply-helpers: 1.0.2
      es-errors: 1.3.0
      gopd: 1.2.0

  duplexer2@0.1.4:
    dependencies:
      readable-stream: 2.3.8

  ee-first@1.1.1: {}

  emoji-regex@10.6.0: {}

  emoji-regex@8.0.0: {}

  emulate@0.12.2:
    dependencies:
      commander: 14.0.3
      picocolors: 1.1.1
      yaml: 2.9.1

  enabled@2.0.0: {}

  encodeurl@2.0.3: {}

  enquirer@2.4.1:
    dependencies:
      ansi-colors: 4.1.3
      strip-ansi: 6.0.1

  entities@4.5.0: {}

  entities@7.0.1: {}

  entities@8.1.0: {}

  env-paths@2.2.1: {}

  environment@1.1.0: {}

  err@1.1.1:
    dependencies:
      typpy: 2.4.0

  error-ex@1.3.4:
    dependencies:
      is-arrayish: 0.2.1

  es-define-property@1.0.1: {}

  es-errors@1.3.0: {}

  es-module-lexer@2.3.2: {}

  es-object-atoms@1.1.2:
    dependencies:
      es-errors: 1.3.0

  es-toolkit@1.54.0: {}

  esbuild@0.28.2:
    optionalDependencies:
      '@esbuild/aix-ppc64': 0.28.2
      '@esbuild/android-arm': 0.28.2
      '@esbuild/android-arm64': 0.28.2
      '@esbuild/android-x64': 0.28.2
      '@esbuild/darwin-arm64': 0.28.2
      '@esbuild/darwin-x64': 0.28.2
      '@esbuild/freebsd-arm64': 0.28.2
      '@esbuild/freebsd-x64': 0.28.2
      '@esbuild/linux-arm': 0.28.2
      '@esbuild/linux-arm64': 0.28.2
      '@esbuild/linux-ia32': 0.28.2
      '@esbuild/linux-loong64': 0.28.2
      '@esbuild/linux-mips64el': 0.28.2
      '@esbuild/linux-ppc64': 0.28.2
      '@esbuild/linux-riscv64': 0.28.2
      '@esbuild/linux-s390x': 0.28.2
      '@esbuild/linux-x64': 0.28.2
      '@esbuild/netbsd-arm64': 0.28.2
      '@esbuild/netbsd-x64': 0.28.2
      '@esbuild/openbsd-arm64': 0.28.2
      '@esbuild/openbsd-x64': 0.28.2
      '@esbuild/openharmony-arm64': 0.28.2
      '@esbuild/sunos-x64': 0.28.2
      '@esbuild/win32-arm64': 0.28.2
      '@esbuild/win32-ia32': 0.28.2
      '@esbuild/win32-x64': 0.28.2

  escalade@3.2.0: {}

  escape-html@1.0.3: {}

  escape-string-regexp@2.0.0: {}

  escape-string-regexp@4.0.0: {}

  escape-string-regexp@5.0.0: {}

  esprima@4.0.1: {}

  estree-walker@3.0.3:
    dependencies:
      '@types/estree': 1.0.11

  etag@1.8.1: {}

  event-emitter-promisify@1.1.0: {}

  event-target-shim@5.0.1: {}

  eventemitter3@5.0.4: {}

  events@3.3.0: {}

  eventsource-parser@3.1.1: {}

  eventsource@3.0.7:
    dependencies:
      eventsource-parser: 3.1.1

  exec-limiter@3.2.14:
    dependencies:
      limit-it: 3.2.11
      typpy: 2.4.0

  execa@8.0.1:
    dependencies:
      cross-spawn: 7.1.2
      get-stream: 8.0.1
      human-signals: 5.0.0
      is-stream: 3.0.0
      merge-stream: 2.0.0
      npm-run-path: 5.3.0
      onetime: 6.0.0
      signal-exit: 4.1.0
      strip-final-newline: 3.0.0

  expect-type@1.4.0: {}

  express-rate-limit@8.7.6(express@5.3.0):
    dependencies:
      debug: 4.4.3
      express: 5.3.0
      ip-address: 10.7.7
    transitivePeerDependencies:
      - supports-color

  express@5.3.0:
    dependencies:
      accepts: 2.0.0
      body-parser: 2.4.0
      content-disposition: 2.0.1
      content-type: 2.1.0
      cookie: 0.7.2
      cookie-signature: 1.2.2
      debug: 4.4.3
      depd: 2.0.0
      encodeurl: 2.0.3
      escape-html: 1.0.3
      etag: 1.8.1
      finalhandler: 2.1.1
      fresh: 2.0.0
      http-errors: 2.0.1
      merge-descriptors: 2.0.0
      mime-types: 3.0.2
      on-finished: 2.4.2
      once: 1.4.0
      parseurl: 1.3.3
      proxy-addr: 2.0.8
      qs: 6.17.2
      range-parser: 1.3.0
      router: 2.3.0
      send: 1.2.1
      serve-static: 2.2.1
      statuses: 2.0.2
      type-is: 2.1.0
      vary: 1.1.2
    transitivePeerDependencies:
      - supports-color

  extend-shallow@2.0.1:
    dependencies:
      is-extendable: 0.1.1

  extend@3.0.2: {}

  extendable-error@0.1.7: {}

  fast-check@4.11.1:
    dependencies:
      pure-rand: 8.4.2

  fast-deep-equal@3.1.3: {}

  fast-glob@3.3.3:
    dependencies:
      '@nodelib/fs.stat': 2.0.5
      '@nodelib/fs.walk': 1.2.8
      glob-parent: 5.1.2
      merge2: 1.4.1
      micromatch: 4.0.8

  fast-uri@3.1.9: {}

  fastest-levenshtein@1.0.16: {}

  fastq@1.20.5:
    dependencies:
      reusify: 1.1.0

  fdir@6.5.0(picomatch@4.0.7):
    optionalDependencies:
      picomatch: 4.0.7

  fecha@4.2.3: {}

  fetch-sparql-endpoint@6.2.0:
    dependencies:
      '@types/n3': 1.26.4
      '@types/readable-stream': 4.0.25
      '@types/sparqljs': 3.1.12
      is-stream: 2.0.1
      n3: 1.26.0
      rdf-string: 2.0.1
      readable-from-web: 1.0.0
      sparqljs: 3.7.4
      sparqljson-parse: 3.3.0
      sparqlxml-parse: 3.3.0
      stream-to-string: 1.2.1
      yargs: 17.7.3

  fill-range@7.1.1:
    dependencies:
      to-regex-range: 5.0.1

  finalhandler@2.1.1:
    dependencies:
      debug: 4.4.3
      encodeurl: 2.0.3
      escape-html: 1.0.3
      on-finished: 2.4.2
      parseurl: 1.3.3
      statuses: 2.0.2
    transitivePeerDependencies:
      - supports-color

  find-up@4.1.0:
    dependencies:
      locate-path: 5.0.0
      path-exists: 4.0.0

  find-up@7.0.0:
    dependencies:
      locate-path: 7.2.0
      path-exists: 5.0.0
      unicorn-magic: 0.1.0

  fn.name@1.1.0: {}

  forwarded@0.2.0: {}

  fractional-indexing@4.0.0: {}

  fresh@2.0.0: {}

  fs-extra@11.3.6:
    dependencies:
      graceful-fs: 4.2.12
      jsonfile: 6.2.1
      universalify: 2.0.1

  fs-extra@7.0.1:
    dependencies:
      graceful-fs: 4.2.12
      jsonfile: 4.0.0
      universalify: 0.1.2

  fs-extra@8.1.0:
    dependencies:
      graceful-fs: 4.2.12
      jsonfile: 4.0.0
      universalify: 0.1.2

  fsevents@2.3.3:
    optional: true

  function-bind@1.1.2: {}

  function.name@1.0.14:
    dependencies:
      noop6: 1.0.10

  generator-function@2.0.1: {}

  get-caller-file@2.0.5: {}

  get-east-asian-width@1.7.0: {}

  get-intrinsic@1.3.1:
    dependencies:
      async-function: 1.0.0
      async-generator-function: 1.0.0
      call-bind-apply-helpers: 1.0.2
      es-define-property: 1.0.1
      es-errors: 1.3.0
      es-object-atoms: 1.1.2
      function-bind: 1.1.2
      generator-function: 2.0.1
      get-proto: 1.0.1
      gopd: 1.2.0
      has-symbols: 1.1.0
      hasown: 2.0.4
      math-intrinsics: 1.1.0

  get-proto@1.0.1:
    dependencies:
      dunder-proto: 1.0.1
      es-object-atoms: 1.1.2

  get-stream@8.0.1: {}

  git-package-json@1.4.11:
    dependencies:
      deffy: 2.2.5
      err: 1.1.1
      gry: 5.0.8
      normalize-package-data: 2.5.0
      oargv: 3.4.11
      one-by-one: 3.2.9
      r-json: 1.3.1
      r-package-json: 1.0.10
      tmp: 0.0.28

  git-raw-commits@4.0.0:
    dependencies:
      dargs: 8.1.0
      meow: 12.1.1
      split2: 4.2.0

  git-source@1.1.11:
    dependencies:
      git-url-parse: 5.0.1

  git-up@1.2.1:
    dependencies:
      is-ssh: 1.4.2
      parse-url: 1.3.11

  git-url-parse@5.0.1:
    dependencies:
      git-up: 1.2.1

  glob-parent@5.1.2:
    dependencies:
      is-glob: 4.0.3

  global-agent@4.1.10:
    dependencies:
      globalthis: 1.0.4
      matcher: 4.0.0
      semver: 7.8.6
      serialize-error: 8.1.0

  global-directory@4.0.1:
    dependencies:
      ini: 4.1.1

  globalthis@1.0.4:
    dependencies:
      define-properties: 1.2.1
      gopd: 1.2.0

  globby@11.1.0:
    dependencies:
      array-union: 2.1.0
      dir-glob: 3.0.1
      fast-glob: 3.3.3
      ignore: 5.3.2
      merge2: 1.4.1
      slash: 3.0.0

  gopd@1.2.0: {}

  got@5.7.1:
    dependencies:
      '@types/keyv': 3.1.4
      '@types/responselike': 1.0.3
      create-error-class: 3.0.2
      duplexer2: 0.1.4
      is-redirect: 1.0.0
      is-retry-allowed: 1.2.0
      is-stream: 1.1.0
      lowercase-keys: 1.0.1
      node-status-codes: 1.0.0
      object-assign: 4.1.1
      parse-json: 2.2.0
      pinkie-promise: 2.0.1
      read-all-stream: 3.1.0
      readable-stream: 2.3.8
      timed-out: 3.1.3
      unzip-response: 1.0.2
      url-parse-lax: 1.0.0

  graceful-fs@4.2.12: {}

  graphql-to-sparql@4.0.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      graphql: 15.11.0
      jsonld-context-parser: 3.1.1
      minimist: 1.2.8
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 4.3.8

  graphql@15.11.0: {}

  gray-matter@4.0.3:
    dependencies:
      js-yaml: 3.15.3
      kind-of: 6.0.3
      section-matter: 1.0.0
      strip-bom-string: 1.0.0

  gry@5.0.8:
    dependencies:
      abs: 1.3.15
      exec-limiter: 3.2.14
      one-by-one: 3.2.9
      ul: 5.2.16

  has-flag@4.0.0: {}

  has-property-descriptors@1.0.2:
    dependencies:
      es-define-property: 1.0.1

  has-symbols@1.1.0: {}

  hash.js@1.1.7:
    dependencies:
      inherits: 2.0.4
      minimalistic-assert: 1.0.1

  hasown@2.0.4:
    dependencies:
      function-bind: 1.1.2

  hast-util-sanitize@5.0.2:
    dependencies:
      '@types/hast': 3.0.5
      '@ungap/structured-clone': 1.4.0
      unist-util-position: 5.0.0

  hast-util-to-html@9.0.7:
    dependencies:
      '@types/hast': 3.0.5
      '@types/unist': 3.0.3
      ccount: 2.0.1
      comma-separated-tokens: 2.0.3
      hast-util-whitespace: 3.0.0
      html-void-elements: 3.0.0
      mdast-util-to-hast: 13.2.2
      property-information: 7.2.0
      space-separated-tokens: 2.0.2
      stringify-entities: 4.0.5
      zwitch: 2.0.4

  hast-util-whitespace@3.0.0:
    dependencies:
      '@types/hast': 3.0.5

  hono@4.13.27: {}

  hosted-git-info@2.8.9: {}

  html-escaper@2.0.2: {}

  html-void-elements@3.0.0: {}

  htmlparser2@10.1.0:
    dependencies:
      domelementtype: 2.3.0
      domhandler: 5.0.3
      domutils: 3.2.2
      entities: 7.0.1

  htmlparser2@8.0.2:
    dependencies:
      domelementtype: 2.3.0
      domhandler: 5.0.3
      domutils: 3.2.2
      entities: 4.5.0

  http-errors@2.0.1:
    dependencies:
      depd: 2.0.0
      inherits: 2.0.4
      setprototypeof: 1.2.0
      statuses: 2.0.2
      toidentifier: 1.0.1

  http-link-header@1.1.4: {}

  human-id@4.2.2: {}

  human-signals@5.0.0: {}

  husky@9.1.7: {}

  ical.js@2.2.1: {}

  iconv-lite@0.7.3:
    dependencies:
      safer-buffer: 2.1.2

  ieee754@1.2.1: {}

  ignore@5.3.2: {}

  immutable@5.2.1: {}

  import-fresh@3.3.1:
    dependencies:
      parent-module: 1.0.1
      resolve-from: 4.0.0

  import-lazy@4.0.0: {}

  import-meta-resolve@4.2.0: {}

  imurmurhash@0.1.4: {}

  indent-string@5.0.0: {}

  inherits@2.0.4: {}

  ini@1.3.8: {}

  ini@4.1.1: {}

  ink@6.8.0(@types/react@19.3.4)(react@19.3.1):
    dependencies:
      '@alcalzone/ansi-tokenize': 0.2.5
      ansi-escapes: 7.3.0
      ansi-styles: 6.2.3
      auto-bind: 5.0.1
      chalk: 5.6.2
      cli-boxes: 3.0.0
      cli-cursor: 4.0.0
      cli-truncate: 5.2.0
      code-excerpt: 4.0.0
      es-toolkit: 1.54.0
      indent-string: 5.0.0
      is-in-ci: 2.0.0
      patch-console: 2.0.0
      react: 19.3.1
      react-reconciler: 0.33.0(react@19.3.1)
      scheduler: 0.27.0
      signal-exit: 3.0.7
      slice-ansi: 8.0.0
      stack-utils: 2.0.6
      string-width: 8.3.0
      terminal-size: 4.0.1
      type-fest: 5.10.0
      widest-line: 6.0.0
      wrap-ansi: 9.0.2
      ws: 8.23.4
      yoga-layout: 3.2.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - bufferutil
      - utf-8-validate

  internmap@2.0.3: {}

  ip-address@10.7.7: {}

  ipaddr.js@1.9.1: {}

  is-arrayish@0.2.1: {}

  is-core-module@2.19.0:
    dependencies:
      hasown: 2.0.4

  is-docker@3.0.0: {}

  is-extendable@0.1.1: {}

  is-extglob@2.1.1: {}

  is-fullwidth-code-point@3.0.0: {}

  is-fullwidth-code-point@4.0.0: {}

  is-fullwidth-code-point@5.1.0:
    dependencies:
      get-east-asian-width: 1.7.0

  is-glob@4.0.3:
    dependencies:
      is-extglob: 2.1.1

  is-in-ci@2.0.0: {}

  is-in-ssh@1.0.0: {}

  is-inside-container@1.0.0:
    dependencies:
      is-docker: 3.0.0

  is-number@7.0.0: {}

  is-obj@2.0.0: {}

  is-plain-obj@4.1.0: {}

  is-promise@4.0.0: {}

  is-redirect@1.0.0: {}

  is-retry-allowed@1.2.0: {}

  is-ssh@1.4.2:
    dependencies:
      protocols: 2.0.3

  is-stream@1.1.0: {}

  is-stream@2.0.1: {}

  is-stream@3.0.0: {}

  is-subdir@1.2.0:
    dependencies:
      better-path-resolve: 1.0.0

  is-text-path@2.0.0:
    dependencies:
      text-extensions: 2.4.0

  is-windows@1.0.2: {}

  is-wsl@3.1.1:
    dependencies:
      is-inside-container: 1.0.0

  isarray@1.0.0: {}

  isexe@2.0.0: {}

  istanbul-lib-coverage@3.2.2: {}

  istanbul-lib-report@3.0.1:
    dependencies:
      istanbul-lib-coverage: 3.2.2
      make-dir: 4.0.0
      supports-color: 7.2.0

  istanbul-reports@3.2.0:
    dependencies:
      html-escaper: 2.0.2
      istanbul-lib-report: 3.0.1

  iterate-object@1.3.5: {}

  jiti@2.6.1: {}

  jju@1.4.0: {}

  jose@6.3.1: {}

  js-tokens@10.0.3: {}

  js-tokens@4.0.0: {}

  js-yaml@3.15.3:
    dependencies:
      argparse: 1.0.10
      esprima: 4.0.1

  js-yaml@4.3.3:
    dependencies:
      argparse: 2.0.1

  json-parse-even-better-errors@2.3.1: {}

  json-schema-traverse@1.0.0: {}

  json-schema-typed@8.0.2: {}

  jsonfile@4.0.0:
    optionalDependencies:
      graceful-fs: 4.2.12

  jsonfile@6.2.1:
    dependencies:
      universalify: 2.0.1
    optionalDependencies:
      graceful-fs: 4.2.12

  jsonld-context-parser@2.4.0:
    dependencies:
      '@types/http-link-header': 1.0.7
      '@types/node': 18.19.130
      cross-fetch: 3.2.0
      http-link-header: 1.1.4
      relative-to-absolute-iri: 1.0.8
    transitivePeerDependencies:
      - encoding

  jsonld-context-parser@3.1.1:
    dependencies:
      '@types/http-link-header': 1.0.7
      '@types/node': 24.19.5
      http-link-header: 1.1.4
      relative-to-absolute-iri: 1.0.8

  jsonld-streaming-parser@4.0.1:
    dependencies:
      '@bergos/jsonparse': 1.4.2
      '@rdfjs/types': 2.0.1
      '@types/http-link-header': 1.0.7
      '@types/readable-stream': 4.0.25
      buffer: 6.0.3
      canonicalize: 1.0.8
      http-link-header: 1.1.4
      jsonld-context-parser: 3.1.1
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0

  jsonld-streaming-serializer@3.0.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/readable-stream': 4.0.25
      buffer: 6.0.3
      jsonld-context-parser: 3.1.1
      readable-stream: 4.8.0

  jsonld@9.0.0:
    dependencies:
      '@digitalbazaar/http-client': 4.4.0
      canonicalize: 2.1.0
      lru-cache: 6.0.0
      rdf-canonize: 5.0.0

  jsonparse@1.3.1: {}

  kind-of@6.0.3: {}

  kuler@2.0.0: {}

  ky@1.14.3: {}

  lightningcss-android-arm64@1.33.0:
    optional: true

  lightningcss-darwin-arm64@1.33.0:
    optional: true

  lightningcss-darwin-x64@1.33.0:
    optional: true

  lightningcss-freebsd-x64@1.33.0:
    optional: true

  lightningcss-linux-arm-gnueabihf@1.33.0:
    optional: true

  lightningcss-linux-arm64-gnu@1.33.0:
    optional: true

  lightningcss-linux-arm64-musl@1.33.0:
    optional: true

  lightningcss-linux-x64-gnu@1.33.0:
    optional: true

  lightningcss-linux-x64-musl@1.33.0:
    optional: true

  lightningcss-win32-arm64-msvc@1.33.0:
    optional: true

  lightningcss-win32-x64-msvc@1.33.0:
    optional: true

  lightningcss@1.33.0:
    dependencies:
      detect-libc: 2.1.2
    optionalDependencies:
      lightningcss-android-arm64: 1.33.0
      lightningcss-darwin-arm64: 1.33.0
      lightningcss-darwin-x64: 1.33.0
      lightningcss-freebsd-x64: 1.33.0
      lightningcss-linux-arm-gnueabihf: 1.33.0
      lightningcss-linux-arm64-gnu: 1.33.0
      lightningcss-linux-arm64-musl: 1.33.0
      lightningcss-linux-x64-gnu: 1.33.0
      lightningcss-linux-x64-musl: 1.33.0
      lightningcss-win32-arm64-msvc: 1.33.0
      lightningcss-win32-x64-msvc: 1.33.0

  lilconfig@3.1.5: {}

  limit-it@3.2.11:
    dependencies:
      typpy: 2.4.0

  lines-and-columns@1.2.4: {}

  linkify-it@6.1.0:
    dependencies:
      uc.micro: 3.0.0

  lint-staged@15.5.2:
    dependencies:
      chalk: 5.6.2
      commander: 13.1.0
      debug: 4.4.3
      execa: 8.0.1
      lilconfig: 3.1.5
      listr2: 8.3.3
      micromatch: 4.0.8
      pidtree: 0.6.1
      string-argv: 0.3.2
      yaml: 2.9.1
    transitivePeerDependencies:
      - supports-color

  listr2@8.3.3:
    dependencies:
      cli-truncate: 4.0.0
      colorette: 2.0.20
      eventemitter3: 5.0.4
      log-update: 6.1.0
      rfdc: 1.4.1
      wrap-ansi: 9.0.2

  locate-path@5.0.0:
    dependencies:
      p-locate: 4.1.0

  locate-path@7.2.0:
    dependencies:
      p-locate: 6.0.0

  lodash.camelcase@4.3.0: {}

  lodash.isplainobject@4.0.6: {}

  lodash.kebabcase@4.1.1: {}

  lodash.merge@4.6.2: {}

  lodash.mergewith@4.6.2: {}

  lodash.snakecase@4.1.1: {}

  lodash.startcase@4.4.0: {}

  lodash.uniq@4.5.0: {}

  lodash.upperfirst@4.3.1: {}

  log-update@6.1.0:
    dependencies:
      ansi-escapes: 7.3.0
      cli-cursor: 5.0.0
      slice-ansi: 7.1.2
      strip-ansi: 7.2.0
      wrap-ansi: 9.0.2

  logform@2.7.0:
    dependencies:
      '@colors/colors': 1.6.0
      '@types/triple-beam': 1.3.5
      fecha: 4.2.3
      ms: 2.1.3
      safe-stable-stringify: 2.5.0
      triple-beam: 1.4.1

  longest-streak@3.1.0: {}

  lowercase-keys@1.0.1: {}

  lru-cache@10.4.3: {}

  lru-cache@6.0.0:
    dependencies:
      yallist: 4.0.0

  lucide-preact@0.550.0(preact@10.29.8):
    dependencies:
      preact: 10.29.8

  magic-string@0.30.21:
    dependencies:
      '@jridgewell/sourcemap-codec': 1.6.0

  magicast@0.5.5:
    dependencies:
      '@babel/parser': 7.29.21
      '@babel/types': 7.29.20
      source-map-js: 1.3.0

  make-dir@4.0.0:
    dependencies:
      semver: 7.8.6

  markdown-it@15.0.3:
    dependencies:
      argparse: 3.0.5
      entities: 8.1.0
      linkify-it: 6.1.0
      mdurl: 2.1.0
      punycode.js: 2.3.1
      uc.micro: 3.0.0

  markdown-table@3.1.0: {}

  matcher@4.0.0:
    dependencies:
      escape-string-regexp: 4.0.0

  math-intrinsics@1.1.0: {}

  mdast-util-find-and-replace@3.0.5:
    dependencies:
      '@types/mdast': 4.0.4
      escape-string-regexp: 5.0.0
      unist-util-is: 6.0.1
      unist-util-visit-parents: 6.1.0

  mdast-util-from-markdown@2.1.0:
    dependencies:
      '@types/mdast': 4.0.4
      '@types/unist': 3.0.3
      decode-named-character-reference: 1.3.0
      devlop: 1.1.0
      mdast-util-to-string: 4.0.0
      micromark: 4.0.3
      micromark-util-decode-numeric-character-reference: 2.0.2
      micromark-util-decode-string: 2.0.1
      micromark-util-normalize-identifier: 2.0.1
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3
      unist-util-stringify-position: 4.0.0
    transitivePeerDependencies:
      - supports-color

  mdast-util-gfm-autolink-literal@2.1.2:
    dependencies:
      '@types/mdast': 4.0.4
      ccount: 2.0.1
      devlop: 1.1.0
      mdast-util-find-and-replace: 3.0.5
      micromark-util-character: 2.1.1

  mdast-util-gfm-footnote@2.1.0:
    dependencies:
      '@types/mdast': 4.0.4
      devlop: 1.1.0
      mdast-util-from-markdown: 2.1.0
      mdast-util-to-markdown: 2.2.6
      micromark-util-normalize-identifier: 2.0.1
    transitivePeerDependencies:
      - supports-color

  mdast-util-gfm-strikethrough@2.0.1:
    dependencies:
      '@types/mdast': 4.0.4
      mdast-util-from-markdown: 2.1.0
      mdast-util-to-markdown: 2.2.6
    transitivePeerDependencies:
      - supports-color

  mdast-util-gfm-table@2.0.1:
    dependencies:
      '@types/mdast': 4.0.4
      devlop: 1.1.0
      markdown-table: 3.1.0
      mdast-util-from-markdown: 2.1.0
      mdast-util-to-markdown: 2.2.6
      mdast-util-to-string: 4.0.0
      unist-util-visit: 5.2.0
    transitivePeerDependencies:
      - supports-color

  mdast-util-gfm-task-list-item@2.0.1:
    dependencies:
      '@types/mdast': 4.0.4
      devlop: 1.1.0
      mdast-util-from-markdown: 2.1.0
      mdast-util-to-markdown: 2.2.6
    transitivePeerDependencies:
      - supports-color

  mdast-util-gfm@3.1.0:
    dependencies:
      mdast-util-from-markdown: 2.1.0
      mdast-util-gfm-autolink-literal: 2.1.2
      mdast-util-gfm-footnote: 2.1.0
      mdast-util-gfm-strikethrough: 2.0.1
      mdast-util-gfm-table: 2.0.1
      mdast-util-gfm-task-list-item: 2.0.1
      mdast-util-to-markdown: 2.2.6
    transitivePeerDependencies:
      - supports-color

  mdast-util-phrasing@4.1.0:
    dependencies:
      '@types/mdast': 4.0.4
      unist-util-is: 6.0.1

  mdast-util-to-hast@13.2.2:
    dependencies:
      '@types/hast': 3.0.5
      '@types/mdast': 4.0.4
      '@ungap/structured-clone': 1.4.0
      devlop: 1.1.0
      micromark-util-sanitize-uri: 2.0.1
      trim-lines: 3.0.1
      unist-util-position: 5.0.0
      unist-util-visit: 5.2.0
      vfile: 6.0.3

  mdast-util-to-markdown@2.2.6:
    dependencies:
      '@types/mdast': 4.0.4
      '@types/unist': 3.0.3
      longest-streak: 3.1.0
      mdast-util-phrasing: 4.1.0
      mdast-util-to-string: 4.0.0
      micromark-util-character: 2.1.1
      micromark-util-classify-character: 2.0.1
      micromark-util-decode-string: 2.0.1
      micromark-util-html-tag-name: 2.0.1
      unist-util-visit: 5.2.0
      zwitch: 2.0.4

  mdast-util-to-string@4.0.0:
    dependencies:
      '@types/mdast': 4.0.4

  mdurl@2.1.0: {}

  media-typer@1.1.1: {}

  meow@12.1.1: {}

  merge-descriptors@2.0.0: {}

  merge-stream@2.0.0: {}

  merge2@1.4.1: {}

  microdata-rdf-streaming-parser@2.0.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      htmlparser2: 8.0.2
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8

  micromark-core-commonmark@2.0.4:
    dependencies:
      decode-named-character-reference: 1.3.0
      devlop: 1.1.0
      micromark-factory-destination: 2.0.1
      micromark-factory-label: 2.0.1
      micromark-factory-space: 2.1.0
      micromark-factory-title: 2.0.1
      micromark-factory-whitespace: 2.0.1
      micromark-util-character: 2.1.1
      micromark-util-chunked: 2.0.1
      micromark-util-classify-character: 2.0.1
      micromark-util-edit-map: 1.0.0
      micromark-util-html-tag-name: 2.0.1
      micromark-util-normalize-identifier: 2.0.1
      micromark-util-resolve-all: 2.0.1
      micromark-util-subtokenize: 2.1.0
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3

  micromark-extension-gfm-autolink-literal@2.1.0:
    dependencies:
      micromark-util-character: 2.1.1
      micromark-util-sanitize-uri: 2.0.1
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3

  micromark-extension-gfm-footnote@2.1.0:
    dependencies:
      devlop: 1.1.0
      micromark-core-commonmark: 2.0.4
      micromark-factory-space: 2.1.0
      micromark-util-character: 2.1.1
      micromark-util-normalize-identifier: 2.0.1
      micromark-util-sanitize-uri: 2.0.1
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3

  micromark-extension-gfm-strikethrough@2.1.0:
    dependencies:
      devlop: 1.1.0
      micromark-util-chunked: 2.0.1
      micromark-util-classify-character: 2.0.1
      micromark-util-resolve-all: 2.0.1
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3

  micromark-extension-gfm-table@2.1.2:
    dependencies:
      devlop: 1.1.0
      micromark-factory-space: 2.1.0
      micromark-util-character: 2.1.1
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3

  micromark-extension-gfm-tagfilter@2.0.0:
    dependencies:
      micromark-util-types: 2.0.3

  micromark-extension-gfm-task-list-item@2.1.0:
    dependencies:
      devlop: 1.1.0
      micromark-factory-space: 2.1.0
      micromark-util-character: 2.1.1
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3

  micromark-extension-gfm@3.0.0:
    dependencies:
      micromark-extension-gfm-autolink-literal: 2.1.0
      micromark-extension-gfm-footnote: 2.1.0
      micromark-extension-gfm-strikethrough: 2.1.0
      micromark-extension-gfm-table: 2.1.2
      micromark-extension-gfm-tagfilter: 2.0.0
      micromark-extension-gfm-task-list-item: 2.1.0
      micromark-util-combine-extensions: 2.0.1
      micromark-util-types: 2.0.3

  micromark-factory-destination@2.0.1:
    dependencies:
      micromark-util-character: 2.1.1
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3

  micromark-factory-label@2.0.1:
    dependencies:
      devlop: 1.1.0
      micromark-util-character: 2.1.1
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3

  micromark-factory-space@2.1.0:
    dependencies:
      micromark-util-character: 2.1.1
      micromark-util-types: 2.0.3

  micromark-factory-title@2.0.1:
    dependencies:
      micromark-factory-space: 2.1.0
      micromark-util-character: 2.1.1
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3

  micromark-factory-whitespace@2.0.1:
    dependencies:
      micromark-factory-space: 2.1.0
      micromark-util-character: 2.1.1
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3

  micromark-util-character@2.1.1:
    dependencies:
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3

  micromark-util-chunked@2.0.1:
    dependencies:
      micromark-util-symbol: 2.0.1

  micromark-util-classify-character@2.0.1:
    dependencies:
      micromark-util-character: 2.1.1
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3

  micromark-util-combine-extensions@2.0.1:
    dependencies:
      micromark-util-chunked: 2.0.1
      micromark-util-types: 2.0.3

  micromark-util-decode-numeric-character-reference@2.0.2:
    dependencies:
      micromark-util-symbol: 2.0.1

  micromark-util-decode-string@2.0.1:
    dependencies:
      decode-named-character-reference: 1.3.0
      micromark-util-character: 2.1.1
      micromark-util-decode-numeric-character-reference: 2.0.2
      micromark-util-symbol: 2.0.1

  micromark-util-edit-map@1.0.0:
    dependencies:
      micromark-util-types: 2.0.3

  micromark-util-encode@2.0.1: {}

  micromark-util-html-tag-name@2.0.1: {}

  micromark-util-normalize-identifier@2.0.1:
    dependencies:
      micromark-util-symbol: 2.0.1

  micromark-util-resolve-all@2.0.1:
    dependencies:
      micromark-util-types: 2.0.3

  micromark-util-sanitize-uri@2.0.1:
    dependencies:
      micromark-util-character: 2.1.1
      micromark-util-encode: 2.0.1
      micromark-util-symbol: 2.0.1

  micromark-util-subtokenize@2.1.0:
    dependencies:
      devlop: 1.1.0
      micromark-util-chunked: 2.0.1
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3

  micromark-util-symbol@2.0.1: {}

  micromark-util-types@2.0.3: {}

  micromark@4.0.3:
    dependencies:
      '@types/debug': 4.1.13
      debug: 4.4.3
      decode-named-character-reference: 1.3.0
      devlop: 1.1.0
      micromark-core-commonmark: 2.0.4
      micromark-factory-space: 2.1.0
      micromark-util-character: 2.1.1
      micromark-util-chunked: 2.0.1
      micromark-util-combine-extensions: 2.0.1
      micromark-util-decode-numeric-character-reference: 2.0.2
      micromark-util-edit-map: 1.0.0
      micromark-util-encode: 2.0.1
      micromark-util-normalize-identifier: 2.0.1
      micromark-util-resolve-all: 2.0.1
      micromark-util-sanitize-uri: 2.0.1
      micromark-util-subtokenize: 2.1.0
      micromark-util-symbol: 2.0.1
      micromark-util-types: 2.0.3
    transitivePeerDependencies:
      - supports-color

  micromatch@4.0.8:
    dependencies:
      braces: 3.0.3
      picomatch: 2.3.2

  mime-db@1.54.0: {}

  mime-types@3.0.2:
    dependencies:
      mime-db: 1.54.0

  mimic-fn@2.1.0: {}

  mimic-fn@4.0.0: {}

  mimic-function@5.0.1: {}

  minimalistic-assert@1.0.1: {}

  minimatch@11.0.19:
    dependencies:
      '@isaacs/nonrecursive-glob-match': 1.1.9
      brace-expansion: 5.1.6

  minimist@1.2.8: {}

  minipass@7.1.3: {}

  minizlib@3.1.0:
    dependencies:
      minipass: 7.1.3

  mri@1.2.0: {}

  ms@2.1.3: {}

  n3@1.26.0:
    dependencies:
      buffer: 6.0.3
      readable-stream: 4.8.0

  n3@2.13.12:
    dependencies:
      buffer: 6.0.3
      readable-stream: 4.8.0

  nanoid@3.3.20: {}

  napi-windows-process-start-time@0.1.0:
    optional: true

  negotiate@1.0.1: {}

  negotiator@1.1.0:
    dependencies:
      content-type: 2.1.0

  node-fetch@2.7.0:
    dependencies:
      whatwg-url: 5.0.0

  node-status-codes@1.0.0: {}

  noop6@1.0.10: {}

  normalize-package-data@2.5.0:
    dependencies:
      hosted-git-info: 2.8.9
      resolve: 1.22.14
      semver: 5.7.3
      validate-npm-package-license: 3.0.4

  npm-run-path@5.3.0:
    dependencies:
      path-key: 4.0.0

  oargv@3.4.11:
    dependencies:
      iterate-object: 1.3.5
      ul: 5.2.16

  obj-def@1.0.10:
    dependencies:
      deffy: 2.2.5

  object-assign@4.1.1: {}

  object-inspect@1.14.0: {}

  object-keys@1.1.1: {}

  obug@2.2.1: {}

  on-finished@2.4.2:
    dependencies:
      ee-first: 1.1.1

  once@1.4.0:
    dependencies:
      wrappy: 1.0.2

  one-by-one@3.2.9:
    dependencies:
      obj-def: 1.0.10
      sliced: 1.0.1

  one-time@1.0.0:
    dependencies:
      fn.name: 1.1.0

  onetime@5.1.2:
    dependencies:
      mimic-fn: 2.1.0

  onetime@6.0.0:
    dependencies:
      mimic-fn: 4.0.0

  onetime@7.0.0:
    dependencies:
      mimic-function: 5.0.1

  onnxruntime-common@1.31.1: {}

  onnxruntime-node@1.31.1:
    dependencies:
      adm-zip: 0.6.1
      global-agent: 4.1.10
      onnxruntime-common: 1.31.1

  open@11.0.4:
    dependencies:
      default-browser: 5.5.1
      define-lazy-prop: 3.0.0
      is-in-ssh: 1.0.0
      is-inside-container: 1.0.0
      powershell-utils: 0.2.1
      wsl-utils: 1.0.1

  os-tmpdir@1.0.2: {}

  outdent@0.5.0: {}

  oxigraph@0.5.11: {}

  p-filter@2.1.0:
    dependencies:
      p-map: 2.1.0

  p-limit@2.3.0:
    dependencies:
      p-try: 2.2.0

  p-limit@4.0.0:
    dependencies:
      yocto-queue: 1.2.2

  p-locate@4.1.0:
    dependencies:
      p-limit: 2.3.0

  p-locate@6.0.0:
    dependencies:
      p-limit: 4.0.0

  p-map@2.1.0: {}

  p-try@2.2.0: {}

  package-json-path@1.0.10:
    dependencies:
      abs: 1.3.15

  package-json@2.4.0:
    dependencies:
      got: 5.7.1
      registry-auth-token: 3.4.0
      registry-url: 3.1.0
      semver: 5.7.3

  package-lock.json@1.0.0: {}

  package-manager-detector@0.2.11:
    dependencies:
      quansync: 0.2.11

  package-manager-detector@1.10.0: {}

  package.json@2.0.1:
    dependencies:
      git-package-json: 1.4.11
      git-source: 1.1.11
      package-json: 2.4.0

  parent-module@1.0.1:
    dependencies:
      callsites: 3.1.0

  parse-json@2.2.0:
    dependencies:
      error-ex: 1.3.4

  parse-json@5.2.0:
    dependencies:
      '@babel/code-frame': 7.29.20
      error-ex: 1.3.4
      json-parse-even-better-errors: 2.3.1
      lines-and-columns: 1.2.4

  parse-url@1.3.11:
    dependencies:
      is-ssh: 1.4.2
      protocols: 1.4.8

  parseurl@1.3.3: {}

  patch-console@2.0.0: {}

  path-exists@4.0.0: {}

  path-exists@5.0.0: {}

  path-key@3.1.1: {}

  path-key@4.0.0: {}

  path-parse@1.0.7: {}

  path-to-regexp@8.4.2: {}

  path-type@4.0.0: {}

  pathe@2.0.3: {}

  picocolors@1.1.1: {}

  picomatch@2.3.2: {}

  picomatch@4.0.7: {}

  pidtree@0.6.1: {}

  pify@4.0.1: {}

  pinkie-promise@2.0.1:
    dependencies:
      pinkie: 2.0.4

  pinkie@2.0.4: {}

  pkce-challenge@5.0.2: {}

  playwright-core@1.66.1: {}

  pnpm@10.34.9: {}

  postcss@8.5.35:
    dependencies:
      nanoid: 3.3.20
      picocolors: 1.1.1
      source-map-js: 1.3.0

  powershell-utils@0.2.1: {}

  preact@10.29.8: {}

  prepend-http@1.0.4: {}

  prettier@2.8.8: {}

  process-nextick-args@2.0.1: {}

  process@0.11.10: {}

  promise-polyfill@1.1.6: {}

  property-information@7.2.0: {}

  protocols@1.4.8: {}

  protocols@2.0.3: {}

  proxy-addr@2.0.8:
    dependencies:
      forwarded: 0.2.0
      ipaddr.js: 1.9.1

  publint@0.3.25:
    dependencies:
      '@publint/pack': 0.1.7
      package-manager-detector: 1.10.0
      picocolors: 1.1.1
      sade: 1.8.1

  punycode.js@2.3.1: {}

  pure-rand@8.4.2: {}

  qs@6.17.2:
    dependencies:
      es-define-property: 1.0.1
      side-channel: 1.1.1

  quansync@0.2.11: {}

  queue-microtask@1.2.3: {}

  r-json@1.3.1:
    dependencies:
      w-json: 1.3.10

  r-package-json@1.0.10:
    dependencies:
      package-json-path: 1.0.10
      r-json: 1.3.1

  range-parser@1.3.0: {}

  raw-body@3.0.2:
    dependencies:
      bytes: 3.1.2
      http-errors: 2.0.1
      iconv-lite: 0.7.3
      unpipe: 1.0.0

  rc@1.2.8:
    dependencies:
      deep-extend: 0.6.0
      ini: 1.3.8
      minimist: 1.2.8
      strip-json-comments: 2.0.1

  rdf-canonize@5.0.0:
    dependencies:
      setimmediate: 1.0.5

  rdf-data-factory@1.1.3:
    dependencies:
      '@rdfjs/types': 1.1.2

  rdf-data-factory@2.1.0:
    dependencies:
      '@rdfjs/types': 2.0.1

  rdf-isomorphic@1.3.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      hash.js: 1.1.7
      rdf-string: 1.6.3
      rdf-terms: 1.11.0

  rdf-isomorphic@2.0.1:
    dependencies:
      imurmurhash: 0.1.4
      rdf-string: 2.0.1
      rdf-terms: 2.0.0

  rdf-literal@1.3.2:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3

  rdf-literal@2.0.0:
    dependencies:
      rdf-data-factory: 2.1.0

  rdf-object@3.0.0:
    dependencies:
      jsonld-context-parser: 3.1.1
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1
      streamify-array: 1.0.1

  rdf-parse@4.0.0:
    dependencies:
      '@comunica/actor-http-fetch': 4.5.0
      '@comunica/actor-http-proxy': 4.5.0
      '@comunica/actor-rdf-parse-html': 4.5.0
      '@comunica/actor-rdf-parse-html-microdata': 4.5.0
      '@comunica/actor-rdf-parse-html-rdfa': 4.5.0
      '@comunica/actor-rdf-parse-html-script': 4.5.0
      '@comunica/actor-rdf-parse-jsonld': 4.5.0
      '@comunica/actor-rdf-parse-n3': 4.5.0
      '@comunica/actor-rdf-parse-rdfxml': 4.5.0
      '@comunica/actor-rdf-parse-shaclc': 4.5.0
      '@comunica/actor-rdf-parse-xml-rdfa': 4.5.0
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-init': 4.5.0
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/config-query-sparql': 4.4.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediator-combine-pipeline': 4.5.0
      '@comunica/mediator-combine-union': 4.5.0
      '@comunica/mediator-number': 4.5.0
      '@comunica/mediator-race': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0
      stream-to-string: 1.2.1
    transitivePeerDependencies:
      - encoding

  rdf-quad@1.5.0:
    dependencies:
      rdf-data-factory: 1.1.3
      rdf-literal: 1.3.2
      rdf-string: 1.6.3

  rdf-quad@2.0.0:
    dependencies:
      rdf-data-factory: 2.1.0
      rdf-literal: 2.0.0
      rdf-string: 2.0.1

  rdf-store-stream@3.0.0:
    dependencies:
      rdf-stores: 2.5.0

  rdf-stores@2.5.0:
    dependencies:
      asynciterator: 3.10.0
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1
      rdf-terms: 2.0.0

  rdf-streaming-store@2.1.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/n3': 1.26.4
      '@types/readable-stream': 4.0.25
      n3: 1.26.0
      rdf-string: 2.0.1
      rdf-terms: 2.0.0
      readable-stream: 4.8.0

  rdf-string-ttl@1.3.2:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3

  rdf-string-ttl@2.0.1:
    dependencies:
      rdf-data-factory: 2.1.0

  rdf-string@1.6.3:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3

  rdf-string@2.0.1:
    dependencies:
      rdf-data-factory: 2.1.0

  rdf-terms@1.11.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3

  rdf-terms@2.0.0:
    dependencies:
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1

  rdfa-streaming-parser@2.0.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      htmlparser2: 8.0.2
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8

  rdflib@2.4.0:
    dependencies:
      '@babel/runtime': 7.29.20
      '@frogcat/ttl2jsonld': 0.0.10
      '@rdfjs/types': 2.0.1
      '@xmldom/xmldom': 0.9.12
      cross-fetch: 4.1.0
      jsonld: 9.0.0
      n3: 2.13.12
      package-lock.json: 1.0.0
      package.json: 2.0.1
      solid-namespace: 0.5.4
    transitivePeerDependencies:
      - encoding

  rdfxml-streaming-parser@2.4.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@rubensworks/saxes': 6.0.1
      '@types/readable-stream': 2.3.15
      buffer: 6.0.3
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8
      validate-iri: 1.0.1

  react-reconciler@0.33.0(react@19.3.1):
    dependencies:
      react: 19.3.1
      scheduler: 0.27.0

  react@19.3.1: {}

  read-all-stream@3.1.0:
    dependencies:
      pinkie-promise: 2.0.1
      readable-stream: 2.3.8

  read-yaml-file@1.1.0:
    dependencies:
      graceful-fs: 4.2.12
      js-yaml: 3.15.3
      pify: 4.0.1
      strip-bom: 3.0.0

  readable-from-web@1.0.0:
    dependencies:
      '@types/readable-stream': 4.0.25
      readable-stream: 4.8.0

  readable-stream-node-to-web@1.0.1: {}

  readable-stream@2.3.8:
    dependencies:
      core-util-is: 1.0.3
      inherits: 2.0.4
      isarray: 1.0.0
      process-nextick-args: 2.0.1
      safe-buffer: 5.1.2
      string_decoder: 1.1.1
      util-deprecate: 1.0.2

  readable-stream@3.6.2:
    dependencies:
      inherits: 2.0.4
      string_decoder: 1.4.0
      util-deprecate: 1.0.2

  readable-stream@4.8.0:
    dependencies:
      abort-controller: 3.0.0
      buffer: 6.0.3
      events: 3.3.0
      process: 0.11.10
      string_decoder: 1.4.0

  registry-auth-token@3.4.0:
    dependencies:
      rc: 1.2.8
      safe-buffer: 5.2.1

  registry-url@3.1.0:
    dependencies:
      rc: 1.2.8

  rehype-sanitize@6.0.0:
    dependencies:
      '@types/hast': 3.0.5
      hast-util-sanitize: 5.0.2

  rehype-stringify@10.0.1:
    dependencies:
      '@types/hast': 3.0.5
      hast-util-to-html: 9.0.7
      unified: 11.0.5

  relative-to-absolute-iri@1.0.8: {}

  remark-gfm@4.0.1:
    dependencies:
      '@types/mdast': 4.0.4
      mdast-util-gfm: 3.1.0
      micromark-extension-gfm: 3.0.0
      remark-parse: 11.0.0
      remark-stringify: 11.0.0
      unified: 11.0.5
    transitivePeerDependencies:
      - supports-color

  remark-parse@11.0.0:
    dependencies:
      '@types/mdast': 4.0.4
      mdast-util-from-markdown: 2.1.0
      micromark-util-types: 2.0.3
      unified: 11.0.5
    transitivePeerDependencies:
      - supports-color

  remark-rehype@11.1.2:
    dependencies:
      '@types/hast': 3.0.5
      '@types/mdast': 4.0.4
      mdast-util-to-hast: 13.2.2
      unified: 11.0.5
      vfile: 6.0.3

  remark-stringify@11.0.0:
    dependencies:
      '@types/mdast': 4.0.4
      mdast-util-to-markdown: 2.2.6
      unified: 11.0.5

  remark@15.0.1:
    dependencies:
      '@types/mdast': 4.0.4
      remark-parse: 11.0.0
      remark-stringify: 11.0.0
      unified: 11.0.5
    transitivePeerDependencies:
      - supports-color

  require-directory@2.1.1: {}

  require-from-string@2.0.2: {}

  resolve-from@4.0.0: {}

  resolve-from@5.0.0: {}

  resolve@1.22.14:
    dependencies:
      es-errors: 1.3.0
      is-core-module: 2.19.0
      path-parse: 1.0.7
      supports-preserve-symlinks-flag: 1.0.0

  restore-cursor@4.0.0:
    dependencies:
      onetime: 5.1.2
      signal-exit: 3.0.7

  restore-cursor@5.1.0:
    dependencies:
      onetime: 7.0.0
      signal-exit: 4.1.0

  reusify@1.1.0: {}

  rfdc@1.4.1: {}

  rolldown@1.5.1:
    dependencies:
      '@oxc-project/types': 0.163.0
      '@rolldown/pluginutils': 1.1.2
    optionalDependencies:
      '@rolldown/binding-android-arm-eabi': 1.5.1
      '@rolldown/binding-android-arm64': 1.5.1
      '@rolldown/binding-darwin-arm64': 1.5.1
      '@rolldown/binding-darwin-x64': 1.5.1
      '@rolldown/binding-freebsd-x64': 1.5.1
      '@rolldown/binding-linux-arm-gnueabihf': 1.5.1
      '@rolldown/binding-linux-arm64-gnu': 1.5.1
      '@rolldown/binding-linux-arm64-musl': 1.5.1
      '@rolldown/binding-linux-ppc64-gnu': 1.5.1
      '@rolldown/binding-linux-s390x-gnu': 1.5.1
      '@rolldown/binding-linux-x64-gnu': 1.5.1
      '@rolldown/binding-linux-x64-musl': 1.5.1
      '@rolldown/binding-openharmony-arm64': 1.5.1
      '@rolldown/binding-wasm32-wasi': 1.5.1
      '@rolldown/binding-win32-arm64-msvc': 1.5.1
      '@rolldown/binding-win32-x64-msvc': 1.5.1

  router@2.3.0:
    dependencies:
      debug: 4.4.3
      depd: 2.0.0
      is-promise: 4.0.0
      parseurl: 1.3.3
      path-to-regexp: 8.4.2
    transitivePeerDependencies:
      - supports-color

  run-applescript@7.1.0: {}

  run-parallel@1.2.0:
    dependencies:
      queue-microtask: 1.2.3

  sade@1.8.1:
    dependencies:
      mri: 1.2.0

  safe-buffer@5.1.2: {}

  safe-buffer@5.2.1: {}

  safe-stable-stringify@2.5.0: {}

  safer-buffer@2.1.2: {}

  scheduler@0.27.0: {}

  section-matter@1.0.0:
    dependencies:
      extend-shallow: 2.0.1
      kind-of: 6.0.3

  semver@5.7.3: {}

  semver@7.7.4: {}

  semver@7.8.6: {}

  send@1.2.1:
    dependencies:
      debug: 4.4.3
      encodeurl: 2.0.3
      escape-html: 1.0.3
      etag: 1.8.1
      fresh: 2.0.0
      http-errors: 2.0.1
      mime-types: 3.0.2
      ms: 2.1.3
      on-finished: 2.4.2
      range-parser: 1.3.0
      statuses: 2.0.2
    transitivePeerDependencies:
      - supports-color

  serialize-error@8.1.0:
    dependencies:
      type-fest: 0.20.2

  serve-static@2.2.1:
    dependencies:
      encodeurl: 2.0.3
      escape-html: 1.0.3
      parseurl: 1.3.3
      send: 1.2.1
    transitivePeerDependencies:
      - supports-color

  setimmediate@1.0.5: {}

  setprototypeof@1.2.0: {}

  shaclc-parse@1.4.3:
    dependencies:
      '@rdfjs/types': 2.0.1
      n3: 1.26.0

  shaclc-write@1.6.3:
    dependencies:
      '@jeswr/prefixcc': 1.2.1
      n3: 2.13.12
      rdf-string-ttl: 2.0.1
    transitivePeerDependencies:
      - encoding

  shebang-command@2.0.0:
    dependencies:
      shebang-regex: 3.0.0

  shebang-regex@3.0.0: {}

  side-channel-list@1.0.1:
    dependencies:
      es-errors: 1.3.0
      object-inspect: 1.14.0

  side-channel-map@1.0.1:
    dependencies:
      call-bound: 1.0.4
      es-errors: 1.3.0
      get-intrinsic: 1.3.1
      object-inspect: 1.14.0

  side-channel-weakmap@1.0.2:
    dependencies:
      call-bound: 1.0.4
      es-errors: 1.3.0
      get-intrinsic: 1.3.1
      object-inspect: 1.14.0
      side-channel-map: 1.0.1

  side-channel@1.1.1:
    dependencies:
      es-errors: 1.3.0
      object-inspect: 1.14.0
      side-channel-list: 1.0.1
      side-channel-map: 1.0.1
      side-channel-weakmap: 1.0.2

  siginfo@2.0.0: {}

  signal-exit@3.0.7: {}

  signal-exit@4.1.0: {}

  simple-git@4.3.0:
    dependencies:
      '@kwsites/file-exists': 1.1.1
      '@kwsites/promise-deferred': 1.1.1
      '@simple-git/args-pathspec': 1.0.4
      '@simple-git/argv-parser': 3.1.3
      debug: 4.4.3
    transitivePeerDependencies:
      - supports-color

  slash@3.0.0: {}

  slice-ansi@5.0.0:
    dependencies:
      ansi-styles: 6.2.3
      is-fullwidth-code-point: 4.0.0

  slice-ansi@7.1.2:
    dependencies:
      ansi-styles: 6.2.3
      is-fullwidth-code-point: 5.1.0

  slice-ansi@8.0.0:
    dependencies:
      ansi-styles: 6.2.3
      is-fullwidth-code-point: 5.1.0

  sliced@1.0.1: {}

  solid-namespace@0.5.4: {}

  source-map-js@1.3.0: {}

  source-map@0.6.1: {}

  space-separated-tokens@2.0.2: {}

  spark-md5@3.0.2: {}

  sparqlalgebrajs@4.3.8:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/sparqljs': 3.1.12
      fast-deep-equal: 3.1.3
      minimist: 1.2.8
      rdf-data-factory: 1.1.3
      rdf-isomorphic: 1.3.1
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      sparqljs: 3.7.4

  sparqlalgebrajs@5.0.2:
    dependencies:
      '@types/sparqljs': 3.1.12
      fast-deep-equal: 3.1.3
      minimist: 1.2.8
      rdf-data-factory: 2.1.0
      rdf-isomorphic: 2.0.1
      rdf-string: 2.0.1
      rdf-terms: 2.0.0
      sparqljs: 3.7.4

  sparqljs@3.7.4:
    dependencies:
      rdf-data-factory: 1.1.3

  sparqljson-parse@2.2.0:
    dependencies:
      '@bergos/jsonparse': 1.4.2
      '@rdfjs/types': 2.0.1
      '@types/readable-stream': 2.3.15
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0

  sparqljson-parse@3.3.0:
    dependencies:
      '@bergos/jsonparse': 1.4.2
      '@types/readable-stream': 4.0.25
      rdf-data-factory: 2.1.0
      readable-stream: 4.8.0

  sparqljson-to-tree@3.0.2:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-literal: 1.3.2
      sparqljson-parse: 2.2.0

  sparqlxml-parse@3.3.0:
    dependencies:
      '@rubensworks/saxes': 6.0.1
      '@types/readable-stream': 4.0.25
      buffer: 6.0.3
      rdf-data-factory: 2.1.0
      readable-stream: 4.8.0

  spawndamnit@3.0.1:
    dependencies:
      cross-spawn: 7.1.2
      signal-exit: 4.1.0

  spdx-correct@3.2.0:
    dependencies:
      spdx-expression-parse: 3.0.1
      spdx-license-ids: 3.0.24

  spdx-exceptions@2.5.0: {}

  spdx-expression-parse@3.0.1:
    dependencies:
      spdx-exceptions: 2.5.0
      spdx-license-ids: 3.0.24

  spdx-license-ids@3.0.24: {}

  split2@4.2.0: {}

  sprintf-js@1.0.3: {}

  stack-trace@0.0.10: {}

  stack-utils@2.0.6:
    dependencies:
      escape-string-regexp: 2.0.0

  stackback@0.0.2: {}

  statuses@2.0.2: {}

  std-env@4.3.0: {}

  stemmer@2.0.1: {}

  stream-to-string@1.2.1:
    dependencies:
      promise-polyfill: 1.1.6

  streamify-array@1.0.1: {}

  string-argv@0.3.2: {}

  string-width@4.2.3:
    dependencies:
      emoji-regex: 8.0.0
      is-fullwidth-code-point: 3.0.0
      strip-ansi: 6.0.1

  string-width@7.2.0:
    dependencies:
      emoji-regex: 10.6.0
      get-east-asian-width: 1.7.0
      strip-ansi: 7.2.0

  string-width@8.3.0:
    dependencies:
      get-east-asian-width: 1.7.0
      strip-ansi: 7.2.0

  string_decoder@1.1.1:
    dependencies:
      safe-buffer: 5.1.2

  string_decoder@1.4.0:
    dependencies:
      safe-buffer: 5.2.1

  stringify-entities@4.0.5:
    dependencies:
      character-entities-html4: 2.1.0
      character-entities-legacy: 3.0.0

  strip-ansi@6.0.1:
    dependencies:
      ansi-regex: 5.0.1

  strip-ansi@7.2.0:
    dependencies:
      ansi-regex: 6.6.0

  strip-bom-string@1.0.0: {}

  strip-bom@3.0.0: {}

  strip-final-newline@3.0.0: {}

  strip-json-comments@2.0.1: {}

  supports-color@7.2.0:
    dependencies:
      has-flag: 4.0.0

  supports-color@8.1.1:
    dependencies:
      has-flag: 4.0.0

  supports-preserve-symlinks-flag@1.0.0: {}

  tagged-tag@1.0.0: {}

  tar@7.5.24:
    dependencies:
      '@isaacs/fs-minipass': 4.0.1
      chownr: 3.0.0
      minipass: 7.1.3
      minizlib: 3.1.0
      yallist: 5.0.0

  term-size@2.2.1: {}

  terminal-size@4.0.1: {}

  text-extensions@2.4.0: {}

  text-hex@1.0.0: {}

  through@2.3.8: {}

  timed-out@3.1.3: {}

  tiny-set-immediate@1.0.2: {}

  tinybench@2.9.0: {}

  tinyexec@1.5.1: {}

  tinyglobby@0.2.17:
    dependencies:
      fdir: 6.5.0(picomatch@4.0.7)
      picomatch: 4.0.7

  tinyrainbow@3.2.1: {}

  tmp@0.0.28:
    dependencies:
      os-tmpdir: 1.0.2

  to-regex-range@5.0.1:
    dependencies:
      is-number: 7.0.0

  toidentifier@1.0.1: {}

  tr46@0.0.3: {}

  trim-lines@3.0.1: {}

  triple-beam@1.4.1: {}

  trough@2.2.0: {}

  tsx@4.23.16:
    dependencies:
      esbuild: 0.28.2
    optionalDependencies:
      fsevents: 2.3.3

  tunnel@0.0.6: {}

  turbo@2.11.14:
    optionalDependencies:
      '@turbo/darwin-64': 2.11.14
      '@turbo/darwin-arm64': 2.11.14
      '@turbo/linux-64': 2.11.14
      '@turbo/linux-arm64': 2.11.14
      '@turbo/windows-64': 2.11.14
      '@turbo/windows-arm64': 2.11.14

  tweetnacl@1.0.3: {}

  type-fest@0.20.2: {}

  type-fest@5.10.0:
    dependencies:
      tagged-tag: 1.0.0

  type-is@2.1.0:
    dependencies:
      content-type: 2.1.0
      media-typer: 1.1.1
      mime-types: 3.0.2

  typescript@6.0.3: {}

  typescript@7.1.2:
    optionalDependencies:
      '@typescript/typescript-aix-ppc64': 7.1.2
      '@typescript/typescript-android-arm64': 7.1.2
      '@typescript/typescript-darwin-arm64': 7.1.2
      '@typescript/typescript-darwin-x64': 7.1.2
      '@typescript/typescript-freebsd-arm64': 7.1.2
      '@typescript/typescript-freebsd-x64': 7.1.2
      '@typescript/typescript-linux-arm': 7.1.2
      '@typescript/typescript-linux-arm64': 7.1.2
      '@typescript/typescript-linux-loong64': 7.1.2
      '@typescript/typescript-linux-mips64el': 7.1.2
      '@typescript/typescript-linux-ppc64': 7.1.2
      '@typescript/typescript-linux-riscv64': 7.1.2
      '@typescript/typescript-linux-s390x': 7.1.2
      '@typescript/typescript-linux-x64': 7.1.2
      '@typescript/typescript-netbsd-arm64': 7.1.2
      '@typescript/typescript-netbsd-x64': 7.1.2
      '@typescript/typescript-openbsd-arm64': 7.1.2
      '@typescript/typescript-openbsd-x64': 7.1.2
      '@typescript/typescript-sunos-x64': 7.1.2
      '@typescript/typescript-win32-arm64': 7.1.2
      '@typescript/typescript-win32-x64': 7.1.2

  typpy@2.4.0:
    dependencies:
      function.name: 1.0.14

  uc.micro@3.0.0: {}

  ul@5.2.16:
    dependencies:
      deffy: 2.2.5
      typpy: 2.4.0

  undici-types@5.26.5: {}

  undici-types@6.21.0: {}

  undici-types@7.24.6: {}

  undici@6.29.2: {}

  unicorn-magic@0.1.0: {}

  unified@11.0.5:
    dependencies:
      '@types/unist': 3.0.3
      bail: 2.0.2
      devlop: 1.1.0
      extend: 3.0.2
      is-plain-obj: 4.1.0
      trough: 2.2.0
      vfile: 6.0.3

  unist-util-is@6.0.1:
    dependencies:
      '@types/unist': 3.0.3

  unist-util-position@5.0.0:
    dependencies:
      '@types/unist': 3.0.3

  unist-util-stringify-position@4.0.0:
    dependencies:
      '@types/unist': 3.0.3

  unist-util-visit-parents@6.1.0:
    dependencies:
      '@types/unist': 3.0.3
      unist-util-is: 6.0.1

  unist-util-visit@5.2.0:
    dependencies:
      '@types/unist': 3.0.3
      unist-util-is: 6.0.1
      unist-util-visit-parents: 6.1.0

  universalify@0.1.2: {}

  universalify@2.0.1: {}

  unpipe@1.0.0: {}

  unzip-response@1.0.2: {}

  uritemplate@0.3.4: {}

  url-parse-lax@1.0.0:
    dependencies:
      prepend-http: 1.0.4

  util-deprecate@1.0.2: {}

  uuid@11.1.1: {}

  validate-iri@1.0.1: {}

  validate-npm-package-license@3.0.4:
    dependencies:
      spdx-correct: 3.2.0
      spdx-expression-parse: 3.0.1

  vary@1.1.2: {}

  vfile-message@4.0.4:
    dependencies:
      '@types/unist': 3.0.3
      unist-util-stringify-position: 4.0.0

  vfile@6.0.3:
    dependencies:
      '@types/unist': 3.0.3
      vfile-message: 4.0.4

  vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(jiti@2.6.1)(tsx@4.23.16)(yaml@2.9.1):
    dependencies:
      lightningcss: 1.33.0
      picomatch: 4.0.7
      postcss: 8.5.35
      rolldown: 1.5.1
      tinyglobby: 0.2.17
    optionalDependencies:
      '@types/node': 20.19.43
      esbuild: 0.28.2
      fsevents: 2.3.3
      jiti: 2.6.1
      napi-windows-process-start-time: 0.1.0
      tsx: 4.23.16
      yaml: 2.9.1

  vitest@4.1.12(@types/node@20.19.43)(@vitest/coverage-v8@4.1.12)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(jiti@2.6.1)(tsx@4.23.16)(yaml@2.9.1)):
    dependencies:
      '@vitest/expect': 4.1.12
      '@vitest/mocker': 4.1.12(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(jiti@2.6.1)(tsx@4.23.16)(yaml@2.9.1))
      '@vitest/pretty-format': 4.1.12
      '@vitest/runner': 4.1.12
      '@vitest/snapshot': 4.1.12
      '@vitest/spy': 4.1.12
      '@vitest/utils': 4.1.12
      es-module-lexer: 2.3.2
      expect-type: 1.4.0
      magic-string: 0.30.21
      obug: 2.2.1
      pathe: 2.0.3
      picomatch: 4.0.7
      std-env: 4.3.0
      tinybench: 2.9.0
      tinyexec: 1.5.1
      tinyglobby: 0.2.17
      tinyrainbow: 3.2.1
      vite: 8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(jiti@2.6.1)(tsx@4.23.16)(yaml@2.9.1)
      why-is-node-running: 2.3.0
    optionalDependencies:
      '@types/node': 20.19.43
      '@vitest/coverage-v8': 4.1.12(vitest@4.1.12)
    transitivePeerDependencies:
      - msw

  vscode-languageserver-textdocument@1.0.16: {}

  vscode-languageserver-types@3.18.6: {}

  vscode-uri@3.2.0: {}

  w-json@1.3.10: {}

  webidl-conversions@3.0.1: {}

  whatwg-url@5.0.0:
    dependencies:
      tr46: 0.0.3
      webidl-conversions: 3.0.1

  which@2.0.2:
    dependencies:
      isexe: 2.0.0

  why-is-node-running@2.3.0:
    dependencies:
      siginfo: 2.0.0
      stackback: 0.0.2

  widest-line@6.0.0:
    dependencies:
      string-width: 8.3.0

  winston-transport@4.9.0:
    dependencies:
      logform: 2.7.0
      readable-stream: 3.6.2
      triple-beam: 1.4.1

  winston@3.19.0:
    dependencies:
      '@colors/colors': 1.6.1
      '@dabh/diagnostics': 2.0.9
      async: 3.2.6
      is-stream: 2.0.1
      logform: 2.7.0
      one-time: 1.0.0
      readable-stream: 3.6.2
      safe-stable-stringify: 2.5.0
      stack-trace: 0.0.10
      triple-beam: 1.4.1
      winston-transport: 4.9.0

  wrap-ansi@7.0.0:
    dependencies:
      ansi-styles: 4.3.0
      string-width: 4.2.3
      strip-ansi: 6.0.1

  wrap-ansi@9.0.2:
    dependencies:
      ansi-styles: 6.2.3
      string-width: 7.2.0
      strip-ansi: 7.2.0

  wrappy@1.0.2: {}

  ws@8.23.4: {}

  wsl-utils@1.0.1:
    dependencies:
      is-wsl: 3.1.1
      powershell-utils: 0.2.1

  xmlchars@2.2.0: {}

  y18n@5.0.8: {}

  yallist@4.0.0: {}

  yallist@5.0.0: {}

  yaml@2.9.1: {}

  yargs-parser@21.1.1: {}

  yargs@17.7.3:
    dependencies:
      cliui: 8.0.1
      escalade: 3.2.0
      get-caller-file: 2.0.5
      require-directory: 2.1.1
      string-width: 4.2.3
      y18n: 5.0.8
      yargs-parser: 21.1.1

  yocto-queue@1.2.2: {}

  yoga-layout@3.2.1: {}

  zod-to-json-schema@3.25.2(zod@4.6.7):
    dependencies:
      zod: 4.6.7

  zod@4.6.7: {}

  zwitch@2.0.4: {}
