/** A value as the blog's panels print it. Unlike JSON, it shows an omitted optional's `undefined`. */
export function inspect(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inspect).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(JSON.stringify(value));

  const entries = Object.entries(value).map(([key, item]) => `${key}: ${inspect(item)}`);
  return entries.length ? `{ ${entries.join(', ')} }` : '{}';
}
