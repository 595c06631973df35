/* global route, Ziggy */

// What a classic script sees as it runs, straight after `@routes`.
window.readRoutes = () => ({
  home: route('home', undefined, false),
  names: ['home', 'red.index', 'red.added', 'blue.index'].filter((name) => route.has(name)).join(),
  global: typeof Ziggy === 'undefined' ? undefined : `${Object.keys(Ziggy.routes)} ${Ziggy.defaults.team}`,
});
window.recorded = window.readRoutes();
