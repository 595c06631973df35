import { readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createEndpoint, createProject, routesFile, table, typesFile } from './support/project';

const source = 'ziggy.json';
const outputs = (project) => [project.read(routesFile), project.read(typesFile)];

async function generateFrom(content) {
  const project = createProject({ [source]: content });
  await project.build({ source });
  return project;
}

/** The message of a failed build, which must have left the files of a good one alone. */
async function failureOf(options, content = table('new')) {
  const project = await generateFrom(table('home'));
  const before = outputs(project);
  project.write(source, content);
  const error = await project.build({ source, ...options }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Error);
  expect(outputs(project)).toEqual(before);
  expect(readdirSync(join(project.root, 'resources/js')).sort()).toEqual(['ziggy.d.ts', 'ziggy.js']);
  return error.message;
}

describe('a JSON file', () => {
  const json = table('home', 'café.日本.🎉');
  const crlf = `${JSON.stringify(JSON.parse(json), null, 4).replaceAll('\n', '\r\n')}\r\n`;

  test.each([
    ['a byte-order mark', `\uFEFF${json}`],
    ['two byte-order marks', `\uFEFF\uFEFF${json}`],
    ['CRLF', crlf],
    ["PowerShell's UTF-16", Buffer.from(`\uFEFF${crlf}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${crlf}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(json, 'utf16le')],
    ["an older Ziggy's `port: false`", json.replace('"port":null', '"port":false')],
    ['an empty `defaults` list', json.replace('"defaults":{}', '"defaults":[]')],
    ["an Inertia prop's `location`", json.replace('{', '{"location":"https://app.test/a",')],
  ])('with %s gives the same files', async (_name, content) => {
    const expected = outputs(await generateFrom(json));
    expect(expected[1]).toContain('"café.日本.🎉": [];');
    expect(outputs(await generateFrom(content))).toEqual(expected);
  });

  test('from an older Ziggy has its parameters read from the domain and the URI', async () => {
    const route = {
      uri: 'a/{constructor}/{page?}',
      methods: ['GET'],
      domain: '{team}.app.test',
      bindings: { team: 'id' },
    };
    const project = await generateFrom(JSON.stringify({ url: 'https://app.test', routes: { a: route } }));
    expect(project.read(typesFile)).toContain(
      '"a": [{"name":"team","required":true,"binding":"id"},{"name":"constructor","required":true},{"name":"page","required":false}];',
    );
  });

  test('with its port in quotes gives a number', async () => {
    const project = await generateFrom(json.replace('"port":null', '"port":"8000"'));
    expect(project.read(routesFile)).toContain('"port":8000,');
  });

  test('that has not changed leaves the files untouched', async () => {
    const project = await generateFrom(json);
    utimesSync(join(project.root, routesFile), 1, 1);
    await project.build({ source });
    expect(statSync(join(project.root, routesFile)).mtimeMs).toBe(1000);
  });

  test.each([
    ['', 'is empty'],
    [json.slice(0, -5), 'is not valid JSON'],
    ['{\n"url": "a",\n}', 'is not valid JSON on line 3'],
    [Buffer.from(`\n${table('café')}`, 'latin1'), 'is not valid UTF-8 on line 2'],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'is UTF-32'],
    [
      `PHP Deprecated:  Old thing in /app/a.php on line 3\n${json}`,
      'from PHP mixed into its JSON: "Deprecated: Old thing',
    ],
    [`Psy Shell v0.12\n${json}`, 'does not start with JSON but with: Psy Shell'],
    [`const Ziggy = ${json};`, 'is a JavaScript routes file'],
    [`{"data":${json}}`, 'its keys are: data'],
    ['[{"uri":"/"}]', 'it is a list'],
    ['null', 'it is null'],
    ['{"url":"","routes":{"a":{"methods":[]}}}', /route "a" .* needs a "uri"/],
    ['{"url":"","routes":{"a":{"uri":"a","methods":"GET"}}}', /route "a" .* needs a "methods" list/],
  ])('that is bad is named, and the last good files stay (%#)', async (content, message) => {
    expect(await failureOf({}, content)).toMatch(message);
  });

  test('that is missing or too large is named', async () => {
    expect(await failureOf({ source: 'other.json' })).toMatch(/other\.json \(ENOENT\)/);
    expect(await failureOf({}, Buffer.alloc(32 * 2 ** 20 + 1, ' '))).toMatch('larger than 32 MB');
  });

  test('replaces neither file when one cannot be written', async () => {
    expect(await failureOf({ types: 'main.js/ziggy.d.ts' })).toMatch('Could not write');
  });
});

describe('a JSON endpoint', () => {
  test('is sent the headers, and gives the same files as a file', async () => {
    let headers;
    const { url } = await createEndpoint((request, response) => {
      headers = request.headers;
      response.end(table('home'));
    });
    const project = createProject();
    await project.build({ source: url, headers: { Authorization: 'Bearer abc' } });
    expect(headers).toMatchObject({ authorization: 'Bearer abc', accept: 'application/json' });
    expect(outputs(project)).toEqual(outputs(await generateFrom(table('home'))));
  });

  test.each([
    [
      'a login page',
      (request, response) =>
        request.url === '/login'
          ? response.end('<!DOCTYPE html><title>Sign in</title><p>Warning: staff only</p>')
          : response.writeHead(302, { location: '/login' }).end(),
      /\(redirected to .*\/login\) is an HTML page \("Sign in"\)/,
    ],
    [
      '401',
      (_, response) => response.writeHead(401).end('{"message":"Unauthenticated."}'),
      /401 Unauthorized.*`headers`.*Unauthenticated/,
    ],
    ['500 with a good body', (_, response) => response.writeHead(500).end(table('a')), /answered 500/],
    ['silence', () => {}, /did not answer within 500 ms/],
    ['a body that stalls', (_, response) => response.write('{'), /did not answer within 500 ms/],
    [
      'a PHP warning',
      (_, response) =>
        response.end(
          `<br />\n<b>Warning</b>:  Undefined variable $a in <b>/app/web.php</b><br />\n${table('a')}`,
        ),
      /from PHP mixed into its JSON: "Warning: Undefined variable \$a in \/app\/web.php"/,
    ],
  ])('that answers with %s is named, without its token', async (_name, handler, expected) => {
    const { url } = await createEndpoint(handler);
    const message = await failureOf({ source: `${url}?token=secret`, timeout: 500 });
    expect(message).toMatch(expected);
    expect(message).not.toContain('secret');
  });

  test('that is down is named', async () => {
    const { url, close } = await createEndpoint(() => {});
    await close();
    expect(await failureOf({ source: url })).toMatch(/ECONNREFUSED.*server is running/);
  });

  test('is not sent a header that HTTP forbids, and its value is not printed', async () => {
    const { url } = await createEndpoint((_, response) => response.end(table('a')));
    const message = await failureOf({ source: url, headers: { Authorization: 'secret\nx' } });
    expect(message).toContain('"Authorization"');
    expect(message).not.toContain('secret');
  });
});

test("a Folio page's lists and other spellings reach the types", async () => {
  const page = { uri: '{userId}/{ids}', methods: ['GET'], lists: ['ids'], aliases: { user_id: 'userId' } };
  const project = createProject({ 'ziggy.json': JSON.stringify({ url: '', routes: { page } }) });
  await project.build({ source: 'ziggy.json' });
  expect(project.read(typesFile)).toContain(
    '[{"name":"userId","required":true,"aliases":["user_id"]},{"name":"ids","required":true,"list":true}]',
  );
});
