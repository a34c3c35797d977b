package draw

import "optistep/internal/i18n"

var (
	saidArcCost        = i18n.Phrase{EN: "cost", RU: "стоимость"}
	saidArcFlow        = i18n.Phrase{EN: "[flow]", RU: "[поток]"}
	saidTreeArc        = i18n.Phrase{EN: "tree", RU: "дерево"}
	saidEnteringArc    = i18n.Phrase{EN: "enters", RU: "вводится"}
	saidLeavingArc     = i18n.Phrase{EN: "leaves", RU: "выводится"}
	saidArtificialNode = i18n.Phrase{EN: "artificial", RU: "искусственный"}
)
