/** No library: a handle is a checked increment of an array, and an unbound call is nothing at all. */
export function open() {
  const cells = new Float64Array(64);
  const ignore = () => {};
  let slots = 0;
  const create = () => ({ cells, slot: slots++ });
  return {
    counter: create,
    histogram: create,
    gauge: create,
    add: ignore,
    record: ignore,
    set: ignore,
    recordBound: ignore,
    setBound: ignore,
    bind: (instrument) => instrument,
    addBound(handle, value) {
      if (value >= 0 && value < Infinity) handle.cells[handle.slot] += value;
    },
    total: async () => cells[slots - 1],
  };
}
