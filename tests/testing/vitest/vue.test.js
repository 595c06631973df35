import { render, screen } from '@testing-library/vue';
import { expect, test } from 'vitest';
import { ZiggyVue } from 'ziggy-js/vue';
import Ziggy from '../ziggy.json';
import EditLink from './EditLink.vue';

test('a Vue component at a URL', () => {
  render(EditLink, { global: { plugins: [[ZiggyVue, Ziggy, { location: '/posts/4' }]] } });
  expect(screen.getByRole('link').href).toBe('https://app.test/posts/4/edit');
});
