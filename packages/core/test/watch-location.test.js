// @vitest-environment jsdom
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { watchLocation } from '../src/index';

const { pushState, replaceState } = history;
afterEach(() => {
  vi.unstubAllGlobals();
  Object.assign(history, { pushState, replaceState });
});

test('hears of each change of URL, and of nothing else', async () => {
  const seen = [];
  const stop = watchLocation(() => seen.push(location.pathname));
  history.pushState({ kept: 1 }, '', '/a');
  expect(history.state).toEqual({ kept: 1 });
  history.replaceState({ scroll: 5 }, '');
  history.pushState(null, '', '/b');
  history.replaceState(null, '', '/c');
  history.back();
  await vi.waitFor(() => expect(seen).toEqual(['/a', '/b', '/c', '/a']));
  stop();
});

test('history is restored when the last listener leaves', () => {
  const stops = [watchLocation(() => {}), watchLocation(() => {})];
  stops[0]();
  stops[0]();
  expect(history.pushState).not.toBe(pushState);
  stops[1]();
  expect([history.pushState, history.replaceState]).toEqual([pushState, replaceState]);
});

describe('under Inertia', () => {
  const fire = (name) => document.dispatchEvent(new Event(`inertia:${name}`));
  const entry = (component) => ({ page: { component } });
  const listener = vi.fn();

  beforeEach(() => {
    history.replaceState(entry('Home'), '', '/home');
    listener.mockClear();
    return watchLocation(listener);
  });

  test.each([entry('Home'), { page: new ArrayBuffer(8) }])(
    'a visit is announced when its page is there, however late (%#)',
    (state) => {
      vi.useFakeTimers();
      history.pushState(state, '', '/visit');
      fire('finish');
      vi.runAllTimers();
      vi.useRealTimers();
      expect(listener).not.toHaveBeenCalled();
      fire('navigate');
      fire('success');
      expect(listener).toHaveBeenCalledOnce();
    },
  );

  test.each([
    ['a response', ['beforeUpdate'], 'Home', 'success'],
    ['a response with errors', ['beforeUpdate'], 'Home', 'finish'],
    ['another component', [], 'Posts', 'clientVisit'],
  ])('a replace that brings %s waits for it', (_, before, component, after) => {
    before.forEach(fire);
    history.replaceState(entry(component), '', '/home?sort=title');
    expect(listener).not.toHaveBeenCalled();
    fire(after);
    expect(listener).toHaveBeenCalledOnce();
  });

  test('a replace that keeps the page is announced at once', () => {
    ['beforeUpdate', 'success'].forEach(fire);
    history.replaceState(history.state, '', '/home?view=grid');
    expect(listener).toHaveBeenCalledOnce();
  });
});

test("another library's wrapper stays in place", () => {
  const listener = vi.fn();
  const stop = watchLocation(listener);
  const ours = history.pushState;
  const theirs = (history.pushState = (...args) => ours.apply(history, args));
  stop();
  history.pushState(null, '', '/wrapped');
  expect([history.pushState, location.pathname, listener.mock.calls]).toEqual([theirs, '/wrapped', []]);
});

test('with the Navigation API, history is left alone', () => {
  vi.stubGlobal('navigation', Object.assign(new EventTarget(), { currentEntry: {} }));
  const listener = vi.fn();
  const stop = watchLocation(listener);
  expect(history.pushState).toBe(pushState);
  history.pushState(null, '', '/navigated');
  window.navigation.dispatchEvent(new Event('currententrychange'));
  expect(listener).toHaveBeenCalledOnce();
  stop();
});

test('a Navigation API that is switched off is not relied on', () => {
  vi.stubGlobal('navigation', Object.assign(new EventTarget(), { currentEntry: null }));
  const listener = vi.fn();
  const stop = watchLocation(listener);
  history.pushState(null, '', '/sandboxed');
  expect(listener).toHaveBeenCalledOnce();
  stop();
});
