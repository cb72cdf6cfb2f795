import { copy, isChild, suffixesOf, within, type Derivation } from "./derivation.ts";

export const internalFreeCall: Derivation = (t) => {
  const defined = suffixesOf(t("function"));
  return t("free_call")
    .filter(({ suffix }) => defined.has(suffix))
    .map(copy);
};

export const externalFreeCall: Derivation = (t) => {
  const internal = suffixesOf(t("internal_free_call"));
  return t("free_call")
    .filter(({ suffix }) => !internal.has(suffix))
    .map(copy);
};

export const range: Derivation = (t) => {
  return t("free_call")
    .filter(({ suffix }) => suffix === "range")
    .flatMap((call) => {
      const bounds = within(call, t("argument")).filter((argument) => isChild(argument, call));
      return bounds.length > 0 ? [[call, bounds.map(({ suffix }) => suffix || "_").join(":")]] : [];
    });
};

export const higherOrderFunction: Derivation = (t) => {
  return t("function").flatMap((definition) => {
    const called = suffixesOf(within(definition, t("free_call")));
    const parameters = within(definition, t("function_parameter"));
    return parameters
      .filter(({ suffix }) => called.has(suffix))
      .map(({ suffix }) => [definition, suffix]);
  });
};
