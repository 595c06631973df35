import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

const page = new URL('../../docs/inertia.md', import.meta.url);
const read = (url) => readFileSync(url, 'utf8').replaceAll('\r\n', '\n');
const markdown = read(page);

// A link to a file, alone on its line, and then the code block that copies it.
const listings = [...markdown.matchAll(/^\[.+\]\((.+)\):\n\n```\w+\n([^]*?)^```$/gm)];

for (const [, path, code] of listings) {
  test(`the docs show ${path} as it is`, () => assert.equal(code, read(new URL(path, page))));
}

test('every block of code in the docs is a file of the app', () => {
  assert.equal(listings.length, markdown.match(/^```(?!sh$)\w+$/gm).length);
});
