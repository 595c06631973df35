declare var route: import('ziggy-js').RouteFunction; // eslint-disable-line no-var
