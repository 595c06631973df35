import type { RouteFunction } from 'ziggy-js';

export const locales = ['en', 'fr'] as const;

export type Locale = (typeof locales)[number];

/** The locale that links are built with. The route function's defaults are its only home. */
export function activeLocale(route: RouteFunction): Locale {
  return route.config.defaults?.locale as Locale;
}

export function switchLocale(route: RouteFunction, locale: Locale, navigate: (url: string) => unknown): void {
  if (route.current('about')) navigate(route('about', { locale }));
  route.configure({ defaults: { locale } });
}

/** A URL that names a locale makes it the default, as a Laravel middleware would. */
export function adoptUrlLocale(route: RouteFunction): void {
  const { locale } = route.routeParams;
  if (locale && locale !== activeLocale(route)) route.configure({ defaults: { locale } });
}
