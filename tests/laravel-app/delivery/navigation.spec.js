import { expect, pageAt, recorded, test } from './support.js';

const PAGES = {
  red: { team: 'red', groups: 'shared,red', names: 'home,red.index' },
  // Only the second block differs.
  redOnBlue: { team: 'red', groups: 'shared,blue', names: 'home,blue.index' },
  // Only the defaults differ.
  pink: { team: 'pink', groups: 'shared,red', names: 'home,red.index' },
  // Routes are taken away, as by a logout.
  guest: { team: 'red', groups: 'shared', names: 'home' },
  // The first block has other routes.
  blue: { team: 'blue', groups: 'blue-team,shared', names: 'home,blue.index' },
};

const EVENTS = { livewire: 'livewire:navigated', turbo: 'turbo:load' };

// On Back, Livewire restores the body's scripts without their nonces, whoever printed them.
const LIVEWIRE_POLICIES = { head: "'nonce' 'self'", body: "'unsafe-inline' 'self'" };

/** Visits pages without leaving the window, and checks what their scripts see. */
async function openTab(page, { library, place }, first) {
  const policy = library === 'livewire' ? LIVEWIRE_POLICIES[place] : "'nonce'";
  const urlOf = ({ team, groups, mode }) => pageAt({ library, place, mode, team, groups, policy });

  async function expectPage(target, move) {
    await page.evaluate((event) => {
      window.recorded = undefined;
      window.arrived = new Promise((done) => document.addEventListener(event, () => done(), { once: true }));
    }, EVENTS[library]);
    await move();
    await page.evaluate(() => window.arrived);
    await page.waitForFunction(() => window.recorded);

    const { names, mode, expectedTeam: team = target.team } = target;
    const expected = {
      names,
      home: `/${team}/home`,
      global: mode === 'json' ? undefined : `${names} ${team}`,
    };
    expect(await recorded(page)).toEqual(expected);
    expect(await page.evaluate(() => window.readRoutes())).toEqual(expected);
    expect(await page.evaluate(() => window.isSameWindow)).toBe(true);
  }

  await page.goto(urlOf(first));
  await page.evaluate(() => (window.isSameWindow = true));

  return {
    visit: (target) =>
      expectPage(target, () =>
        page.evaluate(
          (url) => Object.assign(document.querySelector('#next'), { href: url }).click(),
          urlOf(target),
        ),
      ),
    backTo: (target) => expectPage(target, () => page.evaluate(() => history.back())),
    forwardTo: (target) => expectPage(target, () => page.evaluate(() => history.forward())),
  };
}

const inMode = (mode) =>
  Object.fromEntries(Object.entries(PAGES).map(([name, page]) => [name, { ...page, mode }]));

for (const library of ['livewire', 'turbo']) {
  for (const place of ['head', 'body']) {
    for (const mode of ['script', 'json', 'external']) {
      test(`${library}: ${mode} mode in the ${place} follows visits, returns, Back and Forward`, async ({
        page,
      }) => {
        const { red, redOnBlue, pink, guest, blue } = inMode(mode);
        const tab = await openTab(page, { library, place }, red);

        for (const target of [redOnBlue, pink, guest, blue, red]) await tab.visit(target);
        await tab.backTo(blue);
        await tab.backTo(guest);
        await tab.forwardTo(blue);
      });
    }
  }

  test(`${library}: pages may differ in their mode`, async ({ page }) => {
    const tab = await openTab(page, { library, place: 'head' }, inMode('script').red);

    await tab.visit(inMode('json').pink);
    await tab.visit(inMode('external').blue);
    await tab.visit(inMode('script,external').redOnBlue);
    await tab.visit(inMode('script').red);
  });

  test(`${library}: the page's first script has a table that is still on its way`, async ({ page }) => {
    const { red, blue } = inMode('external');
    await openTab(page, { library, place: 'head' }, red);
    const held = [];
    await page.route('**/_ziggy/**', (route) =>
      route.request().resourceType() === 'script' ? held.push(route) : route.continue(),
    );

    // It reads the routes as the body is swapped, when an inline script would.
    const seen = await page.evaluate(
      (url) =>
        new Promise((resolve) => {
          new MutationObserver(() => resolve(window.readRoutes())).observe(document.documentElement, {
            childList: true,
          });
          Object.assign(document.querySelector('#next'), { href: url }).click();
        }),
      pageAt({ library, mode: 'external', team: blue.team, groups: blue.groups }),
    );

    expect(seen).toMatchObject({ names: blue.names, home: '/blue/home' });
    await expect.poll(() => held.length).toBe(1);
  });

  test(`${library}: what an app changed in Ziggy lasts while the pages print the same`, async ({ page }) => {
    const { red } = inMode('script');
    const tab = await openTab(page, { library, place: 'head' }, red);
    await page.evaluate('Ziggy.defaults.team = "changed"');

    await tab.visit({ ...red, mode: 'script,script', expectedTeam: 'changed' });
  });
}
