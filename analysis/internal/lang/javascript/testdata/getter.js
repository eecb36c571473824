// A property that the file defines with a getter may differ on each read.

function readTwice(p, use) {
  Object.defineProperty(p, "n", { get: use });
  if (p.n && p.n)
    use();
}
