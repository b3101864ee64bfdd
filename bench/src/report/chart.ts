import type { Result } from '../harness/measure.js';
import { count, USUAL_SPREAD } from '../harness/plan.js';
import { rateOf } from './statistics.js';
import { nameOf, STORE_NAMES } from './tables.js';

const WORK = ['read', 'write'];
const MARGIN = 24;
const HEADER = 84;
const PANEL = { width: 424, height: 176 };
const LABEL_WIDTH = 148;
const LONGEST_BAR = 200;
const ROW = 22;

// The chart paints its own background, so it is readable even where the page's theme is not the system's.
const STYLE = `
  svg { --page: #fff; --ink: #1f2328; --soft: #59636e; --ours: #0969da; --peer: #9aa4af; }
  @media (prefers-color-scheme: dark) {
    svg { --page: #0d1117; --ink: #f0f6fc; --soft: #a3adb8; --ours: #4493f8; --peer: #656c76; }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--soft); }
  .page { fill: var(--page); }
  .title, .panel, text.coatcheck { font-weight: 600; fill: var(--ink); }
  .title { font-size: 18px; }
  .panel { font-size: 14px; }
  rect.coatcheck { fill: var(--ours); }
  rect.peer { fill: var(--peer); }
  rect.floor { fill: none; stroke: var(--peer); stroke-dasharray: 3 2; }
`;

function panel({ trial, store, series }: Result, row: number, fastest: number): string {
  const bars = series.map(({ entrant: { contestant }, samples }, index) => {
    const kind = contestant === 'coatcheck' || contestant === 'floor' ? contestant : 'peer';
    const rate = rateOf(samples);
    const width = Math.round((LONGEST_BAR * rate) / fastest);
    const y = 24 + index * ROW;
    return (
      `<text class="${kind}" x="${LABEL_WIDTH - 8}" y="${y}" text-anchor="end">${nameOf(contestant)}</text>` +
      `<rect class="${kind}" x="${LABEL_WIDTH}" y="${y - 12}" width="${width}" height="15" rx="2"/>` +
      `<text class="${kind}" x="${LABEL_WIDTH + width + 6}" y="${y}">${count(rate)}</text>`
    );
  });
  const x = MARGIN + WORK.indexOf(trial.workload) * PANEL.width;
  const y = HEADER + row * PANEL.height;
  const title = `<text class="panel">${trial.title}, ${STORE_NAMES[store]}, ${count(trial.sessions)} sessions</text>`;
  return [`<g transform="translate(${x} ${y})">${title}`, ...bars, '</g>'].join('\n');
}

/** Reads and writes, with a row for each store, all on one scale. */
export function chart(results: Result[]): string {
  const shown = results.filter(
    ({ trial }) => WORK.includes(trial.workload) && trial.sessions === USUAL_SPREAD,
  );
  const rowOf = ({ store, trial }: Result): string => `${store} ${trial.sessions}`;
  const rows = [...new Set(shown.map(rowOf))];
  const fastest = Math.max(...shown.flatMap(({ series }) => series.map(({ samples }) => rateOf(samples))));
  const width = 2 * MARGIN + WORK.length * PANEL.width;
  const height = HEADER + rows.length * PANEL.height - 16;
  const subtitle = 'The floor is bare Koa and its store calls, with no checks.';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" role="img">
<title>Requests a second of Coatcheck, four peers and the floor</title>
<style>${STYLE}</style>
<rect class="page" width="${width}" height="${height}" rx="8"/>
<text class="title" x="${MARGIN}" y="32">Requests a second on one core (longer is faster)</text>
<text x="${MARGIN}" y="52">${subtitle}</text>
${shown.map((result) => panel(result, rows.indexOf(rowOf(result)), fastest)).join('\n')}
</svg>
`;
}
