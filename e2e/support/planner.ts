import { expect, type Locator, type Page } from '@playwright/test';

/** The planner's window, in the words of its user. */
export class Planner {
  readonly page: Page;
  readonly inspector: Locator;
  readonly tree: Locator;
  readonly map: Locator;
  readonly dialog: Locator;

  constructor(page: Page) {
    this.page = page;
    this.inspector = page.getByRole('complementary', { name: 'Inspector' });
    this.tree = page.getByRole('navigation', { name: 'Sites' });
    this.map = page.getByRole('application', { name: 'Map' });
    this.dialog = page.getByRole('dialog');
  }

  button(name: string | RegExp, within: Locator | Page = this.page) {
    return within.getByRole('button', { name, exact: true });
  }

  field(label: string, within: Locator | Page = this.inspector) {
    return within.getByLabel(label, { exact: true }).and(this.page.locator('input, select, textarea'));
  }

  async type(label: string, text: string, within?: Locator | Page) {
    await this.field(label, within).fill(text);
    await this.field(label, within).press('Enter');
  }

  async pick(label: string, option: string, within?: Locator | Page) {
    await this.field(label, within).selectOption({ label: option });
  }

  async select(name: string) {
    await this.button(name, this.tree).click();
    await expect(this.field('Name')).toHaveValue(name);
  }

  async openExample(title: string) {
    await this.button(new RegExp(`^${title}`)).click();
    await expect(this.field('Name')).toHaveValue(/^Example/);
  }

  async createSite(name: string, coordinates: string) {
    await this.button('New site').click();
    await this.field('Name').fill(name);
    await this.field('Latitude').fill(coordinates);
    await this.field('Standard').selectOption('fcc');
    await this.button('Create site').click();
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(name);
  }

  /** Gives files to whatever asks for them when the button is pressed. */
  async choose(button: Locator, files: Parameters<Locator['setInputFiles']>[0]) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), button.click()]);
    await chooser.setFiles(files);
  }

  async importSite(site: object) {
    const buffer = Buffer.from(
      JSON.stringify({ format: 'keepout-site', version: 1, latitude: 49.56, longitude: 16.07, ...site }),
    );
    await this.choose(this.button('Import', this.tree), { name: 'site.json', mimeType: 'application/json', buffer });
    await expect(this.page.getByText(/^Imported /)).toBeVisible();
  }

  async expectDistances(forPublic: string, forWorkers: string) {
    await expect(this.inspector.getByLabel('Public distance')).toHaveText(forPublic);
    await expect(this.inspector.getByLabel('Occupational distance')).toHaveText(forWorkers);
  }

  /** Waits until no result on the page is stale. */
  async settled() {
    await expect(this.page.locator('[aria-busy=true], .stale')).toHaveCount(0);
  }

  /** What the page holds once its garbage is collected. */
  async heapMegabytes() {
    const session = await this.page.context().newCDPSession(this.page);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    await session.detach();
    return Math.round(usedSize / 2 ** 20);
  }

  handle(name: string) {
    return this.map.getByTitle(name, { exact: true });
  }

  async centreOf(locator: Locator) {
    const { x, y, width, height } = (await locator.boundingBox())!;
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** Drags by so many pixels; `midway` runs before the button is let go. */
  async drag(locator: Locator, right: number, down: number, midway?: () => Promise<unknown>) {
    const { x, y } = await this.centreOf(locator);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + right, y + down, { steps: 6 });
    await midway?.();
    await this.page.mouse.up();
  }

  /** Read off the scale bar, as a user would. */
  async pixelsPerMetre() {
    const bar = this.page.getByTestId('scale-bar');
    return (await bar.boundingBox())!.width / parseFloat((await bar.textContent())!);
  }

  get verdict() {
    return this.page.getByTestId('verdict');
  }

  /** Clicks the map so many pixels from its middle. */
  async clickMap(...offsets: [right: number, down: number][]) {
    const { x, y } = await this.centreOf(this.map);
    for (const [right, down] of offsets) await this.page.mouse.click(x + right, y + down);
  }

  async browseMaps(path: string) {
    await this.button('Base maps').click();
    await this.button('Add map file…').click();
    await this.givePath(path);
  }

  /** Returns once the map is listed, and only the list's dialog is open. */
  async addBaseMap(path: string) {
    await this.browseMaps(path);
    await expect(this.button('Go to this map')).toBeEnabled();
  }

  /** Answers the browser host's dialog for a file on this computer. */
  async givePath(path: string) {
    await this.type('Path of a folder or file', path, this.page);
  }

  /** How many different colours a canvas layer of the map holds, and its pixel at the middle. */
  paintOf(layer: string) {
    return this.map.locator(`canvas[data-layer=${layer}]`).evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      const middle = 4 * ((canvas.height >> 1) * canvas.width + (canvas.width >> 1));
      return { colours: new Set(new Uint32Array(data.buffer)).size, middle: [...data.slice(middle, middle + 4)] };
    });
  }

  async export(format: string) {
    await this.button('Documents').click();
    await this.button(format, this.page.getByRole('navigation', { name: 'Documents' })).click();
    await this.button(/^Save /)
      .first()
      .click();
    await this.button('Plan').click();
  }
}
