import type { Browser, Page } from "@playwright/test";

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** In microseconds of the thread's own clock. */
  readonly tdur?: number;
  readonly args: { readonly name?: string };
}

/** Milliseconds of processor time, which other work on the machine hardly changes. */
interface ThreadTimes {
  readonly page: number;
  readonly worker: number;
}

export async function threadTimes(
  browser: Browser,
  page: Page,
  action: () => Promise<void>,
): Promise<ThreadTimes> {
  await browser.startTracing(page, { categories: ["toplevel"] });
  await action();
  const trace = (await browser.stopTracing()).toString();
  const { traceEvents } = JSON.parse(trace) as { traceEvents: TraceEvent[] };
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid}:${tid}`;
  const timeOf = (thread: string): number => {
    const threads = new Set(traceEvents.filter(({ args }) => args.name === thread).map(threadOf));
    return traceEvents
      .filter((event) => event.name.endsWith("::RunTask") && threads.has(threadOf(event)))
      .reduce((sum, { tdur = 0 }) => sum + tdur / 1000, 0);
  };
  return { page: timeOf("CrRendererMain"), worker: timeOf("DedicatedWorker thread") };
}
