import { messageOf } from '$model/input/errors';

export interface Message {
  kind: 'done' | 'warning' | 'error';
  text: string;
  details: string[];
  /** What failed, for an error. */
  verb?: string;
  action?: { label: string; run(): void };
}

/** What long work says of itself, and the controller by which its caller may cancel it too. */
export interface Progress {
  text: string;
  controller?: AbortController;
}

const DONE_SHOWN_MS = 5000;
/** Work that ends sooner shows nothing. */
const WORK_SHOWN_AFTER_MS = 500;
const MOST_KEPT = 5;
const CARRIED = 'message';

export function sentence(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}

/** What the app has to tell the user. Warnings and errors stay until they are dismissed, or another site is opened. */
export class Messages {
  list = $state.raw<Message[]>([]);
  /** Long work that is under way. */
  tasks = $state.raw<{ text: string; cancel(): void }[]>([]);

  show(kind: Message['kind'], text: string, details: string[] = [], action?: Message['action']): void {
    const message = { kind, text, details, action };
    this.list = [...this.list.filter((other) => other.text !== text && other.kind !== 'done'), message].slice(
      -MOST_KEPT,
    );
    if (kind === 'done') setTimeout(() => this.dismiss(message), DONE_SHOWN_MS);
  }

  done(text: string, warnings: string[] = []): void {
    this.show(warnings.length > 0 ? 'warning' : 'done', text, warnings);
  }

  /** For news that has to outlast a reload of the page. */
  afterReload(text: string): void {
    sessionStorage.setItem(CARRIED, text);
  }

  showCarried(): void {
    const text = sessionStorage.getItem(CARRIED);
    sessionStorage.removeItem(CARRIED);
    if (text) this.done(text);
  }

  /** Takes back the messages that offer an action which no longer applies. */
  withdraw(label: string): void {
    this.list = this.list.filter(({ action }) => action?.label !== label);
  }

  dismiss(message: Message): void {
    this.list = this.list.filter((other) => other !== message);
  }

  /** The same as `attempt`, for work that may be long: it shows, and can be cancelled. */
  async working<T>(
    { text, controller = new AbortController() }: Progress,
    verb: string,
    action: (signal: AbortSignal) => Promise<T>,
  ): Promise<T | undefined> {
    const task = { text, cancel: (): void => controller.abort() };
    const timer = setTimeout(() => (this.tasks = [...this.tasks, task]), WORK_SHOWN_AFTER_MS);
    const result = await this.attempt(verb, () => action(controller.signal), controller.signal);
    clearTimeout(timer);
    this.tasks = this.tasks.filter((other) => other !== task);
    return result;
  }

  /** Runs an action, and if it fails says so, as in "Could not export: the disk is full." One that was cancelled says nothing. */
  async attempt<T>(verb: string, action: () => T | Promise<T>, signal?: AbortSignal): Promise<T | undefined> {
    try {
      return await action();
    } catch (error) {
      if (signal?.aborted) return undefined;
      this.show('error', sentence(`Could not ${verb}: ${messageOf(error)}`));
      this.list.at(-1)!.verb = verb;
      return undefined;
    }
  }
}
