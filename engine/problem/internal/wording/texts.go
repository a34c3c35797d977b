package wording

import "optistep/internal/i18n"

var (
	saidGluedNumber = i18n.Phrase{
		EN: "It is not clear whether this is the number of the line or a coefficient.",
		RU: "Неясно, номер это строки или коэффициент.",
	}
	mendGluedNumber = i18n.Phrase{
		EN: "Put a space after the number of a line; write a coefficient without the point.",
		RU: "После номера строки поставьте пробел, а коэффициент пишите без точки.",
	}
	saidExtremum = i18n.Phrase{
		EN: "The objective must say either max or min.",
		RU: "У целевой функции нужно указать max или min.",
	}
	mendExtremum = i18n.Phrase{
		EN: "Write either: the methods “extremum” and “lagrange” classify the stationary points of both kinds.",
		RU: "Напишите любое: методы «extremum» и «lagrange» исследуют стационарные точки обоих видов.",
	}
	saidStrict = i18n.Phrase{
		EN: "A strict inequality is not allowed: with it the optimum may never be reached.",
		RU: "Строгое неравенство недопустимо: с ним оптимум может не достигаться.",
	}
	mendStrict  = i18n.Phrase{EN: "Write <= or >=.", RU: "Напишите <= или >=."}
	saidUnequal = i18n.Phrase{
		EN: "“Not equal” cannot be a constraint.",
		RU: "Условие «не равно» не может быть ограничением.",
	}
	mendUnequal = i18n.Phrase{EN: "Use <=, >= or =.", RU: "Используйте <=, >= или =."}
	saidArrow   = i18n.Phrase{EN: "An arrow must lead to max or min.", RU: "После стрелки должно стоять max или min."}
	mendArrow   = i18n.Phrase{
		EN: "Write the objective like 3x1 + 5x2 -> max. A network starts with the line “network”.",
		RU: "Целевая функция пишется так: 3x1 + 5x2 -> max. Описание сети начинается со строки «network».",
	}
	saidSet = i18n.Phrase{EN: "The set “{0}” is not supported.", RU: "Множество «{0}» не поддерживается."}
	mendSet = i18n.Phrase{
		EN: "Write Z, Z+, R, R+, {0; 1} or an interval such as [0; 4].",
		RU: "Напишите Z, Z+, R, R+, {0; 1} или отрезок, например [0; 4].",
	}
	saidChain = i18n.Phrase{
		EN: "It is not clear whether this is one chain of relations or several constraints run together.",
		RU: "Неясно, одна ли это цепочка соотношений или несколько слившихся ограничений.",
	}
	mendChain = i18n.Phrase{
		EN: "Put each constraint on a line of its own.",
		RU: "Запишите каждое ограничение в отдельной строке.",
	}
	saidNoName = i18n.Phrase{EN: "“{0}” is not the name of a variable.", RU: "«{0}» — не имя переменной."}
	mendNoName = i18n.Phrase{
		EN: "List the variables like x1, x2, x3 or x1, ..., x5.",
		RU: "Переменные перечисляются так: x1, x2, x3 или x1, ..., x5.",
	}
	saidIndices = i18n.Phrase{
		EN: "It is not clear which variables “{0}” stands for.",
		RU: "Неясно, к каким переменным относится запись «{0}».",
	}
	mendIndices = i18n.Phrase{
		EN: "Write a range as j = 1..4, or list the variables by name.",
		RU: "Запишите диапазон как j = 1..4 или перечислите переменные по именам.",
	}
	saidAnswer = i18n.Phrase{
		EN: "This looks like the answer, which would be read as more constraints.",
		RU: "Похоже, это ответ, и он был бы прочитан как новые ограничения.",
	}
	mendAnswer = i18n.Phrase{
		EN: "Remove it, or put # before each of its lines.",
		RU: "Удалите его или поставьте # перед каждой его строкой.",
	}
)
