import type { Delivery } from '$api';
import type { Messages } from './messages.svelte';

/** Asks for files. Resolves with none if the user cancels. */
export function chooseFiles(accept: string, options: { multiple?: boolean; folder?: boolean } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    multiple: options.multiple ?? false,
    webkitdirectory: options.folder ?? false,
  });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** Finishes an export: the desktop shell has already saved it, and a browser downloads it. */
export function receive({ name, savedTo, base64, warnings }: Delivery, messages: Messages): void {
  if (savedTo) messages.done(`Saved ${savedTo}`, warnings);
  if (base64 === null) return;
  const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  messages.done(`Downloaded ${name}`, warnings);
}
