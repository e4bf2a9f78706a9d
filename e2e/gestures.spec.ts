import * as fc from 'fast-check';
import { ROOF } from './support/roof';
import { expect, test } from './support/test';

// Random gestures in the real window. After each, the stored site is read through the API and compared with what it was.

const NAMES = ['A1', 'A2', 'West', 'East', 'Hall'];
const anyGesture = fc.record({
  names: fc.uniqueArray(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 2 }),
  act: fc.constantFrom(
    'escape',
    'escape',
    'wrong',
    'wrong, then away',
    'enter',
    'enter',
    'bin twice',
    'paste twice',
    'hold delete',
  ),
  field: fc.noBias(fc.nat(5)),
  text: fc.constantFrom('2', '9', '15'),
});

/** Each part by its id, without the parts that it holds. */
function partsOf({ masts, buildings }) {
  const antennas = masts.flatMap((mast) => mast.antennas.map((antenna) => ({ ...antenna, owner: mast.name })));
  return new Map(
    [...masts.map(({ antennas, ...mast }) => mast), ...antennas, ...buildings].map((part) => [part.id, part]),
  );
}

test('a gesture changes only what is selected, a cancel nothing, and undo puts all back', async ({
  planner,
  app: { page },
}) => {
  test.setTimeout(240_000);
  await planner.importSite(ROOF);
  const writes = new Set();
  page.on('request', (request) => {
    if (request.method() === 'GET' || !/api\/(sites|session)/.test(request.url())) return;
    writes.add(request);
    void request.response().finally(() => writes.delete(request));
  });
  async function stored() {
    await expect.poll(async () => (await page.waitForTimeout(60), writes.size)).toBe(0);
    return page.evaluate(async () => {
      const get = async (path) =>
        (await fetch(`/api${path}`, { headers: { 'X-Keepout-Key': localStorage.getItem('X-Keepout-Key')! } })).json();
      const [{ sites }, { history }] = [await get('/sites'), await get('/session')];
      return { count: sites.length, undo: history.undo, site: (await get(`/sites/${sites[0].id}`)).site };
    });
  }
  const clipboard = (type: string, text = '') =>
    page.evaluate(
      ([type, text]) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text!);
        document.activeElement!.dispatchEvent(
          new ClipboardEvent(type!, { clipboardData, bubbles: true, cancelable: true }),
        );
        return clipboardData.getData('text/plain');
      },
      [type, text],
    );
  const first = await stored();
  const seen = new Set<string>();

  for (const { names, act, field, text } of await fc.sample(anyGesture, {
    seed: 20_260_101,
    numRuns: Number(process.env.RUNS ?? 36),
  })) {
    const what = JSON.stringify({ names, act, field, text });
    for (const [i, name] of names.entries())
      await planner.button(name, planner.tree).click({ modifiers: i > 0 ? ['Control'] : [] });
    const inputs = planner.inspector.locator('.scroll input:not([type]):visible');
    const input = inputs.nth(field % (await inputs.count()));
    if (act === 'bin twice')
      await planner.inspector
        .locator('.head')
        .getByRole('button', { name: /^Delete/ })
        .dblclick();
    else if (act === 'hold delete') {
      for (let i = 0; i < 3; i++) await page.keyboard.down('Delete');
      await page.keyboard.up('Delete');
    } else if (act === 'paste twice') {
      const copied = await clipboard('copy');
      for (let i = 0; i < 2; i++) await clipboard('paste', copied);
    } else {
      await input.focus();
      await page.keyboard.type(act.startsWith('wrong') ? `${text}o` : text);
      const isText = /Operator/.test(
        await input.evaluate((element: HTMLInputElement) => element.labels![0]!.textContent!),
      );
      if (act === 'wrong, then away' && !isText) await planner.button('Roof', planner.tree).click();
      else await page.keyboard.press(act === 'enter' || (act === 'wrong' && !isText) ? 'Enter' : 'Escape');
    }

    const after = await stored();
    if (/escape|wrong/.test(act)) expect(after, what).toEqual(first);
    const now = partsOf(after.site);
    // A roof's height takes the masts on it along.
    const mayChange = [...names, ...(names.includes('Hall') && act === 'enter' ? ['West', 'East'] : [])];
    for (const [id, part] of partsOf(first.site))
      if (act === 'paste twice' || ![part.name, part.owner].some((name) => mayChange.includes(name)))
        expect(now.get(id), what).toEqual(part);
    expect(after.count, what).toBe(1);

    if (after.undo !== first.undo) seen.add(act);
    await planner.button('Roof', planner.tree).click();
    for (let steps = 0; (await stored()).undo !== first.undo; steps++) {
      expect(steps, what).toBeLessThan(act === 'paste twice' ? 2 : 1);
      await planner.button('Undo').click();
    }
    expect(await stored(), what).toEqual(first);
  }
  // A window that ignored every gesture would pass the above.
  expect([...seen].sort()).toEqual(['bin twice', 'enter', 'hold delete', 'paste twice']);
});
