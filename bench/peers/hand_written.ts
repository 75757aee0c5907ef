// deno-lint-ignore-file no-explicit-any -- a guard written by hand reads unchecked input
const isObject = (value: any): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isOptionalString = (value: any): boolean =>
  value === undefined || typeof value === "string";

function isCustomer(customer: any): boolean {
  if (!isObject(customer)) return false;
  const { email, address } = customer;
  return typeof customer.name === "string" &&
    (email === null || typeof email === "string") &&
    isOptionalString(customer.phone) &&
    isObject(address) &&
    typeof address.street === "string" &&
    typeof address.city === "string" &&
    typeof address.country === "string";
}

function isPayment(payment: any): boolean {
  if (!isObject(payment)) return false;
  switch (payment.kind) {
    case "card":
      return typeof payment.last4 === "string" &&
        Number.isFinite(payment.expires);
    case "bank":
      return typeof payment.iban === "string";
    case "cash":
      return true;
    default:
      return false;
  }
}

function isLine(line: any): boolean {
  if (!isObject(line)) return false;
  const { gift } = line;
  return typeof line.sku === "string" &&
    (gift === undefined || typeof gift === "boolean") &&
    Number.isFinite(line.quantity) &&
    Number.isFinite(line.price);
}

function isOrder(order: any): boolean {
  if (!isObject(order)) return false;
  const { status, tags, lines } = order;
  if (
    !Number.isFinite(order.id) ||
    status !== "open" && status !== "paid" && status !== "shipped" ||
    !isOptionalString(order.note) ||
    !isCustomer(order.customer) ||
    !isPayment(order.payment) ||
    !Array.isArray(tags) ||
    !Array.isArray(lines)
  ) return false;
  for (let i = 0; i < tags.length; i++) {
    if (typeof tags[i] !== "string") return false;
  }
  for (let i = 0; i < lines.length; i++) if (!isLine(lines[i])) return false;
  return true;
}

/** The checks of the orders workload, written out by hand. */
export function isOrders(input: any): boolean {
  if (!isObject(input) || !Array.isArray(input.orders)) return false;
  const { orders } = input;
  for (let i = 0; i < orders.length; i++) if (!isOrder(orders[i])) return false;
  return true;
}
