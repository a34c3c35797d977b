package cli

import (
	"cmp"
	"os"
	"slices"
	"strings"

	"optistep/internal/i18n"
)

// chooseStyle reads --lang and --ascii ahead of the other flags, because help and errors need them.
func (a *app) chooseStyle(args []string) i18n.Style {
	var style i18n.Style
	if end := slices.Index(args, "--"); end >= 0 {
		args = args[:end]
	}
	for i, arg := range args {
		switch value, joined := strings.CutPrefix(arg, "--lang="); {
		case joined:
			style.Lang = i18n.Lang(strings.ToLower(value))
		case arg == "--lang" && i+1 < len(args):
			style.Lang = i18n.Lang(strings.ToLower(args[i+1]))
		case arg == "--ascii" || arg == "--ascii=true":
			style.ASCII = true
		}
	}
	if !known(style.Lang) {
		style.Lang = a.store.Settings.Get().Lang
	}
	if !known(style.Lang) {
		style.Lang = systemLanguage()
	}
	return style
}

func known(lang i18n.Lang) bool { return lang == i18n.EN || lang == i18n.RU }

// systemLanguage follows the locale variables as gettext does, then asks the system.
func systemLanguage() i18n.Lang {
	locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	if locale == "" {
		locale = displayLanguage()
	}
	if locale != "C" && locale != "POSIX" {
		locale = cmp.Or(os.Getenv("LANGUAGE"), locale)
	}
	if strings.HasPrefix(strings.ToLower(locale), "ru") {
		return i18n.RU
	}
	return i18n.EN
}
