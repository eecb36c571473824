// The compiler drops an import that is never used, and with it the effects of the module.

import { ready, other } from "./setup";

export function onlyUse(a: boolean) {
  if (a || a && ready) // want warning redundant-term "a && ready" review
    use();
}
