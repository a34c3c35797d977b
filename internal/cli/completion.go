package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"optistep/engine"
	"optistep/internal/i18n"
	"optistep/lessons"
)

func (a *app) completionCommand() *cobra.Command {
	cmd := a.command("completion SHELL", helpCompletion, 1, 1)
	cmd.ValidArgs = []string{"bash", "zsh", "fish", "powershell"}
	cmd.Example = "  source <(optistep completion bash)\n  optistep completion powershell | Out-String | Invoke-Expression"
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		switch root := cmd.Root(); args[0] {
		case "bash":
			return root.GenBashCompletionV2(a.out, true)
		case "zsh":
			return root.GenZshCompletion(a.out)
		case "fish":
			return root.GenFishCompletion(a.out, true)
		case "powershell":
			return root.GenPowerShellCompletionWithDesc(a.out)
		}
		return saidBadChoice.Err(i18n.S("SHELL"), i18n.S(args[0]), i18n.Names(cmd.ValidArgs))
	}
	return cmd
}

// completeFlag offers fixed words for a flag.
func completeFlag(cmd *cobra.Command, name string, words ...string) {
	completeFlagWith(cmd, name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp))
}

func completeFlagWith(cmd *cobra.Command, name string, complete cobra.CompletionFunc) {
	_ = cmd.RegisterFlagCompletionFunc(name, complete) // fails only for a flag that was not declared
}

// completeProblem offers the examples, and files where none of them matches.
func (a *app) completeProblem(_ *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	var words []string
	for _, example := range lessons.Examples() {
		if len(args) == 0 && strings.HasPrefix(example.Name, typed) {
			words = append(words, cobra.CompletionWithDesc(example.Name, a.say(example.Title)))
		}
	}
	return words, cobra.ShellCompDirectiveDefault
}

func (a *app) completeMethod(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
	var words []string
	for _, m := range engine.Methods() {
		if strings.HasPrefix(m.ID, typed) {
			words = append(words, cobra.CompletionWithDesc(m.ID, a.say(m.Name)))
		}
	}
	return words, cobra.ShellCompDirectiveNoFileComp
}

// completeOption offers the options of the method named so far, or of all methods.
func completeOption(cmd *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
	id, _ := cmd.Flags().GetString("method")
	var words []string
	for _, m := range engine.Methods() {
		for _, o := range m.Options(nil) {
			values := o.Values
			if values == nil {
				values = []string{o.Default}
			}
			for _, value := range values {
				if word := o.Name + "=" + value; (id == "" || id == m.ID) && strings.HasPrefix(word, typed) {
					words = append(words, word)
				}
			}
		}
	}
	slices.Sort(words)
	return slices.Compact(words), cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveNoSpace
}
