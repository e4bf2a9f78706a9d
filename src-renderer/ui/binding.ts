/** A value and the way to change it. `set` throws to refuse; changes with the same key undo as one. */
export interface Binding<T> {
  value: T;
  set(value: T, mergeKey?: string): void;
}

export type Update<Target> = (recipe: (draft: Target) => unknown, mergeKey?: string) => void;

/** An object that a form edits, with a binding for each of its keys. */
export interface Form<Target> {
  target: Target;
  update: Update<Target>;
  field<Key extends keyof Target>(key: Key): Binding<Target[Key]>;
}

export function formFor<Target>(target: Target, update: Update<Target>): Form<Target> {
  return {
    target,
    update,
    field: (key) => ({
      value: target[key],
      set: (value, mergeKey) => update((draft) => (draft[key] = value), mergeKey),
    }),
  };
}

/** A form for something inside another form's object. */
export function innerForm<Outer, Inner>(outer: Form<Outer>, pick: (outer: Outer) => Inner): Form<Inner> {
  return formFor(pick(outer.target), (recipe, mergeKey) => outer.update((draft) => recipe(pick(draft)), mergeKey));
}
