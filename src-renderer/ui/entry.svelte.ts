import { FieldError } from '$model/input/validate';
import { messageOf } from '$model/input/errors';
import { newId } from '$model/site/fields';
import { sentence } from '../state/messages.svelte';
import type { Binding } from './binding';

export interface Typing<T> {
  binding(): Binding<T>;
  format(value: T): string;
  parse(text: string): T;
  /** Takes back the changes made with a key, and says whether there were any that it knew of. */
  cancel(mergeKey: string): boolean;
}

interface Begun<T> {
  before: T;
  shownBefore: string;
  mergeKey: string;
  /** What the field may show without having been changed from elsewhere. */
  expected: string[];
  isSet?: boolean;
  problem?: string;
}

/** What is typed into one field. Its value follows each key, and is put back as soon as the text is wrong or cancelled. */
export class Entry<T> {
  typed = $state<string>();
  error = $state<string>();
  readonly #field: Typing<T>;
  #begun: Begun<T> | undefined;

  constructor(field: Typing<T>) {
    this.#field = field;
  }

  get #shown(): string {
    return this.#field.format(this.#field.binding().value);
  }

  type(text: string): void {
    const [{ binding, format, parse }, shown] = [this.#field, this.#shown];
    const begun = (this.#begun ??= {
      before: binding().value,
      shownBefore: shown,
      mergeKey: newId(),
      expected: [shown],
    });
    this.typed = text;
    try {
      // A field that stands for several values is blank, and so is not to blank them when it is blank again.
      if (text === begun.shownBefore) this.#putBack(begun);
      else {
        const value = parse(text);
        binding().set(value, begun.mergeKey);
        Object.assign(begun, { isSet: true, expected: [format(value), this.#shown] });
      }
      begun.problem = this.error = undefined;
    } catch (problem) {
      begun.problem = problem instanceof FieldError ? problem.reason : messageOf(problem);
      this.#putBack(begun);
    }
  }

  #putBack(begun: Begun<T>): void {
    if (begun.isSet && !this.#field.cancel(begun.mergeKey)) this.#field.binding().set(begun.before, begun.mergeKey);
    Object.assign(begun, { isSet: false, expected: [begun.shownBefore, this.#shown] });
  }

  /** Says what is wrong, if anything is. Half-typed text, like `42 d`, is left alone until there is a pause. */
  explain(): void {
    const { problem, shownBefore } = this.#begun ?? {};
    if (!problem) return;
    const kept = shownBefore && !shownBefore.includes('\n') ? ` Still using ${shownBefore}.` : '';
    this.error = sentence(problem[0]!.toUpperCase() + problem.slice(1)) + kept;
  }

  finish(): void {
    if (this.#begun?.problem) this.explain();
    else this.#end();
  }

  /** Says whether anything had been typed. */
  escape(): boolean {
    if (!this.#begun) return false;
    this.#putBack(this.#begun);
    this.#end();
    return true;
  }

  /** Ends the entry if its value has been changed from elsewhere, as by undo. */
  follow(shown: string): void {
    if (!this.#begun?.expected.includes(shown)) this.#end();
  }

  #end(): void {
    this.#begun = this.typed = this.error = undefined;
  }
}
