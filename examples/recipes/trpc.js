import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import { initTRPC } from '@trpc/server';
import Koa from 'koa';
import { createKoaMiddleware } from 'trpc-koa-adapter';

const { router, procedure } = initTRPC.create();

// Use Zod or the like here.
const itemInput = (input) => ({ item: String(input.item) });

const api = router({
  token: procedure.query(({ ctx }) => ctx.koa.formToken({ once: false })),
  cart: procedure.query(({ ctx }) => ctx.koa.session.cart ?? []),
  add: procedure.input(itemInput).mutation(({ ctx, input }) => {
    return (ctx.koa.session.cart ??= []).push(input.item);
  }),
});

const app = new Koa();
app.use(session());
app.use(bodyParser());
app.use(formToken());
app.use((ctx, next) => {
  const createContext = () => ({ koa: ctx });
  return createKoaMiddleware({ router: api, prefix: '/trpc', createContext })(ctx, next);
});
export default app.listen(process.env.PORT ?? 3000, 'localhost');
