// A shared machine can change speed twofold within seconds. So each contender stays alive in a process of its own,
// they take short turns, and only turns of one round are compared.
import { fork } from 'node:child_process';
import { probePath } from './processes.js';

const TURN_MS = 12;
const WARM_UP_ROUNDS = 30;
const ROUNDS_PER_START = 25;
/** V8 optimises a little differently each time, so all are started anew a few times. */
const STARTS = Number(process.env.STARTS ?? 3);

function answerOf(child, message) {
  if (message !== undefined) child.send(message);
  return new Promise((resolve, reject) => {
    child.removeAllListeners('exit').once('message', resolve);
    child.once('exit', (code) => reject(new Error(`A contender ended with ${code}`)));
  });
}

/** Rounds of `{ [name]: ns per call }`. */
export async function takeTurns(names, workload, { args = [], flags = [] } = {}) {
  const rounds = [];
  for (let start = 0; start < STARTS; start++) {
    const children = names.map((name) => fork(probePath('cast'), [name, workload, ...args], { execArgv: flags }));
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
