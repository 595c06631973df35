import { where } from '$lib/where';

export const match = where('about', 'locale');
