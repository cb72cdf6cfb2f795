import { HerbariumError, messageOf } from "../../model/problem.ts";

const CHECK_PATH = "Check the path.";
const CHECK_RIGHTS = "Check its permissions, and that no other program holds it.";

const CAUSES = new Map<unknown, readonly [message: string, hint: string]>([
  ["ENOENT", ["no such file or folder", CHECK_PATH]],
  ["EISDIR", ["this is a folder", "Give the path of a file."]],
  ["ENOTDIR", ["a file stands where a folder is expected", CHECK_PATH]],
  ["EEXIST", ["a file stands where a folder is expected", CHECK_PATH]],
  ["ELOOP", ["this link leads back to itself", "Remove the link."]],
  ["ENAMETOOLONG", ["the path is too long", "Shorten it."]],
  ["EACCES", ["permission denied", CHECK_RIGHTS]],
  ["EPERM", ["permission denied", CHECK_RIGHTS]],
  ["EROFS", ["the disk is read-only", "Choose another place."]],
  ["ENOSPC", ["the disk is full", "Free some space."]],
]);

/** What the file system threw, in plain words. */
export function fileError(file: string, error: unknown): HerbariumError {
  if (error instanceof HerbariumError) return error;
  const code = error instanceof Error && "code" in error ? error.code : undefined;
  if (code === "ENOENT" && file.includes("\uFFFD")) {
    return new HerbariumError({ file, message: "its name is not in UTF-8", hint: "Rename it." });
  }
  const [message, hint] = CAUSES.get(code) ?? [messageOf(error), undefined];
  return new HerbariumError({ file, message, hint });
}
