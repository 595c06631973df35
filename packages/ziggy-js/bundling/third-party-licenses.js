import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_DIRECTORY = /^(?!\0).*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function notice(directory) {
  const read = (file) => readFileSync(join(directory, file), 'utf8');
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const file = readdirSync(directory).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file && !(license && author)) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  const text = file ? read(file).trim() : `By ${author.name ?? author}, under the ${license} licence.`;
  return `# ${name} ${version}\n\n${text}\n`;
}

/** Writes the licence of every package that is bundled. */
export const thirdPartyLicenses = {
  name: 'third-party-licenses',
  generateBundle(_options, bundle) {
    const modules = Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds);
    const directories = new Set(modules.flatMap((id) => PACKAGE_DIRECTORY.exec(id) ?? []));
    if (directories.size === 0) return;

    const source = [...directories].map(notice).sort().join('\n');
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.md', source });
  },
};
