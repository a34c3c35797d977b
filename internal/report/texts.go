package report

import "optistep/internal/i18n"

var (
	saidText = i18n.Phrase{EN: "Plain text", RU: "Обычный текст"}
	saidJSON = i18n.Phrase{EN: "JSON, for programs", RU: "JSON, для программ"}

	saidAfterIterations = i18n.Phrase{EN: "Conclusion", RU: "Вывод"}
)
