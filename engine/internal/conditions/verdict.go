package conditions

import (
	"slices"

	"optistep/engine/internal/convex"
	"optistep/engine/internal/quadratic"
	"optistep/engine/internal/show"
	"optistep/engine/internal/smooth"
	"optistep/engine/num"
	"optistep/engine/problem"
	"optistep/engine/step"
	"optistep/internal/expr"
	"optistep/internal/i18n"
)

// verdict is what the findings say about the whole problem.
type verdict struct {
	status step.Status
	// best is the point to report, if there is one.
	best *finding
	// From the plan origin the objective improves without end along ray. Both may be nil.
	origin, ray num.Vector
	// reasons says what is known and why, the main thing first.
	reasons []i18n.Text
}

// judge weighs the findings. The list is complete when every system was linear and was solved.
func (s *study) judge(findings []finding, complete bool) verdict {
	v := verdict{status: step.Done}
	for k, f := range findings {
		if f.global && f.kind == s.wanted() {
			return verdict{status: step.Optimal, best: &findings[k], reasons: []i18n.Text{s.whyGlobal(f)}}
		}
		if !s.refuted(f) && (v.best == nil || s.prefers(f.site, v.best.site)) {
			v.best = &findings[k]
		}
	}
	if v.best != nil && v.best.f.IsZero() && s.Sign > 0 && s.Domain.NonNegative(s.F) && v.best.precision == convex.Exact {
		return verdict{status: step.Optimal, best: v.best, reasons: []i18n.Text{saidZeroIsLeast.With(tuple(v.best.site, v.best.x))}}
	}
	if complete && s.isProgram() {
		if proved, ok := s.judgeProgram(v.best); ok {
			return proved
		}
	}
	v.origin, v.ray = s.escape(findings)
	confirmed := slices.ContainsFunc(findings, func(f finding) bool { return f.kind == s.wanted() })
	if v.ray != nil && (!confirmed || s.isProgram()) {
		return s.unbounded(v.origin, v.ray)
	}
	v.reasons = s.doubts(v, findings)
	return v
}

// prefers reports whether a is better than b, or as good and nearer to the origin.
func (s *study) prefers(a, b *site) bool {
	return s.better(a, b) || !s.better(b, a) && norm(a.coordinates()) < (1-closeEnough)*norm(b.coordinates())
}

func (s *study) unbounded(origin, ray num.Vector) verdict {
	return verdict{status: step.Unbounded, origin: origin, ray: ray, reasons: []i18n.Text{saidRay.With(i18n.Tuple(origin), i18n.Tuple(ray))}}
}

func (s *study) shape() i18n.Phrase {
	if s.Sign < 0 {
		return wordConcave
	}
	return wordConvex
}

func (s *study) whyGlobal(f finding) i18n.Text {
	x, value := tuple(f.site, f.x), f.value(f.f)
	switch {
	case len(s.Constraints) == 0:
		return saidGlobalFree.With(x, value, s.shape())
	case s.isProgram():
		return saidGlobalProgram.With(x, value, s.shape())
	}
	return saidGlobalSaddle.With(x, value, s.shape())
}

// judgeProgram decides a quadratic programme that has plans, from all its Kuhn–Tucker points, by how f behaves far away.
func (s *study) judgeProgram(best *finding) (verdict, bool) {
	plane := s.plane()
	form := scaled(restrict(s.quadratic.D, plane), s.sign())
	sign, z := leastOnCone(form, inBasis(s.rows(s.inequalities()), plane), convex.Exact)
	switch {
	case sign < 0:
		return s.unbounded(s.linearPlan(s.t.Quiet()).X, combine(plane, z, s.N()).Primitive()), true
	case sign > 0 && best != nil:
		return verdict{status: step.Optimal, best: best, reasons: []i18n.Text{saidBestOfAll.With(tuple(best.site, best.x), best.value(best.f))}}, true
	case best != nil:
		return verdict{}, false
	}
	v := verdict{status: step.Unbounded}
	bare := problem.Problem{Variables: s.Problem.Variables, Objectives: s.Problem.Objectives, Constraints: s.Problem.Constraints}
	if solved, err := quadratic.Solve(s.t.Quiet(), &bare); err == nil {
		v = s.unbounded(solved.X, solved.Ray.Primitive())
	} else if origin, ray := s.escape(nil); ray != nil {
		v = s.unbounded(origin, ray)
	}
	v.reasons = append(v.reasons, saidNoCandidate.With())
	return v, true
}

// doubts says what is and is not known when nothing is proved about the whole problem.
func (s *study) doubts(v verdict, findings []finding) []i18n.Text {
	best := v.best
	if best == nil {
		return []i18n.Text{saidNothingFound.With()}
	}
	x, value := tuple(best.site, best.x), best.value(best.f)
	reasons := []i18n.Text{saidBestLocal.With(x, value)}
	if best.kind == undecided {
		reasons[0] = saidBestUndecided.With(x, value)
	}
	if v.ray != nil {
		return append(reasons, saidNotGlobal.With(), saidRay.With(i18n.Tuple(v.origin), i18n.Tuple(v.ray)))
	}
	if k := slices.IndexFunc(findings, func(f finding) bool { return s.better(f.site, best.site) }); k >= 0 {
		f := findings[k]
		return append(reasons, saidNotGlobal.With(), saidBeaten.With(tuple(f.site, f.x), f.value(f.f)))
	}
	return append(reasons, saidUnproved.With())
}

// Bounds on the search for a ray: the directions and the origins tried, and the size of a formula.
const (
	maxRays        = 128
	maxOrigins     = 4
	maxRayFormulas = 400
)

// escape looks for a ray of plans along which a polynomial objective improves without end.
// It tries the directions with entries 0 and ±1, so finding none proves nothing.
func (s *study) escape(findings []finding) (origin, ray num.Vector) {
	if s.classical.value.Size() > maxRayFormulas {
		return nil, nil
	}
	ones := slices.Repeat(num.Vector{one}, s.N())
	origins := num.Matrix{s.linearPlan(s.t.Quiet()).X, ones, ones.Scale(num.Int(-2))}
	for _, f := range findings[:min(len(findings), maxOrigins)] {
		if f.precision == convex.Exact {
			origins = append(origins, f.x)
		}
	}
	moves, _ := convex.Subsets(2*s.N(), s.N(), maxRays)
	for _, origin := range origins {
		if at := s.siteAt(origin, convex.Exact); at == nil || s.broken(at) >= 0 {
			continue
		}
		for _, move := range moves {
			s.t.Poll()
			ray := make(num.Vector, s.N())
			for _, k := range move {
				ray[k/2] = one.Neg().Pow(k % 2)
			}
			if s.escapes(origin, ray) {
				return origin, ray
			}
		}
	}
	return nil, nil
}

// escapes reports whether the points origin + t·ray are plans for all large t, with an ever better objective.
func (s *study) escapes(origin, ray num.Vector) bool {
	// trend gives the degree of f along the ray and the sign of its leading term.
	trend := func(f *expr.Node) (degree, sign int, ok bool) {
		if _, ok := f.Degree(); !ok {
			return 0, 0, false
		}
		along := f.Substitute(func(v *expr.Node) *expr.Node {
			return expr.Affine(ray[v.Index:v.Index+1], origin[v.Index], []string{"t"})
		}).Expand()
		if degree, ok = along.Degree(); along.Op == expr.Add {
			along = along.Args[0]
		}
		leading, _ := along.Exact(num.Ints(1))
		return degree, leading.Sign(), ok
	}
	if degree, sign, ok := trend(s.F); !ok || degree == 0 || sign != -s.Sign {
		return false
	}
	return !slices.ContainsFunc(s.Constraints, func(c smooth.Constraint) bool {
		_, sign, ok := trend(c.G)
		return !ok || sign > 0 || c.Equal && sign != 0
	})
}

// result reports a verdict, with notes on what the search may have missed.
func (s *study) result(v verdict, searched bool, more ...show.Item) step.Result {
	result := step.Result{Status: v.status, Notes: slices.Clone(v.reasons)}
	var items []show.Item
	if v.best != nil {
		s.place(&result, v.best.site)
		if !v.best.irregular {
			items = s.multiplierItems(v.best.candidate)
		}
	}
	if v.ray != nil {
		items = append(items, show.Vector("ray_start", "x⁰", s.Names, v.origin), show.Vector("ray", "d", s.Names, v.ray))
	}
	attach(&result, append(items, more...)...)
	if searched {
		result.Notes = append(result.Notes, noteSearched.With())
	}
	if searched && v.status != step.Optimal && s.kinked() {
		result.Notes = append(result.Notes, noteKinks.With())
	}
	return result
}

func (s *study) place(result *step.Result, at *site) {
	result.Objective, result.Variables, result.X = at.value(at.f), s.Names, at.precision.Values(at.x)
}

func attach(result *step.Result, items ...show.Item) {
	for _, item := range items {
		result.Objects = append(result.Objects, item.Aside().Object)
	}
}

// kinked reports whether the problem may have plans at which a derivative does not exist.
func (s *study) kinked() bool {
	return s.classical.value.Contains(func(part *expr.Node) bool {
		if part.Op == expr.Pow {
			k, ok := part.Args[1].Exact(nil)
			return ok && !k.IsInt()
		}
		return part.Op == expr.Abs || part.Op == expr.Sqrt
	})
}
