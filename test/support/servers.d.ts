export interface PrivateServer {
  readonly url: string;
  stop(options?: { crash?: boolean }): Promise<void>;
  restart(options?: { crash?: boolean }): Promise<void>;
  stall(): void;
  resume(): void;
  destroy(): Promise<void>;
}

export const installed: Readonly<Record<'redis' | 'postgres' | 'mariadb' | 'memcached', boolean>>;
export function freePort(): Promise<number>;
export function startRedis(options?: { args?: string[] }): Promise<PrivateServer>;
export function startMemcached(options?: { args?: string[] }): Promise<PrivateServer>;
export function startPostgres(options?: { args?: string[] }): Promise<PrivateServer>;
