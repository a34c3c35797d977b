package lessons

import "optistep/internal/i18n"

var chapters = [...]i18n.Phrase{
	{EN: "The simplex method", RU: "Симплекс-метод"},
	{EN: "Duality", RU: "Двойственность"},
	{EN: "Integer programming", RU: "Целочисленное программирование"},
	{EN: "Transport problems", RU: "Транспортные задачи"},
	{EN: "Quadratic problems and optimality conditions", RU: "Квадратичные задачи и условия оптимальности"},
	{EN: "Numerical methods", RU: "Численные методы"},
}
