import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRoute, createUrl } from 'ziggy-js';
import { configOf, runs } from '../../packages/core/test/support';
import { askPhp, outcome } from './ask-php';

const words = (text) => fc.constantFrom(...text.trim().split(/\s+/));
const joined = (part, maxLength) =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(''));

const CHARACTERS = [...'aabbAB1_-. /éÉяЯ٣中😀\n\t]{$'];
const SETS = String.raw`\d \D \w \W \s \S \h \H \v \V \pL \PL \p{Lu} \p{^Ll} \P{^N} \p{L&} \p{Cyrillic} \P{Han} \p{Latin}
  a b B é Я 😀 1 _ / \- \_ \. \/ \] \$ \{ \t \n \x61 \x{e9} \x{1F600} \Qa.\E`;
const POSIX =
  'alpha ^alpha alnum digit lower upper space ^space blank punct word xdigit cntrl graph print ascii'
    .split(' ')
    .map((name) => `[:${name}:]`)
    .join(' ');

const characterClass = fc
  .tuple(
    fc.constantFrom('[', '[', '[^', '[]', '[-'),
    joined(words(`${SETS} ${POSIX} a-z A-Z 0-9 а-я . $ \\x41-\\x{5a}`), 3),
    fc.constantFrom(']', ']', '-]'),
  )
  .map((parts) => parts.join(''));

const character = fc.oneof(words(`${SETS} . . a b - ] \\N`), characterClass);
const quantifier = words('+ + * ? {2} {1,2} {1,} +? *? ++ *+ ?+ {1,2}+');
const sequence = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

const { pattern } = fc.letrec((tie) => ({
  group: sequence(words('( (?: (?> (?i: (?-s: (?i-s:'), tie('pattern'), words(')')),
  piece: fc.oneof(
    { maxDepth: 2 },
    character,
    sequence(character, quantifier),
    words(String.raw`| | (?i) (?-i) \b \B (?=a) (?!b) (?<=a) (?<!\d) (?#note)`),
    tie('group'),
    // A repeated group always takes a character: the engines end an empty turn differently, as the docs say.
    sequence(words('(?:'), tie('group'), character, words(')'), quantifier),
  ),
  pattern: joined(tie('piece'), 3),
}));

const where = fc
  .tuple(fc.constantFrom('', '', '^', '\\A', '(?i)'), pattern, fc.constantFrom('', '', '$', '\\z'))
  .map((parts) => parts.join(''));

const FORMS =
  String.raw`(?P<n>a|b)(?P=n) (?<n>\w)\k<n> (?'n'a)b (a*)*b (a?)+ a{,2} a\Z \e|\a|a [\b]|a \o{141} \141 \012 \R \p{Xan}+ \p{Xwd} \p{sc=Latin} \p{Any} \p{Alphabetic}`.split(
    ' ',
  );

function compare(wheres, subjects) {
  const answers = askPhp(
    'ask-pcre.php',
    wheres.map((it) => [it, subjects]),
  );
  const differences = [];
  const counts = { compared: 0, matched: 0 };

  for (const [index, answer] of answers.entries()) {
    const config = configOf({ r: { uri: '<{v}>', wheres: { v: wheres[index] } } });
    const [route, url] = [createRoute(config), createUrl(config)];
    const ours = subjects.map((subject) => !!route.resolve(`/${encodeURIComponent(`<${subject}>`)}`));
    if (!answer) continue;

    counts.compared++;
    counts.matched += answer.filter(Boolean).length;
    for (const [at, subject] of subjects.entries()) {
      if (differences.at(-1)?.startsWith(wheres[index])) break;
      const refusesMatch =
        answer[at] && [route, url].some((build) => outcome(() => build('r', subject)).code);
      if (ours[at] !== answer[at] || refusesMatch)
        differences.push([wheres[index], subject, answer[at], refusesMatch].join(' · '));
    }
  }
  expect(differences.slice(0, 25)).toEqual([]);
  return counts;
}

const subjects = [
  ...new Set([
    ...CHARACTERS,
    'aa',
    'ab',
    'a.',
    'a{,2}',
    ...fc.sample(joined(fc.constantFrom(...CHARACTERS), 3), { ...runs(1), numRuns: 40 }),
  ]),
];

test('a random where matches what preg_match matches, and never refuses to build that', () => {
  const wheres = fc.sample(where, runs(1000));
  const { compared, matched } = compare(wheres, subjects);
  expect(compared).toBeGreaterThan(wheres.length * 0.8);
  expect(matched).toBeGreaterThan(wheres.length);
});

test('so do the rarer forms', () => {
  const forms = [...FORMS, '(?x) a \\  b? # note\n', '(?x:a b)[ ]?'];
  expect(compare(forms, subjects).compared).toBe(forms.length);
});
