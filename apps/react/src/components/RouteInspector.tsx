import { inspect } from '@ziggy/blog';
import { useRoute } from 'ziggy-js/react';

export function RouteInspector() {
  const route = useRoute();

  return (
    <aside className="inspector" aria-label="Current route">
      <dl className="calls">
        <dt>route.current()</dt>
        <dd>{inspect(route.current())}</dd>
        <dt>route.params</dt>
        <dd>{inspect(route.params)}</dd>
      </dl>
    </aside>
  );
}
