try {
  document.documentElement.dataset.theme = localStorage.getItem("herbarium:theme") ?? "";
} catch {
  // Storage is refused.
}
