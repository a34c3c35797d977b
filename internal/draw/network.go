package draw

import "optistep/engine/step"

// Network draws a network in at most w × h cells.
func Network(look Look, network *step.Network, w, h int) *Canvas { return NewCanvas(0, 0) }
