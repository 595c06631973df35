import {
  parse,
  parseExpression,
  type ParseError,
  type ParserOptions,
  type ParserPlugin,
} from '@babel/parser';
import { messageOf } from '../failure';
import { toEstree } from './to-estree';
import type { Comment, Node, ParsedSource } from './tree';

const OPTIONS: ParserOptions = {
  sourceType: 'unambiguous',
  errorRecovery: true,
  attachComment: false,
  createImportExpressions: true,
  allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
};

/** The syntax to try, in order. `<T>value` is a cast in `.ts` and a tag everywhere else. */
function dialectsOf(language: string): ParserPlugin[][] {
  const typed: ParserPlugin[] = /^([cm]?ts|typescript)$/.test(language)
    ? ['typescript']
    : ['typescript', 'jsx'];
  const likeliest: ParserPlugin[] = /^[cm]?jsx?$/.test(language) ? ['jsx'] : typed;
  return [
    [...likeliest, 'decorators-legacy'],
    [...typed, 'decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert'],
  ];
}

/** `language` is a file's extension or a `lang` attribute. Positions count from `startIndex`. */
export function parseScript(code: string, language: string, startIndex = 0): ParsedSource {
  return readWith(language, (plugins) => {
    const { program, comments, errors } = parse(code, { ...OPTIONS, plugins, startIndex });
    return {
      nodes: program.body,
      comments,
      errors: errors?.filter((error) => !isTypedTarget(error, code, startIndex)),
    };
  });
}

/** As `parseScript`, for one expression in a template. */
export function parseOneExpression(code: string, startIndex: number): ParsedSource {
  return readWith('ts', (plugins) => {
    const expression = parseExpression(code, { ...OPTIONS, sourceType: 'module', plugins, startIndex });
    return {
      nodes: [expression],
      comments: (expression as { comments?: unknown }).comments,
      errors: expression.errors,
    };
  });
}

/** Babel refuses `global.route<Name> = …`, which bundlers accept. */
function isTypedTarget({ reasonCode, pos }: ParseError, code: string, startIndex: number): boolean {
  return reasonCode === 'InvalidLhs' && /^[\w$.]+<[^=;]+>\s*=/.test(code.slice(pos - startIndex));
}

interface Attempt {
  nodes: object[];
  comments: unknown;
  /** Those that the parser could go on after. */
  errors: unknown[] | null | undefined;
}

/** The first dialect that fits. If none does, the most that the first of them could read. */
function readWith(language: string, attempt: (plugins: ParserPlugin[]) => Attempt): ParsedSource {
  let first: ParsedSource | undefined;
  for (const plugins of dialectsOf(language)) {
    const parsed = read(() => attempt(plugins));
    if (!parsed.problem) return parsed;
    first ??= parsed;
  }
  return first!;
}

function read(attempt: () => Attempt): ParsedSource {
  const describe = (error: unknown): ParsedSource['problem'] => ({
    message: messageOf(error).replace(/ \(\d+:\d+\)$/, ''),
    offset: (error as { pos?: number }).pos ?? 0,
  });
  try {
    const { nodes, comments, errors } = attempt();
    const body: Node[] = nodes.map(toEstree);
    return {
      body,
      comments: (comments ?? []) as Comment[],
      problem: errors?.length ? describe(errors[0]) : undefined,
    };
  } catch (error) {
    return { body: [], comments: [], problem: describe(error) };
  }
}
