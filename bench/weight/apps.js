const DRAWS = 9;

export const APPS = {
  '10 links': { links: 10, menu: 0 },
  '50 links and a menu of 8': { links: 50, menu: 8 },
};

/** Seeded choices of the routes that an app links to, and of the pages that its menu asks about. */
export function drawApps({ routes }, { links, menu }) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647);

  return Array.from({ length: DRAWS }, () => {
    const linked = Object.keys(routes)
      .map((name) => [random(), name])
      .sort(([a], [b]) => a - b)
      .slice(0, links)
      .map(([, name]) => name);
    return { linked, asked: linked.filter((name) => routes[name].methods.includes('GET')).slice(0, menu) };
  });
}
