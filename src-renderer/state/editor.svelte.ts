import { withChosenMethod } from '$model/site/method';
import { withRenamesFollowed } from '$model/site/renames';
import { withReadingsDated } from '$model/site/scenarios';
import { produce, setAutoFreeze } from 'immer';
import type { HistoryLabels, StoredSite } from '$api';
import { attempt, messageOf } from '$model/input/errors';
import { revalidate, takeAsValid } from '$model/site/revalidate';
import type { Site } from '$model/site/site';
import { answer, api, ApiError } from './client';
import { about, forgetDrafts } from './drafts';
import { locate, type Located, type Parts } from './parts';

// Freezing would walk all of a site's patterns at the first edit.
setAutoFreeze(false);

type Recipe<T> = (draft: T) => unknown;

/** What a click does to the selection. `keep` leaves several selected if the part is among them, as for a drag. */
export type Picking = 'only' | 'toggle' | 'keep';

export function pickingOf({ ctrlKey, metaKey, shiftKey }: MouseEvent | KeyboardEvent): Picking {
  return ctrlKey || metaKey || shiftKey ? 'toggle' : 'only';
}

interface Edit {
  site: Site;
  label: string;
  mergeKey?: string;
  cancels?: boolean;
}

interface Saved {
  site: Site;
  history: HistoryLabels;
  stamp: number;
}

/** Edits that wait for an undo, and the site without them. */
interface Held {
  holds: number;
  base: Site | undefined;
  edits: { id: string; label: string; recipe: Recipe<Site>; mergeKey?: string }[];
}

/** The open site and what is selected in it. An edit shows at once and is stored behind it, in order. */
export class Editor {
  id = $state('');
  /** In the order in which they were picked. */
  selectedIds = $state.raw<string[]>([]);
  readonly selectedId = $derived(this.selectedIds.at(-1) ?? '');
  /** Counts acts of selecting, also of what was selected already. */
  selections = $state(0);
  /** Why the latest edits are not stored. They stay in the window until they are, or the user gives them up. */
  failure = $state.raw<{ cause: string; isConflict: boolean }>();

  #edited = $state.raw<Site>();
  #previewed = $state.raw<Site>();
  #revision = '';
  #unsaved: Edit[] = [];
  #held: Held | undefined;
  /** The entry that is being typed, and the site before its first key. */
  #entry: { mergeKey: string; before: Site } | undefined;
  #isDragCancelled = false;
  #saving: Promise<void> = Promise.resolve();
  #onSaved: (saved: Saved) => void;

  readonly site = $derived(this.#previewed ?? this.#edited);
  /** Without what a drag only shows, for views that need not follow one. */
  readonly edited = $derived(this.#edited);
  readonly isPreviewing = $derived(this.#previewed !== undefined);
  readonly selected = $derived(this.site && locate(this.site, this.selectedId));
  readonly allSelected: Located[] = $derived(
    this.selectedIds.flatMap((id) => (this.site && locate(this.site, id)) ?? []),
  );

  constructor(onSaved: (saved: Saved) => void) {
    this.#onSaved = onSaved;
  }

  get hasUnsaved(): boolean {
    return this.#unsaved.length > 0;
  }

  get revision(): string {
    return this.#revision;
  }

  show(stored: StoredSite | undefined): void {
    if (stored?.id !== this.id) {
      this.selectedIds = [];
      forgetDrafts();
    }
    if (stored) takeAsValid(stored.site);
    this.id = stored?.id ?? '';
    this.#revision = stored?.revision ?? '';
    this.#edited = stored?.site;
    this.#previewed = this.failure = this.#entry = undefined;
    this.#unsaved = [];
    if (this.#held) this.#held.base = stored?.site;
  }

  /** A transmitter is edited on its antenna, so that is what selecting one selects. */
  select(id: string, picking: Picking = 'only'): void {
    const found = this.site && locate(this.site, id);
    const own = found?.kind === 'transmitter' ? found.ownerId : id;
    const others = this.selectedIds.filter((other) => other && other !== own);
    const wasSelected = this.selectedIds.includes(own);
    if (!own || picking === 'only' || (picking === 'keep' && !wasSelected)) this.selectAll([own]);
    else this.selectAll(picking === 'toggle' && wasSelected ? others : [...others, own]);
  }

  selectAll(ids: string[]): void {
    this.selections++;
    this.selectedIds = ids;
  }

  /** Shows a change without storing it, as during a drag. */
  preview(recipe: Recipe<Site>): void {
    if (this.#isDragCancelled) return;
    // A step of a drag that would be refused leaves the last one showing.
    this.#previewed = attempt(() => produce(this.#edited!, (draft) => void recipe(draft))).value ?? this.#previewed;
  }

  /** Ends a drag with its edit, unless it was cancelled. */
  drop(label: string, recipe: Recipe<Site>): void {
    const isCancelled = this.#isDragCancelled;
    [this.#previewed, this.#isDragCancelled] = [undefined, false];
    if (!isCancelled) this.edit(label, recipe);
  }

  /** Says whether there was one. The site shows as it was until the drag is dropped. */
  cancelDrag(): boolean {
    if (!this.#previewed) return false;
    [this.#previewed, this.#isDragCancelled] = [{ ...this.#edited! }, true];
    return true;
  }

  /**
   * Throws, and changes nothing, if the result is not a valid site. Edits with one `mergeKey` are the keystrokes of one
   * entry: each replaces the last, so that what is typed on the way to a value leaves no trace.
   */
  edit(label: string, recipe: Recipe<Site>, mergeKey?: string): void {
    this.#previewed = undefined;
    const before = mergeKey !== undefined && this.#entry?.mergeKey === mergeKey ? this.#entry.before : this.#edited!;
    const changed = produce(before, (draft) => void recipe(draft));
    if (changed === before) return void (mergeKey && this.cancel(mergeKey));
    const site = withChosenMethod(withRenamesFollowed(before, withReadingsDated(before, changed)));
    revalidate(site, { isFixed: true });
    this.#entry = mergeKey === undefined ? undefined : { mergeKey, before };
    this.#edited = site;
    if (this.#held) this.#held.edits.push({ id: this.id, label, recipe, mergeKey });
    else this.#store({ site, label, mergeKey });
  }

  /** Puts the site back as it was before an entry, and leaves no step to undo. Says whether that entry had changed it. */
  cancel(mergeKey: string): boolean {
    if (this.#entry?.mergeKey !== mergeKey) return false;
    const site = (this.#edited = this.#entry.before);
    this.#entry = undefined;
    if (this.#held) this.#held.edits = this.#held.edits.filter((edit) => edit.mergeKey !== mergeKey);
    else this.#store({ site, label: 'Cancel an entry', mergeKey, cancels: true });
    return true;
  }

  #store(edit: Edit): void {
    if (edit.mergeKey && this.#unsaved.length > 1 && this.#unsaved.at(-1)!.mergeKey === edit.mergeKey)
      this.#unsaved.pop();
    this.#unsaved.push(edit);
    void this.save();
  }

  editPart<Part extends Parts[keyof Parts]>(part: Part, label: string, recipe: Recipe<Part>, mergeKey?: string): void {
    this.edit(
      label,
      (site) => {
        const found = locate(site, part.id);
        if (found) recipe(found.part as Part);
      },
      mergeKey,
    );
  }

  /** Edits made during work that replaces the site are made again on what it leaves. Throws if one no longer fits. */
  async holdDuring(work: Promise<unknown>): Promise<void> {
    const held = (this.#held ??= { holds: 0, base: this.#edited, edits: [] });
    held.holds++;
    try {
      await work;
    } finally {
      if (--held.holds === 0) this.#release(held);
    }
  }

  #release(held: Held): void {
    this.#held = this.#entry = undefined;
    this.#edited = held.base;
    for (const { id, label, recipe, mergeKey } of held.edits) {
      if (id !== this.id) throw new Error('another site was opened meanwhile');
      this.edit(label, recipe, mergeKey);
    }
  }

  /** Waits for what an edit needs, and refuses if the edit would then go to another site. */
  async meanwhile<T>(work: Promise<T>): Promise<T> {
    const { id } = this;
    const result = await work;
    if (this.id !== id) throw new Error('another site was opened meanwhile');
    return result;
  }

  /** Resolves once every edit so far is stored, or has failed to be. */
  save(): Promise<void> {
    return (this.#saving = this.#saving.then(() => this.#send()));
  }

  async #send(): Promise<void> {
    try {
      for (let edit; (edit = this.#unsaved[0]); this.#unsaved.shift()) {
        const json = { ...edit, revision: this.#revision };
        const { revision, ...saved } = await answer(
          about(json, (options) => api.sites[':id'].$put({ param: { id: this.id }, ...options })),
        );
        this.#revision = revision;
        this.#onSaved({ ...saved, site: edit.site });
      }
      this.failure = undefined;
    } catch (error) {
      this.failure = { cause: messageOf(error), isConflict: error instanceof ApiError && error.status === 409 };
    }
  }
}
