export type Command = [name: string, ...args: string[]];

/** What the store needs of a client. Replies are as Redis sent them, with text as strings or as bytes. */
export interface Connection {
  /** The client's own prefix, which `send` does not add. */
  readonly keyPrefix: string;
  /**
   * Sends a command to the primary that holds `key`. Some clients send it again when a connection drops, though it
   * may have run. They then send what `asRepeat` gives, if there is one.
   */
  send(key: string, command: Command, asRepeat?: () => Command): Promise<unknown>;
  /** Sends a command without keys to each primary. */
  sendToAll(command: Command): Promise<unknown>[];
}
