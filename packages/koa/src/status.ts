/** The status that Koa would answer a thrown value with. */
export function statusOf(error: unknown): number {
  if (!(error instanceof Error) && Object.prototype.toString.call(error) !== '[object Error]') return 500;
  const { status, statusCode } = error as { status?: unknown; statusCode?: unknown };
  const code = status || statusCode;
  return typeof code === 'number' && code >= 200 && code < 600 ? code : 500;
}
