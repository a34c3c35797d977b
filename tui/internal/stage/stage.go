// Package stage lays a step out on a screen: its objects, a figure or an outline beside them, and words underneath.
package stage

import (
	"slices"

	"optistep/engine/step"
	"optistep/internal/draw"
	"optistep/internal/page"
	"optistep/tui/internal/ui"
)

// Widths at which the layout changes.
const (
	// Wide is the least width at which the numbers keep a column of 78 beside a figure or an outline.
	Wide        = 120
	numbersWide = 78
	// minFigure is the least room worth drawing a figure in.
	minFigureW, minFigureH = 34, 9
)

// minWords is how many lines the words get, if they need them, however tall the objects are.
const minWords = 5

// Stage is the part of a screen that shows a step. It remembers how the user has moved it about.
type Stage struct {
	// Figure is 0 for the usual layout, else the number of the figure that fills the stage.
	Figure int
	// Centred puts the objects in the middle, for a projector.
	Centred bool

	scroll, panRows, panCols int

	// What the last Draw found.
	board     draw.Board
	hidden    draw.Sides // of the page as a whole
	figures   int
	unseen    bool // a figure had no room
	shortened bool
}

// Content is what a stage draws.
type Content struct {
	Look    draw.Look
	Objects []step.Object
	// Words returns the rows under the objects for a width.
	Words func(width int) []draw.Row
	// Aside, if set, returns rows for the side column of a wide screen that has no figure.
	Aside func(width int) []draw.Row
}

// Reset forgets the scrolling, for a new step.
func (s *Stage) Reset() { s.scroll, s.panRows, s.panCols = 0, 0, 0 }

// Board returns the objects as last drawn, with the places of their cells.
func (s *Stage) Board() *draw.Canvas {
	if s.board.Canvas == nil {
		return draw.NewCanvas(0, 0)
	}
	return s.board.Canvas
}

// Shortened reports whether the words did not all fit when last drawn.
func (s *Stage) Shortened() bool { return s.shortened }

// Draw returns the content drawn in w × h cells.
func (s *Stage) Draw(content Content, w, h int) *draw.Canvas {
	c := draw.NewCanvas(w, h)
	look := content.Look
	look.PanRows, look.PanCols = s.panRows, s.panCols
	panels := page.Panels(content.Objects)
	figures := slices.DeleteFunc(slices.Clone(panels), func(p page.Panel) bool { return !p.Host().IsFigure() })
	tables := slices.DeleteFunc(panels, func(p page.Panel) bool { return p.Host().IsFigure() })
	if !s.Centred {
		tables = append(tables, page.Spares(content.Objects)...)
	}
	s.figures, s.unseen, s.hidden, s.board = len(figures), false, draw.Sides{}, draw.Board{}

	words := content.Words(min(w-2, ui.MaxTextWidth))
	room := h - min(len(words), minWords, h/2) - 1
	if len(figures) > 0 && (s.Figure > 0 || len(tables) == 0) {
		shown := min(max(s.Figure, 1), len(figures)) - 1
		s.unseen = len(figures) > 1
		s.words(c, look, words, s.figure(c, look, figures[shown], 1, 0, w-2, room)+1)
		return c
	}
	spares := page.Spares(content.Objects)
	if s.Centred {
		spares = nil
	}
	if w >= Wide && s.drawWide(c, content, look, slices.Concat(tables, spares), figures) {
		return c
	}
	bottom := 0
	if s.unseen = len(figures) > 0; s.unseen && w/2 >= minFigureW && room >= minFigureH {
		if s.board = draw.Lay(look, tables, w/2, room); s.fits(room) && !wrapsFormulas(look, tables, w/2) {
			s.unseen = len(figures) > 1
			bottom = s.figure(c, look, figures[0], w/2+1, 0, w-w/2-2, room)
		}
	}
	if bottom == 0 {
		s.board = draw.Lay(look, slices.Concat(tables, spares), w-1, room)
	}
	s.words(c, look, words, max(bottom, s.numbers(c, look, w, room))+1)
	return c
}

// drawWide puts the figures or the aside in a column of their own. It gives up where the numbers need that room more.
func (s *Stage) drawWide(c *draw.Canvas, content Content, look draw.Look, tables, figures []page.Panel) bool {
	if len(figures) == 0 && content.Aside == nil {
		return false
	}
	left := max(numbersWide, c.W*11/20)
	if len(figures) == 0 {
		left = min(c.W-asideWidth, ui.MaxTextWidth+2)
	}
	words := content.Words(min(left-2, ui.MaxTextWidth))
	room := c.H - min(len(words), 2*minWords, c.H/3) - 1
	if s.board = draw.Lay(look, tables, left-1, room); !s.fits(room) && (len(figures) == 0 || s.board.More.Left || s.board.More.Right) {
		return false
	}
	s.words(c, look, words, s.numbers(c, look, left, room)+1)
	x, y := left+2, 0
	if len(figures) == 0 {
		c.PutRows(x, 0, content.Aside(min(c.W-x-1, 2*asideWidth)))
		return true
	}
	count := max(min(len(figures), c.H/(minFigureH+4)), 1)
	for i, figure := range figures[:count] {
		h := c.H - y
		if i == 0 && count > 1 {
			h = max(c.H*3/5, c.H/count)
		} else if i+1 < count {
			h /= count - i
		}
		y = s.figure(c, look, figure, x, y, c.W-x-1, min(h, (c.W-x)/2)) + 1
	}
	s.unseen = count < len(figures)
	return true
}

// asideWidth is the least width of the outline beside the numbers.
const asideWidth = 38

func (s *Stage) fits(room int) bool { return s.board.H <= room && !s.board.More.Any() }

// wrapsFormulas reports whether a width would break a line of mathematics.
func wrapsFormulas(look draw.Look, panels []page.Panel, w int) bool {
	return slices.ContainsFunc(panels, func(p page.Panel) bool {
		return p.Host().Kind == step.KindFormula && p.Host().Placing != step.Spare && draw.Panel(look, p, 2*w, draw.Unlimited).W > w
	})
}

// figure draws a figure and returns the line after it.
func (s *Stage) figure(c *draw.Canvas, look draw.Look, figure page.Panel, x, y, w, h int) int {
	drawn := draw.Panel(look, figure, w, h)
	if s.Centred {
		x += (w - drawn.W) / 2
	}
	c.Paste(x, y, drawn)
	return y + drawn.H
}

// numbers draws the part of the board that is in view and returns the line after it.
func (s *Stage) numbers(c *draw.Canvas, look draw.Look, w, room int) int {
	var window *draw.Canvas
	window, s.hidden = s.board.Window(room, s.scroll)
	x := 0
	if s.Centred {
		x = max(w-window.W, 0) / 2
	}
	c.Paste(x, 0, window)
	if s.hidden.Any() {
		signs := look.Glyph("▲", "^")
		if s.hidden.Down {
			if signs = look.Glyph("▼", "v"); s.hidden.Up {
				signs = look.Glyph("▲▼", "^v")
			}
		}
		hint := signs + " " + look.Show(saidScroll)
		c.Put(w-draw.Width(hint)-1, window.H, hint, draw.Dim)
	}
	if window.H == 0 {
		return -1
	}
	return window.H
}

func (s *Stage) words(c *draw.Canvas, look draw.Look, rows []draw.Row, y int) {
	if s.Centred {
		y = max(y, c.H-len(rows))
	}
	if s.shortened = y+len(rows) > c.H; s.shortened && y < c.H {
		rows = append(rows[:c.H-y-1:c.H-y-1], draw.Row{{Text: look.Show(saidReadOn), Tone: draw.Chosen}})
	}
	c.PutRows(1, y, rows)
}
