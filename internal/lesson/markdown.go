package lesson

import (
	"bytes"
	"cmp"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	markdown "github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// pageReader turns the Markdown tree of one page into blocks.
type pageReader struct {
	*parser
	source []byte
	first  int // the line of the file at which source starts
	blocks []Block
}

func (p *parser) blocks(page pageText) []Block {
	r := &pageReader{parser: p, source: []byte(page.markdown), first: page.line}
	tree := parseTree(r.source)
	r.takeFirstExample(tree)
	r.children(tree, Paragraph{})
	return r.blocks
}

func parseTree(source []byte) ast.Node {
	return markdown.NewParser(
		markdown.WithBlockParsers(markdown.DefaultBlockParsers()...),
		markdown.WithInlineParsers(markdown.DefaultInlineParsers()...),
		markdown.WithParagraphTransformers(markdown.DefaultParagraphTransformers()...),
	).Parse(text.NewReader(source))
}

// takeFirstExample lets the text above a page's example quote it too.
func (r *pageReader) takeFirstExample(tree ast.Node) {
	for node := tree.FirstChild(); node != nil; node = node.NextSibling() {
		if fence, ok := node.(*ast.FencedCodeBlock); ok && string(fence.Language(r.source)) == "example" {
			r.fenced("example", r.text(fence), r.line(fence))
			r.blocks = nil
			return
		}
	}
}

// children reads the blocks under a node; shape gives the paragraphs their place in lists and quotations.
func (r *pageReader) children(parent ast.Node, shape Paragraph) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		switch node := node.(type) {
		case *ast.Paragraph, *ast.TextBlock, *ast.Heading:
			if table, ok := r.table(r.text(node), r.line(node)); ok {
				r.blocks = append(r.blocks, table)
				break
			}
			shape.Spans = r.spans(node, Span{Strong: node.Kind() == ast.KindHeading}, r.line(node))
			r.blocks = append(r.blocks, shape)
		case *ast.List:
			r.list(node, shape)
		case *ast.Blockquote:
			quoted := shape
			quoted.Quote = true
			r.children(node, quoted)
		case *ast.FencedCodeBlock:
			r.fenced(string(node.Language(r.source)), r.text(node), r.line(node))
		case *ast.CodeBlock:
			r.fenced("", r.text(node), r.line(node))
		case *ast.HTMLBlock:
			if node.HTMLBlockType != ast.HTMLBlockType2 { // all but a comment stays text
				r.fenced("", r.text(node), r.line(node))
			}
		}
		shape.Bullet = ""
	}
}

func (r *pageReader) list(list *ast.List, shape Paragraph) {
	shape.Depth++
	number := list.Start
	for item := list.FirstChild(); item != nil; item, number = item.NextSibling(), number+1 {
		if shape.Bullet = "•"; list.IsOrdered() {
			shape.Bullet = strconv.Itoa(number) + "."
		}
		r.children(item, shape)
	}
}

// spans returns the text under a node, with the example's numbers put in.
func (r *pageReader) spans(node ast.Node, style Span, line int) []Span {
	spans := r.gather(nil, node, style)
	for i := range spans {
		spans[i].Text = r.quote(spans[i].Text, line)
	}
	return spans
}

func (r *pageReader) gather(spans []Span, parent ast.Node, style Span) []Span {
	add := func(text string) {
		last := len(spans) - 1
		if last < 0 || spans[last].Strong != style.Strong || spans[last].Emphasis != style.Emphasis || spans[last].Code != style.Code {
			spans, last = append(spans, style), last+1
		}
		spans[last].Text += text
	}
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		inner := style
		switch node := node.(type) {
		case *ast.Text:
			value := node.Value(r.source)
			if !style.Code {
				value = util.ResolveEntityNames(util.UnescapePunctuations(value))
			}
			if add(string(value)); node.HardLineBreak() {
				add("\n")
			} else if node.SoftLineBreak() {
				add(" ")
			}
		case *ast.RawHTML:
			if raw := node.Segments.Value(r.source); !bytes.HasPrefix(raw, []byte("<!--")) {
				add(string(raw))
			}
		case *ast.AutoLink:
			add(string(node.Label(r.source)))
		case *ast.Emphasis:
			inner.Strong, inner.Emphasis = cmp.Or(style.Strong, node.Level == 2), cmp.Or(style.Emphasis, node.Level == 1)
		case *ast.CodeSpan:
			inner.Code = true
		}
		spans = r.gather(spans, node, inner)
		if link, ok := node.(*ast.Link); ok {
			add(" (" + string(link.Destination) + ")")
		}
	}
	return spans
}

func (r *pageReader) text(node ast.Node) string {
	return strings.TrimRight(string(node.Lines().Value(r.source)), "\n")
}

// line returns the line of the file at which a block's text starts.
func (r *pageReader) line(node ast.Node) int {
	if node.Lines().Len() == 0 {
		return r.first
	}
	return r.first + bytes.Count(r.source[:node.Lines().At(0).Start], []byte("\n"))
}
