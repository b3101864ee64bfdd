import { once } from 'node:events';
import http from 'node:http';
import Koa from 'koa';

export const KEYS = ['a test key that is long enough to be realistic'];

/** A Koa app with keys, whose errors go to `app.errors` and not to the console. */
export function newApp(options) {
  const app = new Koa({ keys: [...KEYS], ...options });
  app.errors = [];
  app.on('error', (error) => app.errors.push(error));
  return app;
}

/** Serves an app on a free loopback port until the test ends, and returns its URL. */
export async function serve(t, app) {
  const server = http.createServer(app.callback?.() ?? app).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.teardown(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** A client with a cookie jar. It follows no redirect, and keeps a cookie until the server removes it. */
export class Visitor {
  constructor(url, cookies = []) {
    this.url = url;
    this.cookies = new Map(cookies);
  }

  get cookie() {
    return [...this.cookies].map((pair) => pair.join('=')).join('; ');
  }

  /** Another client with the cookies as they are now. */
  copy(url = this.url) {
    return new Visitor(url, this.cookies);
  }

  /** Takes fetch's options, and `form` or `json` as the body. */
  async request(path, { form, json, headers, ...options } = {}) {
    const response = await fetch(this.url + path, {
      redirect: 'manual',
      body: form ? new URLSearchParams(form) : json === undefined ? undefined : JSON.stringify(json),
      ...options,
      headers: {
        ...(this.cookies.size > 0 && { cookie: this.cookie }),
        ...(json !== undefined && { 'content-type': 'application/json' }),
        ...headers,
      },
    });
    const setCookie = response.headers.getSetCookie();
    for (const line of setCookie) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value === '') this.cookies.delete(name);
      else this.cookies.set(name, value);
    }
    const bytes = Buffer.from(await response.arrayBuffer());
    const text = bytes.toString();
    const isJson = /json/.test(response.headers.get('content-type')) && text !== '';
    const body = isJson ? JSON.parse(text) : text;
    return { status: response.status, headers: response.headers, setCookie, bytes, text, body };
  }

  get(path, options) {
    return this.request(path, options);
  }

  post(path, form, options) {
    return this.request(path, { method: 'POST', form, ...options });
  }
}

/** The first form token in a page. */
export const tokenIn = (html) => /name="_token" value="([^"]+)"/.exec(html)?.[1];

export const times = (count, run) => Promise.all(Array.from({ length: count }, (_, i) => run(i)));
