import { describe, expect, test } from 'vitest';
import { createRoute, createUrl } from '../src/index';
import answers from './fixtures/laravel-answers.json';
import { asPhp, errorOf, withRawBrackets } from './support';

describe.each(answers)('as recorded from Laravel 12.67: $title', ({ config, build, match }) => {
  const builders = [createRoute, createUrl].flatMap((create) => [
    create(config),
    create({ ...config, encoding: 'strict' }),
  ]);

  test.each(build)('builds $name with $params, absolute: $absolute', ({ name, params, absolute, url }) => {
    for (const route of builders) {
      if (url === null) expect(errorOf(() => route(name, params, absolute)).code).toBe('missing-parameter');
      else expect(route(name, params, absolute)).toBe(withRawBrackets(url));
    }
  });

  test.each(match)('visits $url', ({ url, name, params, query }) => {
    const route = createRoute({ ...config, location: new URL(url) });
    expect(route.current()).toBe(name ?? undefined);
    if (name === null) return;
    expect(asPhp(route.routeParams)).toEqual(asPhp(params));
    expect(asPhp(route.queryParams)).toEqual(asPhp(query));
  });
});
