import type { CoatcheckError } from '@coatcheck/core';
import type { Command, Connection, SendHooks } from './connection.js';
import { warnIfEvicting } from './eviction.js';
import { withoutSecrets } from './failures.js';
import { Recovery } from './recovery.js';
import { Replication, touch } from './replication.js';
import { textOf } from './replies.js';
import { REPEAT, type Script } from './scripts.js';

export const ignore = (): void => {};

/** The replies with which a `SET` or a script says that it changed a key. */
const hasWritten = (reply: unknown): boolean => reply !== null && /^(OK|applied|ended )/.test(textOf(reply));

/** Sends the store's commands: reads only to a primary, and writes with a wait for the replicas if there are any. */
export class Commands {
  readonly #connection: Connection;
  readonly #recovery: Recovery;
  readonly #replication: Replication | undefined;
  #mustCheckEviction = true;

  constructor(connection: Connection, unusedKey: string, replicas: number) {
    this.#connection = connection;
    this.#recovery = new Recovery(connection, unusedKey);
    this.#replication = replicas > 0 ? new Replication(replicas) : undefined;
  }

  /** If `mustBeReplicated` is true of the reply, the read also waits until the replicas have what it saw. */
  read(key: string, command: Command, mustBeReplicated?: (reply: unknown) => boolean): Promise<unknown> {
    const replication = this.#replication;
    const hooks: SendHooks | undefined = replication &&
      mustBeReplicated && {
        afterReply: (reply, socket) =>
          mustBeReplicated(reply) ? replication.confirmSeen(socket, key) : undefined,
      };
    return this.#recovery.readFromPrimary(() => this.#send(key, command, hooks));
  }

  /** `asRepeat` gives what to send if the client sends the command again, not knowing whether it has run. */
  async write(key: string, command: Command, asRepeat: () => Command): Promise<unknown> {
    const replication = this.#replication;
    let isRepeat = false;
    const reply = await this.#send(key, command, {
      onResend: (mayHaveRun) => {
        isRepeat ||= mayHaveRun;
        return isRepeat ? asRepeat() : command;
      },
      // If this command wrote nothing, or was sent a second time, its reply reflects an earlier write. That write may
      // not be replicated yet, and a plain WAIT on this socket would not cover it.
      afterReply:
        replication &&
        ((reply, socket) =>
          hasWritten(reply) && !isRepeat
            ? replication.confirmWrites(socket)
            : replication.confirmSeen(socket, key)),
    });
    if (hasWritten(reply)) this.#recovery.wrote();
    return reply;
  }

  async evaluate(
    script: Script,
    key: string,
    args: string[],
    onRepeat: () => unknown = ignore,
  ): Promise<string> {
    const run = (name: string, body: string): Promise<unknown> =>
      this.write(key, [name, body, '1', key, ...args], () => {
        onRepeat();
        // If Redis has restarted and lost the script, the EVAL below is a repeat as well.
        args = [...args, REPEAT];
        return [name, body, '1', key, ...args];
      });
    try {
      return textOf(await run('EVALSHA', script.sha));
    } catch (error) {
      if (!String((error as Error).message).startsWith('NOSCRIPT')) throw error;
      return textOf(await run('EVAL', script.source));
    }
  }

  /** For cleaning up, where nothing goes wrong if the command is lost. */
  sendAndForget(key: string, command: Command): void {
    this.#send(key, command).catch(ignore);
  }

  /**
   * If the replicas did not confirm the last write, this makes a harmless write, and rejects unless they confirm that
   * one. Otherwise there is nothing to check, and it returns `undefined`.
   */
  checkReplicas(key: string): Promise<unknown> | undefined {
    return this.#replication?.isFailing ? this.write(key, touch(key), () => touch(key)) : undefined;
  }

  /** Starts any recovery that the error calls for, and gives the error to throw. */
  failure(error: unknown, key: string): CoatcheckError {
    this.#recovery.failed(error);
    return withoutSecrets(error, key);
  }

  timedOut(): void {
    this.#recovery.dropSilentSockets();
  }

  skipEvictionCheck(): void {
    this.#mustCheckEviction = false;
  }

  /** The first reply shows that Redis can be reached, and starts the check for eviction. No call waits for that. */
  #send(key: string, command: Command, hooks?: SendHooks): Promise<unknown> {
    const reply = this.#connection.send(key, command, hooks);
    if (this.#mustCheckEviction) {
      Promise.resolve(reply)
        .then(() => this.#checkEviction())
        .catch(ignore);
    }
    return reply;
  }

  async #checkEviction(): Promise<void> {
    if (!this.#mustCheckEviction) return;
    this.#mustCheckEviction = false;
    await warnIfEvicting(this.#connection);
  }
}
