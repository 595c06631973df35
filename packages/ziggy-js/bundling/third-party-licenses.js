import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_DIRECTORY = /^(?!\0).*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function notice(directory) {
  const read = (file) => readFileSync(join(directory, file), 'utf8');
  const { name, version } = JSON.parse(read('package.json'));
  const license = readdirSync(directory).find((file) => /^licen[cs]e/i.test(file));
  if (!license) throw new Error(`${name} has no licence file to ship with it, so it cannot be bundled.`);
  return `# ${name} ${version}\n\n${read(license).trim()}\n`;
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
