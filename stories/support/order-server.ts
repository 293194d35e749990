const delay = () => new Promise((done) => setTimeout(done, 400));

/** Stands in for an API with one order. It trims text, gives new lines their ids, and answers slowly. */
export function createOrderServer() {
  let lastId = 2;
  let order = {
    customer: "Harbour Café",
    lines: [
      { id: 1, product: "Espresso beans", quantity: 4 },
      { id: 2, product: "Oat milk", quantity: 12 },
    ],
  };
  return {
    async get() {
      const read = structuredClone(order);
      await delay();
      return read;
    },
    async put({ customer, lines }) {
      await delay();
      order = {
        customer: customer.trim(),
        lines: lines.map(({ id = ++lastId, product, quantity }) => ({ id, product: product.trim(), quantity })),
      };
      return structuredClone(order);
    },
    /** What somebody else does to the same order. */
    others: {
      "Rename the customer": () =>
        (order.customer = order.customer === "Harbour Café" ? "Harbour Café & Bakery" : "Harbour Café"),
      "Add a line": () => order.lines.unshift({ id: ++lastId, product: "Paper cups", quantity: 500 }),
      "Reverse the lines": () => order.lines.reverse(),
    },
  };
}
