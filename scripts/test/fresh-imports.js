// A module hook for shared processes. A test file that is imported with "?test=N" gets its own copy of each test
// helper and its own `test` function, as it would in its own process. Packages and libraries are loaded once.

const OWN_AVA = new URL('own-ava.js', import.meta.url).href;
let root;

/** Tests and their helpers, as opposed to the code that they test. */
export const isTestCode = (path) => /[\\/]test[\\/](?!.*node_modules)/.test(path);

export function initialize(rootUrl) {
  root = rootUrl;
}

export async function resolve(specifier, context, nextResolve) {
  const [query] = /\?test=\d+$/.exec(context.parentURL) ?? [];
  if (query === undefined) return nextResolve(specifier, context);
  if (specifier === 'ava') return { url: OWN_AVA + query, format: 'module', shortCircuit: true };
  const resolved = await nextResolve(specifier, context);
  const { url } = resolved;
  const isHelper = url.startsWith(root) && url.endsWith('.js') && isTestCode(url.slice(root.length - 1));
  return isHelper ? { ...resolved, url: url + query } : resolved;
}
