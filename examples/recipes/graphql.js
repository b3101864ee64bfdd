import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import { buildSchema, graphql } from 'graphql';
import Koa from 'koa';

const schema = buildSchema(`
  type Query { cart: [String!]! }
  type Mutation { add(item: String!): [String!]! }
`);

const rootValue = {
  cart: (args, ctx) => ctx.session.cart ?? [],
  add: ({ item }, ctx) => (ctx.session.cart = [...(ctx.session.cart ?? []), item]),
};

const router = new Router();

// Queries are posted too, so the client needs a token that it can use many times.
router.get('/token', (ctx) => (ctx.body = { token: ctx.formToken({ once: false }) }));

router.post('/graphql', async (ctx) => {
  const { query, variables } = ctx.request.body;
  if (typeof query !== 'string') ctx.throw(400, 'Send a "query".');
  ctx.body = await graphql({
    schema,
    rootValue,
    source: query,
    variableValues: variables,
    contextValue: ctx,
  });
});

const app = new Koa();
app.use(session());
app.use(bodyParser());
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
