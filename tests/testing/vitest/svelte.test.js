import { render, screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import { provideZiggy } from 'ziggy-js/svelte';
import Ziggy from '../ziggy.json';
import EditLink from './EditLink.svelte';

test('a Svelte component at a URL', () => {
  const context = new Map();
  provideZiggy(Ziggy, { location: '/posts/4', context });
  render(EditLink, { context });
  expect(screen.getByRole('link').href).toBe('https://app.test/posts/4/edit');
});
