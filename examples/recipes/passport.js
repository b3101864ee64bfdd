import { formToken } from '@coatcheck/form-token';
import { passportUsers, session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import escape from 'escape-html';
import Koa from 'koa';
import { KoaPassport } from 'koa-passport';
import LocalStrategy from 'passport-local';
import OAuth2Strategy from 'passport-oauth2';

const passport = new KoaPassport();
passport.serializeUser((user, done) => done(null, user.id));
passport.deserializeUser((id, done) => done(null, { id }));

// Replace this check with your users table and a password hash.
passport.use(
  new LocalStrategy((name, password, done) =>
    done(null, name === 'demo' && password === 'demo' && { id: name }),
  ),
);

const { OAUTH_URL, OAUTH_ID, OAUTH_SECRET } = process.env;
if (OAUTH_URL) {
  const options = {
    authorizationURL: `${OAUTH_URL}/authorize`,
    tokenURL: `${OAUTH_URL}/token`,
    clientID: OAUTH_ID,
    clientSecret: OAUTH_SECRET,
    callbackURL: '/oauth/callback',
    state: true, // The callback is a GET, which formToken() does not check. This is its defence against forgery.
    pkce: true,
  };
  async function findUser(accessToken) {
    const response = await fetch(`${OAUTH_URL}/userinfo`, {
      headers: { Authorization: `Bearer ${accessToken}` },
    });
    return response.ok && { id: `oauth:${(await response.json()).sub}` };
  }
  passport.use(
    new OAuth2Strategy(options, (accessToken, refreshToken, profile, done) =>
      findUser(accessToken).then((user) => done(null, user), done),
    ),
  );
}

const router = new Router();
const redirects = { successRedirect: '/', failureRedirect: '/' };

router.post('/login', passport.authenticate('local', redirects));
router.get('/oauth', passport.authenticate('oauth2'));
router.get('/oauth/callback', passport.authenticate('oauth2', redirects));

router.post('/logout', async (ctx) => {
  await ctx.logout();
  ctx.redirect('/');
});

router.get('/', (ctx) => {
  ctx.body = ctx.isAuthenticated()
    ? `<!doctype html><title>Home</title><p>Hello, ${escape(ctx.sessionControl.userId)}.</p>
      <form method="post" action="/logout">${ctx.state.formField({ once: 'per-click' })}<button>Log out</button></form>`
    : `<!doctype html><title>Log in</title>
      <form method="post" action="/login">
        ${ctx.state.formField({ once: 'per-click' })}
        <label>Name <input name="username"></label>
        <label>Password <input name="password" type="password"></label>
        <button>Log in</button>
      </form>
      ${OAUTH_URL ? '<a href="/oauth">Log in with your provider</a>' : ''}`;
});

const app = new Koa();
app.use(session());
app.use(passportUsers());
app.use(bodyParser());
app.use(formToken());
app.use(passport.initialize());
app.use(passport.session());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
