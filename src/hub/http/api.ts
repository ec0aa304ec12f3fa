import { Hono } from 'hono';
import { InputError } from '../../core/input-error.ts';
import { TooBig } from '../../core/limits.ts';
import { heldRoutes } from '../admission/routes.ts';
import { fileRoutes } from '../files/routes.ts';
import { logListRoutes } from '../log/list-routes.ts';
import { logRoutes } from '../log/routes.ts';
import type { Office } from '../office.ts';
import { Refusal } from '../refusal.ts';

/** The routes that need no radio. Every failure answers `{ error }` with one sentence. */
export function officeApi(office: Office): Hono {
  const app = new Hono();
  app.onError((error, context) => {
    if (error instanceof InputError)
      return context.json({ error: error.message }, error instanceof TooBig ? 413 : 400);
    if (error instanceof Refusal) return context.json({ error: error.message }, error.status);
    console.error(error);
    return context.json({ error: error.message }, 500);
  });
  app.notFound((context) => {
    const { method, path } = context.req;
    return context.json({ error: `There is no route ${method} ${path}.` }, 404);
  });
  app.route('/api', logRoutes(office));
  app.route('/api', logListRoutes(office));
  app.route('/api', heldRoutes(office));
  app.route('/api', fileRoutes(office));
  return app;
}

/** Such as `GET /api/qsos`, in order of path. */
export function routesOf({ routes }: Hono): string[] {
  const inOrder = routes
    .filter(({ path }) => path.startsWith('/api/'))
    .toSorted((a, b) => a.path.localeCompare(b.path, 'en'));
  return [...new Set(inOrder.map(({ method, path }) => `${method} ${path}`))];
}
