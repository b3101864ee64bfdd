import type { SessionProfile } from '@coatcheck/core';
import type { Context } from 'koa';

declare module '@coatcheck/core' {
  /** What the identity provider says about a user. It lives in the session: the portal has no users table. */
  interface SessionProfile {
    name: string;
    role: 'system' | 'domain' | 'user';
    domains: string[];
  }
}

export type User = SessionProfile & { id: string };

/** Stands for the identity provider's directory. Only the sign-in page reads it. */
export const directory: User[] = [
  { id: 'system-admin', name: 'System admin', role: 'system', domains: [] },
  { id: 'coast-admin', name: 'Coast admin', role: 'domain', domains: ['north.example', 'south.example'] },
  { id: 'trainee-admin', name: 'Trainee admin', role: 'domain', domains: [] },
  { id: 'north-member', name: 'North member', role: 'user', domains: ['north.example'] },
  { id: 'east-member', name: 'East member', role: 'user', domains: ['east.example'] },
  { id: 'former-member', name: 'Former member', role: 'user', domains: [] },
];

/** For the routes behind `requireUser`. */
export function userOf({ sessionControl: { userId, profile } }: Context): User {
  return { ...profile!, id: String(userId) };
}
