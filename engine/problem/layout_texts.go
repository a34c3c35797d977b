package problem

import "optistep/internal/i18n"

var (
	noteBullets = i18n.Phrase{
		EN: "The dash that starts each line is taken as the mark of a list, not as a minus.",
		RU: "Чёрточка в начале каждой строки принята за маркер списка, а не за минус.",
	}
	noteDashes = i18n.Phrase{
		EN: "Every constraint starts with a dash, which is taken as a minus. If the dashes only mark a list, remove them.",
		RU: "Каждое ограничение начинается с чёрточки, и она принята за минус. Если это маркеры списка, уберите их.",
	}
	noteLineNumbers = i18n.Phrase{
		EN: "The constraints start with 1, 2, …, which are taken as parts of the formulas. If they number the lines, write 1), 2), ….",
		RU: "Ограничения начинаются с чисел 1, 2, …, и они приняты за часть формул. Если это номера строк, пишите 1), 2), ….",
	}
	noteSoftHyphen = i18n.Phrase{
		EN: "An invisible hyphen in line {0}, column {1} is left out. If the original has a minus there, type it again.",
		RU: "Невидимый знак переноса в строке {0}, позиции {1} пропущен. Если в оригинале там минус, наберите его заново.",
	}
)
