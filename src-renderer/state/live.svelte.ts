import { messageOf } from '$model/input/errors';

interface Answer<Input, Output> {
  input: Input;
  scope: unknown;
  value?: Output;
  error?: string;
}

/** A request whose input has since changed is cancelled once it has taken this long. */
const OUTDATED_MS = 2000;

/**
 * A result that follows its input. One request is out at a time as a rule, and the newest input goes next, so a drag never
 * builds a queue. Make it while a component starts.
 */
export class Live<Input, Output> {
  #inputOf: () => Input | undefined;
  #scopeOf: () => unknown;
  #input = $derived.by(() => this.#inputOf());
  #last = $state.raw<Answer<Input, Output>>();
  #out = $state.raw<Input[]>([]);
  #current = $derived.by(() =>
    this.#input !== undefined && this.#last?.scope === this.#scopeOf() ? this.#last : undefined,
  );

  /** The last answer, which may be stale. After a failure there is none. */
  readonly value = $derived(this.#current?.value);
  /** What that answer is about. */
  readonly answered = $derived(this.#current?.input);
  readonly error = $derived(this.#current?.error);
  readonly stale = $derived(this.#input !== undefined && this.#current?.input !== this.#input);

  /**
   * An answer from another scope, such as another site, is never shown, not even as stale. While `mostAtOnce` is 0,
   * the result waits.
   */
  constructor(
    inputOf: () => Input | undefined,
    fetch: (input: Input, signal: AbortSignal) => Promise<Output>,
    scopeOf: () => unknown = () => '',
    mostAtOnce: () => number = () => 1,
  ) {
    this.#inputOf = inputOf;
    this.#scopeOf = scopeOf;
    let [asked, answered] = [0, 0];
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- No effect may run again because a request began or ended.
    const requests = new Map<AbortController, { input: Input; scope: unknown; since: number }>();
    $effect(() => () => requests.forEach((_, controller) => controller.abort()));
    $effect(() => {
      const [input, scope] = [this.#input, scopeOf()];
      const timers = [...requests].flatMap(([controller, request]) => {
        const waitMs = input === undefined || request.scope !== scope ? 0 : request.since + OUTDATED_MS - Date.now();
        return request.input === input ? [] : setTimeout(() => controller.abort(), waitMs);
      });
      return () => timers.forEach(clearTimeout);
    });
    $effect(() => {
      const [input, scope] = [this.#input, scopeOf()];
      if (input === undefined || !this.stale || this.#out.length >= mostAtOnce() || this.#out.includes(input)) return;
      this.#out = [...this.#out, input];
      const number = ++asked;
      const controller = new AbortController();
      requests.set(controller, { input, scope, since: Date.now() });
      void fetch(input, controller.signal)
        .then(
          (value) => ({ value }),
          (error: unknown) => ({ error: messageOf(error) }),
        )
        .then((outcome) => {
          requests.delete(controller);
          if (number > answered && !(controller.signal.aborted && 'error' in outcome))
            [answered, this.#last] = [number, { input, scope, ...outcome }];
          this.#out = this.#out.filter((other) => other !== input);
        });
    });
  }

  retry(): void {
    this.#last = undefined;
  }
}
