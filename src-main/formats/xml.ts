import { DOMParser } from '@xmldom/xmldom';
import { InputError, messageOf } from '../model/input/errors';
import { decodeText } from './text';

const DEEPEST = 200;

/** The text of an XML file, which is refused if it is nested too deep. */
export function xmlText(bytes: Uint8Array): string {
  const declared = /^<\?xml[^>]*encoding=["']((?:iso-8859|windows)-\d+)["']/i.exec(
    Buffer.from(bytes.subarray(0, 200)).toString('latin1'),
  )?.[1];
  const { text } = decodeText(bytes, declared);
  let depth = 0;
  for (const [, closes, isEmpty] of text
    .replace(/<!\[CDATA\[[^]*?(]]>|$)/g, '')
    .matchAll(/<(\/?)[a-z][^<>]*?(\/?)>/gi)) {
    if ((depth += closes ? -1 : isEmpty ? 0 : 1) > DEEPEST)
      throw new InputError(`it is nested over ${DEEPEST} levels deep`);
  }
  return text;
}

/** Entities are never expanded, and nothing that the document names is fetched. */
export function parseXml(source: Uint8Array | string): Document {
  const text = typeof source === 'string' ? source : xmlText(source);
  try {
    // Faults that the parser can read past, such as a stray ampersand, are common in real files.
    return new DOMParser({ onError: () => undefined }).parseFromString(
      text.trimStart(),
      'text/xml',
    ) as unknown as Document;
  } catch (error) {
    throw new InputError(`it is not well-formed XML (${messageOf(error).split('\n')[0]})`);
  }
}
