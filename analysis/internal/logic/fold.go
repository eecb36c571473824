package logic

// maxUnfolded is the most inputs, and the greatest depth, of a formula whose rules look into the definitions that it
// uses.
const maxUnfolded = 48

// Folded returns c, or if its definitions are too wide or too deep, a copy in which each stands for a variable of its
// own. What holds of the copy whatever its variables are holds of c too.
func (c *Condition) Folded() *Condition {
	small := max(len(c.Inputs), c.Design.Depth) <= maxUnfolded
	if small || c.DontCare != nil || len(c.Design.Shared) > 0 || !c.Root.Has(Unit) {
		return c
	}
	folded := *c
	folded.Inputs, folded.Design.Assumed = c.Root.Inputs(), nil
	var fold func(*Node) *Node
	fold = func(n *Node) *Node {
		copied := *n
		copied.Args = nil
		if n.Op == Unit {
			copied.Args = []*Node{{Op: Leaf, Atom: n.Atom}}
		}
		for _, arg := range n.Operands() {
			copied.Args = append(copied.Args, fold(arg))
		}
		return &copied
	}
	folded.Root = fold(c.Root)
	return &folded
}
