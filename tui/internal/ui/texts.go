package ui

import "optistep/internal/i18n"

var (
	hintBack      = i18n.Phrase{EN: "leave", RU: "закрыть"}
	helpBack      = i18n.Phrase{EN: "return to the screen before", RU: "вернуться на предыдущий экран"}
	hintLanguage  = i18n.Phrase{EN: "русский", RU: "англ."}
	helpLanguage  = i18n.Phrase{EN: "switch the language: русский", RU: "сменить язык: English"}
	hintHelp      = i18n.Phrase{EN: "help", RU: "справка"}
	hintQuit      = i18n.Phrase{EN: "quit", RU: "выход"}
	hintCancel    = i18n.Phrase{EN: "cancel", RU: "прервать"}
	hintScroll    = i18n.Phrase{EN: "scroll", RU: "листать"}
	hintAccept    = i18n.Phrase{EN: "done", RU: "готово"}
	hintOpen      = i18n.Phrase{EN: "open", RU: "открыть"}
	hintSelect    = i18n.Phrase{EN: "select", RU: "выбор"}
	hintSearch    = i18n.Phrase{EN: "search", RU: "поиск"}
	hintWholeList = i18n.Phrase{EN: "whole list", RU: "весь список"}

	saidKeys      = i18n.Phrase{EN: "Keys", RU: "Клавиши"}
	saidAnyLayout = i18n.Phrase{
		EN: "Letter keys work in the Russian layout too.",
		RU: "Буквенные клавиши работают и в русской раскладке: q — это й.",
	}
	saidMore         = i18n.Phrase{EN: "more", RU: "ещё"}
	saidWorking      = i18n.Phrase{EN: "Working…", RU: "Идёт вычисление…"}
	saidCancelled    = i18n.Phrase{EN: "Cancelled.", RU: "Прервано."}
	saidNothingFound = i18n.Phrase{EN: "Nothing found.", RU: "Ничего не найдено."}
	saidTooSmall     = i18n.Phrase{
		EN: "The window is too small: {0}×{1}. Make it at least {2}×{3}.",
		RU: "Окно слишком мало: {0}×{1}. Нужно хотя бы {2}×{3}.",
	}

	saidFolder     = i18n.Phrase{EN: "A bare name goes into the folder {0}", RU: "Файл без пути попадёт в папку {0}"}
	saidNameNeeded = i18n.Phrase{EN: "Type a name for the file.", RU: "Введите имя файла."}
	saidExists     = i18n.Phrase{
		EN: "{0} already exists. Press Enter again to replace it, or change the name.",
		RU: "Файл {0} уже есть. Нажмите Enter ещё раз, чтобы заменить его, или измените имя.",
	}
	helpPaste   = i18n.Phrase{EN: "paste (the terminal's own way of pasting works too)", RU: "вставить (обычная вставка терминала тоже работает)"}
	helpUndo    = i18n.Phrase{EN: "undo the last change", RU: "отменить последнее изменение"}
	saidTooLong = i18n.Phrase{
		EN: "The editor takes up to {0} lines and {1} KiB. Keep a longer text in a file and open that.",
		RU: "Редактор принимает не больше {0} строк и {1} КиБ. Текст длиннее сохраните в файл и откройте его.",
	}

	saidParentFolder = i18n.Phrase{EN: "the folder above", RU: "папка уровнем выше"}
	saidCannotList   = i18n.Phrase{EN: "Cannot open {0}: {1}.", RU: "Не удалось открыть {0}: {1}."}
)
