import { parse, type ParserPlugin } from '@babel/parser';
import { messageOf } from '../failure';
import type { Comment, Node, ParsedSource } from './tree';

const COMMON: ParserPlugin[] = [
  ['estree', { classFeatures: true }],
  'decoratorAutoAccessors',
  'deprecatedImportAssert',
];

/** The syntax to try, in order. `<T>value` is a cast in `.ts` and a tag everywhere else. */
function dialectsOf(language: string): ParserPlugin[][] {
  const typed: ParserPlugin[] = /^([cm]?ts|typescript)$/.test(language)
    ? ['typescript']
    : ['typescript', 'jsx'];
  const likeliest: ParserPlugin[] = /^[cm]?jsx?$/.test(language) ? ['jsx'] : typed;
  return [
    [...likeliest, 'decorators-legacy'],
    [...typed, 'decorators'],
  ];
}

/** `language` is a file's extension or a `lang` attribute. Positions count from `startIndex`. */
export function parseScript(code: string, language: string, startIndex = 0): ParsedSource {
  let firstError: unknown;
  for (const dialect of dialectsOf(language)) {
    try {
      const { program, comments } = parse(code, {
        plugins: [...COMMON, ...dialect],
        sourceType: 'unambiguous',
        startIndex,
        attachComment: false,
        createImportExpressions: true,
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
      });
      return { body: program.body as Node[], comments: comments as Comment[] };
    } catch (error) {
      firstError ??= error;
    }
  }
  const message = messageOf(firstError).replace(/ \(\d+:\d+\)$/, '');
  return { body: [], comments: [], problem: { message, offset: (firstError as { pos?: number }).pos ?? 0 } };
}
