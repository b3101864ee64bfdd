// What `import test from 'ava'` gives in a shared process. This module is evaluated anew for each test file.
export default globalThis[Symbol.for('coatcheck.currentTest')];
