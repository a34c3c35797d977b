package problem

import "optistep/internal/i18n"

var (
	saidSolverCall = i18n.Phrase{
		EN: "The data of a script are read, but not its call of a solver.",
		RU: "Из программы читаются данные, но не вызов решателя.",
	}
	mendSolverCall = i18n.Phrase{
		EN: "Replace the call and the lines after it by a line “min”, and add “Ax <= b” if A holds inequalities. Without lb or bounds, x ≥ 0 is taken.",
		RU: "Замените вызов и строки после него строкой «min» и добавьте «Ax <= b», если A задаёт неравенства. Без lb и bounds принимается x ≥ 0.",
	}
)
