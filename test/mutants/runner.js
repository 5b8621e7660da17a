// A Stryker test runner for Vitest. Stryker's own starts a new worker for each mutant and loads every covering test
// file, even after a failure. This one reuses its processes, and runs one file at a time, the likeliest to fail first.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, loadavg } from 'node:os';
import { relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { createVitest } from 'vitest/node';
import { reusedPool, stopProcesses } from './pool.js';

/** Stands for a whole test file. It covers the code that runs outside the file's tests, as in a `beforeAll`. */
const WHOLE_FILE = 'file';

/** The initial run happens in one of Stryker's processes. The others read its timings from the sandbox. */
const DURATIONS = 'durations.json';

/** Roughly the milliseconds that it takes to load a test file. */
const LOAD_TIME = 50;

const nameOf = ({ project, moduleId }) => `${project.name} ${relative('.', moduleId)}`;

class Runner {
  recentKills = new Map();
  compiled = new Set();

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    // The sandbox's copy of the configuration, whose aliases lead to the mutated source.
    const { default: config } = await import(pathToFileURL('vitest.config.js'));
    const settings = { pool: reusedPool, setupFiles: ['test/mutants/setup.js'], bail: 1 };
    const projects = config({})
      .test.projects.filter(({ test }) => test.name !== 'package')
      .map((project) => ({ ...project, test: { ...project.test, ...settings } }));
    this.vitest = await createVitest('test', { config: false, projects, watch: false, cache: false, reporters: [{}] });
    this.files = new Map((await this.vitest.globTestSpecifications()).map((file) => [nameOf(file), file]));
  }

  async dispose() {
    await stopProcesses();
    await this.vitest.close();
  }

  async runFile(name, testIds) {
    const { project, moduleId } = this.files.get(name);
    const specification = project.createSpecification(moduleId, { testIds });
    const { unhandledErrors } = await this.vitest.runTestSpecifications([specification]);
    const { testModule } = specification;
    const suites = testModule ? [testModule, ...testModule.children.allSuites()] : [];
    const tests = [...(testModule?.children.allTests() ?? [])];
    const failed = tests.find((test) => test.result().state === 'failed');
    const [error] = [...(failed?.result().errors ?? []), ...suites.flatMap((one) => one.errors()), ...unhandledErrors];
    return { testModule, tests, failed, error };
  }

  async dryRun({ files, testFiles }) {
    this.vitest.provide('stryker', { mutatedFiles: files.map((file) => resolve(file)) });
    const chosen = testFiles?.map((file) => resolve(file));
    const [results, perTest, all, related] = [[], {}, [], []];
    let onLoad = {};

    for (const [name, { moduleId: fileName }] of this.files) {
      if (chosen?.length && !chosen.includes(fileName)) continue;
      const { testModule, tests, failed, error } = await this.runFile(name);
      if (error) return { status: 'error', errorMessage: `${name}: ${failed?.fullName ?? ''}: ${error.message}` };

      const add = (id, title, timeSpentMs) =>
        results.push({ id: `${name}#${id}`, name: `${name}: ${title}`, status: 'success', timeSpentMs, fileName });
      add(WHOLE_FILE, 'the whole file', testModule.diagnostic().duration);
      all.push(name);
      for (const test of tests) add(test.id, test.fullName, test.diagnostic()?.duration ?? 0);

      const { coverage } = testModule.meta();
      if (!coverage) continue;
      for (const [id, hits] of Object.entries(coverage.perTest)) perTest[`${name}#${id}`] = hits;
      if (Object.keys(coverage.perTest).length > 0) related.push(name);
      onLoad = coverage.static;
    }

    // Every test file loads a constant. Only the files that also call the mutated code are run for it, if there are any.
    for (const name of related.length > 0 ? related : all) {
      perTest[`${name}#${WHOLE_FILE}`] = { ...onLoad, ...perTest[`${name}#${WHOLE_FILE}`] };
    }
    writeFileSync(DURATIONS, JSON.stringify(Object.fromEntries(results.map((test) => [test.id, test.timeSpentMs]))));
    return { status: 'complete', tests: results, mutantCoverage: { static: {}, perTest } };
  }

  /** Groups tests by file, cheapest first. Neighbouring mutants tend to fail the same file, so that counts as cheaper. */
  planRuns(tests) {
    this.durations ??= JSON.parse(readFileSync(DURATIONS, 'utf8'));
    const runs = [...new Set(tests.map((test) => test.split('#')[0]))].map((name) => {
      const ids = tests.filter((test) => test.startsWith(`${name}#`)).map((test) => test.split('#')[1]);
      const testIds = ids.includes(WHOLE_FILE) ? undefined : ids;
      const duration = (testIds ?? [WHOLE_FILE]).reduce((sum, id) => sum + this.durations[`${name}#${id}`], 0);
      return { name, testIds, duration, cost: (LOAD_TIME + duration) / (1 + (this.recentKills.get(name) ?? 0)) };
    });
    return runs.sort((one, other) => one.cost - other.cost);
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    this.vitest.provide('stryker', { mutant: activeMutant.id, hitLimit });
    const nrOfTests = testFilter.length;

    for (const { name, testIds, duration } of this.planRuns(testFilter)) {
      // A timeout counts as a kill, so allow for a busy machine, and for compiling a file on its first run.
      const slowdown = Math.max(1, loadavg()[0] / availableParallelism());
      const timeLimit = 5 * duration + slowdown * (this.compiled.has(name) ? 5000 : 20_000);
      this.compiled.add(name);
      let stopping;
      const timer = setTimeout(() => (stopping = stopProcesses()), timeLimit);
      const { failed, error } = await this.runFile(name, testIds);
      clearTimeout(timer);
      if (await stopping) return { status: 'timeout' };
      if (!error) continue;
      for (const [file, kills] of this.recentKills) this.recentKills.set(file, kills * 0.9);
      this.recentKills.set(name, (this.recentKills.get(name) ?? 0) + 10);
      const killedBy = [`${name}#${failed?.id ?? WHOLE_FILE}`];
      return { status: 'killed', killedBy, failureMessage: error.message, nrOfTests };
    }
    return { status: 'survived', nrOfTests };
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'reused-vitest', Runner)];
