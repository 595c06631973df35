import { Ziggy } from '@/blog/ziggy';

export const config = { ...Ziggy, url: 'http://localhost/blog', absolute: false };
