import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ZiggyProvider } from 'ziggy-js/react';
import Ziggy from '../ziggy.json';
import { EditLink } from './EditLink.jsx';

test('a React component at a URL', () => {
  render(
    <ZiggyProvider config={Ziggy} location="/posts/4">
      <EditLink />
    </ZiggyProvider>,
  );
  expect(screen.getByRole('link').href).toBe('https://app.test/posts/4/edit');
});
