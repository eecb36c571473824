// An import that is used elsewhere does not hold up a fix.

import { ready, other } from "./setup";

export function usedBefore(a: boolean) {
  use(ready);
  if (a || a && ready) // want warning redundant-term "a && ready"
    use();
}
