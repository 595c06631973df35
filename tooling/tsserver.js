import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { createInterface } from 'node:readline';

const WORKSPACE_SERVER = createRequire(import.meta.url).resolve('typescript/lib/tsserver.js');

/** The real TypeScript server on the app at `root`, asked as an editor asks it. */
export function startTsServer(root, { server = WORKSPACE_SERVER, options = [] } = {}) {
  const flags = ['--disableAutomaticTypingAcquisition', '--suppressDiagnosticEvents', ...options];
  const child = spawn(process.execPath, [server, ...flags], {
    cwd: root,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const waiting = new Map();
  let seq = 0;

  createInterface(child.stdout).on('line', (line) => {
    const message = line.startsWith('{') ? JSON.parse(line) : {};
    waiting.get(message.request_seq)?.(message.body);
  });

  const send = (command, args) =>
    new Promise((resolve) => {
      waiting.set(++seq, resolve);
      child.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: args })}\n`);
    });

  /** Asks at the `|` in `marked`, which is a piece of the file's text. */
  async function ask(command, path, marked) {
    const file = join(root, path);
    const text = readFileSync(file, 'utf8');
    const start = text.indexOf(marked.replace('|', ''));
    if (start < 0) throw new Error(`${path} does not hold ${marked}`);

    const lines = text.slice(0, start + marked.indexOf('|')).split('\n');
    await send('updateOpen', { openFiles: [{ file, fileContent: text, projectRootPath: root }] });
    return send(command, { file, line: lines.length, offset: lines.at(-1).length + 1 });
  }

  return {
    hover: async (path, marked) => (await ask('quickinfo', path, marked))?.documentation,
    suggestions: async (path, marked) =>
      (await ask('completionInfo', path, marked))?.entries.map(({ name }) => name),
    /** Each place as `file: the text of its line`. */
    async definitions(path, marked) {
      const { definitions } = await ask('definitionAndBoundSpan', path, marked);
      return definitions.map(({ file, start }) => {
        const line = readFileSync(file, 'utf8').split(/[\n\u2028\u2029]/)[start.line - 1];
        return `${relative(root, file)}: ${line.trim()}`;
      });
    },
    stop: () => child.kill(),
  };
}
