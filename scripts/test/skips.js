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

/** A line for each missing thing, and one for the slow suites. */
export function summary(skips, slowSuites) {
  const needs = skips.flat().sort();
  const lines = [...new Set(needs)].map(
    (need) => `Skipped, needing ${need}: ${needs.filter((each) => each === need).length}`,
  );
  if (slowSuites.length > 0) lines.push(`Left to \`npm run test:all\`: ${slowSuites.join(', ')}`);
  return lines.length > 0 ? `${lines.map((line) => `  ${line}\n`).join('')}\n` : '';
}
