/** A value and the way to change it. `set` throws to refuse; changes with the same key undo as one. */
export interface Binding<T> {
  value: T;
  set(value: T, mergeKey?: string): void;
  /** From `fieldKey`, so that a note can lead to its control. */
  key?: string;
}

/** The site's own fields have no part. */
export function fieldKey(partId: string, field: string): string {
  return `${partId} ${field}`;
}

export type Update<Target> = (recipe: (draft: Target) => unknown, mergeKey?: string) => void;

/** An object that a form edits, with a binding for each of its keys. */
export interface Form<Target> {
  target: Target;
  update: Update<Target>;
  field<Key extends keyof Target>(key: Key): Binding<Target[Key]>;
}

export function formFor<Target>(target: Target, update: Update<Target>): Form<Target> {
  const { id = '' } = target as { id?: string };
  return {
    target,
    update,
    field: (key) => ({
      key: fieldKey(id, String(key)),
      value: target[key],
      set: (value, mergeKey) => update((draft) => (draft[key] = value), mergeKey),
    }),
  };
}

/** A form for something inside another form's object. */
export function innerForm<Outer, Inner>(outer: Form<Outer>, pick: (outer: Outer) => Inner): Form<Inner> {
  return formFor(pick(outer.target), (recipe, mergeKey) => outer.update((draft) => recipe(pick(draft)), mergeKey));
}
