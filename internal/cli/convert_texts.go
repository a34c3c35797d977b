package cli

import "optistep/internal/i18n"

var (
	helpConvert   = i18n.Phrase{EN: "write a problem out for other solvers", RU: "записать задачу для других решателей"}
	helpConvertTo = i18n.Phrase{
		EN: "the `FORMAT`: {0}; by default that of the output file, else opt",
		RU: "формат (`FORMAT`): {0}; по умолчанию по расширению файла, иначе opt",
	}
)
