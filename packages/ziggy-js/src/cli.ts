#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { runCommand } from '@ziggy/check';

// Read from beside dist/, because a git install builds in a copy that has no manifest of ours.
const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

process.exitCode = await runCommand(process.argv.slice(2), process.cwd(), console, version);
