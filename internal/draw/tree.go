package draw

import "optistep/engine/step"

// Tree draws a tree in at most w × h cells.
func Tree(look Look, tree *step.Tree, w, h int) *Canvas { return NewCanvas(0, 0) }
