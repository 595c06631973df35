// Random rules and bodies, put to Laravel's validator and to tsc.
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import ruleSets from './rule-sets.json';
import { createApp, filesFor } from './support/app.js';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const RULE_SETS = 120 * Number(process.env.FUZZ_SCALE ?? 1);
const BODIES = 12;

// A rule, values in their natural JSON form, and values of another type. None of those is a number as text.
const TYPES = [
  ["'string'", ['a', 'long text'], [1, true, ['a']]],
  ["'email'", ['a@b.co'], [1, { a: 1 }]],
  ["'integer'", [0, -7], ['many', [1]]],
  ["'numeric'", [2.5], ['many', false]],
  ["'boolean'", [true, false], ['yes', [true]]],
  ["'accepted'", [true, 'yes'], [false, 'maybe']],
  ["'date'", ['2026-01-02'], [true, ['a']]],
  ["'digits:2'", [12, '01'], [true]],
  ["'in:a,b,3'", ['a', 3, '3'], ['c', 4]],
  ["Rule::in(['x', 'y,z'])", ['x', 'y,z'], ['y']],
  ['Rule::enum(Status::class)', ['draft'], ['gone']],
  ['Rule::enum(Level::class)', [2], [3]],
  ["'file'", [{ $file: 'a.png' }], ['a.png']],
  ["'array'", [[1], { a: 1 }], ['a', 1]],
  ["'max:9'", ['a', 1, [1]], []],
];

// These decide alone whether a field may be null or missing, so there the type has to agree with Laravel in full.
const PLAIN = ["'required'", "'nullable'", "'sometimes'", "'present'", "'filled'", "'bail'"];
const CONDITIONAL = [
  "'required_if:a,a'",
  "'required_without:b'",
  "'exclude_if:a,a'",
  "'exclude_without:b'",
  "'prohibited_if:a,a'",
  "$this->has('b') ? 'required' : 'nullable'",
  "Rule::when($this->has('a'), 'sometimes', ['required'])",
  "config('app.unset', 'sometimes')",
];

const presence = fc.uniqueArray(
  fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...PLAIN) }, fc.constantFrom(...CONDITIONAL)),
  { maxLength: 2 },
);

const { field } = fc.letrec((tie) => ({
  field: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: fc.record({ presence, type: fc.constantFrom(...TYPES) }) },
    fc.record({ presence, isRuled: fc.boolean(), each: tie('field') }),
    fc.record({ presence, isRuled: fc.boolean(), fields: tie('fields') }),
  ),
  fields: fc.dictionary(fc.constantFrom('x', 'y'), tie('field'), { minKeys: 1 }),
}));

function rulesOf(key, { presence, type, isRuled, each, fields }) {
  const own = type || isRuled ? [`'${key}' => [${[...presence, type?.[0] ?? "'array'"].join(', ')}]`] : [];
  const below = Object.entries(each ? { '*': each } : (fields ?? {}));
  return [...own, ...below.flatMap(([name, child]) => rulesOf(`${key}.${name}`, child))];
}

/** Nothing in it is empty: whether `[]` or `{}` passes `required` is no matter of type. */
function valueOf({ type, each, fields }, mistyped) {
  if (type) return fc.constantFrom(...type[1], ...(mistyped ? type[2] : []));
  if (each) return fc.array(valueOf(each, mistyped), { minLength: 1, maxLength: 2 });
  return objectOf(fields, mistyped).filter((object) => Object.keys(object).length > 0);
}

function objectOf(fields, mistyped) {
  const values = Object.entries(fields).map(([name, child]) => [
    name,
    fc.oneof({ weight: 6, arbitrary: valueOf(child, mistyped) }, fc.constantFrom(null, undefined)),
  ]);
  return fc.record(Object.fromEntries(values)).map((object) => JSON.parse(JSON.stringify(object)));
}

const ruleSet = fc
  .dictionary(fc.constantFrom('a', 'b', 'c'), field, { minKeys: 1 })
  .map((fields) => ({
    fields,
    rules: Object.entries(fields)
      .flatMap((entry) => rulesOf(...entry))
      .join(', '),
  }))
  .chain(({ fields, rules }) => {
    const isPlain = !CONDITIONAL.some((rule) => rules.includes(rule));
    const bodies = fc.array(objectOf(fields, isPlain), { minLength: BODIES, maxLength: BODIES });
    return fc.record({ rules: fc.constant(rules), isPlain: fc.constant(isPlain), bodies });
  });

const app = createApp();
afterAll(app.remove);

test('a type takes every body that Laravel accepts, and under plain rules no other', async () => {
  const cases = fc.sample(ruleSet, { seed: SEED, numRuns: RULE_SETS }).map((set, index) => ({
    ...set,
    name: `set${index}`,
    method: 'POST',
    source: `public function rules(): array { return [${set.rules}]; }`,
  }));
  app.write({ ...ruleSets.files, ...filesFor({ imports: ruleSets.imports, cases }) });
  app.generate();

  const questions = cases.flatMap(({ bodies, name, rules, isPlain }) =>
    bodies.map((body) => ({ name, rules, isPlain, body })),
  );
  const statuses = app.send(questions.map(({ name, body }) => ['POST', name, body]));
  const compiled = await app.compiles(questions.map(({ name, body }) => [`RouteBody<'${name}'>`, body]));
  const answers = questions.map((question, index) => ({
    ...question,
    status: statuses[index],
    compiles: compiled[index],
  }));

  const accepted = answers.filter(({ status }) => status === 200);
  const refused = answers.filter(({ status, isPlain }) => status === 422 && isPlain);
  expect(accepted.filter(({ compiles }) => !compiles)).toEqual([]);
  expect(refused.filter(({ compiles }) => compiles)).toEqual([]);
  expect(Math.min(accepted.length, refused.length)).toBeGreaterThan(answers.length / 6);
});
