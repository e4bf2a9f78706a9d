import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { createApp } from '../../api/app';
import { runHere } from '../../api/work/jobs';
import { KEY_HEADER } from '../../model/app/session';
import { scratchFolder, scratchStore } from '../../store/testing';
import { pageFromFolder } from '../page';
import { listen } from './server';

/** A server of this test's own, and a way to send it exactly the path and headers given. */
async function served() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'page'));
  writeFileSync(join(folder, 'page/index.html'), 'the page');
  writeFileSync(join(folder, 'page-secret.txt'), 'secret');
  const store = scratchStore();
  const server = await listen(
    createApp({ store, run: runHere, host: { page: pageFromFolder(join(folder, 'page')) } }),
    0,
  );
  onTestFinished(server.close);
  const url = new URL(server.address);
  const send = (path, headers = {}, body?) =>
    new Promise((resolve, reject) => {
      const method = body === undefined ? 'GET' : 'POST';
      request({ host: url.hostname, port: url.port, path, method, headers }, async (response) => {
        resolve({
          status: response.statusCode,
          headers: response.headers,
          text: Buffer.concat(await response.toArray()).toString(),
        });
      })
        .on('error', reject)
        .end(body);
    });
  const { headers } = await send(`/${url.search}`);
  const [cookie] = headers['set-cookie'];
  const signedIn = {
    Cookie: cookie.split(';')[0],
    [KEY_HEADER]: headers.location.slice(2),
    'Content-Type': 'application/json',
  };
  return { url, send, cookie, signedIn, store };
}

it('exchanges its token for a same-site cookie, and then answers', async () => {
  const { url, send, cookie, signedIn } = await served();
  expect(url.hostname).toBe('127.0.0.1');
  expect(cookie).toMatch(/HttpOnly; SameSite=Strict/);
  const page = await send('/', signedIn);
  expect(page.text).toBe('the page');
  expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  expect((await send('/api/sites', signedIn)).status).toBe(200);
});

it('answers nobody without the token, and gives no data for the cookie alone', async () => {
  const { send, signedIn } = await served();
  for (const path of ['/', '/?token=', '/?token=guess', '/api/sites']) expect((await send(path)).status).toBe(401);
  for (const path of ['/api/sites', '/%61pi/sites', '/x/../api/sites']) {
    expect((await send(path, { Cookie: signedIn.Cookie })).status).toBe(401);
  }
});

it('refuses another Host or Origin, even with the cookie and the key', async () => {
  const { url, send, signedIn, store } = await served();
  const strangers = [
    { Host: `example.test:${url.port}` },
    { Origin: 'http://example.test' },
    { Origin: 'null' },
    { Origin: 'http://127.0.0.1:1' },
  ];
  const add = (headers) => send('/api/sites/example', { ...signedIn, ...headers }, '{"name":"ripex-mast"}');
  for (const headers of strangers) expect((await add(headers)).status).toBe(403);
  expect(store.search('').sites).toEqual([]);
  expect((await add({ Origin: url.origin })).status).toBe(200);
});

it("serves nothing from outside the page's folder", async () => {
  const { send, signedIn } = await served();
  for (const path of ['/../page-secret.txt', '/..%2fpage-secret.txt', '/%2e%2e%5cpage-secret.txt', '/%00', '/%zz']) {
    expect((await send(path, signedIn)).status).toBe(404);
  }
});

it('refuses a bad edit with its cause, and an oversized body before it arrives', async () => {
  const { send, signedIn } = await served();
  const bad = await send(
    '/api/sites',
    signedIn,
    JSON.stringify({ label: 'Add', site: { name: 'X', latitude: 99, longitude: 0 } }),
  );
  expect([bad.status, JSON.parse(bad.text)]).toEqual([400, { error: 'site.latitude: must be at most 85' }]);
  expect((await send('/api/sites', signedIn, '{')).status).toBe(400);
  expect((await send('/api/sites', { ...signedIn, 'Content-Length': 2 ** 30 }, '{')).status).toBe(413);
});
