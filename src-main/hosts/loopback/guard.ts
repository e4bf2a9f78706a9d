import { parse, serialize } from 'hono/utils/cookie';
import { getPath } from 'hono/utils/url';
import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { Handler } from '../../api/app';
import { KEY_HEADER } from '../../model/app/session';

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

function isSecret(given: string | null | undefined, secret: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

function refuse(status: 401 | 403, reason: string): Response {
  return new Response(reason, { status, headers: { 'Content-Type': 'text/plain; charset=utf-8' } });
}

/**
 * Lets through only the browser that opened the printed address. The token buys a cookie and a key. A browser sends
 * a cookie to every port of 127.0.0.1, where another user may be listening, so the API also wants the key, which
 * the page keeps in storage that belongs to this port alone.
 */
export function guard(app: Handler, port: number, token: string): Handler {
  const [session, key] = [newSecret(), newSecret()];
  const cookieName = `keepout-${port}`;
  const hosts = [`127.0.0.1:${port}`, `localhost:${port}`];
  return (request) => {
    const { headers } = request;
    const url = new URL(request.url);
    // A page that has rebound its own name to this address still sends that name as the host.
    const host = headers.get('Host') ?? '';
    if (!hosts.includes(host)) return refuse(403, 'Keepout answers only to its own address.');
    const origin = headers.get('Origin');
    if (origin !== null && origin !== `http://${host}`) return refuse(403, 'Keepout answers only to its own page.');

    if (request.method === 'GET' && isSecret(url.searchParams.get('token'), token)) {
      const cookie = serialize(cookieName, session, { httpOnly: true, sameSite: 'Strict', path: '/' });
      return new Response(null, { status: 303, headers: { Location: `/#${key}`, 'Set-Cookie': cookie } });
    }
    const hasCookie = isSecret(parse(headers.get('Cookie') ?? '')[cookieName], session);
    const isPage = !/^\/api(\/|$)/.test(getPath(request));
    return hasCookie && (isPage || isSecret(headers.get(KEY_HEADER), key))
      ? app(request)
      : refuse(401, 'Open the address that "keepout serve" printed, with its token.');
  };
}
