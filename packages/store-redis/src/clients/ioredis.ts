import type { Writable } from 'node:stream';
import { invalidOption } from '@coatcheck/core/internal';
import type { Command, Connection } from '../connection.js';

export interface Ioredis {
  callBuffer(name: string): unknown;
  sendCommand(command: IoredisCommand): unknown;
  /** Only a Cluster has nodes, and only a node has a stream. */
  nodes?(role: 'master'): Ioredis[];
  readonly stream?: Writable;
  readonly options: { readonly scaleReads?: unknown; readonly keyPrefix?: string | Buffer };
}

interface IoredisCommand {
  name: string;
  args: string[];
  readonly promise: Promise<unknown>;
  reject(error: unknown): void;
  transformReply(reply: unknown): unknown;
  /** Called each time that the command is written to a socket. */
  toWritable(socket: Writable): unknown;
}

type CommandClass = new (name: string, args: string[]) => IoredisCommand;
type MakeCommand = (command: Command, asRepeat?: () => Command) => IoredisCommand;

/**
 * Makes commands for the client's `sendCommand`. Its `call` would put them through the app's argument and reply
 * transformers and through auto-pipelining, which fails in early releases of version 5, and would hide repeats.
 */
function commandMaker(client: Ioredis): MakeCommand {
  // The class must be that of the client's own copy of ioredis. This makes one command, and sends nothing.
  const sample = client.callBuffer.call({ options: {}, sendCommand: (command: unknown) => command }, 'PING');

  class StoreCommand extends ((sample as object).constructor as CommandClass) {
    readonly #asRepeat: (() => Command) | undefined;
    #socket: Writable | undefined;

    constructor(command: Command, asRepeat?: () => Command) {
      // Argument transformers go by the lower-case name, here. A Cluster needs that name to find the key, later.
      super(command[0], command.slice(1));
      this.name = command[0].toLowerCase();
      this.#asRepeat = asRepeat;
    }

    override transformReply(reply: unknown): unknown {
      return reply;
    }

    override toWritable(socket: Writable): unknown {
      // If the earlier socket is still open, then a Cluster's node passed the command on without running it.
      if (this.#asRepeat && this.#socket?.writable === false) this.args = this.#asRepeat().slice(1);
      this.#socket = socket;
      return super.toWritable(socket);
    }
  }
  return (command, asRepeat) => new StoreCommand(command, asRepeat);
}

const primariesOf = (client: Ioredis): Ioredis[] => client.nodes?.('master') ?? [client];

function sendTogether(client: Ioredis, commands: IoredisCommand[]): void {
  const sockets = primariesOf(client).map(({ stream }) => stream);
  for (const socket of sockets) socket?.cork();
  for (const command of commands) {
    try {
      client.sendCommand(command);
    } catch (error) {
      command.reject(error);
    }
  }
  for (const socket of sockets) socket?.uncork();
}

/**
 * ioredis makes a system call for each command. So while one is unanswered, the next ones wait, and go together at
 * the end of the event loop's turn. The answer also sends them, so that they go even under a test's fake timers.
 */
function gatherer(client: Ioredis): (command: IoredisCommand) => void {
  const waiting: IoredisCommand[] = [];
  let unanswered: IoredisCommand | undefined;

  function flush(): void {
    const last = waiting.at(-1);
    if (last === undefined) return;
    unanswered = last;
    sendTogether(client, waiting.splice(0));
    const onAnswer = (): void => {
      if (unanswered !== last) return;
      unanswered = undefined;
      flush();
    };
    last.promise.then(onAnswer, onAnswer);
  }

  return (command) => {
    waiting.push(command);
    if (unanswered === undefined) flush();
    else if (waiting.length === 1) setImmediate(flush);
  };
}

export function fromIoredis(where: string, client: Ioredis): Connection {
  if (client.nodes && (client.options.scaleReads ?? 'master') !== 'master') {
    throw invalidOption(
      where,
      `"client" reads from replicas, where a session can outlive its logout. Give it scaleReads: 'master'.`,
    );
  }
  if (typeof client.callBuffer !== 'function') {
    throw invalidOption(where, '"client" only looks like an ioredis client. In tests, use memoryStore().');
  }
  const make = commandMaker(client);
  const gather = gatherer(client);
  return {
    keyPrefix: String(client.options.keyPrefix ?? ''),
    send(_, words, asRepeat) {
      const command = make(words, asRepeat);
      gather(command);
      return command.promise;
    },
    sendToAll: (words) => primariesOf(client).map(async (primary) => primary.sendCommand(make(words))),
  };
}
