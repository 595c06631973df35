import { afterAll, beforeAll, expect, test } from 'vitest';
import * as more from './more-rule-sets.js';
import ruleSets from './rule-sets.json';
import { createApp, filesFor } from './support/app.js';

const cases = [...ruleSets.cases, ...more.cases];
const app = createApp();
const verdicts = new Map(cases.map(({ name }) => [name, []]));
let output;

beforeAll(async () => {
  app.write({ ...ruleSets.files, ...more.files, ...filesFor({ imports: ruleSets.imports, cases }) });
  output = app.generate();

  const questions = cases.flatMap((set) =>
    [...set.accepts, ...set.rejects].map((body) => ({ ...set, body })),
  );
  const statuses = app.send(questions.map(({ method, name, body }) => [method, name, body]));
  const compiled = await app.compiles(
    questions.map(({ method, name, body }) => [
      `Route${method === 'GET' ? 'Query' : 'Body'}<'${name}'>`,
      body,
    ]),
  );
  questions.forEach(({ name, body }, index) =>
    verdicts.get(name).push({ body, status: statuses[index], compiles: compiled[index] }),
  );
});

afterAll(app.remove);

test.each(cases)('$name: the type agrees with Laravel', ({ name, accepts, rejects }) => {
  expect(verdicts.get(name)).toEqual([
    ...accepts.map((body) => ({ body, status: 200, compiles: true })),
    ...rejects.map((body) => ({ body, status: 422, compiles: false })),
  ]);
});

test('every rule set is read without a warning', () => {
  expect(output.split('\n').filter((line) => !line.startsWith('Wrote '))).toEqual(['']);
});
