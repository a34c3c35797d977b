package names

import "optistep/internal/i18n"

var (
	noteProduct = i18n.Phrase{
		EN: "“{0}” is read as the product {1}. If it is one variable, name it in the line of signs.",
		RU: "Запись «{0}» прочитана как произведение {1}. Если это одна переменная, укажите её в строке знаков.",
	}
	noteTwins      = i18n.Phrase{EN: "{0} and {1} are taken as one variable.", RU: "{0} и {1} считаются одной переменной."}
	noteLostSquare = i18n.Phrase{
		EN: "{0} is taken as a variable of its own. If it is the square of {1}, write {1}^2.",
		RU: "{0} считается отдельной переменной. Если это квадрат {1}, пишите {1}^2.",
	}
	noteNear = i18n.Phrase{
		EN: "{0} occurs only once and looks like {1}. They are taken as two variables: check the spelling.",
		RU: "Переменная {0} встречается один раз и похожа на {1}. Они считаются разными: проверьте написание.",
	}
	noteExponent = i18n.Phrase{
		EN: "There are variables named like e1, so 2e1 means 2·e1 here, not 20.",
		RU: "В задаче есть переменные вида e1, поэтому 2e1 означает 2·e1, а не 20.",
	}
	saidUnknown  = i18n.Phrase{EN: "The problem has no variable {0}.", RU: "В задаче нет переменной {0}."}
	mendUnknown  = i18n.Phrase{EN: "Its variables are {0}.", RU: "Её переменные: {0}."}
	saidReserved = i18n.Phrase{
		EN: "“{0}” is a function or a constant and cannot name a variable.",
		RU: "«{0}» — функция или константа, так нельзя назвать переменную.",
	}
	mendRename = i18n.Phrase{EN: "Give the variable another name.", RU: "Дайте переменной другое имя."}
	saidAlike  = i18n.Phrase{
		EN: "{0} and {1} look like two spellings of one variable.",
		RU: "{0} и {1} похожи на два написания одной переменной.",
	}
	mendAlike = i18n.Phrase{
		EN: "Spell them alike, or give them clearly different names.",
		RU: "Напишите их одинаково или дайте им явно разные имена.",
	}
)
