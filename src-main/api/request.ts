import type { Context, Env, MiddlewareHandler, TypedResponse } from 'hono';
import { validator } from 'hono/validator';
import { z } from 'zod';
import type { NamedFile } from '../formats/zip';
import { attemptAsync, InputError, type Outcome } from '../model/input/errors';
import { validate } from '../model/input/validate';
import type { StoredSite } from '../store/sites';
import type { Store } from '../store/store';

type Checked<Target extends string, Schema extends z.ZodType> = MiddlewareHandler<
  Env,
  string,
  { in: Record<Target, z.input<Schema>>; out: Record<Target, z.output<Schema>> }
>;

/** Checks a JSON body or a query against a schema, and gives the typed client that schema's shape. */
export function checked<Target extends 'json' | 'query', Schema extends z.ZodType>(
  target: Target,
  schema: Schema,
): Checked<Target, Schema> {
  return validator(target, (value) => validate(schema, value)) as Checked<Target, Schema>;
}

/** Answers with a value that is written out already, and tells the typed client its shape. */
export function asJson<T>(c: Context, text: string): Response & TypedResponse<T, 200, 'json'> {
  const response: Response = c.body(text, 200, { 'Content-Type': 'application/json' });
  return response as Response & TypedResponse<T, 200, 'json'>;
}

/** Files travel inside JSON, since `app://` carries neither blobs nor forms. */
export const uploadSchema = z
  .object({ name: z.string().max(1000), base64: z.string() })
  .transform(({ name, base64 }): NamedFile => ({ name, bytes: Buffer.from(base64, 'base64') }));

export function storedSite(store: Store, id: string): StoredSite {
  const stored = store.site(id);
  if (!stored) throw new InputError('that site no longer exists');
  return stored;
}

/** For results that follow every edit, where a refusal is an ordinary answer and not a failed request. */
export function outcome<T>(work: Promise<T>): Promise<Outcome<T>> {
  return attemptAsync(() => work);
}
