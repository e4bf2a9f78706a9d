import type { Direction, Imported, StoredSite } from '$api';
import type { Settings } from '$model/app/settings';
import type { AntennaEntry, CatalogueEntry, RadioEntry } from '$model/equipment/catalogue';
import type { ExampleId } from '$model/site/examples';
import { type Site, withNewIds } from '$model/site/site';
import { until, answer, api } from './client';
import type { Editor } from './editor.svelte';
import { uploadsOf } from './files';
import { Live } from './live.svelte';
import type { Messages, Progress } from './messages.svelte';
import type { Session } from './session.svelte';

/** How often the window asks whether another window or program has changed the database. */
const WATCH_MS = 1000;

export interface ImportChoices {
  /** Buildings that are further from the origin are left out. */
  withinM?: number;
  terrainPaths?: string[];
}

/** The database's sites and catalogue, and all that changes more than the open site. */
export class Library {
  search = $state('');
  /** Counts only changes that may have touched other sites than the open one. */
  widerChanges = $state(0);
  /** Counts the times that the database could not be asked whether it has changed. */
  unverified = $state(0);
  catalogue = $state.raw<{ builtIn: CatalogueEntry[]; own: CatalogueEntry[] }>({ builtIn: [], own: [] });

  /** Count the changes that the list of sites may show, and the others. */
  #listed = $state(0);
  #unlisted = $state(0);
  /** Counts changes to the database, so that what was read from it is read again. */
  readonly changes = $derived(this.#listed + this.#unlisted);
  readonly list = new Live(
    () => ({ search: this.search, changes: this.#listed }),
    ({ search }) => answer(api.sites.$get({ query: { search } })),
  );
  readonly entries = $derived([...this.catalogue.own, ...this.catalogue.builtIn]);
  readonly radios = $derived(this.entries.filter((entry): entry is RadioEntry => entry.kind === 'radio'));
  readonly antennas = $derived(this.entries.filter((entry): entry is AntennaEntry => entry.kind === 'antenna'));

  #editor: Editor;
  #session: Session;
  #messages: Messages;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(editor: Editor, session: Session, messages: Messages) {
    this.#editor = editor;
    this.#session = session;
    this.#messages = messages;
  }

  start(): Promise<void> {
    const started = Promise.all([this.#session.load(), this.loadCatalogue()]).then(async () => {
      this.#show(await this.#read(this.#session.settings.lastSiteId));
      this.#messages.showCarried();
    });
    // A file that the app was started with waits its turn.
    this.#queue = started.catch(() => undefined);
    return started;
  }

  /** Follows what others do to the database, until the function that it returns is called. */
  watch(): () => void {
    const look = async (): Promise<void> => {
      const { stamp } = await answer(api.session.stamp.$get());
      if (stamp === this.#session.stamp || this.#editor.hasUnsaved || this.#editor.isPreviewing) return;
      await Promise.all([this.#catchUp(), this.loadCatalogue()]);
    };
    let isLooking = false;
    const timer = setInterval(() => {
      if (isLooking) return;
      isLooking = true;
      // A lost connection is reported by whatever the user does next, and ends any check of all sites.
      this.#queue = this.#queue
        .then(look)
        .catch(() => this.unverified++)
        .finally(() => (isLooking = false));
    }, WATCH_MS);
    return () => clearInterval(timer);
  }

  /** An edit of the open site has been stored. Any other change since the last is left for the watch to find. */
  noteOwnEdit({ name, latitude, longitude }: Site, stamp: number): void {
    const { list } = this;
    const listed = this.search || list.stale ? undefined : list.value?.sites.find(({ id }) => id === this.#editor.id);
    if (listed?.name === name && listed.latitude === latitude && listed.longitude === longitude) this.#unlisted++;
    else this.#listed++;
    if (stamp === this.#session.stamp + 1) this.#session.stamp = stamp;
  }

  async #catchUp(): Promise<void> {
    const seen = this.#session.stamp;
    await this.#session.refreshHistory();
    if (this.#session.stamp === seen) return;
    this.#listed++;
    this.widerChanges++;
    const { id, revision } = this.#editor;
    const stored = await this.#read(id).catch((error: unknown) => {
      // The watch then tries again.
      this.#session.stamp = seen;
      throw error;
    });
    const isUntouched = this.#editor.revision === revision && !this.#editor.hasUnsaved;
    if (isUntouched && id && stored?.revision !== revision) this.#editor.show(stored);
  }

  async loadCatalogue(): Promise<void> {
    this.catalogue = await answer(api.catalogue.$get());
  }

  /**
   * Runs an action once earlier ones and the open site's edits are stored, then reads again what it may have changed. An
   * action with `progress` shows its text while it runs, and can be cancelled.
   */
  change<T>(verb: string, action: (signal?: AbortSignal) => Promise<T>, progress?: Progress): Promise<T | undefined> {
    const run = async (signal?: AbortSignal): Promise<T> => {
      await this.#storeEdits();
      const result = await action(signal);
      await this.#catchUp();
      return result;
    };
    const done = this.#queue.then(() =>
      progress ? this.#messages.working(progress, verb, run) : this.#messages.attempt(verb, run),
    );
    this.#queue = done;
    return done;
  }

  async #storeEdits(): Promise<void> {
    await this.#editor.save();
    if (this.#editor.hasUnsaved) throw new Error('the open site has edits that are not stored');
  }

  /** Says whether all edits are stored, and if not tells the user. */
  async settle(verb: string): Promise<boolean> {
    return (await this.change(verb, async () => true)) === true;
  }

  /** Says whether it did, as `add` does. */
  open(id: string): Promise<boolean> {
    return this.#changeTo('open the site', () => this.#read(id));
  }

  add(site: Site, label: string): Promise<boolean> {
    return this.#changeTo('add the site', () => answer(api.sites.$post({ json: { site, label } })));
  }

  async #changeTo(verb: string, get: () => Promise<StoredSite | undefined>): Promise<boolean> {
    const show = async (): Promise<boolean> => {
      const stored = await get();
      await this.#storeEdits();
      this.#show(stored);
      return true;
    };
    return (await this.change(verb, show)) === true;
  }

  async addExample(name: ExampleId): Promise<void> {
    await this.#changeTo('add the example', () => answer(api.sites.example.$post({ json: { name } })));
  }

  importFiles(files: File[], more: ImportChoices): Promise<Imported | undefined> {
    const take = async (signal?: AbortSignal): Promise<Imported> => {
      const json = { files: await uploadsOf(files), openSiteId: this.#editor.id, ...more };
      const imported = await answer(api.imports.$post({ json }, until(signal)));
      const stored = await this.#read(imported.siteIds[0] ?? '');
      // What was edited meanwhile stays in the window, as a conflict if need be.
      await this.#editor.save();
      if (stored && !this.#editor.hasUnsaved) this.#show(stored);
      await this.loadCatalogue();
      return imported;
    };
    return this.change('import', take, { text: 'Importing…' });
  }

  duplicate(site: Site): Promise<boolean> {
    return this.add(this.#alternative(withNewIds(site), 'copy'), `Duplicate ${site.name}`);
  }

  /** Another design for the open site, which is never its neighbour. */
  #alternative(site: Site, tag: string): Site {
    return {
      ...site,
      name: `${site.name.slice(0, 180)} (${tag})`,
      alternativeTo: site.alternativeTo ?? this.#editor.id,
    };
  }

  /** Moves sites into the bin. */
  async remove(ids: string[]): Promise<void> {
    await this.change('delete', async () => {
      await api.sites.delete.$post({ json: { ids } });
      if (ids.includes(this.#editor.id)) this.#show(undefined);
      this.#messages.done(
        `${ids.length > 1 ? `${ids.length} sites` : 'Site'} deleted. The bin in Settings keeps deleted sites for 30 days.`,
      );
    });
  }

  /** Brings a site back from the bin or a backup, and opens it. */
  restore(request: () => Promise<{ id: string }>): Promise<boolean> {
    return this.#changeTo('restore the site', async () => this.#read((await request()).id));
  }

  async saveTemplates(label: string, templates: Settings['templates']): Promise<boolean> {
    return (
      (await this.change('store the templates', () => api.session.templates.$put({ json: { label, templates } }))) !==
      undefined
    );
  }

  async travel(direction: Direction): Promise<void> {
    const travelled = this.change(direction, async () => {
      const { label, siteIds } = await answer(api.session.history.$post({ json: { direction } }));
      if (!label) return;
      this.#show(
        await this.#read(siteIds.includes(this.#editor.id) ? this.#editor.id : (siteIds[0] ?? this.#editor.id)),
      );
      await this.loadCatalogue();
      this.#messages.done(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`);
    });
    await this.#messages.attempt(`keep the edit made during the ${direction}`, () =>
      this.#editor.holdDuring(travelled),
    );
  }

  /** Gives up edits that could not be stored, after keeping them as a new site if asked to. */
  async settleConflict(keepCopy: boolean): Promise<void> {
    const { id, site } = this.#editor;
    await this.#messages.attempt('reload the site', async () => {
      const json = { site: this.#alternative(site!, 'my edits'), label: 'Keep my edits' };
      this.#show(keepCopy ? await answer(api.sites.$post({ json })) : await this.#read(id));
      this.#listed++;
    });
  }

  /** Undefined if there is no such site, as after a delete. */
  async #read(id: string): Promise<StoredSite | undefined> {
    return id ? ((await answer(api.sites[':id'].$get({ param: { id } }))) ?? undefined) : undefined;
  }

  #show(stored: StoredSite | undefined): void {
    if (stored?.id !== this.#editor.id) this.#messages.list = [];
    this.#editor.show(stored);
    // Which site was open last is a convenience, and a database that cannot be written to must still open.
    this.#session.change({ lastSiteId: stored?.id ?? '' }).catch(() => undefined);
  }
}
