import { blank, type PhpFile } from './php-files';

/** PHP's own `route()` stands in echoes, directives, PHP blocks and the bound attributes of components. */
const PHP_IN_VIEW =
  /(?<!@)\{\{[^]*?\}\}|\{!![^]*?!!\}|<\?[^]*?(?:\?>|$)|@php\b(?!\s*\()[^]*?@endphp|@(?:json|js)\(.*/g;
const SCRIPT =
  /<script\b[^]*?(?:<\/script|$)|\s(?:on\w+|x-[\w:.-]+|@[\w:.-]+|v-[\w:.-]+)=(?:"[^"]*"|'[^']*')/gi;
/** PHP's `route` has no members, so these are JavaScript wherever they stand. */
const MEMBER = /\broute(?:\(\))?\??\.\w+/g;

/** The JavaScript in a view, at its own offsets, with spaces for all else. */
export function scriptsIn({ text }: PhpFile): string {
  const markup = text.replace(PHP_IN_VIEW, blank);
  let scripts = '';
  for (const { 0: code, index } of markup.matchAll(new RegExp(`${SCRIPT.source}|${MEMBER.source}`, 'gi'))) {
    scripts = scripts.padEnd(index) + code;
  }
  return scripts;
}
