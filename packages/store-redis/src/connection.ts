export type Command = [name: string, ...args: string[]];

/** One network connection to one server. When the client reconnects, it has a new `Socket`. */
export interface Socket {
  /** Rejects unless the reply came over this very socket. */
  send(command: Command): Promise<unknown>;
  /** Closes the socket, so that the client opens another. Does nothing if that has already happened. */
  drop(): void;
}

export interface SendHooks {
  /**
   * Some clients send a command again, after a lost connection or a redirection. This is called first, and gives the
   * command to send. `mayHaveRun` is false if the first server is known to have refused the command.
   */
  readonly onResend?: ((mayHaveRun: boolean) => Command) | undefined;
  /** Called with the reply and the socket that it came over. `send` waits for it, and fails if it fails. */
  readonly afterReply?: ((reply: unknown, socket: Socket) => Promise<void> | undefined) | undefined;
}

/** What the store needs of a client. Replies are as Redis sent them, with text as strings or as bytes. */
export interface Connection {
  /** The client's own prefix, which `send` does not add. */
  readonly keyPrefix: string;
  readonly isCluster: boolean;
  /** False if the client hides which socket a reply came over. It then never calls `afterReply`. */
  readonly knowsSockets: boolean;
  /** What the app must change about its client, because the store cannot make up for it in a failover. */
  readonly advice: readonly string[];
  /** Sends a command to the primary that holds `key`. */
  send(key: string, command: Command, hooks?: SendHooks): Promise<unknown>;
  /** Sends a command without keys to each primary. */
  sendToAll(command: Command): Promise<unknown>[];
  /** The sockets that `send` may use. */
  sockets(): Socket[];
  /** For a Cluster client that does not ask by itself, when a node stops answering, which node has replaced it. */
  refreshTopology?(healthy: Socket): void;
}

export const connectionChanged = (): Error =>
  new Error('the connection dropped before a write was confirmed');
