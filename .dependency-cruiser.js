// The shape of the packages' imports. `npm run lint` checks it. An import of a type counts like any other.

/** For each package, folders of its `src` from the lowest to the highest. None may import one that follows it. */
const ORDER = {
  core: ['records', 'session', 'commit'],
  'form-token': ['content', 'tokens', 'claims', 'guests', 'request', 'replay', 'pages', 'run', 'guard'],
};

const inFolders = (name, folders) => `^packages/${name}/src/(${folders.join('|')})/`;

const orderRules = Object.entries(ORDER).flatMap(([name, folders]) =>
  folders.slice(0, -1).map((folder, index) => ({
    name: 'folder-order',
    comment: `In ${name}, the order is ${folders.join(' < ')}. A folder may import only those before it.`,
    from: { path: inFolders(name, [folder]) },
    to: { path: inFolders(name, folders.slice(index + 1)) },
  })),
);

const KOA = '^packages/koa/|^@coatcheck/koa|(^|/)(@types/)?koa(/|$)';

export default {
  forbidden: [
    {
      name: 'no-circles',
      comment: 'No file may import itself through other files.',
      from: {},
      to: { circular: true },
    },
    ...orderRules,
    {
      name: 'core-without-koa',
      comment: 'Core serves any web framework.',
      from: { path: '^packages/core/' },
      to: { path: KOA },
    },
    {
      name: 'entry-files-last',
      comment:
        "The files at the top of form-token's src put its folders together, so no folder may import them.",
      from: { path: '^packages/form-token/src/[^/]+/' },
      to: { path: '^packages/form-token/src/[^/]+$' },
    },
    {
      name: 'folder-without-order',
      comment: 'Give this folder its place in ORDER, in .dependency-cruiser.js.',
      from: {},
      to: { path: '^packages/form-token/src/[^/]+/', pathNot: inFolders('form-token', ORDER['form-token']) },
    },
    {
      name: 'claims-without-koa',
      comment:
        'Claims also serve once(), which runs outside any request. Not even an indirect import may lead to Koa.',
      from: { path: inFolders('form-token', ['claims']) },
      to: { path: KOA, reachable: true },
    },
    {
      name: 'unresolved',
      comment: 'The other rules cannot see past an import that leads to no file.',
      from: {},
      to: { path: '^[.]', couldNotResolve: true },
    },
  ].map((rule) => ({ severity: 'error', ...rule })),
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['coatcheck-source', 'import', 'node', 'default'],
    },
  },
};
