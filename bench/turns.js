// A shared machine can change speed twofold within seconds. So each contender stays alive in a process of its own,
// they take short turns, and only turns of one round are compared.
import { fork } from 'node:child_process';
import { probePath } from './processes.js';
import { median, time } from './statistics.js';

const TURN_MS = 12;
const WARM_UP_ROUNDS = 30;
const ROUNDS_PER_START = 25;
/** V8 optimises a little differently each time, so all are started anew a few times. */
const STARTS = Number(process.env.STARTS ?? 5);

function answerOf(child, message) {
  if (message !== undefined) child.send(message);
  return new Promise((resolve, reject) => {
    child.removeAllListeners('exit').once('message', resolve);
    child.once('exit', (code) => reject(new Error(`A contender ended with ${code}`)));
  });
}

/** Rounds of `{ [name]: ns per call }`. */
export async function takeTurns(names, workload, { args = [], flags = [], probe = 'cast' } = {}) {
  const rounds = [];
  for (let start = 0; start < STARTS; start++) {
    const children = names.map((name) => fork(probePath(probe), [name, workload, ...args], { execArgv: flags }));
    try {
      await Promise.all(children.map((child) => answerOf(child)));
      // They warm up in turns too, since V8 shrinks the heap of a process that sits idle.
      for (let count = 0; count < WARM_UP_ROUNDS + ROUNDS_PER_START; count++) {
        const round = {};
        // Each round starts with another contender, so that none always follows the same one.
        for (let turn = 0; turn < names.length; turn++) {
          const at = (count + turn) % names.length;
          round[names[at]] = await answerOf(children[at], TURN_MS);
        }
        if (count >= WARM_UP_ROUNDS) rounds.push(round);
      }
    } finally {
      for (const child of children) child.kill();
    }
  }
  return rounds;
}

export const timeOf = (rounds, name) => median(rounds.map((round) => round[name]));
export const ratioOf = (rounds, name, other) => median(rounds.map((round) => round[name] / round[other]));

/** Inputs are made a few at a time, so that they are still in cache, as a request that was just parsed is. */
const BATCH = 50;

/** The contender's side: it answers each turn with the ns per call. */
export function serveTurns(samples, prepare, call) {
  const results = new Array(samples.length);
  let next = 0;
  function callAll(inputs, from) {
    for (let at = 0; at < inputs.length; at++) results[from + at] = call(inputs[at]);
  }
  process.on('message', (milliseconds) => {
    let [total, calls] = [0, 0];
    const end = performance.now() + milliseconds;
    for (; performance.now() < end; next = (next + BATCH) % samples.length) {
      const inputs = samples.slice(next, next + BATCH).map(prepare);
      total += time(() => callAll(inputs, next));
      calls += BATCH;
    }
    process.send(total / calls);
  });
  process.send('ready');
}
