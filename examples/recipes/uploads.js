import { mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import multer from '@koa/multer';
import Router from '@koa/router';
import Koa from 'koa';

const DIRECTORY = process.env.UPLOADS ?? '.data/uploads';
const KEPT = join(DIRECTORY, 'kept');
await mkdir(KEPT, { recursive: true });
const upload = multer({ dest: join(DIRECTORY, 'incoming'), limits: { fileSize: 10 * 1024 * 1024 } });

// The parser also writes the files of refused and duplicate requests, whose handler never runs.
async function removeIncomingFile(ctx, next) {
  try {
    await next();
  } catch (error) {
    if (error.name === 'MulterError') ctx.throw(error.code === 'LIMIT_FILE_SIZE' ? 413 : 400, error.message);
    throw error;
  } finally {
    if (ctx.request.file) await rm(ctx.request.file.path, { force: true });
  }
}

// This router only parses. The request then goes on to formToken(), and from there to its handler.
const parsers = new Router().post('/files', removeIncomingFile, upload.single('file'));
const router = new Router();

router.get('/', async (ctx) => {
  ctx.body = `<!doctype html><title>Files</title>
    <p>Files: ${(await readdir(KEPT)).length}</p>
    <form method="post" action="/files" enctype="multipart/form-data">
      ${ctx.state.formField()}
      <label>File <input type="file" name="file" required></label>
      <button>Upload</button>
    </form>`;
});

router.post('/files', async (ctx) => {
  const { file } = ctx.request;
  if (!file) ctx.throw(422, 'Choose a file.');
  await rename(file.path, join(KEPT, file.filename)); // a random name, and not the visitor's
  ctx.redirect('/');
});

const app = new Koa();
app.use(session());
app.use(bodyParser());
app.use(parsers.routes());
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
