import type { UnitSystem } from '$model/quantities/units';
import { MediaQuery } from 'svelte/reactivity';
import type { HistoryLabels } from '$api';
import { type Settings, settingsSchema } from '$model/app/settings';
import { answer, api } from './client';

/** What holds for the open database as a whole. */
export class Session {
  version = $state('');
  databasePath = $state('');
  hasDialogs = $state(false);
  settings = $state.raw<Settings>(settingsSchema.parse({}));
  /** The database's count of changes, as far as this window has caught up with them. */
  stamp = 0;
  history = $state.raw<HistoryLabels>({ undo: null, redo: null });

  #prefersDark = new MediaQuery('prefers-color-scheme: dark');
  #unitsOfSite: () => UnitSystem | undefined;
  readonly units = $derived.by(() => this.#unitsOfSite() ?? this.settings.units);
  readonly dark = $derived(
    this.settings.theme === 'system' ? this.#prefersDark.current : this.settings.theme === 'dark',
  );

  constructor(unitsOfSite: () => UnitSystem | undefined) {
    this.#unitsOfSite = unitsOfSite;
  }

  async load(): Promise<void> {
    Object.assign(this, await answer(api.session.$get()));
  }

  async refreshHistory(): Promise<void> {
    const { history, stamp, settings } = await answer(api.session.$get());
    // Templates are under undo, unlike the other settings.
    if (stamp !== this.stamp) this.settings = { ...this.settings, templates: settings.templates };
    Object.assign(this, { history, stamp });
  }

  /** Shows at once, and is taken back if it cannot be stored. */
  async change(changes: Partial<Settings>): Promise<void> {
    const before = Object.fromEntries(Object.keys(changes).map((key) => [key, this.settings[key as keyof Settings]]));
    this.settings = { ...this.settings, ...changes };
    try {
      await api.session.settings.$patch({ json: changes });
    } catch (error) {
      this.settings = { ...this.settings, ...before };
      throw error;
    }
  }
}
