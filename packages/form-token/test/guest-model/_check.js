import { Browser } from './_browser.js';

/** Plays a history for a guest and for a visitor with an anonymous session. Returns the rules that were broken. */
export async function brokenRules(site, history) {
  const guest = await new Browser(site, history.xsrf).play(history, false);
  const member = await new Browser(site, history.xsrf).play(history, true);
  const broken = [
    ...guest.rules.broken,
    ...[...member.rules.broken].map((rule) => `${rule} (with a session)`),
  ];
  // After the first difference the two browsers hold different things, so later steps cannot be compared.
  const differs = guest.rules.comparable.find(
    (index) => guest.statuses.get(index) !== member.statuses.get(index),
  );
  if (member.statuses.get(differs) === 200) broken.push('a guest fares no worse');
  return broken;
}
