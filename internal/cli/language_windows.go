package cli

import "golang.org/x/sys/windows"

// displayLanguage returns the language of the user's Windows, such as "ru-RU".
func displayLanguage() string {
	languages, err := windows.GetUserPreferredUILanguages(windows.MUI_LANGUAGE_NAME)
	if err != nil || len(languages) == 0 {
		return ""
	}
	return languages[0]
}
