import type { Writable } from 'node:stream';
import { invalidOption } from '@coatcheck/core/internal';
import {
  type Command,
  type Connection,
  connectionChanged,
  type SendHooks,
  type Socket,
} from '../connection.js';

export interface Ioredis {
  callBuffer(name: string): unknown;
  sendCommand(command: IoredisCommand): unknown;
  /** Only a Cluster has nodes, and only a node has a stream. */
  nodes?(role: 'master' | 'all'): Ioredis[];
  readonly stream?: Writable;
  readonly options: {
    readonly scaleReads?: unknown;
    readonly keyPrefix?: string | Buffer;
    readonly retryStrategy?: unknown;
    readonly sentinels?: unknown;
    readonly failoverDetector?: boolean;
    readonly sentinelCommandTimeout?: number;
  };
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

interface StoreCommand extends IoredisCommand {
  /** The stream that the command was last written to. */
  readonly stream: Writable | undefined;
}

type CommandClass = new (name: string, args: string[]) => IoredisCommand;
type MakeCommand = (command: Command, onResend?: SendHooks['onResend']) => StoreCommand;

/**
 * Makes commands for the client's `sendCommand`. The usual `client.call()` is avoided for three reasons. It applies the
 * app's argument and reply transformers. It uses auto-pipelining, which fails in early releases of version 5. And it
 * does not show when a command is sent a second time after a reconnect.
 */
function commandMaker(client: Ioredis): MakeCommand {
  // The class must be that of the client's own copy of ioredis. This makes one command, and sends nothing.
  const sample = client.callBuffer.call({ options: {}, sendCommand: (command: unknown) => command }, 'PING');

  class PlainCommand extends ((sample as object).constructor as CommandClass) {
    readonly #onResend: SendHooks['onResend'];
    stream: Writable | undefined;

    constructor(command: Command, onResend?: SendHooks['onResend']) {
      // The constructor applies the argument transformer that has the command's lower-case name, so it is given the
      // upper-case one. A Cluster then needs the lower-case name to find the command's key.
      super(command[0], command.slice(1));
      this.name = command[0].toLowerCase();
      this.#onResend = onResend;
    }

    override transformReply(reply: unknown): unknown {
      return reply;
    }

    override toWritable(stream: Writable): unknown {
      // If the earlier stream is still open, then a Cluster's node redirected the command without running it.
      if (this.#onResend && this.stream) this.args = this.#onResend(!this.stream.writable).slice(1);
      this.stream = stream;
      return super.toWritable(stream);
    }
  }
  return (command, onResend) => new PlainCommand(command, onResend);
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
 * ioredis makes a system call for each command. So while one command is unanswered, later ones are collected, and sent
 * together at the end of the event loop's turn. They are also sent when that answer arrives, because a test's fake
 * timers may hold up `setImmediate`.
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

/** Gives a function that finds the `Socket` for one of the client's streams. */
function socketFinder(client: Ioredis, make: MakeCommand): (stream: Writable) => Socket {
  const sockets = new WeakMap<Writable, Socket>();
  const newSocket = (stream: Writable): Socket => ({
    async send(words) {
      const node = (client.nodes?.('all') ?? [client]).find((each) => each.stream === stream);
      if (node === undefined || !stream.writable) throw connectionChanged();
      const command = make(words);
      node.sendCommand(command);
      const reply = await command.promise;
      if (command.stream !== stream) throw connectionChanged();
      return reply;
    },
    drop() {
      if (reconnects(client)) stream.destroy();
    },
  });
  return (stream) => {
    let socket = sockets.get(stream);
    if (!socket) sockets.set(stream, (socket = newSocket(stream)));
    return socket;
  };
}

/** A Cluster opens a node's socket again when it next needs it. */
const reconnects = (client: Ioredis): boolean =>
  client.nodes !== undefined || typeof client.options.retryStrategy === 'function';

function adviceFor(client: Ioredis): string[] {
  const { sentinels, failoverDetector, sentinelCommandTimeout } = client.options;
  const advice: string[] = [];
  if (!reconnects(client)) advice.push('leave retryStrategy on, or the client never reconnects');
  if (sentinels && !failoverDetector) {
    advice.push(
      'set failoverDetector: true, or after a planned failover the client writes to the old primary for about 10 s',
    );
  }
  if (sentinels && !sentinelCommandTimeout) {
    advice.push(
      'set sentinelCommandTimeout: 2000, or the client waits for ever on a Sentinel that has stalled',
    );
  }
  return advice;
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
  const socketOf = socketFinder(client, make);
  return {
    keyPrefix: String(client.options.keyPrefix ?? ''),
    isCluster: client.nodes !== undefined,
    knowsSockets: true,
    advice: adviceFor(client),
    send(_, words, hooks) {
      const command = make(words, hooks?.onResend);
      gather(command);
      const afterReply = hooks?.afterReply;
      if (afterReply === undefined) return command.promise;
      return command.promise.then(async (reply) => {
        await afterReply(reply, socketOf(command.stream!));
        return reply;
      });
    },
    sockets: () => primariesOf(client).flatMap(({ stream }) => (stream ? socketOf(stream) : [])),
    sendToAll: (words) => primariesOf(client).map(async (primary) => primary.sendCommand(make(words))),
  };
}
