// A frame must not show the header of the site first.
document.documentElement.toggleAttribute(
  "data-hb-embed",
  new URLSearchParams(location.search).has("embed"),
);

try {
  document.documentElement.dataset.theme = localStorage.getItem("herbarium:theme") ?? "";
} catch {
  // Storage is refused.
}
