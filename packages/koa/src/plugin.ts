/** Lets other code take part in one request's session. */
export interface SessionPlugin {
  /** Runs once the store has been read, before anyone sees the session. */
  afterLoad?(): Promise<void> | undefined;
  /** Runs before each save looks for changes. */
  beforeSave?(): void;
  /** Asked before the request's last save. With `false`, only a logout is saved. */
  keepsChanges?(status: number): boolean;
  /** Runs after the request's last save, and before the response starts. */
  afterSave?(): Promise<unknown> | undefined;
  /** Runs whenever the headers are written, and is told whether the session's cookie is among them. */
  besideCookie?(sent: boolean): void;
}
