import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PAGE_BYTES } from '../server/protocol.js';

export const CONNECTIONS = 32;

const POSTS = ['post', 'page', 'order', 'login'] as const;

export type Route = 'read' | 'write' | 'create' | 'ignore' | 'form' | 'token' | (typeof POSTS)[number];

export const isPost = (route: Route): boolean => POSTS.some((post) => post === route);

export interface Visit {
  visitor: number;
  cookie: string;
  body?: string;
}

export interface Load {
  port: number;
  route: Route;
  visits: readonly Visit[];
  items: number;
  /** Seeds the choice of visitors, and marks the round's writes. */
  round: number;
}

export interface LoadResult {
  microseconds: number;
  sent: number;
  /** Responses, all of them right. */
  checked: number;
  /** The form bodies ran out, so the round does not count. */
  exhausted: 0 | 1;
}

type Output = LoadResult & { wrong: number; example: string; socketErrors: number };

/** One second of load. Throws if any response was wrong. */
export async function runWrk({ port, route, visits, items, round }: Load): Promise<LoadResult> {
  const directory = await mkdtemp(join(tmpdir(), 'coatcheck-load-'));
  try {
    const file = join(directory, 'visits');
    await writeFile(file, visits.map((v) => `${v.visitor}\t${v.cookie}\t${v.body ?? ''}\n`).join(''));
    const script = join(import.meta.dirname, 'load.lua');
    const options = ['-t1', `-c${CONNECTIONS}`, '-d1s', '-s', script, `http://127.0.0.1:${port}`];
    const args = [...options, '--', route, file, ...[items, round, PAGE_BYTES].map(String)];
    const { stdout, stderr } = await promisify(execFile)('wrk', args, { timeout: 60_000 });
    const line = /^RESULT (.*)$/m.exec(stdout)?.[1];
    if (line === undefined) throw new Error(`wrk gave no result:\n${stdout}${stderr}`);
    const output = JSON.parse(line) as Output;
    if (output.wrong > 0) {
      throw new Error(`${output.wrong} of ${output.checked} responses were wrong, such as ${output.example}`);
    }
    if (output.socketErrors > 0) throw new Error(`wrk had ${output.socketErrors} socket errors.`);
    return output;
  } finally {
    await rm(directory, { recursive: true });
  }
}
