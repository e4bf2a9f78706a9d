interface Keyed<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What a map holds for a key, which is made and kept if it holds nothing yet. */
export function cached<Key, Value>(map: Keyed<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  if (map.has(key)) return map.get(key) as Value;
  const value = make();
  map.set(key, value);
  return value;
}

/** A map that lets go of what was used longest ago. */
export class Recent<Key, Value> implements Keyed<Key, Value> {
  /** The last used comes last. */
  readonly #values = new Map<Key, Value>();
  readonly #most: number;

  constructor(most: number) {
    this.#most = most;
  }

  has(key: Key): boolean {
    return this.#values.has(key);
  }

  get(key: Key): Value | undefined {
    const value = this.#values.get(key);
    if (this.#values.delete(key)) this.#values.set(key, value as Value);
    return value;
  }

  set(key: Key, value: Value): void {
    this.#values.delete(key);
    this.#values.set(key, value);
    if (this.#values.size > this.#most) this.#values.delete(this.#values.keys().next().value as Key);
  }

  delete(key: Key): void {
    this.#values.delete(key);
  }

  /** The last used comes last. */
  entries(): [Key, Value][] {
    return [...this.#values];
  }
}
