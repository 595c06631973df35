import { below, keyOf, once, type Path } from '../parse/tree';
import type { Bindings } from './binding';

/** The body of the class that `this` belongs to at `path`. */
export function classBodyAround(start: Path): Path | undefined {
  for (let path = start.parent; path; path = path.parent) {
    if (path.node.type === 'ClassBody') return path;
    if (path.node.type.startsWith('Function') && path.parent?.node.type !== 'MethodDefinition') break;
  }
  return undefined;
}

export function classMembers(body: Path): Bindings {
  return once(body, () => {
    const members: Bindings = new Map();
    for (const node of body.node.type === 'ClassBody' ? body.node.body : []) {
      const key = keyOf(node);
      if (key === undefined || !('value' in node) || !node.value || ('kind' in node && node.kind === 'set'))
        continue;
      const role = 'kind' in node && node.kind === 'get' ? 'getter' : 'value';
      const declaration = below(below(body, node), node.value);
      members.set(key, { value: declaration, keys: [], member: { role, declaration } });
    }
    return members;
  });
}
