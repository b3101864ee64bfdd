import { checkOptions, invalidOption, is, type Rule } from '@coatcheck/core/internal';
import { localUrl } from '@coatcheck/koa/internal';
import { type DocumentVersion, isName } from './records/contract.js';

/** One version of a document that users must accept, such as the terms of service. */
export interface TermsDocument {
  /** Names the document across its versions, such as `'tos'`. */
  readonly id: string;
  /** Any text. Versions are compared exactly and have no order: a user who has not accepted this one is asked. */
  readonly version: string;
  /** The text of the link to the document. */
  readonly title: string;
  /** Where to read it: a public path on this site, which the gate leaves open, or an `https:` URL. */
  readonly url: string;
  /** What changed, as plain text. */
  readonly changes?: string | null | undefined;
  /** When this version takes over from the one listed with an earlier date, or with none. Default: at once. */
  readonly effectiveFrom?: Date | string | null | undefined;
}

/** A time without a zone would start at a different moment on each server. */
const ISO_MOMENT = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/;

function isMoment(value: unknown): boolean {
  if (typeof value !== 'string') return value instanceof Date && !Number.isNaN(value.getTime());
  if (!ISO_MOMENT.test(value) || Number.isNaN(Date.parse(value))) return false;
  // Parsing turns 30 February into a day in March.
  const day = value.slice(0, 10);
  return new Date(day).toISOString().startsWith(day);
}

const isLink = (value: unknown): boolean =>
  typeof value === 'string' &&
  (localUrl(value) !== undefined || (/^https?:\/\//i.test(value) && URL.canParse(value)));

const RULES = {
  id: isName,
  version: isName,
  title: is.text,
  url: [isLink, "a path such as '/legal/tos', or an http(s) URL"],
  changes: [(value) => value === null || typeof value === 'string', 'a string'],
  effectiveFrom: [
    (value) => value === null || isMoment(value),
    "a Date, a day such as '2027-01-01' (UTC), or a time with a zone such as '2027-01-01T09:00+01:00'",
  ],
} as const satisfies Record<keyof TermsDocument, Rule>;

const startOf = ({ effectiveFrom }: TermsDocument): number =>
  effectiveFrom == null ? -Infinity : new Date(effectiveFrom).getTime();

export function checkDocuments(documents: readonly TermsDocument[]): readonly TermsDocument[] {
  if (!Array.isArray(documents)) throw invalidOption('terms()', '"documents" must return an array.');
  const seen = new Set<string>();
  for (const [index, document] of documents.entries()) {
    const where = `terms(), documents[${index}]`;
    checkOptions(where, document, RULES, { required: ['id', 'version', 'title', 'url'] });
    const slot = `${startOf(document)} ${document.id}`;
    if (seen.has(slot)) {
      throw invalidOption(
        where,
        'an earlier entry has this "id". Give the newer version a later "effectiveFrom".',
      );
    }
    seen.add(slot);
  }
  return documents;
}

/** Of each document, the latest version whose date has come. */
export function inForce(documents: readonly TermsDocument[], now: number): TermsDocument[] {
  const latest = new Map<string, TermsDocument>();
  for (const document of documents) {
    const start = startOf(document);
    const rival = latest.get(document.id);
    if (start <= now && (rival === undefined || start > startOf(rival))) latest.set(document.id, document);
  }
  return [...latest.values()];
}

export const versionOf = ({ id, version }: TermsDocument): DocumentVersion => ({ document: id, version });
