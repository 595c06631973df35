import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

/** Whole lines without their indentation, so that an excerpt may come from deep in a file. */
const linesOf = (text) => `\n${text.trim()}\n`.replace(/[ \r]*\n */g, '\n');

for (const name of ['routers.md', 'testing.md']) {
  const page = new URL(`../../docs/${name}`, import.meta.url);
  const markdown = readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
  const blocks = [...markdown.matchAll(/^(?:\[.+\]\((?<path>.+)\):\n\n)?```\w*\n(?<code>[^]*?)^```$/gm)];

  test(`each block of code in ${name} is an excerpt of the file that is linked above it`, () => {
    assert.notEqual(blocks.length, 0);
    for (const { path, code } of blocks.map(({ groups }) => groups)) {
      assert.ok(path, `No file is linked above:\n${code}`);
      const file = readFileSync(new URL(path, page), 'utf8');
      assert.ok(linesOf(file).includes(linesOf(code)), `${path} does not hold:\n${code}`);
    }
  });
}
