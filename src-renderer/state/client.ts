import { hc } from 'hono/client';
import type { Api } from '$api';
import { CANCELLED, KEY_HEADER, WORK_HEADER } from '$model/app/session';
import { newId } from '$model/site/fields';

export class ApiError extends Error {
  constructor(
    message: string,
    /** 0 when there was no answer. */
    readonly status: number,
  ) {
    super(message);
  }
}

/** The browser host hands over its key once, in the address. */
function key(): string {
  if (location.hash) {
    localStorage.setItem(KEY_HEADER, location.hash.slice(1));
    history.replaceState(null, '', '/');
  }
  return localStorage.getItem(KEY_HEADER) ?? '';
}

function isJson({ headers }: Response): boolean {
  return headers.get('Content-Type')?.includes('json') ?? false;
}

/** Reads JSON even if no caller will. Until then Chromium keeps all that the request sent, which may be a whole site. */
async function fetchAndRead(input: RequestInfo | URL, init: RequestInit): Promise<Response> {
  const response = await fetch(input, init);
  if (!isJson(response)) return response;
  const value: unknown = await response.json();
  return Object.assign(response, { json: () => Promise.resolve(value) });
}

/** `fetch` with the key, which turns every failure into an error that a user can read. */
export async function request(input: RequestInfo | URL, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  headers.set(KEY_HEADER, key());
  const { signal } = init;
  if (signal?.aborted) throw new ApiError('it was cancelled', CANCELLED);
  if (signal) {
    const name = newId();
    headers.set(WORK_HEADER, name);
    signal.addEventListener('abort', () => void api.work[':name'].$delete({ param: { name } }).catch(() => undefined));
  }
  // A cancelled request is still answered, at once, which tells whether its work was done.
  const response = await fetchAndRead(input, { ...init, headers, signal: undefined }).catch(() => {
    throw new ApiError('the connection to Keepout is lost; check that it is still running', 0);
  });
  if (response.ok) return response;
  const cause = isJson(response) ? ((await response.json()) as { error: string }).error : await response.text();
  throw new ApiError(signal?.aborted && response.status === CANCELLED ? 'it was cancelled' : cause, response.status);
}

/** For a call whose work can be cancelled. */
export function until(signal: AbortSignal | undefined): { init: RequestInit } {
  return { init: { signal } };
}

export const api = hc<Api>('/api', { fetch: request });

export async function answer<T>(response: Promise<{ json(): Promise<T> }>): Promise<T> {
  return (await response).json();
}

/** Unwraps an answer that may be a refusal. */
export async function outcome<T>(
  response: Promise<{ json(): Promise<{ value: T | null; refusal: string | null }> }>,
): Promise<T> {
  const { value, refusal } = await answer(response);
  if (value === null) throw new Error(refusal!);
  return value;
}
