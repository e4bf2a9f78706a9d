import { Marked } from 'marked';

const FOLDER = '../../docs/';
const texts = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const pictures = import.meta.glob<string>('../../docs/pictures/*.png', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** As GitHub makes it, so that the same links work there. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');
}

/** A page of `docs` as HTML. A link that leads out of the manual becomes text, since the window goes nowhere else. */
export function manualPage(file: string): string {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        return `<h${depth} data-anchor="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const [page, words] = [href.split('#')[0] || file, this.parser.parseInline(tokens)];
        if (FOLDER + page in texts) return `<a href="#" data-to="${page}#${href.split('#')[1] ?? ''}">${words}</a>`;
        return href.startsWith('http') ? `${words} (${href})` : words;
      },
    },
    walkTokens(token) {
      if (token.type === 'image') token.href = pictures[FOLDER + token.href] ?? '';
    },
  });
  return marked.parse(texts[FOLDER + file]!, { async: false });
}
