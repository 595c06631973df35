import { locales } from '@ziggy/blog';

export const prerender = true;

export const entries = () => locales.map((locale) => ({ locale }));
