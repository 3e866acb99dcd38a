// The engine's thread for a run with plug-ins. The usual one starts from bytecode, and holds only
// what scripts need; this one shares whole packages with the plug-ins.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { nodeHost } from '@ductile/tcl/node';
import { awaitJob } from '../engine/await-job.js';
import { loadPlugins } from './load-plugins.js';

const { print } = nodeHost();

const printingTo = (stream: 'stdout' | 'stderr'): Writable =>
  new Writable({
    write(chunk: Buffer, _encoding, done) {
      print(stream, chunk.toString());
      done();
    },
  });

// A thread's own console waits for its event loop, to which a script never returns.
globalThis.console = new Console(printingTo('stdout'), printingTo('stderr'));

awaitJob(async ({ plugins = [] }) => (await loadPlugins(plugins)).registry);
