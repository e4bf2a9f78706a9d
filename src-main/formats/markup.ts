const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Without the characters that no XML document may hold. */
export function xmlSafe(text: string): string {
  return text.replace(/[^\t\n\P{Cc}]|\p{Cs}|[\uFFFE\uFFFF]/gu, ' ');
}

/** Markup that is already well formed, as opposed to text. */
export interface Element {
  xml: string;
}

function escaped(text: string): string {
  return xmlSafe(text).replace(/[&<>"]/g, (character) => ENTITIES[character]!);
}

/** The one way in which XML is written, so that a string is always text and never markup. */
export function element(
  name: string,
  attributes: Record<string, string | number | undefined>,
  ...children: (Element | string)[]
): Element {
  const given = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${escaped(String(value))}"`,
  );
  const inner = children.map((child) => (typeof child === 'string' ? escaped(child) : child.xml)).join('');
  return { xml: `<${name}${given.join('')}${children.length === 0 ? '/>' : `>${inner}</${name}>`}` };
}

export function xmlDocument(root: Element): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.xml}\n`;
}
