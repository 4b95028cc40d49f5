// Writes the public types of the built package to api/, so that a change to them shows in a diff.
// With --check it writes nothing, and fails if they differ.
import { join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { root } from './workspace.mjs';

const ENTRIES = { 'yurtle-kanban': 'core', plugin: 'plugins' };
const SILENT = { default: { logLevel: ExtractorLogLevel.None } };

const isCheck = process.argv.includes('--check');

for (const [name, folder] of Object.entries(ENTRIES)) {
  const entry = join(root, 'dist/types', folder, 'index.d.ts');
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', types: ['node'], skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(root, 'api'),
        reportTempFolder: join(root, 'node_modules/.cache/api'),
        // A type that is not exported by name still reaches users through those that are.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: SILENT, tsdocMessageReporting: SILENT },
    },
  });
  const { errorCount, apiReportChanged } = Extractor.invoke(config, {
    localBuild: !isCheck,
    printApiReportDiff: isCheck,
    messageCallback(message) {
      message.handled = /^console-(preamble|compiler-version|api-report-(not-)?copied)/.test(message.messageId);
    },
  });
  const isStale = isCheck && apiReportChanged;
  if (isStale) console.error(`api/${name}.api.md is out of date. If the change is meant, run \`npm run api\`.`);
  if (isStale || errorCount > 0) process.exitCode = 1;
}
