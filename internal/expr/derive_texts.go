package expr

import "optistep/internal/i18n"

var saidTooLarge = i18n.Phrase{
	EN: "The derivatives of this formula are too long to work with. Shorten the formula or use fewer variables.",
	RU: "Производные этой формулы слишком громоздки. Упростите формулу или уменьшите число переменных.",
}
