// What the library adds to a page, gzipped: each response, less the same response without our part of it.
// A prop that the app's own middleware shares is not counted.
import { SourceMap } from 'node:module';
import { gzipSync } from 'node:zlib';

const OUR_MODULES = /node_modules\/ziggy-js\/|resources\/js\/ziggy\.js$/;

const OUR_TAGS = /<template id="ziggy:.*?<\/script>/gs;

const added = (whole, rest) => gzipSync(whole).length - gzipSync(rest).length;

function withoutOurModules(script, map) {
  const sources = new SourceMap(JSON.parse(map));
  const isOurs = (line, column) => OUR_MODULES.test(sources.findEntry(line, column).originalSource);

  return script
    .split('\n')
    .map((text, line) => text.replace(/./gs, (character, column) => (isOurs(line, column) ? '' : character)))
    .join('\n');
}

/** Loads `url` as a new visitor. The next page costs what this one's HTML does, as the scripts are cached. */
export async function countBytes(page, url, app) {
  const html = await (await page.goto(url)).text();
  await page.waitForLoadState('networkidle');
  const paths = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
  );

  const nextPage = added(html, html.replace(OUR_TAGS, ''));
  let firstPage = nextPage;
  for (const path of new Set(paths.filter((it) => it.endsWith('.js')))) {
    const script = app.read(`public${path}`);
    firstPage += added(script, withoutOurModules(script, app.read(`public${path}.map`)));
  }
  return { firstPage, nextPage };
}
