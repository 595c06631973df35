export { default } from '@ziggy/vite';
export type * from '@ziggy/vite';
