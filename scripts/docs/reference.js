// Every public name needs a heading in the reference, and its members need a place below that heading.
import { nodesOf } from './pages.js';

/** Options, events and operations are looked up one at a time, so each has a heading. Other members need a mention. */
const MEMBERS_HAVE_HEADINGS = /Options$|^(Session|SessionManager|SessionEvents|Submission)$/;

/** "`await sessions.open(id)`" names `sessions.open`. */
const namesIn = (heading) =>
  heading.children
    .filter(({ type }) => type === 'inlineCode')
    .map(({ value }) => value.replace(/^await |\(.*/g, ''));

function sectionsOf(page) {
  const nodes = nodesOf(page);
  return nodes.flatMap((heading, index) => {
    if (heading.type !== 'heading') return [];
    const after = nodes.slice(index + 1);
    const end = after.findIndex(({ type, depth }) => type === 'heading' && depth <= heading.depth);
    const inside = end < 0 ? after : after.slice(0, end);
    return {
      names: namesIn(heading),
      subheadings: inside
        .filter(({ type }) => type === 'heading')
        .flatMap(namesIn)
        .map((name) => name.split('.').at(-1)),
      mentions: inside.filter(({ type }) => type === 'inlineCode').flatMap(({ value }) => value.split(/\W+/)),
    };
  });
}

export function checkReference(names, pages) {
  const sections = pages.flatMap(sectionsOf);
  return names.flatMap(({ name, file, line, members }) => {
    const own = sections.filter((section) => section.names.includes(name));
    if (own.length === 0) return { file, line, message: `${name} has no heading in the reference` };

    const [place, lack] = MEMBERS_HAVE_HEADINGS.test(name)
      ? ['subheadings', 'has no heading']
      : ['mentions', 'is not mentioned'];
    return members
      .filter((member) => !own.some((section) => section[place].includes(member.name)))
      .map((member) => ({
        file: member.file,
        line: member.line,
        message: `${name}.${member.name} ${lack} under \`${name}\` in the reference`,
      }));
  });
}
