import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findChromium } from '../../src-main/launch/browser.mjs';

/** A page that nothing watches. Playwright's own would report every request, which slows a drag. */
export async function barePage(folder: string, address: string) {
  const flags = ['--headless', '--remote-debugging-port=0', '--window-size=1440,1040', `--user-data-dir=${folder}`];
  const quiet = ['--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync'];
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const browser = spawn(findChromium()!, [...flags, ...quiet, ...asRoot, address]);
  let [said, pages] = ['', []];
  browser.stderr.on('data', (text) => (said += text));
  await expect(async () => {
    const all = await (await fetch(`http://${/ws:\/\/([^/]+)/.exec(said)![1]}/json`)).json();
    expect((pages = all.filter(({ title }) => title.includes('Keepout')))).toHaveLength(1);
  }).toPass();
  const socket = new WebSocket(pages[0].webSocketDebuggerUrl);
  await once(socket, 'open');
  return {
    async evaluate(work, input) {
      const params = { expression: `(${work})(${JSON.stringify(input)})`, awaitPromise: true, returnByValue: true };
      socket.send(JSON.stringify({ id: 1, method: 'Runtime.evaluate', params }));
      const { result, exceptionDetails } = JSON.parse((await once(socket, 'message'))[0].data).result;
      if (exceptionDetails) throw new Error(result.description);
      return result.value;
    },
    close: () => browser.kill() && once(browser, 'exit'),
  };
}

/** Runs in the page: selects a site or a part by its name, and waits until every result is there. */
export async function pick(name: string) {
  const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
  const row = () => [...document.querySelectorAll('nav button')].find((each) => each.innerText.startsWith(name));
  while (!row()) await pause(200);
  row().click();
  do await pause(3000);
  while (document.querySelector('[aria-busy=true], .stale'));
}

/** Runs in the page: types an azimuth, and gives the milliseconds until no result is out of date. */
export async function turn(azimuthDeg: number) {
  await new Promise((resolve) => setTimeout(resolve, 2500));
  const field = [...document.querySelectorAll('label')].find((each) => each.innerText.trim() === 'Azimuth').control;
  const start = performance.now();
  return new Promise((resolve) => {
    let wasBusy = false;
    const observer = new MutationObserver(() => {
      if (document.querySelector('[aria-busy=true], .stale')) wasBusy = true;
      else if (wasBusy) resolve(performance.now() - start);
    });
    observer.observe(document.body, { subtree: true, attributes: true, childList: true });
    field.focus();
    field.value = String(azimuthDeg);
    field.dispatchEvent(new Event('input', { bubbles: true }));
  });
}

/**
 * Runs in the page: leads a handle round a circle for four seconds. Counts the outlines that arrive in each second, and
 * those that change the public zone's drawing.
 */
export async function drag(handle: string) {
  const element = document.querySelector(handle)!;
  const { x, y } = element.getBoundingClientRect();
  const send = (type: string, turn: number) => {
    const at = { clientX: x + 10 + 40 * Math.sin(turn), clientY: y + 50 - 40 * Math.cos(turn) };
    element.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true, buttons: 1, ...at }));
  };
  const [start, counts] = [performance.now(), [0, 0, 0, 0, 0]];
  const observer = new MutationObserver(() => counts[Math.floor((performance.now() - start) / 1000)]++);
  observer.observe(document.querySelector('.map-zone.level-public')!, { attributeFilter: ['d'] });
  performance.clearResourceTimings();
  send('mousedown', 0);
  for (let ms = 0; ms < 4000; ms = performance.now() - start) {
    send('mousemove', ms / 637);
    await new Promise(requestAnimationFrame);
  }
  observer.disconnect();
  send('mouseup', 0);
  const ends = performance
    .getEntriesByType('resource')
    .flatMap(({ name, responseEnd }) => (name.endsWith('/zones') ? Math.floor((responseEnd - start) / 1000) : []));
  return [0, 1, 2, 3].map((second) => ({
    arrived: ends.filter((end) => end === second).length,
    changed: counts[second],
  }));
}
