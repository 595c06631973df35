// These functions run in the browser.

/** Runs before any of the page's scripts. */
export function prepareWindow() {
  if (document.cookie.includes('navigation-api=off')) delete window.navigation;

  // Module scripts have not run yet when parsing ends, so this is the server's own element.
  document.addEventListener('readystatechange', () => (window.serverMenu = document.querySelector('nav')), {
    once: true,
  });
  window.inertiaStarted = new Promise((resolve) =>
    document.addEventListener('inertia:navigate', () => resolve()),
  );
}

export async function describeStart() {
  await window.inertiaStarted;
  return { navigationApi: 'navigation' in window, serverRendered: Boolean(window.serverMenu) };
}

/** Logs an error whenever the heading, which comes from the page's props, and what comes from `route` disagree. */
export function watchAgreement() {
  const names = { Home: 'home', Teams: 'teams', Posts: 'posts.index', Account: 'member.account' };

  new MutationObserver(() => {
    const heading = document.querySelector('h1')?.textContent;
    if (!heading) return;

    const layout = document.querySelector('#layout-location').textContent;
    const permalink = [...document.links].find((link) => link.text === 'Permalink')?.href;
    const agrees = names[heading]
      ? layout.startsWith(`inertia.${names[heading]} `)
      : layout.endsWith(`post=${heading}`) && permalink.endsWith(`/${encodeURIComponent(heading)}`);
    if (!agrees) console.error(`The page '${heading}' is shown at '${layout}', with the link ${permalink}.`);
  }).observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
}

/** Resolves when the visit has ended. */
export const visit = ([url, options]) =>
  new Promise((resolve) => window.probe.router.visit(url, { ...options, onFinish: () => resolve() }));

/** From now on every timer ends at once, so that whatever a test holds back outlasts it. */
export function hurryTimers() {
  const { setTimeout } = window;
  window.setTimeout = (action) => setTimeout(action);
}

export function describePage() {
  const textOf = (selector) => [...document.querySelectorAll(selector)].map((one) => one.textContent.trim());
  return {
    url: location.href,
    first: textOf('#first-location'),
    layout: textOf('#layout-location'),
    highlighted: textOf('nav [aria-current]'),
    isMenusOwnPage: !!document.querySelector('nav [aria-current="page"]'),
  };
}
