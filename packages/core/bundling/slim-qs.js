import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const readQsFile = (name) => readFileSync(require.resolve(`qs/${name}`), 'utf8');

const PARSER = '\0slim-qs/parse.js';
const UTILS = '\0slim-qs/utils.js';
const LICENSE_FILE = 'qs-LICENSE.md';

const license = readQsFile('LICENSE.md');
const copyright = /^Copyright.*?(?= and other)/m.exec(license)[0];

/** A legal comment, which minifiers keep. The whole licence is shipped beside the bundle. */
export const qsNotice = `/*! qs ${require('qs/package.json').version} | BSD-3-Clause | ${copyright} and other contributors */`;

/** Stops the build when a new qs no longer has the expected shape. */
function rewrite(source, edits) {
  return edits.reduce((text, [pattern, replacement]) => {
    const edited = text.replace(pattern, replacement);
    if (edited === text)
      throw new Error(`qs no longer contains ${pattern}. Update packages/core/bundling/slim-qs.js.`);
    return edited;
  }, source);
}

/**
 * Resolves `qs` to its parser alone, as an ES module: a WeakMap stands in for `side-channel`, and `options` are
 * written in as constants so that the minifier drops the features which they switch off.
 */
export function slimQs(options) {
  const literal = (value) => (typeof value === 'string' ? JSON.stringify(value) : String(value));
  if (options.arrayLimit !== Infinity || options.parseArrays) {
    throw new Error('The slimmed qs has no array limit and reads no array indexes.');
  }
  if (!options.plainObjects) throw new Error('The slimmed qs writes only to objects with no prototype.');
  const shared = [
    // With no array limit, no array overflows into an object.
    [/(?<!function )(?:utils\.)?isOverflow\(\w+\)/g, 'false'],
    [/(?:[\w.]+ \+ )?[\w.]+(?:\(\w+\))? >=? (?:options\.)?arrayLimit/g, 'false'],
    ["'use strict';", ''],
    ["require('side-channel')", '() => new WeakMap()'],
    [/= getSideChannel\(\)/g, '= /* @__PURE__ */ new WeakMap()'],
    [/\boptions\.(\w+)/g, (read, name) => (name in options ? `(${literal(options[name])})` : read)],
  ];

  const modules = {
    [PARSER]: () =>
      rewrite(readQsFile('lib/parse.js'), [
        ...shared,
        ["var utils = require('./utils');", `import * as utils from ${JSON.stringify(UTILS)};`],
        // The one call passes every option, and an object of its own, of decoded text and lists of it.
        ['normalizeParseOptions(opts);', 'opts;'],
        ["var isString = typeof str === 'string';", 'const isString = false;'],
        ['copyInput(str, options);', 'str;'],
        ['isString ? null : getSideChannel()', 'null'],
        [/if \(isValidArrayIndex/g, 'if (false'],
        // It counts items for the array limit.
        ["if (chain.length > 0 && chain[chain.length - 1] === '[]')", 'if (false)'],
        ['= String.fromCharCode;', '= undefined;'],
        ['module.exports =', 'export const parse ='],
      ]),
    [UTILS]: () =>
      rewrite(readQsFile('lib/utils.js'), [
        ...shared,
        ["require('./formats')", 'undefined'],
        [/(?<!function )isOpaqueObject\(\w+\)/g, 'false'],
        ['arrayLikeOverflowTarget(target, source, options);', 'undefined;'],
        ['if (overflowTarget)', 'if (false)'],
        ['if (merging && !entered)', 'if (false)'],
        [/\boptions && /g, ''],
        [/= Array\.prototype\.\w+;/g, '= undefined;'],
        // An object with no prototype takes any key by assignment.
        ["key === '__proto__' && defineProperty", 'false'],
        ["require('es-define-property')", 'undefined'],
        ['var hexTable = (function', 'var hexTable = /* @__PURE__ */ (function'],
        [/module\.exports = (\{[^}]*\})/, (_, names) => `export ${names.replace(/: \w+/g, '')}`],
      ]),
  };

  return {
    name: 'slim-qs',
    resolveId: { order: 'pre', handler: (id) => (id === 'qs' ? PARSER : id in modules ? id : null) },
    // The options are part of the parser now, so the caller need not carry them.
    load: (id) =>
      id.endsWith('query-options.ts') ? 'export const QUERY_OPTIONS = {};' : (modules[id]?.() ?? null),
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: LICENSE_FILE, source: license });
    },
  };
}
