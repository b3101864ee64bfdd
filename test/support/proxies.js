// What stands between a browser and a deployed app: nginx, and HTTP/2 over TLS. Each lasts until its test ends.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http2 from 'node:http2';
import path from 'node:path';
import { findProgram, freePort, supervise, temporaryDirectory } from './servers.js';

export const hasNginx = findProgram('nginx') !== undefined;
export const hasOpenssl = findProgram('openssl') !== undefined;

/**
 * An nginx with its default buffers, which strips `prefix` and passes the rest to `upstream`. As in most copied
 * configurations, its `Host` has no port. Returns its URL, with the prefix.
 */
export async function behindNginx(t, upstream, prefix = '') {
  const [directory, port] = [temporaryDirectory('nginx'), await freePort()];
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  fs.writeFileSync(
    path.join(directory, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; error_log stderr notice;
    events {}
    http {
      access_log off;
      ${temporary.map((name) => `${name}_temp_path ${name};`).join(' ')}
      server {
        listen 127.0.0.1:${port};
        location / { return 404; }
        location ~ ^${prefix}/ {
          rewrite ^${prefix}(/.*) $1 break;
          proxy_pass ${upstream};
          proxy_set_header Host $host;
        }
      }
    }`,
  );
  const args = ['-p', directory, '-c', 'nginx.conf', '-e', 'stderr'];
  // It logs its limits once it listens.
  const nginx = await supervise({ program: 'nginx', args, directory, readyLine: /getrlimit/ });
  t.teardown(nginx.destroy);
  return `http://127.0.0.1:${port}${prefix}`;
}

/** Like `serve`, but it speaks HTTP/2 alone, with a self-signed certificate. */
export async function serveHttp2(t, handle) {
  const directory = temporaryDirectory('tls');
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=127.0.0.1 -keyout key -out cert';
  execFileSync(findProgram('openssl'), request.split(' '), { cwd: directory, stdio: 'pipe' });
  const [key, cert] = ['key', 'cert'].map((name) => fs.readFileSync(path.join(directory, name)));
  fs.rmSync(directory, { recursive: true });

  const sessions = [];
  const server = http2.createSecureServer({ key, cert }, handle).on('session', (each) => sessions.push(each));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => {
    for (const session of sessions) session.destroy();
    server.close();
  });
  return `https://127.0.0.1:${server.address().port}`;
}
