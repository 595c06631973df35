import { Failure, excerpt, messageOf } from '../failure';

export function parseJson(text: string, label: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Failure(`${label} ${diagnose(text, messageOf(error))}`);
  }
}

function diagnose(text: string, reason: string): string {
  const start = text.trim().slice(0, 20_000);
  if (start === '') return 'is empty. It should hold the JSON of `new Ziggy`.';

  // PHP prints its messages as HTML or as text, depending on `html_errors`.
  const warning = /\b(?:Warning|Notice|Deprecated|Fatal error|Parse error): .*/.exec(
    start.replace(/<[^<>]*>/g, ''),
  );
  const isPage = /^(?:<!--[^]*?-->\s*)?<(?:!doctype|html|head|body)/i.test(start);
  if (warning && !isPage) {
    return `has a message from PHP mixed into its JSON: "${excerpt(warning[0])}". Fix that, or turn off display_errors.`;
  }
  if (start.startsWith('<')) {
    const title = /<title[^<>]*>([^<]*)/i.exec(start)?.[1];
    return (
      `is an HTML page${title ? ` ("${excerpt(title)}")` : ''}, not JSON. ` +
      'If it is a login page, send credentials in the `headers` option or open the endpoint to guests.'
    );
  }
  if (/\b(?:const|var|let) Ziggy\b/.test(start)) {
    return 'is a JavaScript routes file, not JSON. Import it as it is, or point `source` at the JSON of `new Ziggy`.';
  }
  if (!/^[{[]/.test(start)) return `does not start with JSON but with: ${excerpt(start).slice(0, 80)}`;
  return `is not valid JSON${lineOf(text, reason)}: ${reason}`;
}

function lineOf(text: string, reason: string): string {
  const position = /at position (\d+)/.exec(reason)?.[1];
  return position ? ` on line ${text.slice(0, Number(position)).split('\n').length}` : '';
}
