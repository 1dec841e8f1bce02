/** The folders of server/, lowest first. Each imports only from those before it. */
const LAYERS = [
  'numeric',
  'units',
  'netlist',
  'circuit',
  'methods',
  'formats',
  'spice',
  'measurement',
  'simulation',
  'fitting',
  'language',
  'jobs',
  'node',
  'lsp',
];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const among = (folders) => `^server/(${folders.join('|')})/`;

export default {
  forbidden: [
    forbid('no-circle', {}, { circular: true }),
    ...LAYERS.slice(0, -1).map((layer, index) =>
      forbid(
        `${layer}-imports-only-lower-layers`,
        { path: among([layer]) },
        { path: among(LAYERS.slice(index + 1)) },
      ),
    ),
    forbid('every-folder-is-a-layer', {}, { path: '^server/[^/]+/', pathNot: among(LAYERS) }),
    forbid(
      'protocol-starts-at-jobs',
      { path: among(LAYERS.slice(0, LAYERS.indexOf('jobs'))) },
      { path: '^server/protocol' },
    ),
    forbid('server-knows-no-views', { path: '^server/' }, { path: '^(src|scripts)/' }),
    forbid(
      'views-import-only-protocol-and-units',
      { path: '^src/', pathNot: '^src/cli/' },
      { path: '^server/', pathNot: '^server/(protocol|units/)' },
    ),
    forbid(
      'only-the-server-imports-lsp',
      { pathNot: '^server/lsp/' },
      { path: '^server/lsp/|/vscode-languageserver/' },
    ),
    forbid(
      'only-the-extension-imports-vscode',
      { pathNot: '^src/extension/' },
      { path: '^vscode$|/vscode(-languageclient)?/' },
    ),
    forbid(
      'only-the-edges-know-node',
      { pathNot: '^(server/node/|src/cli/|src/extension/|src/fileIdentity)' },
      { dependencyTypes: ['core'], pathNot: '^vscode$' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    preserveSymlinks: true,
    // An import of types counts too.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
