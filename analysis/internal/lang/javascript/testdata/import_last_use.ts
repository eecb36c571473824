// Each fix alone leaves a use of the import, so only one of them is applied.

import { ready, other } from "./setup";

export function twoUses(a: boolean) {
  if (a || a && ready) // want warning redundant-term "a && ready"
    use();
  if (a || a && ready) // want warning redundant-term "a && ready"
    use();
}
