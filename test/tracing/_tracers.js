// Apps whose middleware is wrapped, as it is in production under a tracer. No span leaves the process.
import { createRequire } from 'node:module';
import { context, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { KoaInstrumentation } from '@opentelemetry/instrumentation-koa';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import Koa from 'koa';
import { newApp, serve, Visitor } from '../support/http.js';

/** The name of every span that has started. */
export const spans = [];

const nothing = async () => {};
const onStart = ({ name }) => spans.push(name);
const spanProcessors = [{ onStart, onEnd: nothing, forceFlush: nothing, shutdown: nothing }];
trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors }));
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());

const { use: plainUse } = Koa.prototype;
new KoaInstrumentation();
// The instrumentation patches Koa when it is required, even if it has been imported before.
createRequire(import.meta.url)('koa');

/** Each gives a new app. */
export const TRACERS = {
  'without a tracer': () => Object.assign(newApp(), { use: plainUse }),
  'under OpenTelemetry': () => newApp(),
  'under a wrapper that reads nothing of the middleware': () =>
    Object.assign(newApp(), {
      use(middleware) {
        return plainUse.call(this, (ctx, next) => middleware(ctx, next));
      },
    }),
};

/** Serves the app with a span around each request, without which the instrumentation makes none of its own. */
export async function visit(t, app) {
  const handle = app.callback();
  const inSpan = (req, res) =>
    trace.getTracer('test').startActiveSpan('request', (span) => handle(req, res).finally(() => span.end()));
  return new Visitor(await serve(t, inSpan));
}

/** Answers any error with a page that has a form, as a layout with a logout button does. */
export const errorPage = (ctx, next) =>
  next().catch((error) => {
    ctx.status = error.status ?? 500;
    ctx.body = ctx.state.formField?.() ?? 'no form';
  });

/** The hidden inputs of a page. */
export const fieldsIn = ({ text }) =>
  Object.fromEntries(
    [...text.matchAll(/<input type="hidden" name="([^"]+)" value="([^"]*)"/g)].map((match) => match.slice(1)),
  );
