interface Stopwatch {
  readonly add: (name: string, milliseconds: number) => void;
  /** Seconds by name, slowest first. */
  totals(): Record<string, number>;
  table(): string;
}

export function createStopwatch(): Stopwatch {
  const seconds = new Map<string, number>();
  const sorted = (): [string, number][] => [...seconds].sort(([, a], [, b]) => b - a);
  const row = ([name, time]: [string, number]): string => `${time.toFixed(4).padStart(8)}  ${name}`;
  return {
    add: (name, milliseconds) => seconds.set(name, (seconds.get(name) ?? 0) + milliseconds / 1000),
    totals: () => Object.fromEntries(sorted()),
    table() {
      const total = [...seconds.values()].reduce((sum, time) => sum + time, 0);
      return [" Seconds  Stage or feature", ...sorted().map(row), row(["(total)", total])].join(
        "\n",
      );
    },
  };
}
