export interface Schedule {
  /** Asks for a run after `delay` milliseconds, in place of any that still waits. */
  request(delay: number): void;
  /** Resolves once no run is waiting or under way. */
  idle(): Promise<void>;
  stop(): void;
}

/** Debounces `run`. Requests that come due during a run lead to one more run after it. */
export function scheduleRuns(run: () => Promise<void>): Schedule {
  let timer: NodeJS.Timeout | undefined;
  let running = false;
  let due = false;
  let stopped = false;
  const waiters: (() => void)[] = [];

  function releaseWaiters() {
    if (!timer && !running) waiters.splice(0).forEach((resolve) => resolve());
  }

  async function drain() {
    timer = undefined;
    due = true;
    if (running) return;
    running = true;
    try {
      while (due && !stopped) {
        due = false;
        await run();
      }
    } finally {
      running = false;
      releaseWaiters();
    }
  }

  return {
    request(delay) {
      if (stopped) return;
      clearTimeout(timer);
      timer = setTimeout(drain, delay);
    },
    idle: () =>
      new Promise((resolve) => {
        waiters.push(resolve);
        releaseWaiters();
      }),
    stop() {
      stopped = true;
      clearTimeout(timer);
      timer = undefined;
      releaseWaiters();
    },
  };
}
