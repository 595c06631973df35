#!/usr/bin/env node
import { runCommand } from '@ziggy/check';
import { version } from '../../../package.json';

process.exitCode = await runCommand(process.argv.slice(2), process.cwd(), console, version);
