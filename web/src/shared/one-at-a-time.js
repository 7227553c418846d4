/**
 * Wraps slow work so that it never overlaps itself. Calls that come while it runs are answered by one more run.
 * @param {() => Promise<unknown>} work
 * @returns {() => Promise<void>} Resolves when the work has caught up.
 */
export function oneAtATime(work) {
  /** @type {Promise<void> | undefined} */
  let running;
  let isWanted = false;
  async function catchUp() {
    try {
      while (isWanted) {
        isWanted = false;
        await work();
      }
    } finally {
      running = undefined;
    }
  }
  return () => {
    isWanted = true;
    running ??= catchUp();
    return running;
  };
}
