import type { Delivery } from '$api';
import { sum } from '$model/geometry/geometry';
import { refuseOversize } from '$model/input/size-limits';
import type { Messages } from './messages.svelte';

/** An input that is not in the page can be collected as garbage while it waits, and then never answers. */
const waiting = new Set<HTMLInputElement>();

/** Asks for files. Resolves with none if the user cancels. */
export function chooseFiles(accept: string, options: { multiple?: boolean; folder?: boolean } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    multiple: options.multiple ?? false,
    webkitdirectory: options.folder ?? false,
  });
  waiting.add(input);
  return new Promise<File[]>((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  }).finally(() => waiting.delete(input));
}

export interface Upload {
  name: string;
  base64: string;
}

export function fileOf({ name, base64 }: Upload): File {
  return new File([fromBase64(base64)], name);
}

/** Files in the form in which the API takes them. Too many bytes are refused before any is read. */
export function uploadsOf(files: readonly File[]): Promise<Upload[]> {
  refuseOversize(sum(files.map(({ size }) => size)));
  return Promise.all(
    files.map(
      (file) =>
        new Promise<Upload>((resolve, reject) => {
          const reader = new FileReader();
          reader.onload = () =>
            resolve({
              name: file.webkitRelativePath || file.name,
              base64: String(reader.result).split('base64,')[1] ?? '',
            });
          reader.onerror = () => reject(new Error(`${file.name} cannot be read`));
          reader.readAsDataURL(file);
        }),
    ),
  );
}

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile)
    return [await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (
    let batch;
    (batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject))).length > 0;
  ) {
    for (const inner of batch) files.push(...(await filesIn(inner)));
  }
  return files;
}

/** What was dropped, with folders opened. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesIn(entry) : (item.getAsFile() ?? []);
  });
  return (await Promise.all(found)).flat();
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Finishes an export: the desktop shell has already saved it, and a browser downloads it. False if the user cancelled. */
export function receive({ name, savedTo, base64, warnings }: Delivery, messages: Messages): boolean {
  if (savedTo) messages.done(`Saved ${savedTo}`, warnings);
  if (base64 === null) return savedTo !== null;
  download(new Blob([fromBase64(base64)]), name);
  messages.done(`Downloaded ${name}`, warnings);
  return true;
}
