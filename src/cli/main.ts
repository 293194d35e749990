#!/usr/bin/env node
import { run } from "./run.js";

const { code, out, messages } = await run(process.argv.slice(2));
for (const message of messages) console.error(message);
// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => process.exit(code));
// A module that was loaded may have left a timer or a connection open.
process.stdout.write(out, () => process.exit(code));
