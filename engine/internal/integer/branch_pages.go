package integer

import (
	"slices"

	"optistep/engine/internal/calc"
	"optistep/engine/internal/scene"
	"optistep/engine/internal/show"
	"optistep/engine/internal/trace"
	"optistep/engine/num"
	"optistep/engine/step"
	"optistep/internal/i18n"
)

// mostListed is how many open subproblems a page lists and draws.
const mostListed = 12

// symbol names the objective: g is the one that stands in for an unbounded f.
func (s *search) symbol() i18n.S {
	if s.ray != nil {
		return "g"
	}
	return "f"
}

// showFigures draws the tree, and the parts of the region that are still to be searched.
func (s *search) showFigures(p *trace.Page, current *node) {
	f := figure{tree: s.tree, names: s.p.Names(), symbol: s.symbol(), current: current, incumbent: s.incumbent}
	if s.form != nil {
		f.sense = s.form.Sense
	}
	p.Keep(show.Tree("tree", f.build))
	if s.view == nil || len(s.nodes) == 1 && current == nil && s.nodes[0].outcome().fate == unexamined {
		s.view.Show(p)
		return
	}
	var pieces [][]scene.Limit
	for _, w := range s.open[:min(len(s.open), 4*mostListed)] {
		pieces = append(pieces, s.limits(w.node))
	}
	view := s.view
	if current != nil {
		v := current.outcome()
		if v.fate == solved {
			pieces = append(pieces, s.limits(current))
		}
		if view = s.within(current); v.x != nil {
			view = view.At(v.x)
		}
		if v.fate == split {
			children := s.nodes[len(s.nodes)-2:]
			view = view.Splitting(s.limit(children[0]), s.limit(children[1]))
		}
	}
	if s.incumbent != nil {
		view = view.Incumbent(s.incumbent.outcome().x)
	}
	view.Pieces(pieces).Show(p)
}

func (s *search) limit(n *node) scene.Limit {
	return s.view.Flat().Bound(n.variable, s.p.Variables[n.variable].Name, n.relation, n.value)
}

func (s *search) limits(n *node) (limits []scene.Limit) {
	for _, binding := range n.binding() {
		limits = append(limits, s.limit(binding))
	}
	return limits
}

// within returns the picture of a subproblem.
func (s *search) within(n *node) *scene.Scene {
	if s.view == nil {
		return nil
	}
	return s.view.Within(slices.Concat(s.view.Flat().Limits, s.limits(n)))
}

// listed returns the open subproblems that the page has room for, by their numbers.
func (s *search) listed() (nodes []*node) {
	for _, w := range s.open[:min(len(s.open), mostListed)] {
		nodes = append(nodes, w.node)
	}
	slices.SortFunc(nodes, func(a, b *node) int { return a.id - b.id })
	return nodes
}

// showState shows the incumbent, the open subproblems and the figures.
func (s *search) showState(p *trace.Page, current *node) {
	record := step.Words(wordNone.With())
	if s.incumbent != nil {
		record = step.Exact(s.form.Objective(s.incumbent.outcome().value))
	}
	p.Keep(show.Number("incumbent", "", record).Headed(wordIncumbent.With()).Aside())
	var labels []string
	var promises num.Vector
	for _, n := range s.listed() {
		labels, promises = append(labels, string(n.label())), append(promises, s.form.Objective(n.promise()))
	}
	if p.Drop("open"); labels != nil {
		p.Keep(show.Vector("open", "", labels, promises).Headed(headParentBound.With()).Cornered(headOpen.With()).Aside())
	}
	s.showFigures(p, current)
}

// lay begins the page of a subproblem.
func (s *search) lay(p *trace.Page, n *node) {
	lines := []i18n.Text{wordWholeProblem.With()}
	if n.parent != nil {
		lines = nil
		for _, binding := range n.binding() {
			lines = append(lines, binding.text(s.p.Names()))
		}
	}
	p.Clear()
	p.Keep(written("problem", headProblem, s.p), show.Lines("subproblem", headSubproblem.With(n.label()), i18n.Join(", ", lines...)).Aside())
	p.Await(show.Vector("x", "x", nil, make(num.Vector, len(s.p.Variables))).Labelled(nil, s.p.Names()), show.Rat("bound", "", num.Rat{}).Headed(headBound.With()))
}

func (s *search) showStart() {
	s.t.Step(stageBranchStart, func(p *trace.Page) {
		p.Keep(written("problem", headProblem, s.p))
		s.showFigures(p, nil)
		p.Say(saidBranchStart.With())
	})
}

func (s *search) chooseNode() waiting {
	t, byRule, diving := s.tree, s.nodeByRule(), s.diving()
	var listed []*node
	if s.t.Watched() {
		listed = s.listed()
	}
	id := s.t.Choose(stageNode, trace.Fork{
		Name: "node", Question: askNode, Count: len(t.nodes), ByRule: byRule.id,
		Option: func(id int) step.Option {
			n := t.nodes[id]
			option := step.Option{Label: string(n.label())}
			switch fate := t.state(n).fate; {
			case fate == split:
				option.Refusal, option.Slip = whySplit.With(n.label()), "node-not-open"
			case fate != unexamined:
				option.Refusal, option.Slip = whyClosed.With(n.label(), fateWords[fate]), "node-not-open"
			case slices.Contains(listed, n):
				option.At = step.Ref{Object: "open", Col: slices.Index(listed, n)}
			}
			return option
		},
	}, func(p *trace.Page, id int) {
		n := t.nodes[id]
		s.lay(p, n)
		if s.showState(p, n); slices.Contains(listed, n) {
			p.Mark("open", 0, slices.Index(listed, n), step.Chosen)
		}
		p.Say(saidNode.With(n.label(), n.parent.label(), n.text(s.p.Names())))
		switch {
		case len(s.open) == 1:
			p.Say(saidOnlyNode.With())
		case n != byRule:
		case diving:
			p.Say(saidNewestNode.With())
		default:
			p.Say(saidBestNode.With(s.form.Objective(n.promise())))
		}
		p.Say(saidFromParent.With())
	})
	return s.open[slices.IndexFunc(s.open, func(w waiting) bool { return w.id == id })]
}

func (s *search) showBound(n *node) {
	s.t.Step(stageBound, func(p *trace.Page) {
		if n.parent == nil {
			s.lay(p, n)
		}
		x, value, objective, seeking := n.outcome().x, s.form.Objective(n.outcome().value), s.p.Objectives[0], s.ray != nil
		p.Put(show.Vector("x", "x", s.p.Names(), x).Key().Derived(func(int) step.Derivation { return calc.Because(whyRelaxed.With(n.label())) }))
		p.Put(show.Rat("bound", "", value).Headed(headBound.With()).Key().Derived(func(int) step.Derivation {
			if seeking {
				return calc.Because(whyRelaxed.With(n.label()))
			}
			terms := calc.Each(len(objective.Terms), func(k int) step.Term {
				term := objective.Terms[k]
				return calc.Mul(calc.Rat(term.Coefficient), calc.Entry("x", term.Variable, x[term.Variable]))
			})
			if !objective.Constant.IsZero() {
				terms = append(terms, calc.Rat(objective.Constant))
			}
			return calc.By(i18n.F("f(x)"), calc.Add(terms...))
		}))
		s.showState(p, n)
		p.Say(saidBound.With(n.label(), i18n.Tuple(x), s.symbol(), value))
	})
}

func (s *search) chooseVariable(n *node, fractional []int) int {
	x, variables, byRule := n.outcome().x, s.p.Variables, fractional[0]
	if s.variable == middleVariable {
		byRule = slices.MinFunc(fractional, func(a, b int) int { return fromHalf(x[a]).Cmp(fromHalf(x[b])) })
	}
	return s.t.Choose(stageBranch, trace.Fork{
		Name: "branch", Question: askBranch, Count: len(x), ByRule: byRule,
		Option: func(k int) step.Option {
			option := step.Option{Label: variables[k].Name, At: step.Ref{Object: "x", Col: k}}
			switch name := i18n.S(option.Label); {
			case !variables[k].Integer:
				option.Refusal, option.Slip = whyContinuous.With(name), "branch-on-continuous"
			case x[k].IsInt():
				option.Refusal, option.Slip = whyAlreadyWhole.With(name, x[k]), "branch-on-whole"
			}
			return option
		},
	}, func(p *trace.Page, k int) {
		for _, other := range fractional {
			p.Mark("x", 0, other, step.Violated)
		}
		p.Mark("x", 0, k, step.Chosen)
		p.Say(saidBranch.With(n.label(), i18n.S(variables[k].Name), x[k]))
		switch {
		case len(fractional) == 1 || k != byRule:
		case s.variable == middleVariable:
			p.Say(saidMostFractional.With())
		default:
			p.Say(saidFirstFractional.With())
		}
		if s.incumbent != nil {
			p.Say(saidStillPromising.With(s.form.Objective(n.outcome().value), s.form.Objective(s.incumbent.outcome().value)))
		}
	})
}

func (s *search) showBranches(n *node) {
	s.t.Step(stageSplit, func(p *trace.Page) {
		children, names := s.nodes[len(s.nodes)-2:], s.p.Names()
		low, high, k := children[0], children[1], children[0].variable
		a := n.outcome().x[k]
		leaf := calc.Entry("x", k, a)
		floor := calc.Sub(leaf, calc.Frac(leaf))
		p.Put(show.Vector("split", "", nil, num.Vector{low.value, high.value}).Headed(headSplit.With()).Derived(func(side int) step.Derivation {
			if side == 0 {
				return calc.By(i18n.F("⌊{0}⌋", a), floor)
			}
			return calc.By(i18n.F("⌊{0}⌋ + 1", a), calc.Add(floor, calc.Rat(one)))
		}).Slipping(func() []step.Slip {
			return []step.Slip{{ID: "negative-fraction", Why: whyNegativeFraction.With(), Cell: func(_, side int) step.Value {
				return step.Exact(a.Abs().Floor().Mul(num.Int(int64(a.Sign()))).Add(num.Int(int64(side))))
			}}}
		}))
		s.showState(p, n)
		p.Say(saidSplit.With(n.label(), low.label(), low.text(names), high.label(), high.text(names), low.value, high.value))
		for _, child := range children {
			if child.outcome().fate == remote {
				p.Say(saidRemote.With(child.label(), s.reach))
			}
		}
	})
}

// showClosed says why a subproblem needs no more work, and which others its plan has closed.
func (s *search) showClosed(n *node, pruned []*node) {
	s.t.Step(stageClose, func(p *trace.Page) {
		s.showState(p, n)
		v := n.outcome()
		switch value := s.form.Objective(v.value); {
		case v.fate == empty:
			p.Drop("x", "bound")
			p.Say(saidEmptyNode.With(n.label(), n.text(s.p.Names())))
		case v.fate == integral:
			p.Mark("incumbent", 0, 0, step.Chosen)
			p.Say(saidIncumbent.With(n.label(), i18n.Tuple(v.x), s.symbol(), value))
		case v.value.Cmp(s.incumbent.outcome().value) > 0:
			p.Say(saidBeatenRounded.With(n.label(), value, s.form.Objective(s.best(v.value)), s.form.Objective(s.incumbent.outcome().value)))
		default:
			p.Say(saidBeaten.With(n.label(), value, s.form.Objective(s.incumbent.outcome().value)))
		}
		var labels []string
		rounded := false
		for _, other := range pruned {
			labels, rounded = append(labels, string(other.label())), rounded || other.promise().Cmp(v.value) > 0
		}
		if labels != nil {
			p.Say(saidPruned.With(i18n.Names(labels)))
		}
		if rounded {
			p.Say(saidStepwise.With())
		}
	})
}

func (s *search) showEnd() {
	if s.ray != nil && s.incumbent != nil {
		return
	}
	s.t.Step(stageSearched, func(p *trace.Page) {
		p.Drop("subproblem", "x", "bound", "split")
		if s.showState(p, nil); s.incumbent == nil {
			p.Say(saidNoIncumbent.With())
			return
		}
		x := s.incumbent.outcome().x
		s.view.At(x).Show(p)
		p.Say(saidSearched.With(i18n.Tuple(x), s.value(x), s.incumbent.label()))
	})
}
