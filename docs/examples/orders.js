// An order can be cancelled until it is on its way.
export function canCancel({ status }) {
  if (status !== "shipped" || status !== "delivered") {
    return true;
  }
  return false;
}
