/**
 * The concepts that a course is planned around, in the order in which most courses meet them, with
 * the Python that a teacher may type to find them. Those that a catalogue lacks are never offered.
 */
export const COMMON_TAXA: ReadonlyMap<string, readonly string[]> = new Map([
  ["var/assignment", ["="]],
  ["operator/arithmetic", ["+", "-", "*", "/", "//", "%", "**"]],
  ["type/sequence/string", ["str"]],
  ["flow/conditional", ["if"]],
  ["operator/boolean", []],
  ["flow/loop", []],
  ["flow/loop/for", ["for"]],
  ["flow/loop/while", ["while"]],
  ["type/sequence/list", ["[]"]],
  ["def/subroutine", ["def"]],
  ["subscript/slice", ["[:]"]],
  ["type/sequence/tuple", []],
  ["type/non_sequence/dictionary", ["dict", "{}"]],
  ["type/non_sequence/set", []],
  ["import", ["from"]],
  ["flow/exception", ["try", "except"]],
  ["flow/context_manager", ["with"]],
  ["def/subroutine/recursive", []],
  ["def/subroutine/generator", ["yield"]],
  ["def/class", ["class"]],
]);
