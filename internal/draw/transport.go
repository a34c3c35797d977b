package draw

import "optistep/internal/page"

// transport draws a transport table in at most w × h cells; either may be Unlimited.
func transport(look Look, panel page.Panel, w, h int) *Canvas { return table(look, panel, w, h) }
