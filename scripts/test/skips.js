const isVariable = (need) => /^[A-Z_]+$/.test(need);

/**
 * What the test on this line of ava's output lacks, read from the end of the title that `testIf()` gave it.
 * Undefined if the test was not skipped, and empty if its title does not say why.
 */
export function neededBy(line, env) {
  if (!/^ *- \[skip\] /.test(line)) return undefined;
  const needs = /.* \(needs (.+)\)$/.exec(line)?.[1].split(' and ') ?? [];
  const unset = needs.filter((need) => isVariable(need) && !env[need]);
  return unset.length > 0 ? unset : needs.filter((need) => !isVariable(need));
}

/** In place of ava's count of skipped tests: one skip for each missing thing, and a line for the slow suites. */
export function summary(skips, slowSuites) {
  const lines = [...new Set(skips.flat())].sort().map((need) => `Skipped: the tests that need ${need}`);
  const unexplained = skips.filter((needs) => needs.length === 0).length;
  if (unexplained > 0) lines.push(`${unexplained} skipped with no reason given`);
  if (slowSuites.length > 0) lines.push(`Left to \`npm run test:all\`: ${slowSuites.join(', ')}`);
  return lines.map((line) => `  ${line}\n`).join('');
}
