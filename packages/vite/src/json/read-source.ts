import { createReadStream } from 'node:fs';
import { codeOf, Failure, excerpt } from '@ziggy/check';

const maxMegabytes = 32;

/** A JSON source's bytes, and what to call it in a message. */
export interface Download {
  bytes: Uint8Array;
  label: string;
}

export async function readJsonFile(file: string): Promise<Download> {
  try {
    return { bytes: await collect(createReadStream(file), file), label: file };
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(
      `Could not read ${file} (${codeOf(error)}). ` +
        'The `source` option must be the path of a JSON file, or a URL that starts with http:// or https://.',
    );
  }
}

export async function fetchJson(
  url: URL,
  headers: Record<string, string>,
  timeout: number,
): Promise<Download> {
  const signal = AbortSignal.timeout(timeout);
  const request = { signal, headers: requestHeaders(headers) };
  let label = withoutQuery(url.href);

  try {
    const response = await fetch(url, request);
    if (response.redirected) label += ` (redirected to ${withoutQuery(response.url)})`;
    const bytes = await collect((response.body ?? []) as AsyncIterable<Uint8Array>, label);
    if (!response.ok) throw new Failure(explainStatus(response, bytes, label));
    return { bytes, label };
  } catch (error) {
    if (error instanceof Failure) throw error;
    if (signal.aborted) {
      throw new Failure(
        `${label} did not answer within ${timeout} ms. Raise the \`timeout\` option if it needs longer.`,
      );
    }
    const code = codeOf((error as Error).cause ?? error);
    const fix = /CERT|SIGNATURE/.test(code)
      ? 'Name its certificate authority in the NODE_EXTRA_CA_CERTS environment variable.'
      : 'Check that the server is running and that the `source` option is its address.';
    throw new Failure(`Could not fetch ${label} (${code}). ${fix}`);
  }
}

function requestHeaders(given: Record<string, string>): Headers {
  // With this, Laravel answers a guest with 401 and not with its login page.
  const headers = new Headers({ accept: 'application/json' });
  for (const [name, value] of Object.entries(given)) {
    try {
      headers.set(name, value);
    } catch {
      // Node's own message would print the value, which is often a secret.
      throw new Failure(
        `The header "${name}" in the \`headers\` option holds a character that HTTP forbids.`,
      );
    }
  }
  return headers;
}

function explainStatus({ status, statusText }: Response, body: Uint8Array, label: string): string {
  const text = new TextDecoder().decode(body).trim();
  const said = text.startsWith('{') ? ` It said: ${excerpt(text)}` : '';
  return `${label} answered ${`${status} ${statusText}`.trim()}. ${adviceOn(status)}${said}`;
}

function adviceOn(status: number): string {
  if ([401, 403, 419].includes(status)) {
    return 'Send credentials in the `headers` option, or open the endpoint to guests.';
  }
  return status >= 500 ? "Look in the server's log." : 'Check the `source` option.';
}

async function collect(stream: AsyncIterable<Uint8Array>, label: string): Promise<Uint8Array> {
  const chunks = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > maxMegabytes * 2 ** 20) {
      throw new Failure(`${label} is larger than ${maxMegabytes} MB. Check the \`source\` option.`);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A query may hold a token, and messages end up in build logs. */
function withoutQuery(url: string): string {
  return url.replace(/[?#].*/, '');
}
