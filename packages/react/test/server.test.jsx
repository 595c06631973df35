import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { lazy, Suspense, version } from 'react';
import { renderToPipeableStream } from 'react-dom/server';
import { expect, test } from 'vitest';
import { describeRoute, expectRendersNotToMix } from '../../../tooling/adapter-tests';
import { useRoute, ZiggyProvider } from '../src/index';

const Menu = () => <p>{describeRoute(useRoute())}</p>;

test('this suite runs on the React that it is meant for', () => {
  expect(version.split('.')[0]).toBe(process.env.REACT_MAJOR ?? '19');
});

test('200 interleaved renders keep their own location and defaults', () =>
  expectRendersNotToMix((config, pause) => {
    const LateMenu = lazy(() => pause().then(() => ({ default: Menu })));
    const { pipe } = renderToPipeableStream(
      <ZiggyProvider config={config}>
        <main>
          <Suspense>
            <LateMenu />
          </Suspense>
        </main>
      </ZiggyProvider>,
    );
    return text(pipe(new PassThrough()));
  }));
