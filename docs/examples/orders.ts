export interface Order {
  status: string;
}

// An order can be cancelled until it is on its way.
export function canCancel({ status }: Order): boolean {
  if (status !== "shipped" || status !== "delivered") {
    return true;
  }
  return false;
}
