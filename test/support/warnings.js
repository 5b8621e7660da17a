import { vi } from 'vitest';

/** The warnings that the process gets while a function runs. */
export async function warningsOf(run) {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  try {
    await run();
    return emit.mock.calls.map(([message]) => message);
  } finally {
    emit.mockRestore();
  }
}
