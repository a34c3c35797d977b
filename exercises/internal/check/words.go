package check

import (
	"optistep/engine/step"
	"optistep/internal/lazy"
)

// conclusions are tried in turn on a clause in small letters.
var conclusions = []struct {
	status step.Status
	words  *lazy.Pattern
}{
	{step.Unbounded, lazy.Regexp(`^(?:(?:the )?(?:problem|objective(?: function)?|function|f) is )?unbounded(?: above| below)?$|` +
		`^(?:задача |(?:целевая )?функция |[fzl] )?не ?ограничен[ао]?(?: сверху| снизу)?(?: на .*)?$`)},
	{step.Infeasible, lazy.Regexp(`^(?:(?:the )?problem is )?infeasible$|^no (?:plans?|feasible (?:solutions?|points?))$|` +
		`^(?:(?:система )?ограничени[яй] (?:задачи )?|система |задача )?несовместн[аы]$|^(?:(?:допустимых )?планов|допустимых решений) нет$|` +
		`^(?:нет|задача не имеет) (?:(?:допустимых )?планов|допустимых решений)$|^(?:множество планов|одр) пуст[оа]$`)},
	{notOptimal, lazy.Regexp(`^(?:(?:the |this )?(?:plan|solution) is )?not optimal$|^(?:(?:\pL+ )?(?:план|решение) )?(?:не ?оптимал(?:ен|ьный|ьно|ьное)|не является оптимальным)$`)},
	{step.Optimal, lazy.Regexp(`^(?:(?:the |this )?(?:plan|solution) is )?optimal$|^(?:(?:\pL+ )?(?:план|решение) )?(?:оптимал(?:ен|ьный|ьно|ьное)|является оптимальным)$|` +
		`^(?:(?:получен|найден|получили|нашли)о? )?оптимальн(?:ый план|ое решение)(?: (?:получен|найден)о?)?$`)},
}

var (
	// A joint may end a clause. After one that is a word of reasoning, a new clause always begins.
	joint     = lazy.Regexp(`^(?i)(?:[,;] *|\. +| ?-> ?| - | (?:и|а|and) )`)
	reasoning = lazy.Regexp(`^(?i) (?:при|где|то|но|значит|поэтому|следовательно|тогда|откуда|т\. ?[ек]\.|так как|поскольку|so|but|hence|thus|then|therefore|where|with|at|because|since),? `)
	// A supposition claims nothing, and a new variable enters no basis.
	supposition = lazy.Regexp(`(?i)(?:^| )(?:если|пока|ли|if|until|whether) `)
	noMove      = lazy.Regexp(`(?i)дополнительн|искусственн|балансов|фиктивн|обознач|отсечени|ограничени|slack|artificial|dummy|(?:^| )(?:не|нельзя|not|cannot) `)
	equalsWord  = lazy.Regexp(`(?i) (?:рав(?:ен|на|но|ны)|составля[ею]т|equals?|is|are):? +([-+(\[{]*\d)`)
	insteadOf   = lazy.Regexp(`(?i)(^| )(?:вместо|instead of) `)
	atPoint     = lazy.Regexp(`(?i) (?:(?:достигается )?в точке|at(?: the point)?) \(`)
	bracketed   = lazy.Regexp(` \([\pL .-]{4,}\)`)
	isNumbering = lazy.Regexp(`^(?:No ?)?\d+$`)
	finalName   = lazy.Regexp(`(?i)\*|max|min|opt|опт`)
	liesIn      = lazy.Regexp(`^[xх](\*?) *∈ *\[`)
	aim         = lazy.Regexp(`(?i) ?-> ?(?:max|min)$`)
	extremeWord = lazy.Regexp(`^(?i)(min|max)\b`)
	mathWord    = lazy.Regexp(`^(?i)(?:inf|infinity|min|max|мин|макс|sqrt|exp|sin|cos|abs|grad|беск)$`)
	// sideName matches what a student works out on the way and no method shows: totals, the nonbasic set, the tolerance.
	sideName = lazy.Regexp(`^(?:[Σ∑].*|(?i:sum.*|j_?[нn]|[mns]|ε|eps|epsilon|τ))$`)
)
