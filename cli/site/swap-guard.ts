/** The process that `swap` starts. Its input closes only if the build is killed. */
import { finishSwap } from "./swap.ts";

const [, , folder] = process.argv;
if (folder !== undefined) process.stdin.on("close", () => finishSwap(folder)).resume();
