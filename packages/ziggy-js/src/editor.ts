export { default } from '@ziggy/editor';
