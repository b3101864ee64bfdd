export interface PrivateServer {
  readonly url: string;
  readonly port: number;
  readonly directory: string;
  stop(options?: { crash?: boolean; signal?: NodeJS.Signals }): Promise<void>;
  restart(options?: { crash?: boolean }): Promise<void>;
  stall(): void;
  resume(): void;
  destroy(): Promise<void>;
}

export const installed: Readonly<Record<'redis' | 'postgres' | 'mariadb' | 'memcached', boolean>>;
export function findProgram(name: string): string | undefined;
export function freePort(): Promise<number>;
export function temporaryDirectory(name: string): string;
export function supervise(options: {
  program: string;
  args: string[];
  user?: { uid?: number; gid?: number };
  directory: string;
  port: number;
  url: string;
  readyLine?: RegExp;
  stopSignal?: NodeJS.Signals;
}): Promise<PrivateServer>;
export function startRedis(options?: { args?: string[] }): Promise<PrivateServer>;
export function startMemcached(options?: { args?: string[] }): Promise<PrivateServer>;
export function startPostgres(options?: { args?: string[] }): Promise<PrivateServer>;
