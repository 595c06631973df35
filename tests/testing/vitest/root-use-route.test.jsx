import { cleanup, render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { useRoute } from 'ziggy-js';
import { ZiggyProvider } from 'ziggy-js/react';
import Ziggy from '../ziggy.json';

function Link({ config }) {
  return useRoute(config)('posts.edit', 4);
}
const provided = (children) => <ZiggyProvider config={Ziggy}>{children}</ZiggyProvider>;

afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
});

test("under a provider, the root entry's hook names the right import, before and after the mount", () => {
  expect(() => renderToString(provided(<Link />))).toThrow("'ziggy-js/react'");
  const { rerender } = render(provided());
  expect(() => rerender(provided(<Link />))).toThrow("'ziggy-js/react'");
});

test('with an argument or a global config, it works there', () => {
  const { container, rerender } = render(provided(<Link config={Ziggy} />));
  expect(container.textContent).toBe('https://app.test/posts/4/edit');

  vi.stubGlobal('Ziggy', { ...Ziggy, url: 'https://global.test' });
  rerender(provided(<Link />));
  expect(container.textContent).toBe('https://global.test/posts/4/edit');
});
