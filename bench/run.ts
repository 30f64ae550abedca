// Prints every speed figure. Each is set against a baseline from the same run, so that it means the same anywhere.
import { availableParallelism, cpus } from 'node:os';
import { benchMarket } from './market';

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
await benchMarket();
