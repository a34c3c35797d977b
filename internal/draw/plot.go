package draw

import "optistep/engine/step"

// Plot draws a plot in at most w × h cells.
func Plot(look Look, plot *step.Plot, w, h int) *Canvas { return NewCanvas(0, 0) }
