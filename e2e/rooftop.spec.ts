import type { Locator } from '@playwright/test';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

// An action is a click, a key that does something, or a value given to a field. Going to a field is part of giving it one.
const MOST_ACTIONS = 45;

type Pixels = [right: number, down: number];

interface Hands {
  press(name: string): Promise<unknown>;
  tool(name: string): Promise<unknown>;
  give(label: string, text: string): Promise<unknown>;
  choose(label: string, option: string): Promise<unknown>;
  point(at: Pixels): Promise<unknown>;
  key(key: string): Promise<unknown>;
  verdict(): Promise<unknown>;
}

function withMouse(planner: Planner): Hands {
  return {
    press: (name) => planner.button(name).click(),
    tool: (name) => planner.button(name, planner.page.getByRole('group', { name: 'Tools' })).click(),
    give: (label, text) => planner.field(label).fill(text),
    choose: (label, option) => planner.pick(label, option),
    point: (at) => planner.clickMap(at),
    key: (key) => planner.page.keyboard.press(key),
    verdict: () => planner.verdict.click(),
  };
}

function withKeys(planner: Planner): Hands {
  const { keyboard } = planner.page;
  let middle: Pixels = [0, 0];
  const hasFocus = (target: Locator) => target.evaluate((element) => element === document.activeElement);
  async function reach(target: Locator, key = 'Tab') {
    for (let i = 0; i < 120 && !(await hasFocus(target)); i++) await keyboard.press(key);
    await expect(target).toBeFocused();
  }
  const shortcut = async (key: string) => (await reach(planner.map, 'F6'), keyboard.press(key));
  return {
    press: async (name) => (await reach(planner.button(name)), keyboard.press('Enter')),
    tool: (name) => shortcut(name[0]),
    give: async (label, text) => (await reach(planner.field(label)), keyboard.type(text)),
    choose: async (label, option) => (await reach(planner.field(label)), keyboard.type(option)),
    async point(at) {
      for (const [axis, keys] of [
        ['ArrowLeft', 'ArrowRight'],
        ['ArrowUp', 'ArrowDown'],
      ].entries()) {
        // An arrow moves the map by 80 pixels, in a quarter of a second.
        for (let left = at[axis] - middle[axis]; left !== 0; left -= 80 * Math.sign(left)) {
          await keyboard.press(keys[left > 0 ? 1 : 0]);
          await expect(planner.map.locator('.leaflet-pan-anim')).toHaveCount(0);
        }
      }
      middle = at;
      await keyboard.press('Space');
    },
    key: (key) => keyboard.press(key),
    verdict: () => shortcut('C'),
  };
}

const BUILDINGS: [Pixels, Pixels, string][] = [
  [[-160, -80], [160, 80], '20 m'],
  [[240, -80], [400, 80], '15 m'],
  [[-160, 160], [160, 240], '12 m'],
];

for (const [name, handsOf] of Object.entries({ 'with a mouse': withMouse, 'by keyboard alone': withKeys })) {
  test(`a two-operator rooftop and a proposed 5G layer, ${name}`, async ({ planner }) => {
    test.slow();
    let actions = 0;
    const hands = new Proxy(handsOf(planner), { get: (own, verb) => (actions++, own[verb]) });

    await hands.press('Create a site');
    await hands.give('Name', 'Market Hall');
    await hands.give('Latitude', '49.56, 16.07');
    await hands.press('Create site');
    await expect(planner.page.getByRole('heading', { level: 1 })).toHaveText('Market Hall');
    await planner.settled();
    for (const [from, to, height] of BUILDINGS) {
      await hands.tool('Building');
      await hands.point(from);
      await hands.point(to);
      await hands.key('Enter');
      await hands.give('Roof height', height);
    }
    for (const [operator, right] of [
      ['Alpha', -80],
      ['Beta', 80],
    ] as const) {
      await hands.tool('Mast');
      await hands.point([right, 0]);
      await hands.give('Operator', operator);
      await hands.press('Add three sectors');
      if (operator === 'Alpha') {
        await hands.choose('Sector antenna', 'Multi-band panel 1.5 m (generic)');
        await hands.give('Bands', '800, 1800, 2100');
        await hands.give('Power in each', '40 W');
      }
      await hands.press('Add them');
    }
    await hands.press('Add three sectors');
    await hands.choose('Sector antenna', 'Active panel 3.5 GHz, 32T (generic)');
    await hands.give('Bands', '3600');
    await hands.give('Power in each', '50 W');
    await hands.choose('Status of the sectors', 'Proposed');
    await hands.press('Add them');
    await planner.settled();
    await hands.verdict();
    expect(actions).toBeLessThanOrEqual(MOST_ACTIONS);

    await expect(planner.tree.getByText(/^\d+° · Alpha · 800\/1800\/2100$/)).toHaveCount(3);
    await expect(planner.tree.getByText(/^\d+° · Beta · 800\/1800\/2100$/)).toHaveCount(3);
    await expect(planner.tree.getByText(/^new · \d+° · Beta · 3600$/)).toHaveCount(3);
    await planner.settled();
    const row = planner.page
      .getByRole('table', { name: 'Existing and proposed' })
      .getByRole('row', { name: /Building 2/ })
      .first();
    const [before, after, share] = (await row.getByRole('cell').allInnerTexts()).slice(1).map(parseFloat);
    expect(after).toBeGreaterThan(before);
    // What the proposal adds at the new worst spot is at least the rise of the worst figure, give or take rounding.
    expect((share + 1) / 100).toBeGreaterThanOrEqual((after - before - 1) / after);
    await expect(planner.map.locator('.map-before')).toHaveCount(1);
  });
}
