import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Profiler, Runtime } from 'node:inspector';
import { SourceMap } from 'node:module';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ROOT } from './compile.js';

const TOP = 30;

/** For our code, the line of the TypeScript source. */
function placeOf({ url, lineNumber, columnNumber }: Runtime.CallFrame): string {
  if (!url.startsWith('file:')) return url && `${url}:${lineNumber + 1}`;
  const file = fileURLToPath(url);
  if (file.includes('node_modules') || !existsSync(`${file}.map`)) {
    return `${file.split('node_modules/').at(-1)}:${lineNumber + 1}`;
  }
  const entry = new SourceMap(JSON.parse(readFileSync(`${file}.map`, 'utf8'))).findEntry(
    lineNumber,
    columnNumber,
  );
  const source = relative(ROOT, file).replace('/dist/', '/src/').replace(/js$/, 'ts');
  return 'originalLine' in entry ? `${source}:${entry.originalLine + 1}` : source;
}

/** Writes a file for Chrome's DevTools, and describes where the time went. */
export function saveProfile(name: string, profile: Profiler.Profile): string {
  const directory = join(ROOT, 'bench/profiles');
  const file = join(directory, `${name}.cpuprofile`);
  mkdirSync(directory, { recursive: true });
  writeFileSync(file, JSON.stringify(profile));

  const hits = new Map<string, number>();
  for (const { callFrame, hitCount } of profile.nodes) {
    if (!hitCount || callFrame.functionName === '(idle)') continue;
    const label = `${callFrame.functionName || '(anonymous)'}  ${placeOf(callFrame)}`;
    hits.set(label, (hits.get(label) ?? 0) + hitCount);
  }
  const ranked = [...hits].sort((a, b) => b[1] - a[1]);
  const sum = (rows: typeof ranked): number => rows.reduce((total, [, own]) => total + own, 0);
  const share = (own: number): string => `${((100 * own) / sum(ranked)).toFixed(1)}%`.padStart(6);
  return [
    `\nSelf time without idle, from ${relative(ROOT, file)}`,
    ...ranked.slice(0, TOP).map(([label, own]) => `${share(own)}  ${label}`),
    `${share(sum(ranked.filter(([label]) => label.includes('  packages/'))))}  in packages/ altogether\n`,
  ].join('\n');
}
