// Decides which test files share a process. Starting Node, loading ava, Koa and the drivers, and compiling their hot
// functions costs more than most files' tests do, so `npm test` runs file after file in a few long-lived processes.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { convertPathToPattern } from 'tinyglobby';
import { isTestCode } from './fresh-imports.js';

/**
 * A file that matches one of these, or whose helpers do, gets a process of its own. It depends on a fresh process or
 * changes the process, so an earlier or later file could change its result.
 */
const NEEDS_OWN_PROCESS = [
  // Many warnings are given once for each process.
  /collectWarnings|emitWarning|['"]warning['"]/,
  /process\.env(\.\w+|\[[^\]]+\])? *(\?\?|\|\|)?=(?!=)|delete process\.env|assign\(process\.env|process\.chdir/,
  /uncaughtException|unhandledRejection/,
  // Fake clocks would also catch the timers that earlier files' stores have left.
  /mock\.timers|(Date|performance)\.now *=(?!=)/,
  // For any other reason.
  /^\/\/ Needs its own process/m,
];

const RELATIVE_IMPORT = /(?<=(?:from |import |import\()')\.\.?\/[^']+\.js(?=')/g;

export function needsOwnProcess(testFile, root) {
  const files = new Set([testFile]);
  for (const file of files) {
    const source = readFileSync(file, 'utf8');
    if (NEEDS_OWN_PROCESS.some((pattern) => pattern.test(source))) return true;
    for (const [specifier] of source.matchAll(RELATIVE_IMPORT)) {
      const helper = resolve(dirname(file), specifier);
      if (isTestCode(helper.slice(root.length)) && existsSync(helper)) files.add(helper);
    }
  }
  return false;
}

/** What ava puts before the title of each test in a shared process. The file's own name follows it. */
export const SHARED_TITLE = /(?:dist \S*›\S* )?(?:tests-\w+ \S*›\S* )?shared-\d+ \S*›\S* /g;

/**
 * Writes an ava configuration that runs `files` into a new folder in `root`/dist, and gives its path. Files that need
 * their own process start first. Each shared process then takes the next of the others whenever it is free.
 */
export function writeConfig(root, files, processes) {
  mkdirSync(join(root, 'dist'), { recursive: true });
  const directory = mkdtempSync(join(root, 'dist/tests-'));
  const write = (name, text) => {
    writeFileSync(join(directory, name), text);
    return join(directory, name);
  };

  const alone = files.filter((file) => needsOwnProcess(file, root));
  write('queue.json', JSON.stringify(files.filter((file) => !alone.includes(file))));
  const runner = JSON.stringify(new URL('shared-process.js', import.meta.url));
  const source = `import { runQueue } from ${runner};\nawait runQueue(import.meta.dirname);\n`;
  const shared = Array.from({ length: processes }, (_, index) =>
    write(`shared-${index + 1}.test.js`, source),
  );

  const order = [...alone, ...shared];
  const config = `import config from '../../ava.config.js';
const order = ${JSON.stringify(order)};
export default {
  ...config,
  files: ${JSON.stringify(order.map((file) => convertPathToPattern(relative(root, file))))},
  sortTestFiles: (a, b) => order.indexOf(a) - order.indexOf(b),
  // With its cache, ava would start the files that failed last time first.
  cache: false,
};
`;
  return write('ava.config.js', config);
}
