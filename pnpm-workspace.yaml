packages:
  - packages/*
  - examples/*
  - bench
linkWorkspacePackages: true
onlyBuiltDependencies:
  - better-sqlite3
  - esbuild
ignoredBuiltDependencies:
  - '@parcel/watcher'
