import { messageOf } from '$model/errors';

interface Answer<Input, Output> {
  input: Input;
  scope: unknown;
  value?: Output;
  error?: string;
}

/**
 * A result that follows its input. One request is out at a time, and the newest input goes next, so a drag never
 * builds a queue. Make it while a component starts.
 */
export class Live<Input, Output> {
  #inputOf: () => Input | undefined;
  #scopeOf: () => unknown;
  #input = $derived.by(() => this.#inputOf());
  #last = $state.raw<Answer<Input, Output>>();
  #busy = $state(false);
  #current = $derived.by(() =>
    this.#input !== undefined && this.#last?.scope === this.#scopeOf() ? this.#last : undefined,
  );

  /** The last answer, which may be stale. After a failure there is none. */
  readonly value = $derived(this.#current?.value);
  readonly error = $derived(this.#current?.error);
  readonly stale = $derived(this.#input !== undefined && this.#current?.input !== this.#input);

  /**
   * An answer from another scope, such as another site, is never shown, not even as stale. One that can wait is not
   * asked for while `isWaiting` holds.
   */
  constructor(
    inputOf: () => Input | undefined,
    fetch: (input: Input) => Promise<Output>,
    scopeOf: () => unknown = () => '',
    isWaiting: () => boolean = () => false,
  ) {
    this.#inputOf = inputOf;
    this.#scopeOf = scopeOf;
    $effect(() => {
      const [input, scope] = [this.#input, scopeOf()];
      if (input === undefined || this.#busy || !this.stale || isWaiting()) return;
      this.#busy = true;
      void fetch(input)
        .then(
          (value) => ({ value }),
          (error: unknown) => ({ error: messageOf(error) }),
        )
        .then((outcome) => {
          this.#last = { input, scope, ...outcome };
          this.#busy = false;
        });
    });
  }

  retry(): void {
    this.#last = undefined;
  }
}
