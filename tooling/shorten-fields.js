import { transform } from 'esbuild';

/** Fields of a compiled route. None is part of the public API, or read from a user's object. */
const FIELDS = `parameters optional inHost prefix suffix binding boundName where format patterns
  hostPart pathPart getTemplate suggest explain`.split(/\s+/);

/** The commonest letters in minified code, which gzip spends the fewest bits on. */
const LETTERS = 'tensroiaculpfdgm';

const mangleCache = Object.fromEntries(FIELDS.map((field, index) => [field, LETTERS[index]]));

/** A user's minifier cannot rename properties, and `createUrl`'s budget has no room for these names. */
export const shortenFields = {
  name: 'shorten-fields',
  async renderChunk(code, { fileName, moduleIds }) {
    const hasCore = moduleIds.some((id) => /core[\\/]src[\\/](build|match|template)[\\/]/.test(id));
    if (!hasCore || !fileName.endsWith('.js')) return null;
    return (await transform(code, { mangleProps: RegExp(`^(${FIELDS.join('|')})$`), mangleCache })).code;
  },
};
