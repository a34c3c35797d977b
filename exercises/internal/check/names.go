package check

import (
	"slices"
	"strings"
	"sync"

	"optistep/engine/step"
	"optistep/internal/i18n"
	"optistep/internal/input"
)

// verbs gives other words for the names of choices, and nouns for the names of objects.
var (
	verbs = map[string]string{
		"enter": "enter enters entering in вводим ввести вводится входит ввод j0",
		"leave": "leave leaves leaving out выводим вывести выводится выходит вывод",
		"row":   "строка",
	}
	nouns = map[string]string{
		"basis": "базис jb jб", "inverse": "обратная", "u": "potentials потенциалы", "delta": "estimates оценки дельта",
		"theta": "тета", "theta0": "тета0 theta тета", "tableau": "table таблица", "plan": "план x table", "x": "план plan", "cycle": "цикл",
		"kappa": "pseudoplan псевдоплан каппа ϰ", "coplan": "коплан", "flow": "поток x", "tree": "дерево", "cut": "отсечение",
		"gradient": "grad градиент", "hessian": "гессиан", "direction": "направление", "step": "шаг",
		"interval": "отрезок интервал", "support": "опора", "multipliers": "множители", "minors": "миноры",
		"cost":    "стоимость затраты objective f",
		"f":       "objective значение",
		objective: "f z l f(x) fmax fmin maxf minf zmax zmin value cost значение цель стоимость затраты целеваяфункция",
	}
)

// The names of the two parts of an answer that every method shares.
const (
	objective = "objective"
	point     = "x"
)

var synonyms = sync.OnceValue(func() map[string][]string {
	table := map[string][]string{}
	for _, words := range []map[string]string{verbs, nouns} {
		for name, list := range words {
			for word := range strings.FieldsSeq(list) {
				table[loose(word)] = append(table[loose(word)], name)
			}
		}
	}
	return table
})

func isVerb(word string) bool {
	return slices.ContainsFunc(synonyms()[loose(strings.TrimSuffix(word, ":"))], func(name string) bool { return verbs[name] != "" })
}

var (
	spacing = strings.NewReplacer(" ", "", "_", "")
	// An optimum is marked by a star, and a letter may be spelled out.
	ornament = strings.NewReplacer("*", "", "^(0)", "", "^0", "", "(", "", ")", "", "^", "")
)

// strict returns a spelling that keeps the letter case, which tells Δ from δ.
func strict(name string) string { return spacing.Replace(input.Typed(name).Clean().Text) }

// loose returns one spelling for all ways to type a name: θ₀, Theta_0 and theta0.
func loose(name string) string {
	return ornament.Replace(input.Fold(i18n.Style{ASCII: true}.Clean(strings.ToLower(strict(name)))))
}

// vocabulary holds the names of a method's objects and choices, with the ways to write each.
type vocabulary struct {
	words    []word
	meanings map[string][]string // remembers what means returned
}

type word struct {
	name           string
	symbols, loose []string
	main           bool // a choice or a key value
}

// learn adds the names that a step uses.
func (v *vocabulary) learn(s *step.Step) {
	for _, o := range s.Objects {
		if !o.IsFigure() && o.Kind != step.KindFormula {
			v.add(o.Name, o.Symbol, o.Task.Demand == step.Key)
		}
	}
	if s.Choice != nil {
		v.add(s.Choice.Name, step.Text{}, true)
	}
}

func (v *vocabulary) add(name string, symbol step.Text, main bool) {
	if i := slices.IndexFunc(v.words, func(w word) bool { return w.name == name }); i >= 0 {
		v.words[i].main = v.words[i].main || main
		return
	}
	w := word{name: name, main: main, loose: []string{loose(name)}}
	for _, shown := range slices.Compact([]string{symbol.String(), symbol.In(i18n.RU)}) {
		whole := strings.Split(shown, " = ") // B = A_B⁻¹ goes by either side
		for _, side := range whole {
			if side != "" {
				w.symbols, w.loose = append(w.symbols, strict(side)), append(w.loose, loose(side))
			}
		}
	}
	v.words, v.meanings = append(v.words, w), nil
}

// means returns the names that a written one may stand for, the likeliest first.
func (v *vocabulary) means(written string) []string {
	if names, ok := v.meanings[written]; ok {
		return names
	}
	var names []string
	exact, rough := strict(written), loose(written)
	for _, fits := range []func(w word) bool{
		func(w word) bool { return w.name == written },
		func(w word) bool { return slices.Contains(w.symbols, exact) },
		func(w word) bool { return w.loose[0] == rough },
		func(w word) bool { return slices.Contains(w.loose, rough) },
		func(w word) bool { return slices.Contains(synonyms()[rough], w.name) },
	} {
		for _, w := range v.words {
			if fits(w) && !slices.Contains(names, w.name) {
				names = append(names, w.name)
			}
		}
	}
	if v.meanings == nil {
		v.meanings = map[string][]string{}
	}
	v.meanings[written] = names
	return names
}

// names lists the main names first, as a message may cut the list short.
func (v *vocabulary) names() []string {
	var main, rest []string
	for _, w := range v.words {
		if w.main {
			main = append(main, w.name)
		} else {
			rest = append(rest, w.name)
		}
	}
	return append(main, rest...)
}
