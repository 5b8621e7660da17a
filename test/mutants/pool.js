// A Vitest pool that keeps each project's process alive between runs, so that Fastify, Zod and the other dependencies
// are loaded once rather than once for each mutant.
import { EventEmitter } from 'node:events';
import { ForksPoolWorker } from 'vitest/node';

const processes = new Map();

const response = (type, error) => ({ __vitest_worker_response__: true, type, error });

async function startProcess(options) {
  const [fork, events] = [new ForksPoolWorker(options), new EventEmitter()];
  await fork.start();
  fork.on('message', (message) => events.emit('message', message));
  // A message to a process that has ended is an error. The end itself is reported below.
  fork.on('error', () => {});
  fork.on('exit', () => {
    processes.delete(options.project);
    events.emit('message', response('testfileFinished', { message: 'The test process ended.' }));
  });
  processes.set(options.project, { fork, events });
}

/** Vitest starts and stops a worker for each run. Only a project's first start reaches the process. */
function createPoolWorker(options) {
  const isNew = !processes.has(options.project);
  const current = () => processes.get(options.project);
  let events;
  return {
    name: 'reused',
    async start() {
      if (isNew) await startProcess(options);
      events = current().events;
    },
    async stop() {
      events.removeAllListeners();
    },
    send(message) {
      if (message.type === 'stop') events.emit('message', response('stopped'));
      else if (message.type === 'start' && !isNew) events.emit('message', response('started'));
      else current()?.fork.send(message);
    },
    on: (name, listener) => events.on(name, listener),
    off: (name, listener) => events.off(name, listener),
    deserialize: (message) => message,
  };
}

export const reusedPool = { name: 'reused', createPoolWorker };

export const stopProcesses = () => Promise.all([...processes.values()].map(({ fork }) => fork.stop()));
