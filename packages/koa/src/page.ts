import { hash } from 'node:crypto';
import type { Context } from 'koa';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Safe between tags and inside a quoted attribute. */
export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (char) => ENTITIES[char]!);

const STYLE = `
:root{color-scheme:light dark;--page:#f4f4f2;--card:#fff;--ink:#1c1f23;--soft:#575d66;--line:#d3d6da;--accent:#1d4fc4;--on-accent:#fff}
@media(prefers-color-scheme:dark){:root{--page:#15171a;--card:#1f2226;--ink:#eceef0;--soft:#a9b0b9;--line:#3c4148;--accent:#93b4ff;--on-accent:#10131a}}
*{box-sizing:border-box}
body{margin:0;padding:clamp(1rem,10vh,6rem) 1rem;background:var(--page);color:var(--ink);font:1rem/1.55 system-ui,sans-serif;overflow-wrap:anywhere}
main{max-width:36rem;margin:auto;padding:clamp(1.25rem,5vw,2.25rem);background:var(--card);border:1px solid var(--line);border-radius:.75rem}
h1{margin:0 0 .75rem;font-size:1.5rem;line-height:1.25}
a{color:var(--accent)}
label{display:block;margin:1rem 0;font-weight:600}
input{display:block;width:100%;margin-top:.25rem;padding:.5rem;font:inherit;font-weight:400;border:1px solid var(--soft);border-radius:.4rem}
button{min-height:2.75rem;padding:.5rem 1.25rem;font:inherit;font-weight:600;color:var(--on-accent);background:var(--accent);border:1px solid var(--accent);border-radius:.4rem;cursor:pointer}
button.quiet{color:var(--accent);background:none}
:focus-visible{outline:3px solid var(--accent);outline-offset:2px}
h2{margin:1.5rem 0 .5rem;font-size:1.0625rem}
dl{margin:0 0 1.25rem;padding:.125rem 1rem .875rem;background:var(--page);border-radius:.5rem}
dt{margin-top:.75rem;color:var(--soft);font-size:.875rem}
dd{margin:0;white-space:pre-wrap}
input[type=hidden],input[hidden]{display:none}
.note{margin-bottom:0;color:var(--soft);font-size:.875rem}
aside{margin-top:1.25rem;padding-top:1rem;border-top:1px dashed var(--line)}
samp{display:block;font-weight:600;user-select:all}
`;

export interface Page {
  readonly title: string;
  /** HTML, already escaped. */
  readonly main: string;
  readonly lang: string;
  readonly dir: 'ltr' | 'rtl';
  /** A page with a button may not be framed, since another site could trick the visitor into clicking it. */
  readonly hasButton: boolean;
  /** HTML to add to the head. */
  readonly head?: string;
  /** CSS to add to the shared rules. */
  readonly style?: string;
  /** The one script that the page may run. It may make requests to this origin. */
  readonly script?: string | undefined;
}

export const prefersHtml = (ctx: Context): boolean => ctx.accepts('json', 'html') === 'html';

export function forbidFraming(ctx: Context): void {
  ctx.set('X-Frame-Options', 'DENY');
}

/** Sends a self-contained page. */
export function sendPage(ctx: Context, page: Page): void {
  const { title, main, lang, dir, hasButton, head = '', style = '', script } = page;
  const css = STYLE + style;
  if (hasButton) forbidFraming(ctx);
  const framing = hasButton ? "; frame-ancestors 'none'" : '';
  const scripts = script
    ? `; script-src 'sha256-${hash('sha256', script, 'base64')}'; connect-src 'self'`
    : '';
  ctx.set(
    'Content-Security-Policy',
    `default-src 'none'; style-src 'sha256-${hash('sha256', css, 'base64')}'; base-uri 'none'${framing}${scripts}`,
  );
  ctx.type = 'html';
  ctx.body = `<!doctype html>
<html lang="${escapeHtml(lang)}" dir="${dir}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${head}<title>${escapeHtml(title)}</title>
<style>${css}</style>
</head>
<body><main>${main}</main>${script ? `<script>${script}</script>` : ''}</body>
</html>
`;
}
