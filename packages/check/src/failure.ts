/** A problem with the user's set-up. Vite prints `stack`, and here the plugin's own frames would be noise. */
export class Failure extends Error {
  override name = 'ZiggyError';
  // Without the line break, Vite does not see the message in it, and prints that twice.
  override stack: string = `${this.name}: ${this.message}\n`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The start of someone else's output, on one line, to quote in a message. */
export function excerpt(text: string): string {
  const line = text.slice(0, 2000).replace(/\s+/g, ' ').trim();
  return line.length > 300 ? `${line.slice(0, 300)}…` : line;
}

/** The short name of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? messageOf(error);
}
