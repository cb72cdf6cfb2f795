/** Another order, in which no item keeps its place. It is the same each time, so a class can talk of it. */
export function shuffled<Item>(items: readonly Item[]): Item[] {
  const order = [...items];
  let seed = JSON.stringify(items).length;
  // Sattolo's variant of the usual shuffle makes one cycle of all the places.
  for (let rank = order.length - 1; rank > 0; rank -= 1) {
    seed = (seed * 48_271) % 2_147_483_647;
    const other = seed % rank;
    order.splice(other, 1, ...order.splice(rank, 1, ...order.slice(other, other + 1)));
  }
  return order;
}
