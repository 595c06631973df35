import { Failure } from './failure';

/** Reads UTF-8 and UTF-16, with or without a byte-order mark. */
export function decode(bytes: Uint8Array, label: string): string {
  const encoding = detectEncoding(bytes);
  if (encoding === 'utf-32') throw new Failure(`${label} is UTF-32 or binary data. Save it as UTF-8.`);
  try {
    // The decoder drops one mark. A tool that saves text which already had one leaves two.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, '');
  } catch {
    throw new Failure(
      `${label} is not valid ${encoding.toUpperCase()}${whereItBreaks(bytes, encoding)}. Save it as UTF-8.`,
    );
  }
}

/** As `decode`, with `\n` for each line break. A byte from another code page, most likely in a comment, is let pass. */
export function decodeSource(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  const text = encoding === 'utf-32' ? decode(bytes, 'It') : new TextDecoder(encoding).decode(bytes);
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** JSON and code start with an ASCII character, so where there is no mark the zero bytes tell. */
function detectEncoding([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

function whereItBreaks(bytes: Uint8Array, encoding: string): string {
  const text = new TextDecoder(encoding).decode(bytes);
  const index = Math.max(text.indexOf('\uFFFD'), 0);
  const line = text.slice(0, index).split('\n').length;
  return ` on line ${line}, near ${text.slice(Math.max(index - 20, 0), index + 20).replace(/\s+/g, ' ')}`;
}
