// The rules of a guest's way into a session. They are checked against what a client and the manager's events show.
import { MAX_AGE } from './_site.js';

export const SESSION = 'sessionid';
const XSRF = 'XSRF-TOKEN';
export const GRACE = 10_000;
/** A request that was already running when the session began has this long to join it. */
const JOIN_WINDOW = 30_000;
const MOST_GUEST_COOKIES = 5;

export const isGuestCookie = (name) => name.startsWith(`${SESSION}.form.`);
const idsIn = (value) => /(?:[\w-]{24})+/.exec(value)[0].match(/.{24}/g);
const isMerged = ([, value]) => Number(value.startsWith('m~'));
/** A request never acts as a guest from a merged cookie, so those come last. */
const guestsIn = (cookies) =>
  [...cookies]
    .filter(([name]) => isGuestCookie(name))
    .sort((a, b) => isMerged(a) - isMerged(b))
    .flatMap(([, value]) => idsIn(value));
const hasOnlyMerged = (cookies) => [...cookies].every((pair) => !isGuestCookie(pair[0]) || isMerged(pair));
const isLogin = ({ effect }) => ['ann', 'bob', 'regenerate'].includes(effect);
const changesId = (request) => isLogin(request) || request.effect === 'cycle';
const isLogout = ({ effect }) => ['logout', 'clear'].includes(effect);

/**
 * A `session` here is one id. Its `line` is shared with the ids before and after it, for as long as they belong to
 * one visitor: a login continues an anonymous visitor's line, and another user's login begins a new one.
 */
export class Rules {
  /** The names of the rules that were broken. */
  broken = new Set();
  /** The steps whose requests were answered while a guest and a visitor with a session were in the same position. */
  comparable = [];
  #stillComparable = true;
  #sessions = new Map();
  #byCookie = new Map();
  /** For each guest that is spent: when, and the session that it started, if any. */
  #spent = new Map();
  #runs = new Map();
  /** The guest that each XSRF token is bound to, if any. */
  #xsrfGuests = new Map();
  #events = [];
  /** Counts the events after which a key or a content may run again. */
  #ledgers = 0;
  #ledgerHasSession = false;
  #listeners = ['created', 'destroyed'].map((type) => [
    type,
    (event) => this.#events.push({ type, ...event }),
  ]);

  constructor(site, jar) {
    this.site = site;
    this.jar = jar;
    for (const pair of this.#listeners) site.sessions.on(...pair);
  }

  begin() {
    this.#stillComparable = this.jar.size > 0;
  }

  stop() {
    for (const pair of this.#listeners) this.site.sessions.off(...pair);
  }

  wait(time, pending) {
    this.site.clock.advance(time);
    if (time >= MAX_AGE || (pending > 0 && time > 1)) this.#stillComparable = false;
    if (time < MAX_AGE) return;
    for (const session of this.#sessions.values()) this.#end(session);
    this.#newLedger();
  }

  async revoke() {
    this.#stillComparable = false;
    const session = this.#liveIn(this.jar);
    if (session) await this.site.sessions.revoke(session.handle);
    this.#takeEvents({});
  }

  departed(request) {
    request.guests = guestsIn(request.cookies);
    request.hidesSession = request.jar.has(SESSION) && !request.cookies.has(SESSION);
    request.ledger = this.#ledgers;
    request.cookieAtDeparture = request.jar.get(SESSION);
    const isStranger = request.guests.length === 0 && !request.cookies.has(SESSION);
    // Withholding the session's cookie takes nothing from a guest, but makes the other visitor a stranger.
    if (isStranger || request.jar !== this.jar || request.withholds) this.#stillComparable = false;
  }

  arrived(request) {
    request.session = this.#liveIn(request.cookies);
    request.endedLines = new Set(
      [...this.#sessions.values()].map(({ line }) => line).filter((line) => line.ended),
    );
    const spent = this.#spent.get(request.guests[0]);
    const inTime =
      spent?.session &&
      this.site.clock() < spent.at + GRACE &&
      this.#byCookie.get(request.cookies.get(SESSION))?.origin !== spent.session.origin;
    const isGuest = !request.session && !request.hidesSession && !hasOnlyMerged(request.cookies);
    if (isGuest && (!spent || inTime)) request.guest = request.guests[0];
    // If the copy was first to start the guest's session, that session's ledger is not this browser's.
    if (!request.session && spent?.session && spent.session.origin.jar !== this.jar)
      request.ledger = undefined;
    // A login's cookie is handed only to a duplicate that has the same cookies as the first request had.
    const first = request.text && [...this.#runs.values()].find(({ text }) => text === request.text);
    if (first && first.cookies.get(SESSION) !== request.cookies.get(SESSION)) this.#stillComparable = false;
    // Without a form, nothing shows that this request left the browser before the session began.
    if (request.guest && spent && request.path !== '/send') this.#stillComparable = false;
    // The browser has begun a newer session. A success would start another one, and replace the newer cookie.
    if (spent && !request.session && request.path !== '/send' && this.#liveIn(request.jar))
      this.#stillComparable = false;
  }

  ran(request, handle) {
    const { form, repeats, effect, session, guests } = request;
    for (const earlier of this.#runs.values()) {
      if (form && earlier.form === form) this.#break('a form runs once');
      const isRepeat =
        repeats && repeats !== 'nothing' && earlier.repeats === repeats && earlier.effect === effect;
      const guarded = request.path === '/send' && earlier.path === '/send';
      const sameLedger = earlier.ledger === this.#ledgers && request.ledger === this.#ledgers;
      const sameLogin = repeats === 'key' || earlier.session?.login === session?.login;
      // A known limit: a late form joins a session whose cookie was lost, and lacks the guest that a reload made since.
      const lacksGuest = handle && !session && earlier.guest && !guests.includes(earlier.guest);
      if (isRepeat && guarded && sameLedger && sameLogin && !lacksGuest)
        this.#break('one browser has one ledger');
    }
    this.#runs.set(request.name, request);
    if (handle && !session) this.#joined(request, this.#sessions.get(handle), GRACE);
    // A guest whose form is sent in a session belongs to that session from then on.
    const sender = request.byScript ? this.#xsrfGuests.get(request.cookies.get(XSRF)) : form?.guest;
    if (session && request.path === '/send') this.#spend([sender]);
    if (!session && effect === 'logout') request.spendsGuests = guests;
  }

  paused(request) {
    this.#takeEvents(request);
    if (request.held === 'after') this.#afterLogout(request);
    // The session exists, and its cookie is held back with the response.
    if (request.made) this.#stillComparable = false;
  }

  async answered(request, { status, headers, body }, changes) {
    this.#takeEvents(request);
    this.#afterLogout(request);
    const xsrf = changes.get(XSRF);
    if (xsrf && !this.#xsrfGuests.has(xsrf))
      this.#xsrfGuests.set(xsrf, this.shown(request, [...changes]).guest);
    const value = changes.get(SESSION);
    const given = value && (await this.#learn(value));
    request.line = (given || request.made || request.session)?.line;

    if (status >= 500) this.#break('no request fails');
    if (changes.size > 0 && !/private|no-store/.test(headers['cache-control']))
      this.#break('no shared cache keeps a cookie');
    if (request.path === '/public' && request.effect === 'nothing' && changes.size > 0)
      this.#break('a public page stays public');
    // A request that was no guest's may outlast the session that it saved. No other request has ever had that id.
    const isOwnId = request.made && !request.guest && !request.session;
    if (value && !given && !isOwnId) this.#break('no ended id comes back');
    if (given && request.jar !== this.jar && given.line.first.jar === this.jar)
      this.#break('a copy of the guest cookie is not given the session');
    if (given && this.#runs.has(request.name) && !request.session && !request.made && !request.joined)
      this.#joined(request, given, JOIN_WINDOW);
    if (given && !request.lost) this.#checkNotOlder(request, given);
    if (status === 200 && body.answerOf !== request.name)
      this.#checkReplay(request, this.#runs.get(body.answerOf));
    if (status === 403) this.#checkOpenForm(request);

    if (request.lost && given) this.#stillComparable = false;
    if (request.lost && given && changesId(request)) this.#newLedger();
    if (request.effect === 'clear') this.#stillComparable = false;
    if (this.#stillComparable && request.index !== undefined) this.comparable.push(request.index);
  }

  async delivered(request, { status, body }) {
    const { jar, name, effect } = request;
    const session = this.#liveIn(jar);
    const wrote = status === 200 && body.answerOf === name && ['write', 'update'].includes(effect);
    // `update()` saves at once, so the session may have ended by the time that its request is answered.
    if (wrote && effect === 'write' && !session && !request.session)
      this.#break('no acknowledged write is lost');
    if (wrote) request.line?.writes.push(name);
    if (session && (wrote || request.made)) {
      const { data } = await this.site.sessions.inspect(session.handle);
      if (session.line.writes.some((key) => !data[key])) this.#break('no acknowledged write is lost');
    }
    // Requests without cookies add one each. The next request that has them all must merge them.
    const count = (cookies) => [...cookies.keys()].filter(isGuestCookie).length;
    const sawAll =
      [...jar.keys()].filter((each) => isGuestCookie(each) && !request.cookies.has(each)).length <= 1;
    if (request.path === '/form' && sawAll && count(request.cookies) > 0 && count(jar) > MOST_GUEST_COOKIES)
      this.#break('guest cookies stay few');
  }

  /** What is remembered of a form. `guest` is the one that a guest's token is bound to, as far as a client can tell. */
  shown(request, changes) {
    const added = guestsIn(changes.filter(([, value]) => value)).filter((id) => !request.guests.includes(id));
    const guest = request.session && !isLogout(request) ? undefined : (added[0] ?? request.guests[0]);
    return { guest, wasUnspent: !this.#spent.has(guest), shownAt: this.site.clock() };
  }

  gotThrough(who, { status }) {
    if (status !== 200) this.#break(`there is a way forward for ${who}`);
  }

  /** The request came without a session, and has got into one that another request started. That spends its guests. */
  #joined(request, session, window) {
    request.joined = session;
    if (this.site.clock() >= session.at + window) this.#break('joining lasts seconds');
    if (changesId(session.maker)) this.#break('a changed id cannot be joined');
    this.#spend(request.guests, session);
  }

  /** A cookie that arrived while this request ran is replaced only by that of its own successor. */
  #checkNotOlder(request, given) {
    const held = this.#liveIn(request.jar);
    if (!held || held === given || request.jar.get(SESSION) === request.cookieAtDeparture) return;
    // Requests that share no cookie cannot know of each other.
    const related = request.session
      ? held.origin === request.session.origin
      : held.origin.guests.includes(request.guest);
    if (related) this.#break('no newer cookie is replaced');
  }

  #checkReplay(request, run) {
    const line = run.line ?? run.made?.line ?? this.#spent.get(run.guest)?.session?.line;
    const isSecondClick = (isLogout(run) || changesId(run)) && run.text === request.text;
    // A session that only the copy has used ends nothing of what this browser did as a guest.
    const isOwn = run.line !== undefined || line?.first.jar === request.jar;
    if (request.endedLines.has(line) && isOwn && !isSecondClick)
      this.#break('nothing of an ended session is replayed');
    if (request.jar !== this.jar && line?.first.jar === this.jar)
      this.#break('a copy of the guest cookie is not given the session');
  }

  #checkOpenForm({ form, session }) {
    const isOpen = form?.guest && form.wasUnspent && this.site.clock() < form.shownAt + MAX_AGE;
    if (isOpen && session && !session.login && this.#spent.get(form.guest)?.session === session)
      this.#break("a guest's open forms work in the session that it started");
  }

  #afterLogout(request) {
    if (request.spendsGuests) {
      this.#spend(request.spendsGuests);
      this.#newLedger();
      request.spendsGuests = undefined;
    }
    if (request.session && isLogout(request) && this.#runs.has(request.name)) this.#spend(request.guests);
  }

  /** Only one request moves at a time, so the events since the last look are that request's. */
  #takeEvents(request) {
    let previous;
    for (const { type, handle, userId, reason } of this.#events.splice(0)) {
      if (type === 'created') this.#created(request, { handle, userId }, previous);
      else if (reason === 'rotated') (previous = this.#sessions.get(handle)).gone = true;
      else {
        this.#end(this.#sessions.get(handle));
        this.#newLedger();
      }
    }
  }

  #created(request, { handle, userId }, previous) {
    const continues = previous && request.effect !== 'regenerate' && (previous.userId ?? userId) === userId;
    const session = {
      handle,
      userId,
      at: this.site.clock(),
      maker: request,
      login: isLogin(request) ? handle : previous?.login,
      origin: previous?.origin ?? request,
      line: continues ? previous.line : { first: request, writes: [], ended: false },
    };
    if (previous && !continues) this.#end(previous);
    if (!previous && this.#spent.get(request.guest)?.session) this.#break('a guest starts one session');
    if (previous ? !continues : this.#ledgerHasSession || request.effect === 'regenerate') this.#newLedger();
    if (request.jar !== this.jar) this.#newLedger();
    this.#ledgerHasSession = true;
    this.#sessions.set(handle, (request.made = session));
    this.#spend(request.guests, previous ? undefined : session);
  }

  #spend(guests, session) {
    for (const guest of guests) {
      if (guest && !this.#spent.has(guest)) this.#spent.set(guest, { at: this.site.clock(), session });
    }
  }

  #end(session) {
    session.gone = session.line.ended = true;
  }

  #newLedger() {
    this.#ledgers++;
    this.#ledgerHasSession = [...this.#sessions.values()].some(({ gone }) => !gone);
  }

  async #learn(value) {
    const opened = await this.site.sessions.fromCookie(`${SESSION}=${value}`);
    if (opened) this.#byCookie.set(value, this.#sessions.get(opened.handle));
    return opened && this.#byCookie.get(value);
  }

  #liveIn(cookies) {
    const session = this.#byCookie.get(cookies.get(SESSION));
    return session?.gone ? undefined : session;
  }

  #break(rule) {
    this.broken.add(rule);
  }
}
