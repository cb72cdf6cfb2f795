/**
 * Runs `herbarium` in a thread that stays loaded, since starting Node and reading the sources takes
 * longer than most commands. The caller waits for it, as it would for a child process.
 */
import { Readable } from "node:stream";
import {
  isMainThread,
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  workerData,
  type MessagePort,
} from "node:worker_threads";

export interface Invocation {
  args: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  input: string | Uint8Array;
}

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** The thread posts each outcome on the port, then sets the flag. */
interface Channel {
  port: MessagePort;
  isDone: Int32Array;
}

const TIME_LIMIT_MS = 300_000;

let channel: Channel | undefined;

export function runInProcess(invocation: Invocation): Outcome {
  const { port, isDone } = (channel ??= startThread());
  // Threads share the working directory, and only the main one may change it.
  const earlier = process.cwd();
  process.chdir(invocation.cwd);
  Atomics.store(isDone, 0, 0);
  port.postMessage(invocation);
  Atomics.wait(isDone, 0, 0, TIME_LIMIT_MS);
  process.chdir(earlier);
  const outcome = receiveMessageOnPort(port)?.message;
  if (outcome) return outcome;
  channel = undefined;
  throw new Error(`herbarium ${invocation.args.join(" ")} did not end`);
}

function startThread(): Channel {
  const { port1, port2 } = new MessageChannel();
  const isDone = new Int32Array(new SharedArrayBuffer(4));
  const options = { workerData: { port: port2, isDone }, transferList: [port2], execArgv: [] };
  new Worker(new URL(import.meta.url), options).unref();
  return { port: port1, isDone };
}

async function runHere({ args, env, input }: Invocation): Promise<Outcome> {
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    process[name].removeAllListeners("error");
    process[name].write = (text) => Boolean((printed[name] += text));
  }
  const value = Readable.from([Buffer.from(input)]);
  Object.defineProperty(process, "stdin", { value, configurable: true });
  for (const name of Object.keys(process.env)) Reflect.deleteProperty(process.env, name);
  Object.assign(process.env, env);
  process.exitCode = 0;
  const { run } = await import("../../cli/program.ts");
  await run(args);
  return { status: Number(process.exitCode), ...printed };
}

if (!isMainThread) {
  const { port, isDone }: Channel = workerData;
  port.on("message", async (invocation: Invocation) => {
    const crash = (error: Error) => ({ status: null, stdout: "", stderr: error.stack });
    port.postMessage(await runHere(invocation).catch(crash));
    Atomics.store(isDone, 0, 1);
    Atomics.notify(isDone, 0);
  });
}
