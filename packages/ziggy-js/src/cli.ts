#!/usr/bin/env node
import { runCommand } from '@ziggy/check';

process.exitCode = await runCommand(process.argv.slice(2), process.cwd(), console);
